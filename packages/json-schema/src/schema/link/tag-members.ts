import { Properties } from '../rules/properties';
import { type Rule, requiredBy } from '../rules/rule';
import { indexOfSchema, isSameSchema } from './lineage';
import { allTags, type MemberTags, memberTags } from './member-tags';
import { refuseLostMapping } from './read-discriminator';
import { type ReadUnion, unionsOf } from './read-unions';
import type { Registry } from './registry';
import { withUnion } from './untie-loops';

/**
 * Makes each member of a discriminated union refuse the tags of the others. Where the discriminator `binds`, those
 * become the members. Elsewhere they only guide the message.
 */
export function tagMembers(owner: Rule, registry: Registry): void {
  for (const union of unionsOf(owner)) {
    const { discriminator, plain, binds } = union;
    if (!discriminator) continue;
    const { key, fallback, isInherited } = discriminator;
    const found = memberTags(registry, union, discriminator);
    // The entry that leads nowhere may be the one for a member that is left with only its name.
    const isUnmapped = ({ isByName, own, nested }: MemberTags): boolean => isByName && !!own && !nested;
    if (!isInherited && !union.isImplied && found.some(isUnmapped)) refuseLostMapping(registry, discriminator);

    const tags = settleClaims(union, found);
    const byDefault = fallback ? indexOfSchema(registry, union.locations, fallback) : -1;
    // A value with no tag is left to the default, or to the base, or else to the plain union.
    const whenMissing = byDefault < 0 && union.isImplied ? plain.length - 1 : byDefault;
    const isRequired = !binds || requiredBy(owner).includes(key);
    if (binds && !isRequired && whenMissing >= 0) union.withoutTag = whenMissing;
    union.tagged = plain.map((member, index) => {
      const required = isRequired || (whenMissing >= 0 && whenMissing !== index);
      if (index !== byDefault && (tags[index] || !found[index].isBase)) {
        return demanding(narrowed(member, found[index], key), key, tags[index], required);
      }
      const others = tags.flatMap((list, place) => (place === index ? [] : (list ?? [])));
      const { at } = member;
      return withTag(member, key, { at, own: {}, allOf: [], asserts: true, not: listing(others, at) }, required);
    });
    if (binds) union.members = union.tagged.map((member, index) => yielding(member, index, union, found, tags));
  }
}

/** A tag that a member has by way of its own members, or as a base, goes to the member that it names directly. */
function settleClaims({ locations }: ReadUnion, found: readonly MemberTags[]): (readonly unknown[] | undefined)[] {
  const direct = new Set(found.flatMap(({ own, isBase }) => (isBase ? [] : (own ?? []))));
  return found.map((member, index) => {
    // Two subtypes that add nothing to their base are alike once dereferenced, and the first has the names of both.
    const isTwin = (earlier: MemberTags, place: number): boolean =>
      earlier.own !== undefined &&
      String(earlier.own) === String(member.own) &&
      isSameSchema(locations[place], locations[index]);
    if (found.slice(0, index).some(isTwin)) return [];
    const isMapped = (tag: unknown): boolean => member.mapped.includes(tag as string);
    return member.isBase ? allTags(member)?.filter((tag) => isMapped(tag) || !direct.has(tag)) : allTags(member);
  });
}

/** A member that is a union itself, with the tag choosing among its members too. */
function narrowed(member: Rule, { own = [], nested }: MemberTags, key: string): Rule {
  if (!nested) return member;
  const { union, tags } = nested;
  if (union.discriminator && (union.discriminator.key !== key || union.discriminator.fallback)) return member;
  const inner = tags.flatMap((leaf) => allTags(leaf) ?? []);
  const common = own.filter((tag) => !inner.includes(tag));
  const members = union.plain.map((leaf, index) => {
    const named = allTags(tags[index]);
    const taken = named ? [...named, ...common] : own;
    return demanding(narrowed(leaf, tags[index], key), key, taken.length > 0 ? taken : undefined, false);
  });
  return withUnion(member, union, { ...union, members, tagged: members });
}

/** Of two members with one tag that both accept a value, the one that the mapping names has it. */
function yielding(
  member: Rule,
  index: number,
  { tagged = [], exactlyOne }: ReadUnion,
  found: readonly MemberTags[],
  tags: readonly (readonly unknown[] | undefined)[],
): Rule {
  const isRival = (tag: string): boolean => !!tags[index]?.includes(tag) && !found[index].mapped.includes(tag);
  const rivals = exactlyOne ? tagged.filter((_, place) => found[place].mapped.some(isRival)) : [];
  if (rivals.length === 0) return member;
  const { at, name } = member;
  const refusals = rivals.map((not): Rule => ({ at, own: {}, allOf: [], asserts: true, not }));
  return { at, name, own: {}, allOf: [member, ...refusals] };
}

function demanding(member: Rule, key: string, tags: readonly unknown[] | undefined, required: boolean): Rule {
  return tags ? withTag(member, key, listing(tags, member.at), required) : member;
}

function listing(tags: readonly unknown[], at: string): Rule {
  return { at, own: { enum: tags }, allOf: [], asserts: true };
}

function withTag(member: Rule, key: string, tag: Rule, required: boolean): Rule {
  const { at, name } = member;
  const properties = new Properties([key], () => tag);
  const demand: Rule = { at, own: {}, allOf: [], asserts: true, required: required ? [key] : undefined, properties };
  return { at, name, own: {}, allOf: [demand, member] };
}
