import type { Node } from '../schema/node';
import type { Options } from '../schema/options';
import { reuseRecent } from './codegen/recent';
import { checkSafely } from './walk/checker';
import { DEFAULTS, withOptions } from './walk/settings';
import { Walk } from './walk/walk';

/** The verdict alone. The options have been checked. */
export function passes(node: Node, value: unknown, options?: Options): boolean {
  return checkSafely(reuseRecent(node), value, new Walk(value, withOptions(DEFAULTS, options), undefined));
}
