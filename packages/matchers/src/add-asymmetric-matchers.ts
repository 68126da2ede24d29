import type { Literal, Options } from '@ratify/core';
import { asymmetricMatcher, type MarkAssertion } from './asymmetric-matcher';

/** Gives a runner `expect.toConformToSchema` and `expect.not.toConformToSchema`. */
export function addAsymmetricMatchers(expect: { not: object }, markAssertion: MarkAssertion): void {
  const factory = (negated: boolean) => (schema: Literal, options?: Options) =>
    asymmetricMatcher(schema, options, negated, markAssertion);

  Object.assign(expect, { toConformToSchema: factory(false) });
  Object.assign(expect.not, { toConformToSchema: factory(true) });
}
