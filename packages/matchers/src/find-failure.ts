import { cannotHoldNote, type Judgement, judge, withIndifference } from '@ratify/core/adapter';
import type { Claim } from './claim';

/** A failed assertion, as text only: runners copy what is on an error out of their workers. */
export interface Failure {
  readonly message: string;
  readonly diff: { actual: string; expected: string } | undefined;
  /** Whether a trailing `.withIndifferentAccess()` would make the assertion pass. */
  readonly curable: boolean;
  /** How it fails with indifferent access, if it still does and that reads differently. */
  readonly cause?: Error;
}

/** Judges a claim as it was made. Only one that fails is checked a second time. */
export function findFailure(claim: Claim): Failure | undefined {
  const strict = judge(claim.value, claim.schema, claim.options);
  if (strict.pass !== claim.negated) return undefined;

  const failure = incurable(strict);
  const indifferent = secondOpinion(claim);
  if (!indifferent) return failure;
  if (indifferent.pass !== claim.negated) return { ...failure, curable: true };

  // The throw comes before any trailing call, whose author needs the faults that indifferent access leaves.
  const remaining = indifferent.message();
  return remaining === failure.message ? failure : { ...failure, cause: trailingCause(remaining) };
}

/** Judges a claim as the trailing `.withIndifferentAccess()` restates it. */
export function findIndifferentFailure(claim: Claim): Failure | undefined {
  const judgement = judgeIndifferently(claim);
  return judgement.pass === claim.negated ? incurable(judgement) : undefined;
}

/** The failure to throw at once, where it could not be held. */
export function unheld(failure: Failure): Failure {
  return failure.curable ? { ...failure, message: `${failure.message}\n\n${cannotHoldNote}` } : failure;
}

function incurable(judgement: Judgement): Failure {
  return { message: judgement.message(), diff: judgement.diff(), curable: false };
}

function judgeIndifferently({ value, schema, options }: Claim): Judgement {
  return judge(value, schema, withIndifference(options));
}

function secondOpinion(claim: Claim): Judgement | undefined {
  if (claim.options?.indifferentAccess !== undefined) return undefined;
  try {
    return judgeIndifferently(claim);
  } catch {
    // Nobody has asked for this check yet, so what it throws must not hide the failure of the one they did ask for.
    return undefined;
  }
}

function trailingCause(message: string): Error {
  const name = '.withIndifferentAccess()';
  return Object.assign(new Error(message), { name, stack: `${name}: ${message}` });
}
