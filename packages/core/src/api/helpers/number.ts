import { markHelpers } from '../../schema/brand';
import { makeSchema } from '../make-schema';
import type { Schema } from '../types/schema';
import { refuseSurplus } from './arguments/check-arguments';
import { type BoundOptions, readBounds } from './arguments/read-bounds';

/**
 * A finite number, within bounds if any are given.
 *
 * @example
 * expect(19.99).toConformToSchema(number({ greaterThan: 0, multipleOf: 0.01 }));
 */
export function number(bounds?: BoundOptions): Schema<number>;
export function number(bounds?: BoundOptions, ...surplus: unknown[]): Schema {
  refuseSurplus('number(bounds)', surplus, 'Write the bounds as { min, max }.');
  return makeSchema({ kind: 'number', integer: false, bounds: readBounds('number()', bounds, false) });
}

markHelpers(number);
