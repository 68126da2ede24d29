import { perRule } from '../rules/cache';
import { allowsType, type JsonType, pooled, type Rule, requiredBy, tagsOf, type Union } from '../rules/rule';

/** A required key whose value rules out members of a union without their being tried. */
export interface TagIndex {
  readonly key: string;
  /** By the key's value, the members that may accept the object, in their own order. */
  readonly byValue: ReadonlyMap<unknown, readonly Rule[]>;
  /** The members that may accept any other value there. */
  readonly untagged: readonly Rule[];
}

/** The members of a union that may accept a value of one type. */
export interface Narrowed {
  readonly members: readonly Rule[];
  readonly tag: TagIndex | undefined;
}

const narrowings = perRule<Partial<Record<JsonType, Narrowed>>, Union>(() => ({}));

/** Not for `null`, which a `nullable` member accepts whatever else it says. */
export function narrowUnion(union: Union, type: JsonType): Narrowed {
  const byType = narrowings(union);
  if (!byType[type]) {
    const members = union.members.filter((member) => mayHold(member, type));
    byType[type] = { members, tag: type === 'object' && members.length > 1 ? indexByTag(members) : undefined };
  }
  return byType[type];
}

/** Whether a rule leaves room for a value whose narrowest type is given. */
export function mayHold(rule: Rule, type: JsonType): boolean {
  const wide = type === 'integer' ? 'number' : type;
  const isOfType = (item: unknown): boolean =>
    wide === (Array.isArray(item) ? 'array' : item === null ? 'null' : typeof item);
  return pooled(rule).every(
    (part) =>
      !part.never &&
      allowsType(part, type) &&
      (part.own.enum?.some(isOfType) ?? true) &&
      (part.unions ?? []).every(({ members }) => members.some((member) => mayHold(member, type))),
  );
}

/** Indexes by the key that the most members require and list values for. */
function indexByTag(members: readonly Rule[]): TagIndex | undefined {
  const byKey = new Map<string, Map<Rule, readonly unknown[]>>();
  for (const member of members) {
    for (const key of requiredBy(member)) {
      const tags = scalarTags(member, key);
      if (tags) byKey.set(key, (byKey.get(key) ?? new Map()).set(member, tags));
    }
  }
  const variety = (tags: Map<Rule, readonly unknown[]>): number => new Set([...tags.values()].map(String)).size;
  const [best] = [...byKey].sort(([, a], [, b]) => variety(b) - variety(a));
  if (!best) return undefined;

  const [key, tagsByMember] = best;
  const byValue = new Map<unknown, Rule[]>([...tagsByMember.values()].flat().map((tag) => [tag, []]));
  for (const member of members) {
    for (const tag of new Set(tagsByMember.get(member) ?? byValue.keys())) byValue.get(tag)?.push(member);
  }
  // A `nullable` tag may be null though its `enum` lacks that.
  byValue.set(null, [...members]);
  return { key, byValue, untagged: members.filter((member) => !tagsByMember.has(member)) };
}

function scalarTags(member: Rule, key: string): readonly unknown[] | undefined {
  try {
    const tags = tagsOf(member, key);
    return tags?.every((tag) => Object(tag) !== tag) ? tags : undefined;
  } catch {
    // A mistake in a property's schema is thrown when a value reaches that property.
    return undefined;
  }
}
