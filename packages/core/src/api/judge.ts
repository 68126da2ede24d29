import { inspect, startWalk } from '../check/inspect';
import { refuseResponse } from '../check/walk/refuse-response';
import { addTallies, saveTallies } from '../check/walk/tally';
import { type Diff, diff } from '../report/diff';
import { conformingMessage, failureMessage, failureReason, type Shown, showFaults } from '../report/message';
import { printBriefly } from '../report/print';
import { compile } from '../schema/compile';
import type { Node } from '../schema/node';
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
  /** The same check with indifferent access. It is made once at most, and is not counted or recorded until `count`. */
  indifferently(): Judgement;
  /**
   * Adds it to the records of a command, or takes it out when another judgement replaces it. `false` means that it
   * passed only to have drift recorded, and that could not be written, so the assertion must fail.
   */
  count(change: 1 | -1): boolean;
}

/** `asserts` is for an assertion that is not negated, and not for an asymmetric matcher. */
export function judge(
  value: unknown,
  schema: unknown,
  options: unknown,
  { asserts }: { readonly asserts?: boolean } = {},
): Judgement {
  return judgeNode(compile(schema), value, checkOptions(options), asserts);
}

function judgeNode(node: Node, value: unknown, options: Options, isAssertion = false, isCounted = true): Judgement {
  let second: Judgement | undefined;
  const indifferently = (): Judgement => {
    second ??= judgeNode(node, value, { ...options, indifferentAccess: true }, isAssertion, false);
    return second;
  };
  const isCured = (): boolean => indifferently().pass;
  const inspection = inspect(node, value, options, { isAssertion, isCounted, isLasting: false, isCured });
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
    indifferently,
    count(change) {
      const isSaved = change < 0 || saveTallies(inspection.tallies);
      if (isSaved) addTallies(inspection.tallies, change);
      return isSaved;
    },
  };
}

/** A schema on one short line. */
export function label(schema: unknown): string {
  return printBriefly(compile(schema));
}

export function withIndifference(options: unknown): Options {
  return { ...checkOptions(options), indifferentAccess: true };
}
