import type { Lengths } from '../../../schema/node';
import { COUNT, type Demand, MOST } from '../../../schema/read-options';
import { requireOrder } from './check-arguments';

export const LENGTHS: Record<keyof Lengths, Demand> = { length: COUNT, minLength: COUNT, maxLength: MOST };

/** Refuses lengths that contradict each other, and takes out a `maxLength` that limits nothing. */
export function settleLengths(owner: string, lengths: { -readonly [Name in keyof Lengths]: Lengths[Name] }): void {
  if (lengths.maxLength === Infinity) delete lengths.maxLength;
  requireOrder(owner, lengths, 'minLength', 'maxLength');
  requireOrder(owner, lengths, 'minLength', 'length');
  requireOrder(owner, lengths, 'length', 'maxLength');
}
