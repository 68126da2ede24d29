import type { Node } from '../schema/node';
import type { Options } from '../schema/options';
import { checkSafely } from './checker';
import { reuseRecent } from './recent';
import { DEFAULTS, withOptions } from './settings';
import { Walk } from './walk';

/** The verdict alone. The options have been checked. */
export function passes(node: Node, value: unknown, options?: Options): boolean {
  return checkSafely(reuseRecent(node), value, new Walk(value, withOptions(DEFAULTS, options), undefined));
}
