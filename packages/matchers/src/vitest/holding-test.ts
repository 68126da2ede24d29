import { chai, type RunnerTask, type RunnerTestCase } from 'vitest';
import { isFromOwnExpect } from './watch-assertions';

/** The test that can hold an assertion's failure: one that is certainly the assertion's own, and has not ended. */
export function holdingTest(assertion: object): RunnerTestCase | undefined {
  const { flag } = chai.util;
  if (flag(assertion, 'promise') || flag(assertion, 'poll')) return undefined;

  const test: RunnerTestCase | undefined = flag(assertion, 'vitest-test');
  if (!test || !isRunning(test)) return undefined;
  return isFromOwnExpect(assertion) || !mayOverlap(test) ? test : undefined;
}

export function isRunning({ result }: RunnerTestCase): boolean {
  return result !== undefined && result.duration === undefined && result.state !== 'skip';
}

function mayOverlap(task: RunnerTask | undefined): boolean {
  return task !== undefined && (task.concurrent === true || mayOverlap(task.suite));
}
