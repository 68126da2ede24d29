import type { RunnerTestCase } from 'vitest';
import type { Chain } from '../claim';
import { hold } from '../hold';
import { failSoftly } from './fail-softly';
import { isRunning } from './holding-test';

/** Vitest's types leave out the list that `onTestFinished` adds to. */
type Test = RunnerTestCase & { onFinished?: (() => void)[] };

/** Fails `test` with `error`, unless the chain withdraws it first. */
export function holdInTest(test: Test, error: Error): Chain {
  return hold(() => {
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
