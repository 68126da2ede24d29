import type { Literal, Options } from '@ratify/core';
import { cannotHoldNote, type Judgement, judge, withIndifference } from '@ratify/core/adapter';

type Diff = { actual: string; expected: string };

/** A failed assertion, as text only: runners copy what is on an error out of their workers. */
export interface Failure {
  readonly message: string;
  readonly diff: Diff | undefined;
}

/** What a matcher gives to a Jest-style `expect`. */
export interface MatcherResult extends Partial<Diff> {
  pass: boolean;
  message(): string;
}

interface Outcome {
  readonly failure: Failure | undefined;
  /** Only if a trailing `.withIndifferentAccess()` would change the failure: what to throw where it cannot be held. */
  readonly unheld?: Failure | undefined;
  /** For the trailing call. It gives the failure that stands in place of the strict one, if there is any. */
  redoIndifferently(): Failure | undefined;
}

/** Judges one call of `toConformToSchema`. A failure that `expect.poll` will try again is not recorded as drift. */
export function judgeCall(
  value: unknown,
  schema: Literal,
  options: Options | undefined,
  negated: boolean,
  isPolled = false,
): Outcome {
  const strict = judge(value, schema, options, { asserts: !negated && !isPolled });
  let counted = strict;

  function redoIndifferently(): Failure | undefined {
    // Coverage and drift count the assertion as it ends.
    counted.count(-1);
    counted = strict.indifferently();
    if (!counted.count(1)) counted = judge(value, schema, withIndifference(options));
    return counted.pass === negated ? failureOf(counted) : undefined;
  }

  if (strict.holds(negated)) return { failure: undefined, redoIndifferently };
  const failure = failureOf(strict);
  const note = options?.indifferentAccess === undefined ? noteIfChanged(strict, failure, negated) : undefined;
  const unheld = note ? { ...failure, message: `${failure.message}\n\n${note}` } : undefined;
  return { failure, unheld, redoIndifferently };
}

function noteIfChanged(strict: Judgement, failure: Failure, negated: boolean): string | undefined {
  try {
    const indifferent = strict.indifferently();
    if (indifferent.pass !== negated) return cannotHoldNote();
    return indifferent.message() === failure.message ? undefined : cannotHoldNote(indifferent.reason());
  } catch {
    // The user asked only for the strict check, so an error from this one must not replace its failure.
    return undefined;
  }
}

function failureOf(judgement: Judgement): Failure {
  return { message: judgement.message(), diff: judgement.diff() };
}

export type Caller = (...args: never[]) => unknown;

export type StackCapture = { captureStackTrace?(error: Error, above: Caller): void };

/** The error for a failure. Its stack starts at the line that called `caller`, which is what a code frame shows. */
export function failureError({ message, diff }: Failure, caller: Caller): Error {
  const error = Object.assign(new Error(message), diff);
  (Error as StackCapture).captureStackTrace?.(error, caller);
  return error;
}
