import { nullableNode, optionalNode } from '../../schema/build';
import { makeSchema } from '../make-schema';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import type { Infer, OrMissing, Sanitized } from '../types/type-of';
import { compileArgument, refuseSurplus } from './arguments/check-arguments';

/**
 * A value that may be null. As the schema of a key, it still needs the key to be there.
 *
 * @example
 * expect({ deletedAt: null }).toConformToSchema({ deletedAt: nullable(String) });
 */
export function nullable<const S extends Literal>(schema: S): Schema<Infer<S> | null, Sanitized<S> | null>;
export function nullable(schema: unknown, ...surplus: unknown[]): Schema {
  refuseSurplus('nullable(schema)', surplus, 'For alternatives, write nullable(anyOf(a, b)).');
  return makeSchema(nullableNode(compileArgument('nullable()', 'the schema', schema)));
}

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
