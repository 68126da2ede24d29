// Which values of a discriminator's key name which member of a union.

import { pooled, type Rule, tagsOf } from '../rules/rule';
import { ancestry, heirsOf, isSameSchema, namedSchemas, referenceChain } from './lineage';
import { child, type Location } from './location';
import type { Discriminator } from './read-discriminator';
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
  const lists = plain.map((member) => new Set(listsAt(member, key).map(asSet)));
  const bases = locations.flatMap((location, index) => ancestry(registry, location).slice(chains[index].length));
  const extended = new Set(bases.map(({ value }) => value));
  const copiedBases = chains.some((chain) => chain.length === 1) ? bases.filter(isFamilyHead) : [];
  const claimed = new Set<unknown>(mapping.map(({ tag }) => tag));

  return plain.map((member, index): MemberTags => {
    const chain = chains[index];
    const isBase = chain.some(
      (link) =>
        extended.has(link.value) || (isFamilyHead(link) && copiedBases.some((base) => isSameSchema(base, link))),
    );
    const names = member.name === undefined ? namesOfInline(registry, chain[0], discriminator) : [member.name];
    const listed = tagsOf(member, key);
    const allowed = (tag: unknown): boolean => !listed || listed.includes(tag);
    const mapped = mappedTo(chain, names, discriminator);
    // A list that another member has too, as from their base, tells none apart.
    const isTelling = listed && !lists.some((other, place) => place !== index && other.has(asSet(listed)));
    const named = takesName(member) ? names.filter(allowed) : [];

    let own: readonly unknown[] | undefined;
    if (isTelling) own = [...new Set([...mapped, ...listed])];
    else if (mapped.some(allowed)) own = mapped;
    else if (named.length > 0) own = named;
    else own = listed?.some((tag) => !claimed.has(tag)) ? listed.filter((tag) => !claimed.has(tag)) : listed;
    if (own && discriminator.isInherited) own = [...own, ...unlistedHeirs(registry, chains, index, discriminator)];

    const isByName = !listed && mapped.length === 0;
    return { own, mapped, isByName, isBase, nested: nestedTags(registry, member, discriminator, isByName) };
  });
}

function listsAt(rule: Rule, key: string): (readonly unknown[])[] {
  const held = pooled(rule).flatMap(({ properties }) => (properties?.has(key) ? pooled(properties.peek(key)) : []));
  return held.flatMap(({ own }) => (own.enum ? [own.enum] : []));
}

function asSet(values: readonly unknown[]): string {
  return JSON.stringify([...values].sort());
}

function isFamilyHead(location: Location): boolean {
  return child(location, 'discriminator').value !== undefined;
}

/** In a dereferenced document, a member that was a reference is the named schema itself, or a copy of it. */
function namesOfInline(registry: Registry, member: Location, { mapping }: Discriminator): string[] {
  const named = [...namedSchemas(registry)];
  const same = named.filter(([, { value }]) => value === member.value);
  if (same.length > 0) return same.map(([name]) => name);
  const isOfFamily = ancestry(registry, member).some(isFamilyHead);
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
  const parts = pooled(member);
  const union = parts.flatMap(unionsOf).find(({ isImplied }) => !isImplied);
  if (!union) return undefined;
  const inner = union.discriminator?.key === key ? union.discriminator : undefined;
  const mapping = [...outer.mapping, ...(inner?.mapping ?? [])];
  // In `Cat: { properties, oneOf: [Indoor, Outdoor] }` the inner names are no kinds of pet.
  const isOnlyChoice = !parts.some(({ properties }) => properties);
  const takesName = (leaf: Rule): boolean =>
    inner !== undefined || (isByName && (isOnlyChoice || pooled(leaf).some(({ properties }) => properties?.has(key))));
  const tags = memberTags(registry, union, { ...outer, mapping }, takesName);
  return tags.some(allTags) ? { union, tags } : undefined;
}
