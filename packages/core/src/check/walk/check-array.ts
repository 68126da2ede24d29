import { tupleLengths } from '../../schema/may-be-missing';
import type { ArrayNode, Lengths, Node, TupleNode } from '../../schema/node';
import { duplicates } from '../../values/duplicates';
import { generatedFor } from '../codegen/generated-cache';
import { alignItems, type Pairing } from './align-items';
import { fitsLength } from './check-leaf';
import { checker, checkSafely, plainlyPasses } from './checker';
import { descend } from './descend';
import type { Walk } from './walk';

/** For a list of one schema, and for one by position. */
export function checkArray(node: ArrayNode | TupleNode, value: unknown, walk: Walk): boolean {
  if (!Array.isArray(value)) return walk.unmet('type', node, value);
  const isTuple = node.kind === 'tuple';
  const limits: ArrayNode['limits'] = isTuple ? tupleLengths(node) : node.limits;
  if (isTuple && walk.faults && limits?.length === node.items.length) {
    const pairings = alignItems(node.items, value, walk.settings);
    if (pairings) return reportAligned(node, value, pairings, walk);
  }
  let verdict = limits === undefined || checkSize(limits, value, walk);
  if (!verdict && walk.faults === undefined) return false;
  const slot = walk.depth;
  const byCode = isTuple ? undefined : generatedFor(node, walk, value.length)?.checkItems(value, walk);
  if (byCode === false) verdict = false;
  walk.depth = slot;
  walk.enter(value);
  for (let index = 0; byCode === undefined && index < value.length && (verdict || walk.faults !== undefined); index++) {
    const item = isTuple ? (node.items[index] ?? node.rest) : node.item;
    if (item === undefined) break;
    let child: unknown;
    walk.keys[slot] = index;
    try {
      child = value[index];
      if (!plainlyPasses(item, child) && !checker(item)(item, child, walk)) verdict = false;
    } catch (error) {
      verdict = walk.threw(error, slot + 1, child);
    }
  }
  if (limits?.unique && !checkUnique(value, walk)) verdict = false;
  walk.depth = slot;
  return verdict;
}

function reportAligned(node: TupleNode, items: unknown[], pairings: readonly Pairing[], walk: Walk): false {
  let at = 0;
  for (const [member, item] of pairings) {
    const wanted = member === undefined ? undefined : node.items[member];
    if (item === undefined) walk.fail({ is: 'missing-item', code: 'length', node: wanted as Node, at }, items);
    else {
      at = item + 1;
      descend(walk, items, [item], (found) =>
        wanted ? checkSafely(wanted, found, walk) : walk.fail({ is: 'extra-item', code: 'length' }, found),
      );
    }
  }
  return false;
}

function checkSize(limits: Lengths, items: readonly unknown[], walk: Walk): boolean {
  const size = items.length;
  return fitsLength(size, limits) || walk.fail({ is: 'size', code: 'length', limits, size, unit: 'item' }, items);
}

function checkUnique(items: readonly unknown[], walk: Walk): boolean {
  let verdict = true;
  for (const [index, first] of duplicates(items, walk.sent(walk.depth - 1))) {
    walk.keys[walk.depth - 1] = index;
    verdict = walk.fail({ is: 'duplicate', code: 'unique', first }, items[index]);
    if (walk.faults === undefined) break;
  }
  return verdict;
}
