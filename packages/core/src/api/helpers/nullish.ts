import { markHelpers } from '../../schema/brand';
import { nullableNode, optionalNode } from '../../schema/build';
import { makeSchema } from '../make-schema';
import type { Infer, Sanitized } from '../types/infer';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import type { OrMissing } from '../types/type-of';
import { refuseSurplus } from './arguments/check-arguments';
import { compileArgument } from './arguments/compile-arguments';

/**
 * A value that may be missing or null.
 *
 * @example
 * expect([{ note: 'a' }, { note: null }, {}]).toConformToSchema([{ note: nullish(String) }]);
 */
export function nullish<const S extends Literal>(
  schema: S,
): Schema<OrMissing<Infer<S> | null>, OrMissing<Sanitized<S> | null>>;
export function nullish(schema: unknown, ...surplus: unknown[]): Schema {
  refuseSurplus('nullish(schema)', surplus, 'For a default, write optional(nullable(schema), { default }).');
  return makeSchema(optionalNode(nullableNode(compileArgument('nullish()', 'the schema', schema))));
}

markHelpers(nullish);
