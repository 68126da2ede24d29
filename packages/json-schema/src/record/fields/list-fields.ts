import { cached, show } from '@ratify/core/engine';
import { isUnparsed } from '../../openapi/check/check-body';
import { WITHOUT_BODY } from '../../openapi/check/check-response';
import type { ApiDocument } from '../../openapi/document/api-document';
import { kindOf, mayBeJson } from '../../openapi/document/choose-media';
import { responseContent } from '../../openapi/document/content';
import { type Operation, PathItem } from '../../openapi/document/path-item';
import { placeName } from '../../openapi/document/place-name';
import type { Places } from '../../openapi/document/places';
import { negatesAll } from '../../schema/check/object-keys';
import { scalarType } from '../../schema/check/part';
import { KeptMistakes } from '../../schema/link/kept-mistakes';
import { Linker, type LinkOptions } from '../../schema/link/linker';
import type { Location } from '../../schema/link/location';
import { unionsOf } from '../../schema/link/read-unions';
import { isForbidden } from '../../schema/link/relax-required';
import { memoize } from '../../schema/rules/memoize';
import { ifReadable } from '../../schema/rules/mistake';
import type { Properties } from '../../schema/rules/properties';
import { allowsType, pooled, type Rule } from '../../schema/rules/rule';
import type { FieldGroup, FieldKind, FieldMap, ListedOperation } from '../coverage-format';
import { allowsOnlyNull, memberAt, propertiesOf, valuesOf } from './units';

/** A field as one rule has it. `rule` is the schema of a property or a member. */
interface Found {
  readonly kind: FieldKind;
  readonly at: string;
  readonly name: string;
  readonly rule?: Rule | undefined;
}

type Draft = Omit<FieldGroup, 'fields'> & { readonly fields: Map<string, { name: string; beneath: Set<string> }> };

/** A place as far as the end of the named schema, or of the body, that it lies in. */
const OUTERMOST =
  /^.*?#(?:\/components\/schemas\/[^/]+|\/definitions\/[^/]+|.*?(?=\/(?:properties|items|allOf|anyOf|oneOf|enum)\/)|.*)/s;

/** The fields that the bodies of responses can reach. It reads the rules that verdicts do, so each can be covered. */
export function listFields(api: ApiDocument, options: LinkOptions, operations: readonly ListedOperation[]): FieldMap {
  const mistakes = new KeptMistakes();
  const linker = new Linker(api.registry, { ...options, mistakes });
  const drafts = new Map<string, Draft>();
  /** Fields whose own schemas are yet to be read. Recursing instead would overflow the stack in a large API. */
  const pending: [rule: Rule, beneath: Set<string>][] = [];

  /** Gives the field's group. One schema may have several rules, and so its fields may come more than once. */
  const add = ({ kind, at, name, rule }: Found): string => {
    const place = api.places.canonical(at);
    const { fields, at: group } = cached(drafts, parentOf(place), (one) => draftAt(api.places, one, kind));
    const field = cached(fields, place.slice(group.length + 1), () => ({ name, beneath: new Set<string>() }));
    if (rule) pending.push([rule, field.beneath]);
    return group;
  };
  const groupsOf = memoize((rule) => [...new Set(fieldsOf(rule).map(add))]);
  /** The groups that some rules reach without passing a field. */
  const groupsAtTop = (rules: readonly Rule[]): string[] => {
    const reached = new Set(rules);
    for (const rule of reached) for (const next of leadsTo(rule)) reached.add(next);
    return [...new Set([...reached].flatMap(groupsOf))];
  };

  const responses: Record<string, string[]> = {};
  const unreadable: string[] = [];
  for (const { method, path, statuses } of operations) {
    for (const status of statuses) {
      const name = `${method} ${path} ${status}`;
      const rules = ifReadable(() =>
        bodySchemas(api, new PathItem(api, path).operation(method) as Operation, status).map((one) => linker.link(one)),
      );
      if (!rules || rules.some((rule) => mistakes.under(rule).length > 0)) unreadable.push(name);
      const groups = groupsAtTop(rules ?? []);
      if (groups.length > 0) responses[name] = groups;
    }
  }
  for (const [rule, beneath] of pending) for (const at of groupsAtTop([rule])) beneath.add(at);
  return { responses, groups: [...drafts.values()].map(finish), unreadable };
}

