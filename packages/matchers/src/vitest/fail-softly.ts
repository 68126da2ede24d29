import { type Assertion, chai, type RunnerTestCase } from 'vitest';

/** Fails a test without stopping it, by throwing inside a soft assertion so that Vitest does the recording. */
export function failSoftly(test: RunnerTestCase | undefined, error: Error): void {
  const assertion = chai.expect(undefined);
  chai.util.flag(assertion, 'soft', true);
  chai.util.flag(assertion, 'vitest-test', test);
  (assertion as unknown as Assertion).toSatisfy(() => {
    throw error;
  });
}
