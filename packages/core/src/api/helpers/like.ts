import { markHelpers } from '../../schema/brand';
import { exampleNode } from '../../schema/example';
import { SchemaError } from '../../schema/schema-error';
import { makeSchema } from '../make-schema';
import type { ExampleType } from '../types/example-type';
import type { Schema } from '../types/schema';
import type { Primitive } from '../types/type-of';
import { refuseSurplus } from './arguments/check-arguments';
import { FLAG, readOptions } from './arguments/read-options';

export interface LikeOptions {
  /** Whether keys must come in the same order. */
  readonly strictKeyOrder?: boolean | undefined;
}

/**
 * A value with the keys, array lengths and types of an example, whatever its values.
 *
 * @example
 * expect({ id: 8, tags: ['x'] }).toConformToSchema(like({ id: 1, tags: ['a'] }));
 */
export function like<const T>(example: T, options?: LikeOptions): Schema<ExampleType<T, Primitive>>;
export function like(example: unknown, options?: LikeOptions, ...surplus: unknown[]): Schema {
  refuseSurplus('like(example, options)', surplus);
  if (example === undefined) {
    throw new SchemaError(
      'like(): the example is undefined. Check for a mistyped name, or write absent for a missing key.',
    );
  }
  const { strictKeyOrder } = readOptions('like()', options, { strictKeyOrder: FLAG });
  return makeSchema(exampleNode('like', example, strictKeyOrder ? { strictKeyOrder } : {}));
}

markHelpers(like);
