import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import type { Rule, Union } from '../rules/rule';
import { isAnnotation } from './keywords';
import { ancestry, heirsOf, heirsOfCopies, indexOfSchema, isSameSchema } from './lineage';
import { child, type Location } from './location';
import { itemsOf, type RuleAt } from './read-applicators';
import { type Discriminator, discriminatorKey, inheritedDiscriminator, readDiscriminator } from './read-discriminator';
import type { Registry } from './registry';

/** A union as the linker knows it. */
export interface ReadUnion extends Union {
  /** The members before any is made to demand a tag. */
  plain: readonly Rule[];
  readonly locations: readonly Location[];
  readonly discriminator?: Discriminator;
  /** The document has no such union: it is the choice among a base schema and its subtypes. */
  readonly isImplied?: boolean;
}

export function unionsOf(rule: Rule): readonly ReadUnion[] {
  return (rule.unions ?? []) as readonly ReadUnion[];
}

/** Fills in a rule's `anyOf` and `oneOf`. `schema` holds only keywords that are in force. */
export function readUnions(rule: Rule, schema: JsonObject, at: Location, ruleAt: RuleAt, registry: Registry): void {
  const binds = at.resource.grammar.asMeant === true;
  for (const name in schema) {
    if (name !== 'anyOf' && name !== 'oneOf') continue;
    const listed = itemsOf(child(at, name));
    const own = isJsonObject((at.value as JsonObject).discriminator) ? readDiscriminator(registry, at) : undefined;
    const discriminator = own ?? (binds ? inheritedDiscriminator(registry, listed) : undefined);
    const fallback = binds ? own?.fallback : undefined;
    const locations = fallback && indexOfSchema(registry, listed, fallback) < 0 ? [...listed, fallback] : listed;
    const members = locations.map((member) =>
      locations.length > 1 && isNullMember(member) ? onlyNull(member) : ruleAt(member),
    );
    add(rule, { exactlyOne: name === 'oneOf', members, plain: members, locations, discriminator, binds });
  }

  if (!binds || rule.unions || discriminatorKey(at) === undefined) return;
  const discriminator = readDiscriminator(registry, at);
  const locations = [...subtypesOf(registry, discriminator), at];
  if (locations.length === 1) return;
  const members = locations.map(ruleAt);
  add(rule, { exactlyOne: false, members, plain: members, locations, discriminator, binds, isImplied: true });
}

function add(rule: Rule, union: ReadUnion): void {
  rule.unions = [...unionsOf(rule), union];
  rule.asserts = true;
}

/** The schemas that extend a base, and those that its mapping names. */
function subtypesOf(registry: Registry, { holder, mapping, fallback }: Discriminator): Location[] {
  const heirs = [...heirsOfCopies(registry, holder), ...heirsOf(registry, holder)];
  const subtypes = new Map(heirs.map(({ location }) => [location.value, location]));
  for (const target of [...mapping.map(({ target }) => target), fallback]) {
    if (!target || target.value === holder.value || subtypes.has(target.value)) continue;
    const bases = ancestry(registry, target);
    // Some generators repeat the whole mapping in each subtype, where it also names the base and the siblings.
    const isOfOtherFamily = bases.some(discriminatorKey) && !bases.some((base) => isSameSchema(base, holder));
    if (!isOfOtherFamily) subtypes.set(target.value, target);
  }
  return [...subtypes.values()];
}

/** OpenAPI 3.0 has no type for null, so generators write `{ nullable: true }` as the member that stands for it. */
function isNullMember({ value, resource: { grammar } }: Location): boolean {
  if (!isJsonObject(value) || !grammar.nullable?.some((flag) => value[flag] === true)) return false;
  return Object.keys(value).every((key) => key === 'title' || key === 'description' || isAnnotation(key, true));
}

function onlyNull({ at }: Location): Rule {
  return { at, own: { type: ['null'] }, allOf: [], asserts: true };
}
