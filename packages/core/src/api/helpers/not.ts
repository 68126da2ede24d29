import { anyOfNode, notNode, TYPES } from '../../schema/build';
import { isData } from '../../schema/compile';
import { SchemaError } from '../../schema/schema-error';
import { makeSchema } from '../make-schema';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import { compileArgument, refuseSurplus } from './arguments/check-arguments';

/**
 * A value that does not conform to a schema. An object in that schema may have other keys, and `not(contains(…))`
 * demands an array.
 *
 * @example
 * expect('ada').toConformToSchema(allOf(String, not(['root', 'admin'])));
 */
export function not(schema: Literal): Schema<unknown>;
export function not(schema: unknown, ...surplus: unknown[]): Schema {
  refuseSurplus('not(schema)', surplus, 'To rule out several, write not(anyOf(a, b)).');
  const inner = compileArgument('not()', 'the schema', schema);
  if (inner.kind === 'object' && inner.fields.length === 0 && isData(inner)) {
    throw new SchemaError(
      'not(): {} stands for any object here. For an object that is not empty, write not(equal({})).',
    );
  }
  if (inner.kind !== 'example' || inner.helper !== 'contains') return makeSchema(notNode(inner));
  // It is written of a list, so an error's body or a mistyped key's `undefined` must not pass for a list that lacks the item.
  return makeSchema(notNode({ ...inner, inner: anyOfNode([inner.inner, notNode(TYPES.Array)]) }));
}
