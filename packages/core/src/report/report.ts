import type { Mismatch } from '../schema/mismatch';

/**
 * The outcome of checking a value.
 *
 * @example
 * const report: Report = ratify({ id: '2' }, { id: Number });
 * expect(report.messages).toEqual(['/id: expected Number, got "2"']);
 */
export interface Report {
  readonly valid: boolean;
  /** The first 1,000, or as many as `maxMismatches` says. */
  readonly mismatches: readonly Mismatch[];
  /** How many there are in all. */
  readonly total: number;
  /** The whole failure message, or `''`. */
  readonly message: string;
  /** A line for each of `mismatches`, with its path. */
  readonly messages: readonly string[];
  /** The report for one part of the value. It is not valid if a mismatch above the part kept it from being checked. */
  at(...path: PropertyKey[]): Report;
  /** The messages in a tree shaped like the value. */
  toTree(): ReportTree;
  /** Plain data that `JSON.stringify` always takes. */
  toJSON(): ReportJson;
}

export interface ReportTree {
  messages: string[];
  children: Record<string, ReportTree>;
}

export interface ReportJson {
  valid: boolean;
  total: number;
  message: string;
  /** An `actual` that is not a JSON primitive, or is long, is given as the message prints it. */
  mismatches: (Omit<Mismatch, 'path' | 'actual'> & {
    path: (string | number)[];
    actual?: string | number | boolean | null;
  })[];
}
