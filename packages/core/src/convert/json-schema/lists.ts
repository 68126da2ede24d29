import type { ArrayNode, TupleNode } from '../../schema/node';
import { defined } from './combine';
import type { Keywords } from './drafts';
import { inside, mayBeLeftOut, type Site } from './site';

export function describeArray({ item, limits = {} }: ArrayNode, site: Site): Keywords {
  return defined({
    type: 'array',
    items: site.describe(item, inside(site, '*')),
    minItems: limits.length ?? limits.minLength,
    maxItems: limits.length ?? limits.maxLength,
    uniqueItems: limits.unique || undefined,
  });
}

export function describeTuple({ items, rest }: TupleNode, site: Site): Keywords {
  const leading = items.map((item, index) => site.describe(item, inside(site, index)));
  const others = rest && site.describe(rest, inside(site, '*'));
  let needed = items.length;
  while (needed > 0 && mayBeLeftOut(items[needed - 1], site)) needed--;

  const lengths = { minItems: needed || undefined, maxItems: rest ? undefined : items.length };
  if (leading.length === 0) return defined({ type: 'array', items: others, ...lengths });
  const [leadingKeyword, othersKeyword] =
    site.draft.name === 'draft-2020-12' ? ['prefixItems', 'items'] : ['items', 'additionalItems'];
  return defined({ type: 'array', [leadingKeyword]: leading, [othersKeyword]: others, ...lengths });
}
