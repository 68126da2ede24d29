import { afterAll, afterEach, expect } from '@jest/globals';
import { watchedCalls } from '@ratify/core/adapter';
import { owningTest } from './owning-test';

/** Makes a watched call that does not conform fail its test, and stops `watchServers` as the test file ends. */
export function failTestsForWatchedCalls(): void {
  // Jest refuses a hook inside a test, where `jest.resetModules()` may have this module loaded again.
  if (expect.getState().currentTestName !== undefined) return;
  watchedCalls.setRunner({
    beforeAssert: () => watchedCalls.forgetTold(() => owningTest(expect.getState())?.errors.flat() ?? []),
  });
  afterEach(watchedCalls.endTest);
  afterAll(() => {
    watchedCalls.stopWatches();
    watchedCalls.assert();
  });
}
