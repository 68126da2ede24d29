import type { Literal, Options } from '@ratify/core';
import { failureError, judgeCall } from '../failure';
import { type Chain, hold, nativePromise } from '../hold';
import { isRunning, type JestContext, owningTest } from './owning-test';

interface Result {
  readonly pass: boolean;
  message(): string;
}

/** The matcher for Jest's `expect.extend`. */
export function toConformToSchema(this: JestContext, value: unknown, schema: Literal, options?: Options): Result {
  const negated = this.isNot === true;
  const { failure, unheld, redoIndifferently } = judgeCall(value, schema, options, negated);
  const test = unheld && owningTest(this);
  const told = test ? failure : (unheld ?? failure);

  let withdraw: (() => void) | undefined;
  function withIndifferentAccess(): void {
    withdraw?.();
    const remaining = redoIndifferently();
    if (remaining) throw failureError(remaining, withIndifferentAccess);
  }

  const result = { pass: told ? negated : !negated, message: () => told?.message ?? '', ...told?.diff };
  return resultWithChain(result, (report) => {
    try {
      report();
    } catch (error) {
      if (!test) throw error;
      withdraw = hold(() => {
        // With no test left to fail, an unhandled rejection still fails the run.
        if (!isRunning(test)) throw error;
        test.errors.push(error);
      });
    }
    return { withIndifferentAccess };
  });
}

/**
 * A matcher's result that makes the assertion return a chain. Jest discards a plain result, but for a thenable it
 * returns `result.then(report).catch(…)`. This one calls `report` at once, so a failure is still thrown in step.
 *
 * `settle` is given the call that counts the assertion and throws if `result` fails it.
 */
function resultWithChain(result: Result, settle: (report: () => void) => Chain): Result {
  const thenable = {
    ...result,
    // biome-ignore lint/suspicious/noThenProperty: being taken for a promise is the point
    then(report: (result: Result) => void) {
      const chain = settle(() => report(result));
      // A test may return only a promise or nothing, and `() => expect(…).toConformToSchema(…)` returns this.
      return { catch: () => Object.assign(nativePromise(), chain) };
    },
  };
  return thenable;
}
