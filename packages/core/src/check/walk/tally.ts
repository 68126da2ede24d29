import type { Node } from '../../schema/node';
import { checkSafely } from './checker';
import { refuseUnawaited } from './refuse-promise';
import { refuseResponse } from './refuse-response';
import type { Walk } from './walk';

/**
 * What an engine wants recorded of a check. An engine may run several times for one assertion: for a union's branches,
 * for a hint, for `report.at`. So it only emits tallies, and they are added once, when the user's own check has ended.
 */
export interface Tally {
  /** A failure counts only if the whole check fails, and not as a union's other branch. */
  readonly passed: boolean;
  /** Of the tallies that have one key, only the last counts. */
  readonly key?: unknown;
  /** Set if a fault was let pass so that it can be recorded. It writes the fault down, and tells whether it could. */
  readonly save?: (() => boolean) | undefined;
  add(change: 1 | -1): void;
}

const OPEN: unique symbol = Symbol.for('ratify.openCheck');

/**
 * A predicate may call `conforms`, which is then a part of the check around it. No argument can pass through a user's
 * function, so this points to the check that is under way. The ESM and CommonJS copies of the package share it.
 */
const open: { walk: Walk | undefined } = /* @__PURE__ */ (() => {
  const shared = globalThis as { [OPEN]?: typeof open };
  shared[OPEN] ??= { walk: undefined };
  return shared[OPEN];
})();

/** Checks a whole value, and leaves on the walk the tallies that count. */
export function checkRoot(node: Node, value: unknown, walk: Walk): boolean {
  const outer = open.walk;
  open.walk = walk;
  try {
    refuseUnawaited(node, value, walk);
    refuseResponse(node, value, walk);
    const verdict = checkSafely(node, value, walk);
    if (verdict && walk.tallies) for (const [key, { passed }] of walk.tallies) if (!passed) walk.tallies.delete(key);
    return verdict;
  } finally {
    open.walk = outer;
  }
}

/** Writes down the faults that were let pass, and tells whether it could. */
export function saveTallies(tallies: Walk['tallies']): boolean {
  return [...(tallies?.values() ?? [])].every(({ save }) => !save || save());
}

/** Counts a check, or takes it back. Within another check, it only counts as part of that one. */
export function addTallies(tallies: Walk['tallies'], change: 1 | -1): void {
  if (tallies === undefined) return;
  for (const [key, tally] of tallies) {
    if (open.walk === undefined) tally.add(change);
    else if (change > 0) open.walk.emit(tally);
    else open.walk.tallies?.delete(key);
  }
}
