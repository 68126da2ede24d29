import { markHelpers } from '../../schema/brand';
import { notNode } from '../../schema/build';
import { isData } from '../../schema/compile';
import { SchemaError } from '../../schema/schema-error';
import { makeSchema } from '../make-schema';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import { refuseSurplus } from './arguments/check-arguments';
import { compileArgument } from './arguments/compile-arguments';

/**
 * A value that does not conform to a schema. An object in that schema may have other keys.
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
  return makeSchema(notNode(inner));
}

markHelpers(not);
