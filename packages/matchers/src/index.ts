import type { Literal, Options } from '@ratify/core';
import { judge } from '@ratify/core/adapter';

interface MatcherResult {
  pass: boolean;
  message(): string;
  actual?: string;
  expected?: string;
}

/**
 * `toConformToSchema` as an ordinary matcher, for any Jest-style `expect.extend`. It has no trailing
 * `.withIndifferentAccess()`: pass `{ indifferentAccess: true }` instead.
 *
 * @example
 * import { matchers } from 'ratify-schema/matchers';
 *
 * const { pass } = matchers.toConformToSchema({ id: 1 }, { id: Number });
 * expect(pass).toBe(true);
 */
export const matchers = {
  toConformToSchema(value: unknown, schema: Literal, options?: Options): MatcherResult {
    const judgement = judge(value, schema, options);
    const negated = (this as { isNot?: boolean } | undefined)?.isNot === true;
    return { pass: judgement.holds(negated) !== negated, message: () => judgement.message(), ...judgement.diff() };
  },
};
