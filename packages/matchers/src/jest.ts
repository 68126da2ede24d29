import { expect } from '@jest/globals';
import type { Literal, Options } from '@ratify/core';
import { addAsymmetricMatchers, type MarkAssertion } from './asymmetric-matchers';
import type { Chain } from './hold';
import { failTestsForWatchedCalls } from './jest/fail-tests';
import { toConformToSchema } from './jest/to-conform-to-schema';
import type { SchemaFor } from './schema-for';

/** `R` is `void`, or a promise after `.resolves` and `.rejects`, where there is no trailing call. */
type Returned<R> = R extends Promise<unknown> ? R : R & Chain;

declare module 'expect' {
  interface Matchers<R, T> {
    /**
     * Asserts that the value conforms to a schema.
     *
     * @example
     * expect({ id: 1, tags: ['new'] }).toConformToSchema({ id: Number, tags: [String] });
     */
    toConformToSchema(schema: SchemaFor<T>, options?: Options): Returned<R>;
  }

  interface AsymmetricMatchers {
    /**
     * Matches any value that conforms to a schema, and says why when one does not.
     *
     * @example
     * expect({ user: { id: 1 } }).toEqual({ user: expect.toConformToSchema({ id: Number }) });
     */
    toConformToSchema(schema: Literal, options?: Options): ReturnType<AsymmetricMatchers['stringMatching']>;
  }
}

declare global {
  namespace jest {
    interface Matchers<R, T> {
      /**
       * Asserts that the value conforms to a schema.
       *
       * @example
       * expect({ id: 1, tags: ['new'] }).toConformToSchema({ id: Number, tags: [String] });
       */
      toConformToSchema(schema: SchemaFor<T>, options?: Options): Returned<R>;
    }

    interface InverseAsymmetricMatchers {
      /**
       * Matches any value that does not conform to a schema.
       *
       * @example
       * expect({ id: 'a' }).toEqual({ id: expect.not.toConformToSchema(Number) });
       */
      // biome-ignore lint/suspicious/noExplicitAny: it stands in for a value of any type, as Jest's own do
      toConformToSchema(schema: Literal, options?: Options): any;
    }

    interface Expect {
      /**
       * Matches any value that conforms to a schema, and says why when one does not.
       *
       * @example
       * expect({ user: { id: 1 } }).toEqual({ user: expect.toConformToSchema({ id: Number }) });
       */
      // biome-ignore lint/suspicious/noExplicitAny: it stands in for a value of any type, as Jest's own do
      toConformToSchema(schema: Literal, options?: Options): any;
    }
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
