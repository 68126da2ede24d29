// Which values of a discriminator's key name which member of a union.

import { declaredAt, pooled, type Rule, tagsOf } from '../rules/rule';
import { inAll, tagsInUnions } from '../rules/tags';
import { ancestry, heirsOf, isSameSchema, namedSchemas, referenceChain } from './lineage';
import { child, type Location } from './location';
import { type Discriminator, discriminatorKey } from './read-discriminator';
import { type ReadUnion, unionsOf } from './read-unions';
import type { Registry } from './registry';
import { nameIn } from './uri';

export interface MemberTags {
  /** The tags that name the member as a whole. There are none to be found for an unnamed one that lists none. */
  readonly own: readonly unknown[] | undefined;
  /** Those among them that the document gives it in so many words. */
  readonly mapped: readonly string[];
  /** It has no tag but its name. */
  readonly isByName: boolean;
  /** Another member extends it. */
  readonly isBase: boolean;
  /** If the member is a union itself, the tags that name one of its members. */
  readonly nested?: { readonly union: ReadUnion; readonly tags: readonly MemberTags[] };
}

/** Where Swagger 2.0 documents, which have no `mapping`, put a subtype's tag. */
const TAG_EXTENSIONS = ['x-discriminator-value', 'x-ms-discriminator-value'];

export function allTags({ own, nested }: MemberTags): readonly unknown[] | undefined {
  if (!own && !nested?.tags.every(allTags)) return undefined;
  const inner = nested?.tags.flatMap((tags) => allTags(tags) ?? []) ?? [];
  return inner.length > 0 ? [...new Set([...(own ?? []), ...inner])] : own;
}

/** A member's tags come from the mapping and its own `const` or `enum`, or else from its name. */
export function memberTags(
  registry: Registry,
  { plain, locations }: ReadUnion,
  discriminator: Discriminator,
  takesName: (member: Rule) => boolean = () => true,
): MemberTags[] {
  const { key, mapping } = discriminator;
  const chains = locations.map((location) => referenceChain(registry, location));
  const areBases = findBases(registry, chains);
  const names = plain.map(({ name }, index) =>
    name === undefined ? namesOfInline(registry, locations[index], discriminator) : [name],
  );
  const mappings = chains.map((chain, index) => mappedTo(chain, names[index], discriminator));
  const listings = plain.map((member, index) => listedTags(member, key, mappings[index].length > 0));
  const lists = plain.map((member) => new Set(listsAt(member, key).map(asSet)));
  const isUnclaimed = (tag: unknown): boolean => !mapping.some((entry) => entry.tag === tag);

  const ownTags = (index: number): readonly unknown[] | undefined => {
    const listed = listings[index];
    const allowed = (tag: string): boolean => !listed || listed.includes(tag);
    const mapped = mappings[index].filter(allowed);
    // A list that another member has too, as from their base, tells none apart.
    if (listed && !lists.some((other, place) => place !== index && other.has(asSet(listed)))) {
      const isShared = (tag: unknown): boolean =>
        listings.some((other, place) => place !== index && other?.includes(tag));
      if (mapped.length === 0) return listed;
      return [...new Set([...mapped, ...listed.filter((tag) => isUnclaimed(tag) || isShared(tag))])];
    }
    if (mapped.length > 0) return mapped;
    const named = takesName(plain[index]) ? names[index].filter(allowed) : [];
    if (named.length > 0) return named.filter((name) => !mappings.some((tags) => tags.includes(name)));
    return listed?.some(isUnclaimed) ? listed.filter(isUnclaimed) : listed;
  };

  return plain.map((member, index): MemberTags => {
    const own = ownTags(index);
    const heirs = own && discriminator.isInherited ? unlistedHeirs(registry, chains, index, discriminator) : [];
    const isByName = !listings[index] && mappings[index].length === 0;
    const nested = nestedTags(registry, member, discriminator, isByName);
    return { own: own && [...own, ...heirs], mapped: mappings[index], isByName, isBase: areBases[index], nested };
  });
}

