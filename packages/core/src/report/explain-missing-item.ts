import type { Problem } from '../check/faults/problem';
import { ARRAY, admittedTypes, OBJECT, typeBit } from '../check/walk/admits';
import type { Node } from '../schema/node';
import { unwrap } from '../schema/unwrap';
import { openKeyed } from '../values/keyed';
import { toStep } from '../values/path';
import { unlessThrown } from '../values/unless-thrown';
import { describe } from './describe';
import { count, type Explanation } from './phrases';
import { printBriefly } from './print';

/** `shown` is the whole list as it prints, and `show` prints a part of it. */
export function explainMissingItem(
  { node, at, contested, nearest = [] }: Extract<Problem, { is: 'missing-item' }>,
  items: readonly unknown[],
  shown: string,
  show: (part: unknown) => string,
): Explanation {
  // Several members may each be "an object", so one with parts is given as its source.
  const hasParts = admittedTypes(node) & (OBJECT | ARRAY) && !(admittedTypes(node) & typeBit(''));
  const expected = hasParts ? printBriefly(node, true) : describe(node);
  if (at !== undefined) return { expected, message: `missing item at index ${at}, expected ${expected}` };
  if (nearest.length > 0) {
    const rows = nearest.map((index) => `${show(unlessThrown(() => namedParts(node, items[index])))} at ${index}`);
    const among = `nearest of ${count(items.length, 'item')}`;
    return { expected, message: `missing item, expected ${expected} (${among}: ${rows.join(', ')})` };
  }
  const why = contested ? ' (the items that conform are needed by other members)' : '';
  return { expected, message: `missing item, expected ${expected} in ${shown}${why}` };
}

/** A row with only the keys that its schema names, however the row spells them. One that has none is left whole. */
function namedParts(wrapped: Node, row: unknown, levels = 2): unknown {
  const node = unwrap(wrapped);
  const keyed = openKeyed(row, { indifferentAccess: true, ignoreKeyCase: true });
  if (levels === 0 || node.kind !== 'object' || !keyed) return row;
  const entries = node.fields.flatMap((field) => {
    const key = keyed.spell(field.key);
    return keyed.holds(key) ? [[toStep(key), namedParts(field.node, keyed.read(key), levels - 1)]] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : row;
}
