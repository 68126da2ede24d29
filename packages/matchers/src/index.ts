import type { Literal, Options } from '@ratify/core';
import { judge } from '@ratify/core/adapter';
import { judgePart } from './asymmetric-matchers';
import type { MatcherResult } from './failure';
import { kindOfCall, type MatcherContext } from './kind-of-call';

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
    const context = (this ?? {}) as MatcherContext;
    const negated = context.isNot === true;
    const kind = kindOfCall(context, matchers.toConformToSchema);
    const asserts = kind === 'assertion' && !negated;
    const judgement =
      kind === 'asymmetric' ? judgePart(value, schema, options) : judge(value, schema, options, { asserts });
    return { pass: judgement.holds(negated) !== negated, message: () => judgement.message(), ...judgement.diff() };
  },
};
