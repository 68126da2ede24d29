import type { Literal, Options } from '@ratify/core';
import { type Judgement, judge, label, withIndifference } from '@ratify/core/adapter';

/** Marks the assertion that is being made. The function it returns says whether that is still the one. */
export type MarkAssertion = () => () => boolean;

interface Refusals {
  readonly isCurrent: () => boolean;
  readonly byValue: Map<unknown, Judgement>;
}

const MAX_REASONS = 3;

/**
 * Stands in for the matcher that `expect.extend` derives, which reads only `pass`. This one prints with its reasons for
 * refusing values, and only those from the assertion being reported.
 */
export function asymmetricMatcher(
  schema: Literal,
  options: Options | undefined,
  negated: boolean,
  markAssertion: MarkAssertion,
): object {
  // Both throw for a mistake, which would go unseen if the runner had no value to offer.
  const source = label(schema);
  withIndifference(options);

  const name = negated ? 'not.toConformToSchema' : 'toConformToSchema';
  // Differs copy a matcher and may offer the copy a value of its own, so each copy has its own record.
  const records = new WeakMap<object, Refusals>();

  function record(copy: object, value: unknown, judgement: Judgement): void {
    let refusals = records.get(copy);
    if (!refusals?.isCurrent()) {
      refusals = { isCurrent: markAssertion(), byValue: new Map() };
      records.set(copy, refusals);
    }
    if (refusals.byValue.size < MAX_REASONS) refusals.byValue.set(value, judgement);
  }

  function print(this: object): string {
    const refusals = records.get(this) ?? records.get(matcher);
    if (!refusals?.isCurrent()) return `${name}<${source}>`;
    const reasons = new Set([...refusals.byValue.values()].map((judgement) => judgement.reason()));
    return `${name}<${source}> (${[...reasons].join(' | ')})`;
  }

  const matcher = {
    $$typeof: Symbol.for('jest.asymmetricMatcher'),
    asymmetricMatch(value: unknown): boolean {
      const judgement = judge(value, schema, options);
      if (!judgement.pass && !negated) record(this, value, judgement);
      return judgement.pass !== negated;
    },
    getExpectedType: () => 'any',
    toString: () => name,
    toAsymmetricMatcher: print,
    // Vitest's one-line summary lists the keys of anything that prints too long.
    [Symbol.for('chai/inspect')]({ truncate }: { truncate: number }): string {
      const printed = print.call(this);
      return printed.length < truncate ? printed : `${name}{…}`;
    },
  };
  return matcher;
}
