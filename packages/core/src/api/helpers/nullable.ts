import { markHelpers } from '../../schema/brand';
import { nullableNode } from '../../schema/build';
import { makeSchema } from '../make-schema';
import type { Infer, Sanitized } from '../types/infer';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import { refuseSurplus } from './arguments/check-arguments';
import { compileArgument } from './arguments/compile-arguments';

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

markHelpers(nullable);
