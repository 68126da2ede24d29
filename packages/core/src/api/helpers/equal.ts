import { markHelpers } from '../../schema/brand';
import { makeSchema } from '../make-schema';
import type { DataSchema } from '../types/example-type';
import type { Schema } from '../types/schema';
import { type EqualOptions, readExpectedData } from './arguments/read-expected-data';

/**
 * A value deeply equal to this data, with arrays compared by position. A schema, a regexp or a type such as `String`
 * in the data judges that part.
 *
 * @example
 * expect({ id: 7, tags: ['a', 'b'] }).toConformToSchema(equal({ id: Number, tags: ['a', 'b'] }));
 */
export function equal<const T>(
  data: T,
  options?: EqualOptions & { readonly floatTolerance?: undefined },
): DataSchema<T, never, 'closed'>;
/**
 * A value deeply equal to this data, but for numbers, which may be off by a relative tolerance.
 *
 * @example
 * expect([0.1 + 0.2, 100.5]).toConformToSchema(equal([0.3, 100], { floatTolerance: 0.01 }));
 */
export function equal<const T>(data: T, options: EqualOptions): DataSchema<T, number, 'closed'>;
export function equal(data: unknown, options?: EqualOptions, ...surplus: unknown[]): Schema {
  return makeSchema(readExpectedData('equal', data, options, surplus));
}

markHelpers(equal);
