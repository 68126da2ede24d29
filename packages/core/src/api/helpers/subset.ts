import { markHelpers } from '../../schema/brand';
import { makeSchema } from '../make-schema';
import type { DataSchema } from '../types/example-type';
import type { Schema } from '../types/schema';
import { type EqualOptions, readExpectedData, refuseEmptyObject } from './arguments/read-expected-data';

/**
 * As `equal`, but objects at every depth may have other keys. A key whose data is `undefined` must be missing.
 *
 * @example
 * expect({ id: 7, note: 'Saved', tags: ['a'] }).toConformToSchema(subset({ note: /Saved/, password: undefined }));
 */
export function subset<const T>(
  data: T,
  options?: EqualOptions & { readonly floatTolerance?: undefined },
): DataSchema<T, never, 'open'>;
/**
 * As `equal` with a tolerance, but objects at every depth may have other keys.
 *
 * @example
 * expect({ id: 7, total: 0.1 + 0.2 }).toConformToSchema(subset({ total: 0.3 }, { floatTolerance: 0.01 }));
 */
export function subset<const T>(data: T, options: EqualOptions): DataSchema<T, number, 'open'>;
export function subset(data: unknown, options?: EqualOptions, ...surplus: unknown[]): Schema {
  refuseEmptyObject('subset()', data);
  return makeSchema(readExpectedData('subset', data, options, surplus));
}

markHelpers(subset);
