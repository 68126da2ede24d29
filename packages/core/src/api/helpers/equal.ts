import { markHelpers } from '../../schema/brand';
import { exampleNode } from '../../schema/example';
import { SchemaError } from '../../schema/schema-error';
import { makeSchema } from '../make-schema';
import type { ExampleType } from '../types/example-type';
import type { Schema } from '../types/schema';
import { refuseSurplus } from './arguments/check-arguments';
import { type Demand, FLAG, readOptions } from './arguments/read-options';

export interface EqualOptions {
  /** A number passes within `abs(expected) * floatTolerance + Number.EPSILON`. */
  readonly floatTolerance?: number | undefined;
  /** Whether keys must come in the same order. */
  readonly strictKeyOrder?: boolean | undefined;
}

const OPTIONS: Record<keyof EqualOptions, Demand> = {
  floatTolerance: ['a finite number, 0 or more', (value) => Number.isFinite(value) && (value as number) >= 0],
  strictKeyOrder: FLAG,
};

/**
 * A value deeply equal to this one, with arrays compared by position.
 *
 * @example
 * expect({ tags: ['a', 'b'] }).toConformToSchema({ tags: equal(['a', 'b']) });
 */
export function equal<const T>(
  value: T,
  options?: EqualOptions & { readonly floatTolerance?: undefined },
): Schema<ExampleType<T, never>>;
/**
 * A value deeply equal to this one, but for numbers, which may be off by a relative tolerance.
 *
 * @example
 * expect([0.1 + 0.2, 100.5]).toConformToSchema(equal([0.3, 100], { floatTolerance: 0.01 }));
 */
export function equal<const T>(value: T, options: EqualOptions): Schema<ExampleType<T, number>>;
export function equal(value: unknown, options?: EqualOptions, ...surplus: unknown[]): Schema {
  refuseSurplus('equal(value, options)', surplus);
  if (value === undefined) {
    throw new SchemaError(
      'equal(): the value is undefined. Check for a mistyped name, or write absent for a missing key.',
    );
  }
  const settings = readOptions('equal()', options, OPTIONS);
  if (settings.strictKeyOrder === false) delete settings.strictKeyOrder;
  return makeSchema(exampleNode('equal', value, settings));
}

markHelpers(equal);
