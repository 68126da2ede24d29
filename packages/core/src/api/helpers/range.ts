import type { RangeEnd } from '../../schema/node';
import { SchemaError } from '../../schema/schema-error';
import { timeOf } from '../../values/kind';
import { show } from '../../values/show';
import { makeSchema } from '../make-schema';
import type { Schema } from '../types/schema';
import { badArgument, refuseSurplus } from './arguments/check-arguments';
import { requireOrder } from './arguments/limits';

type Wide<End> = End extends number ? number : End extends bigint ? bigint : End extends string ? string : Date;

/**
 * A number, bigint, string or date from `min` to `max`, both included. An `undefined` end is open.
 *
 * @example
 * expect({ stars: 5, grade: 'B' }).toConformToSchema({ stars: range(1, 5), grade: range('A', 'F') });
 */
export function range<End extends RangeEnd>(min: End, max?: NoInfer<Wide<End>>): Schema<Wide<End>>;
/**
 * A number, bigint, string or date up to `max`, included.
 *
 * @example
 * expect(new Date(0)).toConformToSchema(range(undefined, new Date()));
 */
export function range<End extends RangeEnd>(min: NoInfer<Wide<End>> | undefined, max: End): Schema<Wide<End>>;
export function range(from: unknown, to?: unknown, ...surplus: unknown[]): Schema {
  refuseSurplus('range(min, max)', surplus);
  const low = readEnd('min', from);
  const high = readEnd('max', to);
  if (low !== undefined && high !== undefined && typeof low !== typeof high) {
    throw new SchemaError(`range(): min and max must be of one type, got ${show(low)} and ${show(high)}.`);
  }
  requireOrder('range()', { min: low, max: high });
  if (low === Infinity || high === -Infinity) {
    throw new SchemaError('range(): no finite number is in this range, so nothing can conform.');
  }
  const min = low === -Infinity ? undefined : low;
  const max = high === Infinity ? undefined : high;
  if (min === undefined && max === undefined) {
    throw new SchemaError('range() needs a min or a max: both ends are open.');
  }
  return makeSchema({ kind: 'range', min, max });
}

function readEnd(name: string, end: unknown): RangeEnd | undefined {
  if (end === undefined || typeof end === 'bigint' || typeof end === 'string') return end;
  if (typeof end === 'number' && !Number.isNaN(end)) return end;
  if (!Number.isNaN(timeOf(end))) return new Date(timeOf(end));
  throw badArgument('range()', name, 'a number, a bigint, a string, a valid Date or undefined', end);
}
