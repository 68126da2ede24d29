import type { Node } from '../schema/node';
import type { Options } from '../schema/options';
import { reuseEqualNode } from './codegen/literal-cache';
import { checkSafely } from './walk/checker';
import { DEFAULTS, withOptions } from './walk/settings';
import { Walk } from './walk/walk';

/** The verdict alone. The options have been checked. */
export function passes(node: Node, value: unknown, options?: Options): boolean {
  return checkSafely(reuseEqualNode(node), value, new Walk(value, withOptions(DEFAULTS, options), undefined));
}
