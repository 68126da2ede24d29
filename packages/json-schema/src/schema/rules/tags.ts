// `tagsOf` reads a tag from a `const` or an `enum`. These also look through unions, of values and of objects.

import { deepEqual } from '@ratify/core/engine';
import { allowsType, declaredAt, pooled, type Rule, tagsOf } from './rule';

/** Some values, or `undefined` where a schema does not list them. */
type Values = readonly unknown[] | undefined;

/** For each schema that a rule has for `key` and that is a union of listed values, those values. */
export function tagsInUnions(rule: Rule, key: string): (readonly unknown[])[] {
  return declaredAt(rule, key)
    .filter((held) => pooled(held).some(({ unions }) => unions))
    .map(valuesOf)
    .filter((values) => values !== undefined);
}

/** The values that an object can have at `key`, however the rule comes to list them. */
export function possibleTags(rule: Rule, key: string): Values {
  return inAll([...declaredAt(rule, key).map(valuesOf), tagsOfMembers(rule, key)]);
}

/** The tags that a message may offer for a member. Its name is not one if it is a union whose members all refuse that. */
export function offeredTags(member: Rule, key: string): Values {
  const tags = tagsOf(member, key);
  return tags && inAll([tags, tagsOfMembers(member, key)]);
}

/** The values that are in each of some lists, in the order of the first. */
export function inAll(lists: readonly Values[]): Values {
  const [first, ...others] = lists.filter((values) => values !== undefined);
  return first?.filter((value) => others.every((other) => other.some((listed) => deepEqual(listed, value))));
}

function inAny(lists: readonly Values[]): Values {
  return lists.includes(undefined) ? undefined : [...new Set(lists.flat())];
}

function valuesOf(rule: Rule): Values {
  const layers = pooled(rule);
  const values = inAll(
    layers.flatMap(({ own, unions = [] }) => [
      own.type?.every((type) => type === 'null') ? [null] : own.enum,
      ...unions.map(({ members }) => inAny(members.map(valuesOf))),
    ]),
  );
  return values && layers.some(({ nullable }) => nullable) ? inAny([values, [null]]) : values;
}

function tagsOfMembers(rule: Rule, key: string): Values {
  const takesObjects = (member: Rule): boolean => pooled(member).every((layer) => allowsType(layer, 'object'));
  const unions = pooled(rule).flatMap((layer) => layer.unions ?? []);
  return inAll(unions.map(({ members }) => inAny(members.filter(takesObjects).map((one) => possibleTags(one, key)))));
}
