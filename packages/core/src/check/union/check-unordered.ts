import { ANYTHING, anyOfNode } from '../../schema/build';
import { mayBeMissing } from '../../schema/may-be-missing';
import type { UnorderedNode } from '../../schema/node';
import { isObject } from '../../values/kind';
import { checkSafely } from '../walk/checker';
import { distance, nearestRows } from '../walk/distance';
import { isPromise, refuseUnawaited } from '../walk/refuse-promise';
import type { Walk } from '../walk/walk';
import { type Assignment, assignItems, itemPasses } from './assign-items';
import { clearBest, closeness } from './closest';

/** Looking at more pairs of a member and an item than this, and ten for each item, would take longer than it is worth. */
const MOST_PAIRS = 10_000;

/** Items of one list tend to share their types, so it is the constants, such as an id, that say which one is meant. */
const WEIGHT_OF_CONSTANTS = 1000;

export function checkUnordered(node: UnorderedNode, value: unknown, walk: Walk): boolean {
  if (!Array.isArray(value)) return walk.unmet('type', node, value);
  const slot = walk.enter(value);
  // As in a union, several schemas are tried on one value, so nested ones should remember their verdicts.
  walk.unionDepth++;
  try {
    const assignment = assignItems(node, value, walk);
    if (assignment.isComplete) return true;
    // No attempt refuses a promise, since another member may ask for it.
    const promised = value.findIndex(isPromise);
    walk.keys[slot] = promised;
    if (promised >= 0) refuseUnawaited(anyOfNode([...node.items, node.rest ?? ANYTHING]), value[promised], walk);
    if (walk.faults) explain(node, value, assignment, walk);
    return false;
  } finally {
    walk.unionDepth--;
    walk.depth = slot;
  }
}

function explain(node: UnorderedNode, items: unknown[], assignment: Assignment, walk: Walk): void {
  const slot = walk.depth - 1;
  const unmet = [...node.items.keys()].filter((member) => !assignment.itemOf.has(member));
  const isAffordable = unmet.length * items.length <= MOST_PAIRS + 10 * items.length;
  const blamed = isAffordable ? pairClosest(node, items, unmet, assignment, walk) : new Map<number, number>();

  for (const index of unmet) {
    const member = node.items[index];
    const item = blamed.get(index);
    if (item !== undefined) {
      walk.keys[slot] = item;
      checkSafely(member, items[item], walk);
    } else if (!mayBeMissing(member)) {
      const contested =
        isAffordable && [...assignment.memberOf.keys()].some((at) => itemPasses(member, items, at, walk));
      const nearest = isAffordable && !contested ? nearestRows(member, items, walk.settings) : undefined;
      walk.depth = slot;
      walk.fail({ is: 'missing-item', code: 'length', node: member, contested, nearest }, items);
      walk.enter(items);
    }
  }

  const explained = new Set(blamed.values());
  for (const item of assignment.strays) {
    if (explained.has(item)) continue;
    walk.keys[slot] = item;
    if (node.rest) checkSafely(node.rest, items[item], walk);
    else walk.fail({ is: 'extra-item', code: 'length' }, items[item]);
  }
}

/** Gives each member that has no item the spare one that is clearly closest to it. No item is given twice. */
function pairClosest(
  node: UnorderedNode,
  items: unknown[],
  unmet: readonly number[],
  { memberOf, strays }: Assignment,
  walk: Walk,
): Map<number, number> {
  if (unmet.length === 1 && strays.length === 1 && !node.rest) {
    // The last member and the last item belong together, unless the item looks like one too many for another member.
    const isSurplus = node.items.some((member) => itemPasses(member, items, strays[0], walk));
    if (!isSurplus) return new Map([[unmet[0], strays[0]]]);
  }

  const spare = [...items.keys()].filter((item) => !memberOf.has(item));
  const isStray = new Set(strays);
  const rows = unmet.map((member) => {
    // An item that `rest` takes is not blamed for an optional member, or for one whose every constant it lacks.
    const wanted = node.items[member];
    const isOptional = mayBeMissing(wanted);
    const farthest = distance(wanted, undefined, walk.settings) || Infinity;
    const scores = spare.map((item) => {
      const value = items[item];
      walk.keys[walk.depth - 1] = item;
      const away = distance(wanted.kind === 'optional' ? wanted.inner : wanted, value, walk.settings);
      const mayBeMeant = isStray.has(item) || (!isOptional && away < farthest);
      return isObject(value) && mayBeMeant ? closeness(wanted, value, walk) - WEIGHT_OF_CONSTANTS * away : -Infinity;
    });
    return { member, scores, best: scores.reduce((most, each) => Math.max(most, each), -Number.MAX_VALUE) };
  });

  const pairs = new Map<number, number>();
  for (const { member, scores } of rows.sort((a, b) => b.best - a.best)) {
    const at = clearBest(scores);
    if (at < 0) continue;
    pairs.set(member, spare[at]);
    for (const row of rows) row.scores[at] = -Infinity;
  }
  return pairs;
}
