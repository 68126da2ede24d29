import { chai, expect, type RunnerTestCase } from 'vitest';
import type { MarkAssertion } from '../asymmetric-matchers';

interface TestBinding {
  withTest?(this: object, test: RunnerTestCase): unknown;
}

const ownCalls = new WeakMap<RunnerTestCase, number>();
/** Flags an assertion that came from the `expect` in its test's context. The global one takes whichever test started last. */
export const OWN_EXPECT = 'ratify.ownExpect';
let assertionsStarted = 0;

/** Every `expect(…)` in a test passes through `withTest`, the one moment that shows which `expect` was called. */
export function watchAssertions(): void {
  const prototype = chai.Assertion.prototype as unknown as TestBinding;
  const { withTest } = prototype;
  if (!withTest) return;
  prototype.withTest = function (test) {
    assertionsStarted++;
    const assertion = withTest.call(this, test);
    if (calledOwnExpect(test)) chai.util.flag(assertion as object, OWN_EXPECT, true);
    return assertion;
  };
}

export const markAssertion: MarkAssertion = () => {
  const mark = assertionsStarted;
  // Outside a test only the global count moves.
  const { assertionCalls } = expect.getState();
  return () => assertionsStarted === mark && expect.getState().assertionCalls === assertionCalls;
};

function calledOwnExpect(test: RunnerTestCase): boolean {
  // Reading `context.expect` would create it, and change which count `expect.assertions` goes by.
  if (!(test.context as { _local?: boolean } | undefined)?._local) return false;
  const calls = test.context.expect.getState().assertionCalls;
  const before = ownCalls.get(test) ?? 0;
  ownCalls.set(test, calls);
  // The `expect` that was called has just added one to its own count. A retry may reset the counts to zero, so look
  // for any change in the context's count, or for a global count that shows no call at all.
  return (calls !== before && calls > 0) || expect.getState().assertionCalls === 0;
}
