import type { Literal, Options } from '@ratify/core';
import { cannotHoldNote, type Judgement, judge, withIndifference } from '@ratify/core/adapter';

/** What one call of `toConformToSchema` was given. */
export interface MatcherCall {
  readonly value: unknown;
  readonly schema: Literal;
  readonly options: Options | undefined;
  readonly negated: boolean;
  /** The judgement that coverage has counted. A trailing `.withIndifferentAccess()` replaces it with its own. */
  counted?: Judgement;
}

/** A failed assertion, as text only: runners copy what is on an error out of their workers. */
export interface Failure {
  readonly message: string;
  readonly diff: { actual: string; expected: string } | undefined;
  /** Whether a trailing `.withIndifferentAccess()` would make the assertion pass. */
  readonly passesIndifferently: boolean;
  /** How it fails with indifferent access, if it still does and that reads differently. */
  readonly cause?: Error;
  /** For when the trailing call withdraws the failure, so that coverage counts the assertion as it ended. */
  readonly onWithdrawn?: () => void;
}

/** How a call fails, if it does. A failing call is checked again, to see whether indifferent access would pass it. */
export function findFailure(call: MatcherCall): Failure | undefined {
  const strict = judge(call.value, call.schema, call.options, { asserts: !call.negated });
  call.counted = strict;
  if (strict.holds(call.negated)) return undefined;

  const failure = failureOf(strict);
  const indifferent = tryIndifferently(call);
  if (!indifferent) return failure;
  if (indifferent.pass !== call.negated) {
    return { ...failure, passesIndifferently: true, onWithdrawn: () => recount(call, indifferent) };
  }

  // The matcher throws before a trailing `.withIndifferentAccess()` can run. So the error also gives the faults that
  // would remain with it.
  const remaining = indifferent.message();
  return remaining === failure.message ? failure : { ...failure, cause: asCause(remaining) };
}

/** How a call fails once `.withIndifferentAccess()` follows it, if it does. */
export function findIndifferentFailure(call: MatcherCall): Failure | undefined {
  const judgement = judgeIndifferently(call);
  recount(call, judgement);
  return judgement.pass === call.negated ? failureOf(judgement) : undefined;
}

/** For a failure that is thrown at once: tells a user whose trailing call would have passed to use the option. */
export function withCannotHoldNote(failure: Failure): Failure {
  return failure.passesIndifferently ? { ...failure, message: `${failure.message}\n\n${cannotHoldNote}` } : failure;
}

function failureOf(judgement: Judgement): Failure {
  return { message: judgement.message(), diff: judgement.diff(), passesIndifferently: false };
}

function judgeIndifferently({ value, schema, options, negated }: MatcherCall): Judgement {
  return judge(value, schema, withIndifference(options), { asserts: !negated, counted: false });
}

function recount(call: MatcherCall, judgement: Judgement): void {
  call.counted?.count(-1);
  judgement.count(1);
  call.counted = judgement;
}

function tryIndifferently(call: MatcherCall): Judgement | undefined {
  if (call.options?.indifferentAccess !== undefined) return undefined;
  try {
    return judgeIndifferently(call);
  } catch {
    // The user asked only for the strict check, so an error from this one must not replace its failure.
    return undefined;
  }
}

function asCause(message: string): Error {
  const name = '.withIndifferentAccess()';
  return Object.assign(new Error(message), { name, stack: `${name}: ${message}` });
}

export type Caller = (...args: never[]) => unknown;

type StackCapture = { captureStackTrace?(error: Error, above: Caller): void };

/** The error for a failure. Its stack starts at the line that called `caller`, which is what a code frame shows. */
export function failureError({ message, diff, cause }: Failure, caller: Caller): Error {
  const error = Object.assign(new Error(message, cause && { cause }), diff);
  (Error as StackCapture).captureStackTrace?.(error, caller);
  return error;
}