/** For each member of a union, whether another extends it. */
function findBases(registry: Registry, chains: readonly (readonly Location[])[]): boolean[] {
  const bases = chains.flatMap((chain) => ancestry(registry, chain[0]).slice(chain.length));
  const extended = new Set(bases.map(({ value }) => value));
  const heads = bases.filter(discriminatorKey);
  const isCopyOfBase = (member: Location): boolean => heads.some((head) => isSameSchema(head, member));
  return chains.map(
    (chain) => chain.some(({ value }) => extended.has(value)) || (chain.length === 1 && isCopyOfBase(chain[0])),
  );
}

/** A union of `const`s counts as an `enum`. Its `null` is no tag of a member whose tags the mapping gives. */
function listedTags(member: Rule, key: string, isMapped: boolean): readonly unknown[] | undefined {
  const inUnions = tagsInUnions(member, key).map((tags) => tags.filter((tag) => tag !== null || !isMapped));
  return inAll([tagsOf(member, key), ...inUnions]);
}

function listsAt(rule: Rule, key: string): (readonly unknown[])[] {
  const held = declaredAt(rule, key).flatMap(pooled);
  return [...held.flatMap(({ own }) => (own.enum ? [own.enum] : [])), ...tagsInUnions(rule, key)];
}

function asSet(values: readonly unknown[]): string {
  return JSON.stringify([...values].sort());
}

/** In a dereferenced document, a member that was a reference is the named schema itself, or a copy of it. */
function namesOfInline(registry: Registry, member: Location, { mapping }: Discriminator): string[] {
  const named = [...namedSchemas(registry)];
  const same = named.filter(([, { value }]) => value === member.value);
  if (same.length > 0) return same.map(([name]) => name);
  const isOfFamily = ancestry(registry, member).some(discriminatorKey);
  const candidates = isOfFamily
    ? named
    : named.filter(([, { value }]) => mapping.some((to) => to.target?.value === value));
  const copied = candidates.filter(([, location]) => isSameSchema(location, member)).map(([name]) => name);
  const title = child(member, 'title').value;
  return copied.length === 0 && mapping.some(({ to }) => nameIn(to) === title) ? [title as string] : copied;
}

function mappedTo(chain: readonly Location[], names: readonly string[], { mapping }: Discriminator): string[] {
  // A bundler that moves a schema often leaves the mapping as it was, and a copy is known only by its name.
  const entries = mapping.filter(({ to, target }) =>
    target && chain.length > 1
      ? chain.some(({ value }) => value === target.value) || names.includes(to)
      : target?.value === chain[0].value || names.includes(nameIn(to) as string),
  );
  const stated = chain.flatMap((link) => TAG_EXTENSIONS.map((keyword) => child(link, keyword).value));
  return [...new Set([...entries.map(({ tag }) => tag), ...stated.filter((tag) => typeof tag === 'string')])];
}

/** The tags of the subtypes that a union does not list, and whose nearest base among its members is this one. */
function unlistedHeirs(
  registry: Registry,
  chains: readonly (readonly Location[])[],
  index: number,
  discriminator: Discriminator,
): string[] {
  const listed = chains.map((chain) => chain.at(-1) as Location);
  const values = listed.map(({ value }) => value);
  return heirsOf(registry, listed[index]).flatMap(({ name, location, bases }) => {
    if (bases.find((base) => values.includes(base)) !== values[index]) return [];
    const mapped = mappedTo([location], [name], discriminator);
    return mapped.length > 0 ? mapped : [name];
  });
}

function nestedTags(registry: Registry, member: Rule, outer: Discriminator, isByName: boolean): MemberTags['nested'] {
  const { key } = outer;
  const layers = pooled(member);
  const union = layers.flatMap(unionsOf).find(({ isImplied }) => !isImplied);
  if (!union) return undefined;
  const inner = union.discriminator?.key === key ? union.discriminator : undefined;
  const mapping = [...outer.mapping, ...(inner?.mapping ?? [])];
  // In `Cat: { properties, oneOf: [Indoor, Outdoor] }` the inner names are no kinds of pet.
  const isOnlyChoice = !layers.some(({ properties }) => properties);
  const takesName = (leaf: Rule): boolean =>
    inner !== undefined || (isByName && (isOnlyChoice || pooled(leaf).some(({ properties }) => properties?.has(key))));
  const tags = memberTags(registry, union, { ...outer, mapping }, takesName);
  return tags.some(allTags) ? { union, tags } : undefined;
}
