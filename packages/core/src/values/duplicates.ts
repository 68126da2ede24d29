import { withSentIntegers } from './as-sent';
import { addTo } from './collect';
import { deepEqual } from './deep-equal';
import { fingerprinter } from './fingerprint';
import { isObject } from './kind';
import { trialCounter } from './matching';

/** Each item that deeply equals an earlier one, with the index of that one. Long integers count as they were `sent`. */
export function* duplicates(list: readonly unknown[], sent?: unknown): Generator<[index: number, first: number]> {
  const items = sent ? (withSentIntegers(list, sent) as unknown[]) : list;
  const primitives = new Map<unknown, number>();
  const objects = new Map<number, number[]>();
  const fingerprint = fingerprinter();
  const countTrial = trialCounter('Looking for duplicates', items.length);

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
      countTrial();
      return deepEqual(items[other], item);
    });
    if (first === undefined) addTo(objects, print, index);
    else yield [index, first];
  }
}
