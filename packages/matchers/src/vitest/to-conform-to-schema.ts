import type { Literal, Options } from '@ratify/core';
import { chai } from 'vitest';
import { type Caller, type Failure, failureError, judgeCall } from '../failure';
import type { Chain } from '../hold';
import { failSoftly, holdInTest, owningTest } from './owning-test';

const { flag } = chai.util;

/** The method on Vitest's assertions. */
export function toConformToSchema(this: object, schema: Literal, options?: Options): Chain {
  // chai-as-promised clears this flag before it calls a method, but it knows only those that were there before it.
  if (flag(this, 'eventually')) {
    throw new TypeError('toConformToSchema() cannot follow .eventually. Await the value first.');
  }
  const [value, negated] = [flag(this, 'object'), Boolean(flag(this, 'negate'))];
  const { failure, unheld, redoIndifferently } = judgeCall(value, schema, options, negated, flag(this, 'poll'));
  const test = unheld && owningTest(this);
  const withdraw = failure && test && holdInTest(test, errorFor(this, failure, toConformToSchema));
  const withIndifferentAccess = (): void => {
    withdraw?.();
    const remaining = redoIndifferently();
    if (remaining) fail(this, errorFor(this, remaining, withIndifferentAccess));
  };
  if (!failure || withdraw) return { withIndifferentAccess };

  fail(this, errorFor(this, unheld ?? failure, toConformToSchema));
  // Only a soft assertion gets here, and its failure stands.
  return { withIndifferentAccess() {} };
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
