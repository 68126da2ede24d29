import type { ArrayNode, TupleNode } from '../../schema/node';
import { defined } from './combine';
import { type ExportContext, inside, mayBeLeftOut } from './context';
import type { Keywords } from './drafts';

export function describeArray({ item, limits = {} }: ArrayNode, context: ExportContext): Keywords {
  return defined({
    type: 'array',
    items: context.exportNode(item, inside(context, '*')),
    minItems: limits.length ?? limits.minLength,
    maxItems: limits.length ?? limits.maxLength,
    uniqueItems: limits.unique || undefined,
  });
}

export function describeTuple({ items, rest }: TupleNode, context: ExportContext): Keywords {
  const leading = items.map((item, index) => context.exportNode(item, inside(context, index)));
  const others = rest && context.exportNode(rest, inside(context, '*'));
  let needed = items.length;
  while (needed > 0 && mayBeLeftOut(items[needed - 1], context)) needed--;

  const lengths = { minItems: needed || undefined, maxItems: rest ? undefined : items.length };
  if (leading.length === 0) return defined({ type: 'array', items: others, ...lengths });
  const [leadingKeyword, othersKeyword] =
    context.draft.name === 'draft-2020-12' ? ['prefixItems', 'items'] : ['items', 'additionalItems'];
  return defined({ type: 'array', [leadingKeyword]: leading, [othersKeyword]: others, ...lengths });
}
