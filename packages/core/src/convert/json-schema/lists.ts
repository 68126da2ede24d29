import { constantsOf } from '../../check/union/union-plan';
import { mayBeMissing, tupleLengths } from '../../schema/may-be-missing';
import type { ArrayNode, TupleNode, UnorderedNode } from '../../schema/node';
import { unwrap } from '../../schema/unwrap';
import { defined, intersection } from './combine';
import { type ExportContext, inside, mayBeLeftOut, unrepresentable } from './context';
import type { Keywords } from './drafts';
import { exportNode } from './export-node';

export function describeArray({ item, limits = {} }: ArrayNode, context: ExportContext): Keywords {
  return defined({
    type: 'array',
    items: exportNode(item, inside(context, '*')),
    minItems: limits.length ?? limits.minLength,
    maxItems: limits.length ?? limits.maxLength,
    uniqueItems: limits.unique || undefined,
  });
}

export function describeTuple(node: TupleNode, context: ExportContext): Keywords {
  const { items, rest } = node;
  const leading = items.map((item, index) => exportNode(item, inside(context, index)));
  const others = rest && exportNode(rest, inside(context, '*'));
  const { length, minLength = length, maxLength = length } = tupleLengths(node, (item) => mayBeLeftOut(item, context));
  const lengths = { minItems: minLength || undefined, maxItems: maxLength };
  if (leading.length === 0) return defined({ type: 'array', items: others, ...lengths });
  const [leadingKeyword, othersKeyword] =
    context.draft.name === 'draft-2020-12' ? ['prefixItems', 'items'] : ['items', 'additionalItems'];
  return defined({ type: 'array', [leadingKeyword]: leading, [othersKeyword]: others, ...lengths });
}

/** `contains` cannot keep one item from meeting two members, so it serves only where none could. */
export function describeUnordered({ items, rest }: UnorderedNode, context: ExportContext): Keywords {
  if (items.length === 0 || (items.length === 1 && !rest))
    return describeTuple({ kind: 'tuple', items, rest }, context);
  const required = items.filter((item) => !mayBeMissing(item));
  const known = defined({
    type: 'array',
    minItems: required.length || undefined,
    maxItems: rest ? undefined : items.length,
  });

  const constants = items.flatMap((item) => constantsOf(item) ?? [undefined]);
  const areApart =
    items.length === 1 || (!constants.includes(undefined) && new Set(constants).size === constants.length);
  const isSayable = areApart && required.length === items.length && (!rest || unwrap(rest).kind === 'anything');
  if (!isSayable || context.draft.name === 'draft-03')
    return unrepresentable('this unordered() or contains()', context, known);
  const demands = items.map((item) => ({ type: 'array', contains: exportNode(item, inside(context, '*')) }));
  return { ...known, ...intersection(demands, context.draft) };
}
