import { addTo, compareText } from '@ratify/core/engine';

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** The groups in the order of their keys, which does not depend on that of the items. */
export function sortedGroups<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  return [...groupBy(items, keyOf)].sort(([a], [b]) => compareText(a, b)).map(([, group]) => group);
}

export function sum<Key extends string>(items: readonly Partial<Record<Key, number | undefined>>[], key: Key): number {
  return items.reduce((total, item) => total + (item[key] ?? 0), 0);
}

export const distinct = (texts: readonly string[]): string[] => [...new Set(texts)];

/** Stored reports leave out a list that is empty. */
export const unlessEmpty = <List extends readonly unknown[]>(list: List) => (list.length > 0 ? list : undefined);
