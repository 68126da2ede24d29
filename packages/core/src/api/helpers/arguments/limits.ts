import { passes } from '../../../check/passes';
import type { Bounds, Lengths } from '../../../schema/node';
import { COUNT, type Demand, MOST, readOptions } from '../../../schema/read-options';
import { SchemaError } from '../../../schema/schema-error';
import { timeOf } from '../../../values/kind';
import { show } from '../../../values/show';

export const LENGTHS: Record<keyof Lengths, Demand> = { length: COUNT, minLength: COUNT, maxLength: MOST };

/** Refuses lengths that contradict each other, and takes out a `maxLength` that limits nothing. */
export function settleLengths(owner: string, lengths: { -readonly [Name in keyof Lengths]: Lengths[Name] }): void {
  if (lengths.maxLength === Infinity) delete lengths.maxLength;
  requireOrder(owner, lengths, 'minLength', 'maxLength');
  requireOrder(owner, lengths, 'minLength', 'length');
  requireOrder(owner, lengths, 'length', 'maxLength');
}

const BOUND: Demand = ['a number', (value) => typeof value === 'number' && !Number.isNaN(value)];

const BOUNDS: Record<keyof Bounds, Demand> = {
  min: BOUND,
  max: BOUND,
  greaterThan: BOUND,
  lessThan: BOUND,
  multipleOf: ['a finite number above 0', (value) => Number.isFinite(value) && (value as number) > 0],
};

const MOST_MULTIPLES_TRIED = 1000;

/** A checked copy of the bounds of a number, without those that limit nothing. */
export function readBounds(owner: string, options: Bounds | undefined, integer: boolean): Bounds {
  const bounds = readOptions(owner, options, BOUNDS);
  if (bounds.min === -Infinity) delete bounds.min;
  if (bounds.greaterThan === -Infinity) delete bounds.greaterThan;
  if (bounds.max === Infinity) delete bounds.max;
  if (bounds.lessThan === Infinity) delete bounds.lessThan;
  requireOrder(owner, bounds);
  if (!canBeMet(bounds, integer)) {
    const listed = Object.entries(bounds).map(([name, bound]) => `${name}: ${bound}`);
    throw new SchemaError(
      `${owner}: no ${integer ? 'integer' : 'number'} meets { ${listed.join(', ')} }, so nothing can conform.`,
    );
  }
  return bounds;
}

export interface DateBounds {
  /** The earliest date, included. */
  readonly min?: Date | undefined;
  /** The latest date, included. */
  readonly max?: Date | undefined;
}

const DATE: Demand = ['a valid Date', (value) => !Number.isNaN(timeOf(value))];

/** The bounds of `coerce.date`, as times. */
export function readDateBounds(options: DateBounds | undefined): Bounds {
  const { min, max } = readOptions('coerce.date()', options, { min: DATE, max: DATE });
  requireOrder('coerce.date()', { min, max });
  return { ...(min && { min: timeOf(min) }), ...(max && { max: timeOf(max) }) };
}

function canBeMet(bounds: Bounds, integer: boolean): boolean {
  const { min = -Infinity, max = Infinity, greaterThan = -Infinity, lessThan = Infinity, multipleOf } = bounds;
  const low = integer ? Math.max(Math.ceil(min), Math.floor(greaterThan) + 1) : Math.max(min, greaterThan);
  const high = integer ? Math.min(Math.floor(max), Math.ceil(lessThan) - 1) : Math.min(max, lessThan);
  if (low > high || low === Infinity || high === -Infinity) return false;
  if (low === high && (low === greaterThan || high === lessThan)) return false;
  if (multipleOf === undefined) return true;

  // The engine judges each candidate, so that this agrees with it on what a multiple is.
  const fits = (value: number): boolean => passes({ kind: 'number', integer, bounds }, value);
  const step = integer ? Math.max(multipleOf, 1) : multipleOf;
  const first = Math.floor(low / step);
  const count = Math.ceil(high / step) - first;
  if (!(count <= MOST_MULTIPLES_TRIED)) return true;
  for (let index = 0; index <= count; index++) {
    const multiple = (first + index) * step;
    if (fits(multiple) || fits(Number(multiple.toPrecision(15)))) return true;
  }
  return false;
}

/** Refuses a lower limit that is above an upper one. Either may be left out. */
export function requireOrder(owner: string, limits: object, low = 'min', high = 'max'): void {
  const [from, to] = [Reflect.get(limits, low), Reflect.get(limits, high)];
  if (!(from > to)) return;
  throw new SchemaError(`${owner}: ${low} ${show(from)} is above ${high} ${show(to)}, so nothing can conform.`);
}
