import type { Node } from '../schema/node';
import type { Options } from '../schema/options';
import { reuseEqualNode } from './codegen/literal-cache';
import { DEFAULTS, withOptions } from './walk/settings';
import { addTallies, checkNoting } from './walk/tally';
import { Walk } from './walk/walk';

/** The verdict alone. The options have been checked. A check that the user did not ask for is not `counted`. */
export function passes(node: Node, value: unknown, options?: Options, counted = true): boolean {
  const walk = new Walk(value, withOptions(DEFAULTS, options), undefined);
  const verdict = checkNoting(reuseEqualNode(node), value, walk);
  if (counted) addTallies(walk.tallies, 1);
  return verdict;
}
