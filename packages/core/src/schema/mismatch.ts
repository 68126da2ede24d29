import type { Path } from '../values/path';

export const MISMATCH_CODES = [
  'type',
  'value',
  'pattern',
  'format',
  'range',
  'length',
  'unique',
  'missing-key',
  'extra-key',
  'ambiguous-key',
  'invalid-key',
  'key-order',
  'choice',
  'alternatives',
  'not',
  'unreadable',
  'custom',
] as const;

/**
 * The kind of a mismatch.
 *
 * @example
 * const code: MismatchCode = ratify({}, { id: Number }).mismatches[0].code;
 * expect(code).toBe('missing-key');
 */
export type MismatchCode = (typeof MISMATCH_CODES)[number];

/**
 * One way in which a value departs from its schema.
 *
 * @example
 * const mismatch: Mismatch = ratify({ id: '2' }, { id: Number }).mismatches[0];
 * expect(mismatch).toMatchObject({ code: 'type', pointer: '/id', expected: 'Number', actual: '2' });
 */
export interface Mismatch {
  readonly code: MismatchCode;
  /** The keys and indexes that lead from the root to the value that is wrong. */
  readonly path: Path;
  /** The path as a JSON Pointer: `''` for the root. */
  readonly pointer: string;
  /** What the schema asks for here, as text. */
  readonly expected: string;
  /** The value found. */
  readonly actual: unknown;
  /** What is wrong, without the path. */
  readonly message: string;
  /** The name of the rule that failed, where it has one. */
  readonly rule?: string;
}

/** A user's own words for a mismatch. A function is given the mismatch with its usual message. */
export type Wording = string | ((mismatch: Mismatch) => string);
