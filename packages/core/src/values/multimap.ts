import { compareText } from './text';

/** Whether a built-in of this name holds text under names that may repeat. */
export function isMultimap(name: string | undefined): boolean {
  return name === 'Headers' || name === 'URLSearchParams' || name === 'FormData';
}

/** Real `Headers` give their names in lower case and sorted, and each cookie apart, which not every stand-in does. */
export function entriesOfMultimap(multimap: object, name: string | undefined): [string, unknown][] {
  const entries = [...(multimap as Iterable<[string, unknown]>)];
  if (name !== 'Headers') return entries;
  const cookies = (multimap as { getSetCookie?(): string[] }).getSetCookie?.() ?? [];
  return entries
    .map(([key, item]): [string, unknown] => [key.toLowerCase(), item])
    .filter(([key]) => key !== 'set-cookie' || cookies.length === 0)
    .concat(cookies.map((cookie) => ['set-cookie', cookie]))
    .sort(([a], [b]) => compareText(a, b));
}
