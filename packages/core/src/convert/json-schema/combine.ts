import type { Draft, Keywords } from './drafts';

const isEmpty = (keywords: Keywords): boolean => Object.keys(keywords).length === 0;

function acceptsNothing({ not, disallow }: Keywords): boolean {
  const refused = not ?? (disallow as unknown[] | undefined)?.[0];
  return typeof refused === 'object' && isEmpty(refused as Keywords);
}

/** The keywords that have a value. */
export function defined(keywords: Keywords): Keywords {
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));
}

export function enumKeywords(values: readonly unknown[], draft: Draft): Keywords {
  const choices = [...new Set(values)];
  if (choices.length === 1 && choices[0] === null) return { type: 'null' };
  return choices.length === 1 && draft.name !== 'draft-03' ? { const: choices[0] } : { enum: choices };
}

function listedValues(keywords: Keywords): unknown[] | undefined {
  if (Object.keys(keywords).length !== 1) return undefined;
  if (keywords.type === 'null') return [null];
  return 'const' in keywords ? [keywords.const] : (keywords.enum as unknown[] | undefined);
}

export function union(alternatives: readonly Keywords[], draft: Draft): Keywords {
  const members = alternatives.filter((member) => !acceptsNothing(member));
  if (members.length === 0) return draft.not({});
  if (members.some(isEmpty)) return {};
  const lists = members.map(listedValues);
  if (lists.every(Boolean)) return enumKeywords(lists.flat(), draft);
  return members.length === 1 ? members[0] : draft.anyOf(members);
}

export function intersection(members: readonly Keywords[], draft: Draft): Keywords {
  if (members.some(acceptsNothing)) return draft.not({});
  const demands = members.filter((member) => !isEmpty(member));
  return demands.length > 1 ? draft.allOf(demands) : (demands[0] ?? {});
}

export function complement(keywords: Keywords, draft: Draft): Keywords {
  return acceptsNothing(keywords) ? {} : draft.not(keywords);
}

/** Sets keywords beside a schema's own. Before 2019, whatever stands beside `$ref` is ignored. */
export function annotate(keywords: Keywords, notes: Keywords, draft: Draft): Keywords {
  const hidesSiblings = '$ref' in keywords && draft.name !== 'draft-2020-12';
  return { ...(hidesSiblings ? draft.allOf([keywords]) : keywords), ...defined(notes) };
}
