import type { Options } from '@ratify/core';
import { type GuardedChai, guardChai } from '@ratify/core/adapter';
import { chai, expect } from 'vitest';
import { addAsymmetricMatchers } from './asymmetric-matchers';
import type { Chain } from './hold';
import type { AsymmetricMatching, SchemaFor } from './matcher-types';
import { failTestsForWatchedCalls } from './vitest/fail-tests';
import { toConformToSchema } from './vitest/to-conform-to-schema';
import { markAssertion, watchAssertions } from './vitest/watch-assertions';

/**
 * A promise where Vitest's own matchers return one, as after `.resolves`. With an overload for that case, a mistake in
 * the arguments would be reported once for each overload.
 */
type Returned<Self> = Self extends { toBe(expected: never): Promise<unknown> }
  ? Promise<void>
  : // biome-ignore lint/suspicious/noConfusingVoidType: a test may return it wherever it may return nothing
    void & Chain;

// Using `expect` in a type also keeps `import 'vitest'` in the built declarations, which `declare module` below needs.
/** What `expect` gives for a value, whatever type parameters this version's `Assertion` has. */
type AssertionOn<Subject> = ReturnType<typeof expect<Subject>>;
// It is read from one member, since comparing two whole assertions of Vitest 5 crashes TypeScript 5.9.
type SubjectOf<Self> = Self extends { toMatchSnapshot: AssertionOn<infer T>['toMatchSnapshot'] } ? T : unknown;

// These have no type parameters, because Vitest 5 changed the list.
declare module 'vitest' {
  interface Assertion {
    /**
     * Asserts that the value conforms to a schema.
     *
     * @example
     * expect({ id: 1, tags: ['new'] }).toConformToSchema({ id: Number, tags: [String] });
     */
    toConformToSchema(schema: SchemaFor<SubjectOf<this>>, options?: Options): Returned<this>;
  }

  interface AsymmetricMatchersContaining extends AsymmetricMatching {}
}

watchAssertions();
guardChai(chai as unknown as GuardedChai);
// Not through `expect.extend`, which discards what a matcher returns and makes a `SchemaError` a soft failure.
Object.assign(chai.Assertion.prototype, { toConformToSchema });
addAsymmetricMatchers(expect, markAssertion);
// The `expect` in a test's context starts as a copy of chai's.
Object.assign(chai.expect, { toConformToSchema: expect.toConformToSchema });
failTestsForWatchedCalls();
