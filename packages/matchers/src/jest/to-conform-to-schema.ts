import type { Literal, Options } from '@ratify/core';
import type { Chain, Claim } from '../claim';
import { failureError } from '../failure-error';
import { type Failure, findFailure, findIndifferentFailure, unheld } from '../find-failure';
import { hold } from '../hold';
import { holdingTest, isRunning, type JestContext } from './holding-test';
import { type Result, returning } from './returning';

/** The matcher for Jest's `expect.extend`. */
export function toConformToSchema(this: JestContext, value: unknown, schema: Literal, options?: Options): Result {
  const claim: Claim = { value, schema, options, negated: this.isNot === true };
  const failure = findFailure(claim);
  return failure ? failed(this, claim, failure) : passed(claim);
}

function passed(claim: Claim): Result {
  function withIndifferentAccess(): void {
    const failure = findIndifferentFailure(claim);
    if (failure) throw failureError(failure, withIndifferentAccess);
  }
  return returning({ pass: !claim.negated, message: () => '' }, (report) => {
    report();
    return { withIndifferentAccess };
  });
}

function failed(context: JestContext, claim: Claim, failure: Failure): Result {
  const test = failure.curable ? holdingTest(context) : undefined;
  const { message, diff, cause } = test ? failure : unheld(failure);

  return returning({ pass: claim.negated, message: () => message, ...diff }, (report): Chain => {
    const error = thrownBy(report);
    if (cause) error.cause = cause;
    if (!test) throw error;
    return hold(() => {
      // With no test left to fail, an unhandled rejection still fails the run.
      if (!isRunning(test)) throw error;
      test.errors.push(error);
    });
  });
}

function thrownBy(report: () => void): Error {
  try {
    report();
  } catch (error) {
    return error as Error;
  }
  throw new Error('Jest did not throw for a failed assertion');
}
