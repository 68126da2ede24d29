import type { Node } from '../schema/node';
import type { Options } from '../schema/options';
import { reuseEqualNode } from './codegen/literal-cache';
import { Faults } from './faults/faults';
import { DEFAULTS, withOptions } from './walk/settings';
import { addTallies, checkRoot } from './walk/tally';
import { type Occasion, Walk } from './walk/walk';

/** The verdict alone. The options have been checked. */
export function passes(node: Node, value: unknown, options?: Options, occasion?: Occasion): boolean {
  const settings = withOptions(DEFAULTS, options);
  let walk = new Walk(value, settings, undefined, occasion);
  let verdict = checkRoot(reuseEqualNode(node), value, walk);
  if (!verdict && walk.mayExcuse) {
    // Faults are excused one by one, so they have to be found.
    const faults = new Faults(0, false);
    walk = new Walk(value, settings, faults, occasion);
    verdict = checkRoot(node, value, walk) && faults.total === 0;
  }
  if (occasion?.isCounted !== false) addTallies(walk.tallies, 1);
  return verdict;
}
