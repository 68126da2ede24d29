import { sentInteger } from '@ratify/core/engine';
import type { Untyped } from './typed-value';

/**
 * The digits of each integer past 2^53 in a value that was read from text, in the shape of that value. `undefined` if it
 * has none.
 */
export function digitsAsSent(value: unknown, untyped: Untyped): string | object | undefined {
  if (typeof value !== 'object' || value === null) {
    return sentInteger(value, untyped) === undefined ? undefined : (untyped as string);
  }
  // A list of one is written as its item is.
  const pieces = untyped instanceof Map ? untyped : [untyped].flat().entries();
  const found = [...pieces]
    .map(([key, piece]) => [key, digitsAsSent(Object.hasOwn(value, key) && Reflect.get(value, key), piece)])
    .filter(([, digits]) => digits !== undefined);
  return found.length > 0 ? Object.fromEntries(found) : undefined;
}
