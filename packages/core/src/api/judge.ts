import { inspect, inspectAsserted, startWalk } from '../check/inspect';
import { refuseResponse } from '../check/walk/refuse-response';
import { addTallies } from '../check/walk/tally';
import { type Diff, diff } from '../report/diff';
import { conformingMessage, failureMessage, failureReason, type Shown, showFaults } from '../report/message';
import { printBriefly } from '../report/print';
import { compile } from '../schema/compile';
import { checkOptions, type Options } from '../schema/options';

/** All that an adapter needs to pass or fail an assertion. */
export interface Judgement {
  readonly pass: boolean;
  /** Whether the assertion holds. Under `.not` it throws for a failure that comes of misuse. */
  holds(negated: boolean): boolean;
  /** Why the value fails, or if it passes, the text for a failed `.not`. */
  message(): string;
  /** The same on one line. */
  reason(): string;
  diff(): Diff | undefined;
  /** Adds it to the counts that coverage keeps, or takes it out of them when another judgement replaces it. */
  count(change: 1 | -1): void;
}

interface Occasion {
  /** It is for an assertion that is not negated, and not for an asymmetric matcher. */
  readonly asserts?: boolean;
  /** A judgement that the user has not asked for is not counted. */
  readonly counted?: boolean;
}

export function judge(
  value: unknown,
  schema: unknown,
  options: unknown,
  { asserts, counted }: Occasion = {},
): Judgement {
  const node = compile(schema);
  const inspection = (asserts ? inspectAsserted : inspect)(node, value, checkOptions(options), false, counted);
  const pass = inspection.faults.total === 0;
  const shown: Shown[] = pass ? [] : showFaults(inspection);
  return {
    pass,
    holds(negated) {
      if (negated) refuseResponse(node, value, startWalk(node, value, inspection.options), true);
      return pass !== negated;
    },
    message: () => (pass ? conformingMessage(inspection) : failureMessage(inspection, shown)),
    reason: () => (pass ? 'the value conforms' : failureReason(inspection, shown)),
    diff: () => (pass ? undefined : diff(shown)),
    count: (change) => addTallies(inspection.tallies, change),
  };
}

/** A schema on one short line. */
export function label(schema: unknown): string {
  return printBriefly(compile(schema));
}

export function withIndifference(options: unknown): Options {
  return { ...checkOptions(options), indifferentAccess: true };
}
