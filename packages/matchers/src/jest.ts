import { afterAll, afterEach, expect } from '@jest/globals';
import type { Options } from '@ratify/core';
import { watchedCalls } from '@ratify/core/adapter';
import { addAsymmetricMatchers, type MarkAssertion } from './asymmetric-matchers';
import type { Chain } from './hold';
import { owningTest } from './jest/owning-test';
import { toConformToSchema } from './jest/to-conform-to-schema';
import type { AsymmetricMatching, SchemaFor } from './matcher-types';

/** `R` is `void`, or a promise after `.resolves` and `.rejects`, where there is no trailing call. */
interface Asserting<R, Subject> {
  /**
   * Asserts that the value conforms to a schema.
   *
   * @example
   * expect({ id: 1, tags: ['new'] }).toConformToSchema({ id: Number, tags: [String] });
   */
  toConformToSchema(schema: SchemaFor<Subject>, options?: Options): R extends Promise<unknown> ? R : R & Chain;
}

declare module 'expect' {
  interface Matchers<R, T> extends Asserting<R, T> {}
  interface AsymmetricMatchers extends AsymmetricMatching {}
}

declare global {
  namespace jest {
    interface Matchers<R, T> extends Asserting<R, T> {}
    interface Expect extends AsymmetricMatching {}
    interface InverseAsymmetricMatchers extends AsymmetricMatching {}
  }
}

const markAssertion: MarkAssertion = () => {
  const { currentTestName, assertionCalls } = expect.getState();
  return () => {
    const now = expect.getState();
    // Jest counts an assertion after it has compared the values, and before it prints them.
    const since = now.assertionCalls - assertionCalls;
    return now.currentTestName === currentTestName && (since === 0 || since === 1);
  };
};

expect.extend({ toConformToSchema });
addAsymmetricMatchers(expect, markAssertion);

// Jest refuses a hook inside a test, where `jest.resetModules()` may have this module loaded again.
if (expect.getState().currentTestName === undefined) {
  const testErrors = (): unknown[] => owningTest(expect.getState())?.errors.flat() ?? [];
  watchedCalls.setRunner({ beforeAssert: () => watchedCalls.forgetTold(testErrors) });
  afterEach(watchedCalls.endTest);
  afterAll(watchedCalls.endFile);
}
