// Listing fields and covering them must agree on what a field is, so both ask here.

import { pointerStep } from '@ratify/core/engine';
import type { ReadUnion } from '../../schema/link/read-unions';
import { memoize } from '../../schema/rules/memoize';
import { pooled, type Rule, type Union } from '../../schema/rules/rule';

/** A longer `enum`, as of countries, is data that no suite should have to run through. */
const MOST_VALUES = 20;

/** The place of each of a rule's properties, by its key. */
export const propertiesOf = memoize(({ at, properties, isWritten }): ReadonlyMap<string, string> => {
  const keys = (isWritten && properties?.keys()) || [];
  return new Map(keys.map((key) => [key, `${at}/properties/${pointerStep(key)}`]));
});

/** The values of a rule's `enum` that count, each with its place. */
export const valuesOf = memoize(({ at, own, isWritten }): readonly { at: string; value: unknown }[] => {
  const values = (isWritten && own.enum) || [];
  if (values.length < 2 || values.length > MOST_VALUES) return [];
  return values.map((value, index) => ({ at: `${at}/enum/${index}`, value }));
});

/** `undefined` for a member that the union does not list, as a discriminator may add. */
export function memberAt(owner: Rule, union: Union, index: number): string | undefined {
  const at = `${owner.at}/${union.exactlyOne ? 'oneOf' : 'anyOf'}/${index}`;
  return owner.isWritten && (union as ReadUnion).locations[index].at === at ? at : undefined;
}

export function allowsOnlyNull(rule: Rule): boolean {
  return pooled(rule).some(
    ({ own, unions }) =>
      own.type?.every((type) => type === 'null') ||
      own.enum?.every((value) => value === null) ||
      unions?.some(({ members }) => members.every(allowsOnlyNull)),
  );
}
