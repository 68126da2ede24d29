import type { KeywordProblem } from '@ratify/core/engine';
import type { Breach } from '../../schema/check/hooks';
import type { Part } from '../../schema/check/part';
import type { Mistake } from '../../schema/rules/mistake';

export type Side = 'response' | 'request';

/** A mismatch that no schema's keyword stands for. */
export interface Irregularity {
  readonly rule: string;
  readonly found: string;
}

/** For a field or a key that is written wrongly. A part of a form with the wrong media type also says which it had. */
export function fieldFault({ keyword }: KeywordProblem, name: string, actual: unknown): Irregularity {
  return { rule: keyword, found: keyword === 'partType' ? `${name}: ${actual}` : name };
}

/** What a check asks of accepted drift. The class `Drift` answers, from a folder that this one may not import. */
export interface Leniency {
  /** Whether a mistake in the document may be accepted, so that schemas must be read past theirs. */
  readonly passesMistakes: boolean;
  /** Set if it must be told of each part of each value. */
  readonly observe: ((side: Side, part: Part) => void) | undefined;
  /** Whether the check at hand has had a mismatch excused. */
  readonly hasExcused: boolean;
  /**
   * Runs the check of one part, whose place `at` gives. Where the document has an accepted mistake that keeps the part
   * from being checked, the result is `undefined`.
   */
  within<Result>(side: Side, at: (() => string) | undefined, check: () => Result): Result | undefined;
  /** Throws the first mistake that is not accepted. `throwAsUsual` throws what a reading with no leniency would. */
  meet(side: Side, mistakes: readonly Mistake[], throwAsUsual?: () => void): void;
  /** Whether a fault is left out. `report` would report it. */
  excuses(side: Side, fault: Breach | Irregularity, report: () => void): boolean;
}
