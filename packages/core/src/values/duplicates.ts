import { deepEqual } from './deep-equal';
import { builtInName, isObject, timeOf } from './kind';

/** How many parts of an item go into its fingerprint. The cap is what ends cycles. */
const MOST_PARTS = 500;

/** Each item that deeply equals an earlier one, with the index of that one. */
export function* duplicates(items: readonly unknown[]): Generator<[index: number, first: number]> {
  const primitives = new Map<unknown, number>();
  const objects = new Map<string, number[]>();
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (!isObject(item)) {
      const first = primitives.get(item);
      if (first === undefined) primitives.set(item, index);
      else yield [index, first];
      continue;
    }
    const print = fingerprint(item);
    const alike = objects.get(print);
    const first = alike?.find((other) => deepEqual(items[other], item));
    if (first !== undefined) yield [index, first];
    else if (alike) alike.push(index);
    else objects.set(print, [index]);
  }
}

/** Text that equal values share, so that few pairs need comparing. */
function fingerprint(item: object): string {
  const queue: unknown[] = [item];
  const parts: string[] = [];
  for (let index = 0; index < queue.length && index < MOST_PARTS; index++) {
    const part = queue[index];
    if (!isObject(part)) parts.push(typeof part === 'function' ? '' : String(part));
    else if (Array.isArray(part)) queue.push(...part.slice(0, MOST_PARTS));
    else if (builtInName(part) === 'Date') parts.push(String(timeOf(part)));
    else if (builtInName(part) === 'URL') parts.push(String(part));
    else if (builtInName(part) === undefined) {
      for (const key of Object.keys(part).sort()) {
        const value: unknown = Reflect.get(part, key);
        if (value !== undefined && queue.length < MOST_PARTS) queue.push(key, value);
      }
    }
  }
  return parts.join();
}
