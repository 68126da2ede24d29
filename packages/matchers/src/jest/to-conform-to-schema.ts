import type { Literal, Options } from '@ratify/core';
import { failureError, judgeCall, type MatcherResult } from '../failure';
import { hold, nativePromise } from '../hold';
import { isRunning, type JestContext, owningTest } from './owning-test';

/** The matcher for Jest's `expect.extend`. */
export function toConformToSchema(
  this: JestContext,
  value: unknown,
  schema: Literal,
  options?: Options,
): MatcherResult {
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
  // Jest discards a plain result, but for a thenable it returns `result.then(report).catch(…)`, which can be the chain.
  // `report` counts the assertion and throws if it fails. It is called at once, so a failure is still thrown in step.
  function then(report: (given: typeof result) => void): object {
    try {
      report(result);
    } catch (error) {
      if (!test) throw error;
      withdraw = hold(() => {
        // With no test left to fail, an unhandled rejection still fails the run.
        if (!isRunning(test)) throw error;
        test.errors.push(error);
      });
    }
    // A test may return only a promise or nothing, and `() => expect(…).toConformToSchema(…)` returns this.
    return { catch: () => Object.assign(nativePromise(), { withIndifferentAccess }) };
  }
  return Object.assign({ then }, result);
}
