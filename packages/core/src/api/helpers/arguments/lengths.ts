import type { Lengths } from '../../../schema/node';
import { SchemaError } from '../../../schema/schema-error';
import type { Demand } from './read-options';

export interface LengthOptions {
  /** The exact length. */
  readonly length?: number | undefined;
  /** The least length. */
  readonly minLength?: number | undefined;
  /** The greatest length. */
  readonly maxLength?: number | undefined;
}

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;

const COUNT = 'a whole number, 0 or more';

export const LENGTHS: Record<keyof LengthOptions, Demand> = {
  length: [COUNT, isCount],
  minLength: [COUNT, isCount],
  maxLength: [COUNT, (value) => isCount(value) || value === Infinity],
};

/** Refuses lengths that contradict each other, and takes out a `maxLength` that limits nothing. */
export function settleLengths(owner: string, lengths: { -readonly [Name in keyof Lengths]: number }): void {
  if (lengths.maxLength === Infinity) delete lengths.maxLength;
  requireOrder(owner, lengths, 'minLength', 'maxLength');
  requireOrder(owner, lengths, 'minLength', 'length');
  requireOrder(owner, lengths, 'length', 'maxLength');
}

function requireOrder(owner: string, lengths: Lengths, low: keyof Lengths, high: keyof Lengths): void {
  if ((lengths[low] ?? 0) <= (lengths[high] ?? Infinity)) return;
  throw new SchemaError(`${owner}: ${low} ${lengths[low]} is above ${high} ${lengths[high]}, so nothing can conform.`);
}