/** Bytes, XML and CSV are never parsed, so no field of theirs is ever checked. */
function bodySchemas(api: ApiDocument, operation: Operation, status: string): Location[] {
  if (operation.method === 'HEAD' || WITHOUT_BODY.includes(Number(status))) return [];
  return responseContent(api, operation, status)
    .filter(({ type }) => mayBeJson(type) || (kindOf(type) !== 'bytes' && !isUnparsed(type)))
    .flatMap(({ schema, itemSchema }) => [schema, itemSchema])
    .filter(({ value }) => value !== undefined);
}

function draftAt(places: Places, at: string, kind: FieldKind): Draft {
  const [name, within] = [parentOf(at), OUTERMOST.exec(`${at}/`)?.[0] ?? at].map((one) => placeName(places, one));
  return { at, kind, name, within, fields: new Map() };
}

function finish({ fields, ...group }: Draft): FieldGroup {
  const listed = (groups: Set<string>): string[] | undefined => (groups.size > 0 ? [...groups] : undefined);
  return {
    ...group,
    fields: [...fields].map(([step, one]) => ({ step, name: one.name, beneath: listed(one.beneath) })),
  };
}

function fieldsOf(owner: Rule): Found[] {
  return [
    ...[...propertiesOf(owner)].flatMap(([key, at]): Found[] => {
      const rule = (owner.properties as Properties).peek(key);
      if (isForbidden(rule) || allowsNothing(rule)) return [];
      return [{ kind: 'property', at, name: key, rule }];
    }),
    ...valuesOf(owner)
      .filter(({ value }) => mayHold(owner, value))
      .map(({ at, value }): Found => ({ kind: 'value', at, name: show(value) })),
    ...unionsOf(owner).flatMap((union) =>
      union.members.flatMap((rule, index): Found[] => {
        const at = memberAt(owner, union, index);
        if (at === undefined || allowsOnlyNull(rule) || allowsNothing(rule)) return [];
        return [{ kind: 'member', at, name: memberName(union.plain[index], at), rule }];
      }),
    ),
  ];
}

/**
 * The rules that apply to a value or its parts, and that are no field's own. Those under `not`, `if`, `contains` and
 * `propertyNames` are only tried, so they cover nothing.
 */
function leadsTo(rule: Rule): Rule[] {
  const { allOf, condition, dependentSchemas, patternProperties = [], prefixItems = [] } = rule;
  return [
    ...allOf,
    ...unionsOf(rule).flatMap((union) => union.members.filter((_, index) => !memberAt(rule, union, index))),
    condition?.met,
    condition?.unmet,
    ...(dependentSchemas?.values() ?? []),
    ...patternProperties.map(([, held]) => held),
    rule.additionalProperties,
    rule.unevaluatedProperties,
    ...prefixItems,
    rule.items,
    rule.unevaluatedItems,
  ].filter((next) => next !== undefined);
}

function allowsNothing(rule: Rule): boolean {
  return pooled(rule).some((part) => part.never || negatesAll(part));
}

/** An `enum` may list what the `type` beside it forbids. */
function mayHold(rule: Rule, value: unknown): boolean {
  const type = scalarType(value) ?? (Array.isArray(value) ? 'array' : 'object');
  return allowsType(rule, type) || (value === null && rule.nullable === true);
}

/** `Card` for a reference, and otherwise as in `oneOf[1] (string)`, with the schema that it extends or its type. */
function memberName(member: Rule, at: string): string {
  const [keyword, index] = at.split('/').slice(-2);
  const typed = pooled(member).find(({ own }) => own.type);
  const hint = member.allOf[0]?.name ?? typed?.own.type?.join(' or ');
  return member.name ?? `${keyword}[${index}]${hint ? ` (${hint})` : ''}`;
}

function parentOf(place: string): string {
  return place.slice(0, place.lastIndexOf('/'));
}
