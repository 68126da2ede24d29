import { expect } from '@jest/globals';
import type { Options } from '@ratify/core';
import { addAsymmetricMatchers, type MarkAssertion } from './asymmetric-matchers';
import type { Chain } from './hold';
import { failTestsForWatchedCalls } from './jest/fail-tests';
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
failTestsForWatchedCalls();
