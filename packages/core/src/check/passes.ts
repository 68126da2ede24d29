import type { Node } from '../schema/node';
import type { Options } from '../schema/options';
import { reuseEqualNode } from './codegen/literal-cache';
import { Faults } from './faults/faults';
import { DEFAULTS, withOptions } from './walk/settings';
import { addTallies, checkNoting } from './walk/tally';
import { Walk } from './walk/walk';

/** The verdict alone. The options have been checked. A check that the user did not ask for is not `counted`. */
export function passes(node: Node, value: unknown, options?: Options, counted = true): boolean {
  const settings = withOptions(DEFAULTS, options);
  let walk = new Walk(value, settings, undefined);
  let verdict = checkNoting(reuseEqualNode(node), value, walk);
  if (!verdict && walk.excuses?.isInDoubt) {
    // Faults are excused one by one, so they have to be found.
    const faults = new Faults(0, false);
    walk = new Walk(value, settings, faults);
    verdict = checkNoting(node, value, walk) && faults.total === 0;
  }
  if (counted) addTallies(walk.tallies, 1);
  return verdict;
}
