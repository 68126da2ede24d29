import type { Literal, Options } from '@ratify/core';
import { chai } from 'vitest';
import {
  type Caller,
  type Failure,
  failureError,
  findFailure,
  findIndifferentFailure,
  type MatcherCall,
  withCannotHoldNote,
} from '../failure';
import type { Chain } from '../hold';
import { failSoftly, holdInTest, owningTest } from './owning-test';

const { flag } = chai.util;

/** The method on Vitest's assertions. */
export function toConformToSchema(this: object, schema: Literal, options?: Options): Chain {
  // chai-as-promised clears this flag before it calls a method, but it knows only those that were there before it.
  if (flag(this, 'eventually')) {
    throw new TypeError('toConformToSchema() cannot follow .eventually. Await the value first.');
  }
  const call: MatcherCall = { value: flag(this, 'object'), schema, options, negated: Boolean(flag(this, 'negate')) };
  const failure = findFailure(call);
  if (!failure) return afterPass(this, call);

  const test = failure.passesIndifferently ? owningTest(this) : undefined;
  if (test) return holdInTest(test, failure, errorFor(this, failure, toConformToSchema));

  fail(this, errorFor(this, withCannotHoldNote(failure), toConformToSchema));
  // Only a soft assertion gets here, and its failure stands.
  return { withIndifferentAccess() {} };
}

function afterPass(assertion: object, call: MatcherCall): Chain {
  function withIndifferentAccess(): void {
    const failure = findIndifferentFailure(call);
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
