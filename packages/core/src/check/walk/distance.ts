import { objectNode } from '../../schema/build';
import type { Node } from '../../schema/node';
import { unwrap } from '../../schema/unwrap';
import { type KeyMode, openKeyed } from '../../values/keyed';
import { samePrimitive } from '../../values/numbers';

/** The constants that tell rows apart lie near their top. */
const LEVELS = 3;
const MOST_NEAREST = 3;

/**
 * How far a value is from the constants that a schema names, from 0 to 1. Above 0, the value surely fails. It runs
 * none of the user's functions, so it may be asked of many pairs.
 */
export function distance(wrapped: Node, value: unknown, mode: KeyMode, levels = LEVELS): number {
  const node = unwrap(wrapped);
  if (node.kind === 'const') return samePrimitive(value, node.value) ? 0 : 1;
  if (levels === 0 || (node.kind !== 'object' && node.kind !== 'tuple')) return 0;
  try {
    let sum = 0;
    if (node.kind === 'tuple') {
      const items = Array.isArray(value) ? value : [];
      for (const [index, item] of node.items.entries()) sum += distance(item, items[index], mode, levels - 1);
      return sum && sum / node.items.length;
    }
    const keyed = openKeyed(value, mode, node.isMap);
    for (const { key, node: field } of node.fields)
      sum += distance(field, keyed?.read(keyed.spell(key)), mode, levels - 1);
    return sum && sum / node.fields.length;
  } catch {
    // The walk reports what cannot be read.
    return 0;
  }
}

/** The indexes of the rows that come nearest to an object's schema: first, for each of its constants, one that has it. */
export function nearestRows(wrapped: Node, items: readonly unknown[], mode: KeyMode): number[] {
  const node = unwrap(wrapped);
  if (node.kind !== 'object' || node.fields.length === 0) return [];
  const ranked = [...items.keys()]
    .filter((index) => openKeyed(items[index], mode, node.isMap))
    .map((index) => ({ index, away: distance(node, items[index], mode) }))
    .sort((a, b) => a.away - b.away)
    .map(({ index }) => index);
  const holders = node.fields.flatMap((field) => {
    const alone = objectNode([field], node);
    if (distance(alone, undefined, mode) === 0) return [];
    return ranked.find((index) => distance(alone, items[index], mode) === 0) ?? [];
  });
  return [...new Set([...holders, ...ranked])].slice(0, MOST_NEAREST);
}
