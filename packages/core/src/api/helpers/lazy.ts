import { lazyNode } from '../../schema/build';
import { makeSchema } from '../make-schema';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import type { Infer, Sanitized } from '../types/type-of';
import { refuseSurplus, requirePlainFunction } from './arguments/check-arguments';

/**
 * A schema that is looked up when first needed, so that it can refer to itself. TypeScript needs its type written out.
 *
 * @example
 * type Tree = { name: string; children: Tree[] };
 * const tree: Schema<Tree> = schema({ name: String, children: [lazy(() => tree)] });
 * expect({ name: 'a', children: [{ name: 'b', children: [] }] }).toConformToSchema(tree);
 */
export function lazy<const S extends Literal>(get: () => S): Schema<Infer<S>, Sanitized<S>>;
export function lazy(get: () => unknown, ...surplus: unknown[]): Schema {
  refuseSurplus('lazy(get)', surplus);
  requirePlainFunction('lazy()', 'the argument', get, 'Write lazy(() => schema).');
  return makeSchema(lazyNode(get));
}
