import { chai, expect, type RunnerTestCase } from 'vitest';
import type { MarkAssertion } from '../asymmetric-matcher';

interface Bindable {
  withTest(this: object, test: RunnerTestCase): unknown;
}

const ownCalls = new WeakMap<RunnerTestCase, number>();
const OWN_EXPECT = 'ratify.ownExpect';
let started = 0;

/** Every `expect(…)` in a test passes through `withTest`, the one moment that shows which `expect` was called. */
export function watchAssertions(): void {
  const prototype = chai.Assertion.prototype as unknown as Bindable;
  const { withTest } = prototype;
  prototype.withTest = function (test) {
    started++;
    const assertion = withTest.call(this, test);
    if (calledOwnExpect(test)) chai.util.flag(assertion as object, OWN_EXPECT, true);
    return assertion;
  };
}

/** Whether an assertion came from the `expect` in its test's context. The global one only guesses at its test. */
export function isFromOwnExpect(assertion: object): boolean {
  return chai.util.flag(assertion, OWN_EXPECT) === true;
}

export const markAssertion: MarkAssertion = () => {
  const mark = started;
  // Outside a test only the global count moves.
  const { assertionCalls } = expect.getState();
  return () => started === mark && expect.getState().assertionCalls === assertionCalls;
};

function calledOwnExpect(test: RunnerTestCase): boolean {
  // Reading `context.expect` would create it, and change which count `expect.assertions` goes by.
  if (!(test.context as { _local?: boolean } | undefined)?._local) return false;
  const calls = test.context.expect.getState().assertionCalls;
  const before = ownCalls.get(test) ?? 0;
  ownCalls.set(test, calls);
  // Each `expect` counts its call just before this. A retry may zero the counts, so a change is what shows, not a rise.
  return (calls !== before && calls > 0) || expect.getState().assertionCalls === 0;
}
