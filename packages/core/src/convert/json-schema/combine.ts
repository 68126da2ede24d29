import type { Draft, Keywords } from './drafts';

const isEmpty = (keywords: Keywords): boolean => Object.keys(keywords).length === 0;

/** Validators refuse a repeated member of an `enum`, and in draft 03 of a union. */
function distinct<T>(items: readonly T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** The keywords that have a value. */
export function defined(keywords: Keywords): Keywords {
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));
}

export function oneOfValues(values: readonly unknown[], draft: Draft): Keywords {
  const choices = distinct(values);
  if (choices.length === 1 && choices[0] === null) return { type: 'null' };
  return choices.length === 1 && draft.name !== 'draft-03' ? { const: choices[0] } : { enum: choices };
}

function listedValues(keywords: Keywords): unknown[] | undefined {
  if (Object.keys(keywords).length !== 1) return undefined;
  if (keywords.type === 'null') return [null];
  return 'const' in keywords ? [keywords.const] : (keywords.enum as unknown[] | undefined);
}

export function union(members: readonly Keywords[], draft: Draft): Keywords {
  if (members.length === 0) return draft.not({});
  if (members.some(isEmpty)) return {};
  const lists = members.map(listedValues);
  if (lists.every(Boolean)) return oneOfValues(lists.flat(), draft);
  const choices = distinct(members);
  return choices.length === 1 ? choices[0] : draft.anyOf(choices);
}

export function intersection(members: readonly Keywords[], draft: Draft): Keywords {
  const demands = members.filter((member) => !isEmpty(member));
  return demands.length > 1 ? draft.allOf(demands) : (demands[0] ?? {});
}

/** Sets keywords beside a schema's own. Before 2019, whatever stands beside `$ref` is ignored. */
export function annotate(keywords: Keywords, notes: Keywords, draft: Draft): Keywords {
  const hidesSiblings = '$ref' in keywords && draft.name !== 'draft-2020-12';
  return { ...(hidesSiblings ? draft.allOf([keywords]) : keywords), ...defined(notes) };
}
