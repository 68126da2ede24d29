import { markHelpers } from '../../schema/brand';
import { makeSchema } from '../make-schema';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import { refuseSurplus } from './arguments/check-arguments';
import { compileArgument } from './arguments/compile-arguments';

/**
 * A value that does not conform to a schema.
 *
 * @example
 * expect('ada').toConformToSchema(allOf(String, not(['root', 'admin'])));
 */
export function not(schema: Literal): Schema<unknown>;
export function not(schema: unknown, ...surplus: unknown[]): Schema {
  refuseSurplus('not(schema)', surplus, 'To rule out several, write not(anyOf(a, b)).');
  return makeSchema({ kind: 'not', inner: compileArgument('not()', 'the schema', schema) });
}

markHelpers(not);
