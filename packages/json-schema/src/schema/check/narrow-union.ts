import { cached, indexByTag, unlessThrown } from '@ratify/core/engine';
import { typeOf } from '../../json/type-of';
import { memoize } from '../rules/memoize';
import { allowsType, type JsonType, pooled, type Rule, requiredBy, tagsOf, type Union } from '../rules/rule';

/** A required key whose value rules out members of a union without their being tried. */
interface RequiredTag {
  readonly key: string;
  /** By the key's value, the members that may accept the object, in their own order. */
  readonly byValue: ReadonlyMap<unknown, readonly Rule[]>;
  /** The members that may accept any other value there. */
  readonly untagged: readonly Rule[];
}

/** The members of a union that may accept a value of one type. */
export interface Narrowed {
  readonly members: readonly Rule[];
  readonly tag: RequiredTag | undefined;
}

const narrowings = memoize((_: Union) => new Map<JsonType, Narrowed>());

/** Not for `null`, which a `nullable` member accepts whatever else it says. */
export function narrowUnion(union: Union, type: JsonType): Narrowed {
  return cached(narrowings(union), type, () => {
    const members = union.members.filter((member) => mayHold(member, type));
    return { members, tag: type === 'object' ? findTag(members) : undefined };
  });
}

/** The unions that always apply with a rule. */
export function unionsIn(rule: Rule): Union[] {
  return pooled(rule).flatMap(({ unions }) => unions ?? []);
}

/** Whether a rule leaves room for a value whose narrowest type is given. */
export function mayHold(rule: Rule, type: JsonType): boolean {
  const wide = type === 'integer' ? 'number' : type;
  const isOfType = (item: unknown): boolean => wide === typeOf(item);
  return pooled(rule).every(
    (layer) =>
      !layer.never &&
      allowsType(layer, type) &&
      (layer.own.enum?.some(isOfType) ?? true) &&
      (layer.unions ?? []).every(({ members }) => members.some((member) => mayHold(member, type))),
  );
}

function findTag(members: readonly Rule[]): RequiredTag | undefined {
  const index = indexByTag(members, (member) => requiredBy(member).map((key) => [key, scalarTags(member, key)]));
  if (!index) return undefined;
  const { key, tagged, untagged } = index;
  const order = new Map(members.map((member, place) => [member, place]));
  const inOrder = (some: Rule[]): Rule[] => some.sort((a, b) => Number(order.get(a)) - Number(order.get(b)));
  const byValue = new Map([...tagged].map(([value, naming]) => [value, inOrder([...naming, ...untagged])]));
  // A `nullable` tag may be null though its `enum` lacks that.
  return { key, byValue: byValue.set(null, [...members]), untagged };
}

function scalarTags(member: Rule, key: string): readonly unknown[] | undefined {
  // A mistake in a property's schema is thrown when a value reaches that property.
  const tags = unlessThrown(() => tagsOf(member, key));
  return tags?.every((tag) => Object(tag) !== tag) ? tags : undefined;
}
