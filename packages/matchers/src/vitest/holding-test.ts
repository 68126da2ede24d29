import { type Assertion, chai, type RunnerTask, type RunnerTestCase } from 'vitest';
import type { Failure } from '../failure';
import { type Chain, hold } from '../hold';
import { isFromOwnExpect } from './watch-assertions';

/** The test that made an assertion, if that is certain and the test is still running. */
export function holdingTest(assertion: object): RunnerTestCase | undefined {
  const { flag } = chai.util;
  if (flag(assertion, 'promise') || flag(assertion, 'poll')) return undefined;

  const test: RunnerTestCase | undefined = flag(assertion, 'vitest-test');
  if (!test || !isRunning(test)) return undefined;
  return isFromOwnExpect(assertion) || !mayOverlap(test) ? test : undefined;
}

function isRunning({ result }: RunnerTestCase): boolean {
  return result !== undefined && result.duration === undefined && result.state !== 'skip';
}

function mayOverlap(task: RunnerTask | undefined): boolean {
  return task !== undefined && (task.concurrent === true || mayOverlap(task.suite));
}

/** Vitest's types leave out the list that `onTestFinished` adds to. */
type Test = RunnerTestCase & { onFinished?: (() => void)[] };

/** Fails `test` with `error`, unless the chain withdraws it first. */
export function holdInTest(test: Test, failure: Failure, error: Error): Chain {
  return hold(failure, () => {
    // With no test left to fail, an unhandled rejection still fails the run.
    if (!isRunning(test)) throw error;
    failSoftly(test, error);
    test.onFinished ??= [];
    test.onFinished.push(() => undoSkip(test));
  });
}

/** A skip discards a test's errors, but a thrown failure would have stopped the test before it could skip. */
function undoSkip({ result }: RunnerTestCase): void {
  if (result) Object.assign(result, { state: 'fail', pending: false, note: undefined });
}

/** Fails a test without stopping it, by throwing inside a soft assertion so that Vitest does the recording. */
export function failSoftly(test: RunnerTestCase | undefined, error: Error): void {
  const assertion = chai.expect(undefined);
  chai.util.flag(assertion, 'soft', true);
  chai.util.flag(assertion, 'vitest-test', test);
  (assertion as unknown as Assertion).toSatisfy(() => {
    throw error;
  });
}
