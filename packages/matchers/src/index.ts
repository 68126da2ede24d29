import type { Literal, Options } from '@ratify/core';
import { judge } from '@ratify/core/adapter';

interface MatcherResult {
  pass: boolean;
  message(): string;
  actual?: string;
  expected?: string;
}

/** `expect.extend` also makes an asymmetric matcher of it, whose context lacks the modifiers of an assertion. */
function isAssertion(context: object | undefined): boolean {
  return context !== undefined && (typeof Reflect.get(context, 'promise') === 'string' || 'soft' in context);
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
    const negated = (this as { isNot?: boolean } | undefined)?.isNot === true;
    const judgement = judge(value, schema, options, { asserts: !negated && isAssertion(this) });
    return { pass: judgement.holds(negated) !== negated, message: () => judgement.message(), ...judgement.diff() };
  },
};
