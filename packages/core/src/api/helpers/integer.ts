import { markHelpers } from '../../schema/brand';
import { makeSchema } from '../make-schema';
import type { Schema } from '../types/schema';
import { refuseSurplus } from './arguments/check-arguments';
import { type BoundOptions, readBounds } from './arguments/read-bounds';

/**
 * A whole number, within bounds if any are given.
 *
 * @example
 * expect(42).toConformToSchema(integer({ min: 1, max: 100 }));
 */
export function integer(bounds?: BoundOptions): Schema<number>;
export function integer(bounds?: BoundOptions, ...surplus: unknown[]): Schema {
  refuseSurplus('integer(bounds)', surplus, 'Write the bounds as { min, max }.');
  return makeSchema({ kind: 'number', integer: true, bounds: readBounds('integer()', bounds, true) });
}

markHelpers(integer);
