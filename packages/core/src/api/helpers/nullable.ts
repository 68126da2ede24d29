import { nullableNode } from '../../schema/build';
import { markHelpers } from '../../schema/mark-helper';
import { makeSchema } from '../make-schema';
import type { Infer, Sanitized } from '../types/infer';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import { compileArgument } from './arguments/compile-argument';
import { refuseSurplus } from './arguments/refuse-surplus';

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
