import type { Bounds, NodeOf } from '../../schema/node';
import { isNear } from '../../values/numbers';
import { defined } from './combine';
import { type ExportContext, narrower } from './context';
import type { Keywords } from './drafts';

export function describeNumber(type: 'number' | 'integer', bounds: Bounds, { draft }: ExportContext): Keywords {
  const { min = -Infinity, greaterThan = -Infinity, max = Infinity, lessThan = Infinity, multipleOf } = bounds;
  const low = Math.max(min, greaterThan);
  const high = Math.min(max, lessThan);

  const isDraft03 = draft.name === 'draft-03';
  const end = (limit: number, exclusive: boolean, keyword: string, exclusiveKeyword: string): Keywords => {
    if (!Number.isFinite(limit)) return {};
    if (!exclusive) return { [keyword]: limit };
    return isDraft03 ? { [keyword]: limit, [exclusiveKeyword]: true } : { [exclusiveKeyword]: limit };
  };
  return defined({
    type,
    ...end(low, low === greaterThan, 'minimum', 'exclusiveMinimum'),
    ...end(high, high === lessThan, 'maximum', 'exclusiveMaximum'),
    [isDraft03 ? 'divisibleBy' : 'multipleOf']: multipleOf,
  });
}

/** A finite number with a tolerance. */
export function describeNear({ value, floatTolerance = 0 }: NodeOf<'same'>, context: ExportContext): Keywords {
  const expected = value as number;
  const margin = Math.abs(expected) * floatTolerance + Number.EPSILON;
  // Rounding can put `expected ± margin` just outside what conforms.
  const edge = (reach: number): number => {
    let shortfall = Number.EPSILON;
    let limit = expected + reach;
    for (; shortfall <= 1 && Number.isFinite(limit) && !isNear(limit, expected, floatTolerance); shortfall *= 2) {
      limit = expected + reach * (1 - shortfall);
    }
    return limit;
  };
  const between = describeNumber('number', { min: edge(-margin), max: edge(margin) }, context);
  return narrower(between, 'not() of a tolerance', context);
}
