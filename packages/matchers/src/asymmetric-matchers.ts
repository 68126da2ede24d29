import type { Literal, Options } from '@ratify/core';
import { type Judgement, judge, label, withIndifference } from '@ratify/core/adapter';

/** Notes which assertion is running. The function that it returns says whether the same one still is. */
export type MarkAssertion = () => () => boolean;

interface RefusedValues {
  readonly isCurrent: () => boolean;
  readonly byValue: Map<unknown, Judgement>;
}

const MAX_REASONS = 3;

/** Gives a runner `expect.toConformToSchema` and `expect.not.toConformToSchema`. */
export function addAsymmetricMatchers(expect: { not: object }, markAssertion: MarkAssertion): void {
  const factory = (negated: boolean) => (schema: Literal, options?: Options) =>
    asymmetricMatcher(schema, options, negated, markAssertion);

  Object.assign(expect, { toConformToSchema: factory(false) });
  Object.assign(expect.not, { toConformToSchema: factory(true) });
}

/**
 * The asymmetric matcher that `expect.extend` derives cannot say why it refused a value. This one prints its reasons,
 * leaving out those from earlier assertions that used it.
 */
function asymmetricMatcher(
  schema: Literal,
  options: Options | undefined,
  negated: boolean,
  markAssertion: MarkAssertion,
): object {
  // These two throw for a bad schema or option now, since the runner may never ask the matcher about a value.
  const source = label(schema);
  withIndifference(options);

  const name = negated ? 'not.toConformToSchema' : 'toConformToSchema';
  // To print a diff, a runner copies the matcher and may try the copy on other values. So each copy has its own record.
  const records = new WeakMap<object, RefusedValues>();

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
      const judgement = judgePart(value, schema, options);
      if (!judgement.pass && !negated) record(this, value, judgement);
      return judgement.holds(negated);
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

/** Judges what an asymmetric matcher is given. For a missing key that is `undefined`, which `anything` would take. */
export function judgePart(value: unknown, schema: Literal, options: Options | undefined): Judgement {
  const judgement = judge(value, schema, options);
  return value === undefined && judgement.pass ? judge({}, { key: schema }, options) : judgement;
}
