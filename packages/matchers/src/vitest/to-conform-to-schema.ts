import type { Literal, Options } from '@ratify/core';
import { chai } from 'vitest';
import type { Chain, Claim } from '../claim';
import { type Caller, failureError } from '../failure-error';
import { type Failure, findFailure, findIndifferentFailure, unheld } from '../find-failure';
import { failSoftly } from './fail-softly';
import { holdInTest } from './hold-in-test';
import { holdingTest } from './holding-test';

const { flag } = chai.util;

/** The method on Vitest's assertions. */
export function toConformToSchema(this: object, schema: Literal, options?: Options): Chain {
  const claim: Claim = { value: flag(this, 'object'), schema, options, negated: Boolean(flag(this, 'negate')) };
  const failure = findFailure(claim);
  if (!failure) return afterPass(this, claim);

  const test = failure.curable ? holdingTest(this) : undefined;
  if (test) return holdInTest(test, errorFor(this, failure, toConformToSchema));

  fail(this, errorFor(this, unheld(failure), toConformToSchema));
  // Only a soft assertion gets here, and its failure stands.
  return { withIndifferentAccess() {} };
}

function afterPass(assertion: object, claim: Claim): Chain {
  function withIndifferentAccess(): void {
    const failure = findIndifferentFailure(claim);
    if (failure) fail(assertion, errorFor(assertion, failure, withIndifferentAccess));
  }
  return { withIndifferentAccess };
}

function errorFor(assertion: object, failure: Failure, caller: Caller): Error {
  const custom: string | undefined = flag(assertion, 'message');
  const error = failureError(custom ? { ...failure, message: `${custom}: ${failure.message}` } : failure, caller);

  // After `.resolves` or `.rejects` the user's line is only on the error that Vitest made before it waited.
  const origin: Error | undefined = flag(assertion, 'promise') && flag(assertion, 'error');
  if (origin?.stack) error.stack = origin.stack.replace(origin.message, () => error.message);
  return error;
}

function fail(assertion: object, error: Error): void {
  if (!flag(assertion, 'soft')) throw error;
  failSoftly(flag(assertion, 'vitest-test'), error);
}
