import { withSentIntegers } from './as-sent';
import { addTo } from './collect';
import { deepEqual } from './deep-equal';
import { fingerprinter } from './fingerprint';
import { isObject } from './kind';
import { attemptCounter } from './matching';

/** Up to this many items, comparing each pair is quicker than filling a Set. */
const MOST_PAIRED = 12;

/** Whether a list holds only primitives, each of them once. */
export function areDistinctPrimitives(list: readonly unknown[]): boolean {
  const isShort = list.length <= MOST_PAIRED;
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    if (isObject(item) || (isShort && list.includes(item, index + 1))) return false;
  }
  return isShort || new Set(list).size === list.length;
}

/** Each item that deeply equals an earlier one, with the index of that one. Long integers count as they were `sent`. */
export function* duplicates(list: readonly unknown[], sent?: unknown): Generator<[index: number, first: number]> {
  const items = sent ? (withSentIntegers(list, sent) as unknown[]) : list;
  const primitives = new Map<unknown, number>();
  const objects = new Map<number, number[]>();
  const fingerprint = fingerprinter();
  const countAttempt = attemptCounter('Looking for duplicates', items.length);

  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (!isObject(item)) {
      const first = primitives.get(item);
      if (first === undefined) primitives.set(item, index);
      else yield [index, first];
      continue;
    }

    const print = fingerprint(item);
    const first = objects.get(print)?.find((other) => {
      countAttempt();
      return deepEqual(items[other], item);
    });
    if (first === undefined) addTo(objects, print, index);
    else yield [index, first];
  }
}
