import type { Node } from '../../schema/node';
import { type Keyed, openKeyed } from '../../values/keyed';
import { builtInName, isPlain } from '../../values/kind';
import { enumerableSymbols } from '../../values/property';
import type { Walk } from '../walk/walk';

/** `openKeyed`, which also tells the walk when indifferent access would have opened the value. */
export function open(value: unknown, walk: Walk, isMap = false): Keyed | undefined {
  const keyed = openKeyed(value, walk.settings, isMap);
  if (!keyed && (isMap || builtInName(value))) walk.keyTypesMatter = true;
  return keyed;
}

/** Reports a key as missing. The walk stands at the key. */
export function missing(node: Node, key: unknown, walk: Walk, found?: unknown): false {
  const parent = walk.parents[walk.depth - 1] as object;
  if (typeof key !== 'string') walk.keyTypesMatter = true;
  // Listing an object's symbols takes as long as listing its keys, so it is done once however many are missing.
  walk.searchedForSymbols ??= [];
  if (!walk.keyTypesMatter && walk.searchedForSymbols[walk.depth] !== parent) {
    walk.searchedForSymbols[walk.depth] = parent;
    walk.keyTypesMatter = !isPlain(parent) || enumerableSymbols(parent).length > 0;
  }
  return walk.fail({ is: 'missing', code: 'missing-key', node, found }, undefined);
}
