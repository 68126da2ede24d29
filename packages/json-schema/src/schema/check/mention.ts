import { label, type Mention } from '@ratify/core/engine';
import { isCoreFormat } from '../rules/formats';
import { memoize } from '../rules/memoize';
import { pooled, type Rule, requiredBy } from '../rules/rule';
import { missingKeys } from './choose-member';
import { outline } from './outline';
import type { Part } from './part';

/** A message has no room for subschemas below this level, or for more than this many side by side. */
const LEVELS = 3;
const MOST_SHOWN = 12;

/** How a message speaks of a rule. */
export const mention: (rule: Rule) => Mention = memoize((rule) => {
  if (rule.name !== undefined) return { name: rule.name };
  const { own, required, allOf } = rule;
  if (allOf.length === 1 && !rule.asserts && !rule.nullable) return mention(allOf[0]);
  const others = Object.entries(rule).filter(
    ([field, held]) =>
      held &&
      !/^(at|isWritten|own|reference|asserts|nullable|content|allOf|withDigits|isSecret|describes|demandsType)$/.test(
        field,
      ),
  );
  const count = others.length + allOf.length;
  if (count === 1 && required?.length && Object.keys(own).every((name) => name === 'type')) return { keys: required };
  const unsaid =
    own.uniqueItems ||
    own.minProperties ||
    own.maxProperties ||
    own.addedFormat?.text ||
    (own.format && !isCoreFormat(own.format));
  const isSaid = count === 0 && !unsaid && (own.type || own.enum || !rule.asserts);
  return isSaid ? { label: label(outline(rule)) } : { keywords: rule.never ? false : keywordsOf(rule, LEVELS) };
});

/** How a message speaks of several members of a union. Two that have one name are told apart by their references. */
export function mentionEach(members: readonly Rule[]): Mention[] {
  // The outermost `$ref` is the one that gives a rule its name.
  const references = members
    .map((member) => pooled(member).flatMap(({ reference }) => reference ?? []))
    .map((all) => all.at(-1) ?? '');
  const names = members.map(mention).map((usual) => ('name' in usual ? usual.name : undefined));
  return members.map((member, index) => {
    const namesakes = new Set(references.filter((_, other) => names[other] === names[index]));
    if (names[index] === undefined || namesakes.size === 1) return mention(member);
    return { name: withoutSharedStart(references[index], [...namesakes]) };
  });
}

/** How a message speaks of a union's members that a value fails. Where it lacks keys, they say more than keywords do. */
export function mentionUnmet(members: readonly Rule[], part: Part): Mention[] {
  const lacksKeys = (member: Rule): boolean => missingKeys(member, part).length > 0;
  const flatten = (member: Rule): Rule[] => {
    const usual = mention(member);
    const isOnlyUnion = 'keywords' in usual && Object.keys(usual.keywords).join() === 'anyOf';
    return isOnlyUnion && member.unions ? member.unions[0].members.flatMap(flatten) : [member];
  };
  const leaves = members.flatMap(flatten);
  return mentionEach(leaves).map((usual, index) =>
    'keywords' in usual && lacksKeys(leaves[index]) ? { keys: [...new Set(requiredBy(leaves[index]))] } : usual,
  );
}

/** `v1/Item.json`, of `models/v1/Item.json` beside `models/v2/Item.json`. A message would cut off the end of a long name. */
function withoutSharedStart(reference: string, all: readonly string[]): string {
  const segments = reference.split('/');
  const firstOwn = segments.findIndex((segment, index) => all.some((other) => other.split('/')[index] !== segment));
  return segments.slice(firstOwn).join('/');
}

/** A rule as JSON Schema, with the keywords that tell most first. What is left out for want of room is `undefined`. */
function keywordsOf(rule: Rule, levels: number): object {
  const one = (inner: Rule): unknown => {
    if (inner.never) return false;
    if (levels === 0) return undefined;
    return inner.name === undefined ? keywordsOf(inner, levels - 1) : { $ref: inner.name };
  };
  const each = (list: readonly Rule[]): unknown[] =>
    list.slice(0, MOST_SHOWN + 1).map((inner, index) => (index < MOST_SHOWN ? one(inner) : undefined));
  const byKey = (keys: readonly string[], ruleAt: (key: string, index: number) => Rule): object =>
    Object.fromEntries(keys.map((key, index) => [key, index < MOST_SHOWN ? one(ruleAt(key, index)) : undefined]));

  const { own, properties, patternProperties, dependentRequired, dependentSchemas, condition, contains } = rule;
  const { type, enum: values, addedFormat, ...limits } = own;
  const patterns = patternProperties?.map(([pattern]) => pattern.source) ?? [];
  const data = {
    type: type?.length === 1 ? type[0] : type,
    nullable: rule.nullable,
    [values?.length === 1 ? 'const' : 'enum']: values?.length === 1 ? values[0] : values,
    format: addedFormat?.name,
    ...limits,
    required: rule.required,
    properties: properties && byKey(properties.keys(), (key) => properties.peek(key)),
    patternProperties: patternProperties && byKey(patterns, (_, index) => patternProperties[index][1]),
    dependentRequired: dependentRequired && Object.fromEntries(dependentRequired),
    dependentSchemas:
      dependentSchemas && byKey([...dependentSchemas.keys()], (key) => dependentSchemas.get(key) as Rule),
    prefixItems: rule.prefixItems && each(rule.prefixItems),
    minContains: contains?.min === 1 ? undefined : contains?.min,
    maxContains: contains?.max,
    allOf: rule.allOf.length > 0 ? each(rule.allOf) : undefined,
  };
  const { items, not, additionalProperties, unevaluatedProperties, unevaluatedItems, propertyNames } = rule;
  const single = { items, not, additionalProperties, unevaluatedProperties, unevaluatedItems, propertyNames };
  const subschemas: [string, Rule | undefined][] = [
    ...Object.entries(single),
    ['contains', contains?.rule],
    ['if', condition?.test],
    ['then', condition?.met],
    ['else', condition?.unmet],
  ];
  return Object.fromEntries([
    ...Object.entries(data).filter(([, held]) => held !== undefined),
    ...(rule.unions ?? []).map(({ exactlyOne, members }) => [exactlyOne ? 'oneOf' : 'anyOf', each(members)]),
    ...subschemas.flatMap(([keyword, inner]) => (inner ? [[keyword, one(inner)]] : [])),
  ]);
}
