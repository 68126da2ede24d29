import type { Bounds } from '../../schema/node';
import { makeSchema } from '../make-schema';
import type { Schema } from '../types/schema';
import { refuseSurplus } from './arguments/check-arguments';
import { readBounds } from './arguments/limits';

/**
 * A finite number, within bounds if any are given.
 *
 * @example
 * expect(19.99).toConformToSchema(number({ greaterThan: 0, multipleOf: 0.01 }));
 */
export function number(bounds?: Bounds): Schema<number>;
export function number(bounds?: Bounds, ...surplus: unknown[]): Schema {
  refuseSurplus('number(bounds)', surplus, 'Write the bounds as { min, max }.');
  return makeSchema({ kind: 'number', integer: false, bounds: readBounds('number()', bounds, false) });
}

/**
 * A whole number, within bounds if any are given.
 *
 * @example
 * expect(42).toConformToSchema(integer({ min: 1, max: 100 }));
 */
export function integer(bounds?: Bounds): Schema<number>;
export function integer(bounds?: Bounds, ...surplus: unknown[]): Schema {
  refuseSurplus('integer(bounds)', surplus, 'Write the bounds as { min, max }.');
  return makeSchema({ kind: 'number', integer: true, bounds: readBounds('integer()', bounds, true) });
}
