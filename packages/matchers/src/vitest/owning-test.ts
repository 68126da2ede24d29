import { type Assertion, chai, type RunnerTask, type RunnerTestCase } from 'vitest';
import { hold } from '../hold';
import { OWN_EXPECT } from './watch-assertions';

type Result = NonNullable<RunnerTestCase['result']>;

/** The test that made an assertion, if that is certain and the test is still running. */
export function owningTest(assertion: object): RunnerTestCase | undefined {
  const { flag } = chai.util;
  if (flag(assertion, 'promise') || flag(assertion, 'poll')) return undefined;

  const test: RunnerTestCase | undefined = flag(assertion, 'vitest-test');
  if (!test || !isRunning(test) || !canFailSoftly()) return undefined;
  return flag(assertion, OWN_EXPECT) || !mayOverlap(test) ? test : undefined;
}

function isRunning(test: RunnerTestCase): test is RunnerTestCase & { result: Result } {
  // While its `afterEach` hooks run, a test already has its verdict, but no duration yet.
  const { state = '', duration } = test.result ?? {};
  return ['run', 'pass', 'fail'].includes(state) && duration === undefined;
}

function mayOverlap(task: RunnerTask | undefined): boolean {
  return task !== undefined && (task.concurrent === true || mayOverlap(task.suite));
}

/** Fails `test` with `error`, unless the function that this gives is called first. */
export function holdInTest(test: RunnerTestCase, error: Error): () => void {
  return hold(() => {
    // With no test left to fail, an unhandled rejection still fails the run.
    if (!isRunning(test)) throw error;
    failSoftly(test, error);
    ignoreSkips(test.result);
  });
}

/**
 * A skip discards a test's errors, but a thrown failure would have stopped the test before it could skip. `aroundEach`
 * can skip after the last hook that could undo it, so for the rest of this run of the test the result ignores a skip.
 */
function ignoreSkips(result: Result): void {
  const { retryCount } = result;
  const fields: Record<string, unknown> = { state: result.state, pending: false };
  for (const [name, skipped] of Object.entries({ state: 'skip', pending: true })) {
    Object.defineProperty(result, name, {
      configurable: true,
      enumerable: true,
      get: () => fields[name],
      set(value) {
        if (value !== skipped || result.retryCount !== retryCount) fields[name] = value;
      },
    });
  }
}

/** Tries `failSoftly` on a stand-in, as it relies on flags that are not public. Where it does not work, nothing is held. */
function canFailSoftly(): boolean {
  const standIn: { result?: Result } = {};
  try {
    failSoftly(standIn as RunnerTestCase, 'an attempt');
  } catch {
    return false;
  }
  return standIn.result?.state === 'fail' && standIn.result.errors?.length === 1;
}

/** Fails a test without stopping it, by throwing inside a soft assertion so that Vitest does the recording. */
export function failSoftly(test: RunnerTestCase | undefined, error: unknown): void {
  const assertion = chai.expect(undefined);
  chai.util.flag(assertion, 'soft', true);
  chai.util.flag(assertion, 'vitest-test', test);
  (assertion as unknown as Assertion).toSatisfy(() => {
    throw error;
  });
}
