import { compareEntries, type Entry, forWholeType, keyOf, MOST_VALUES } from '../../openapi/drift/entry';
import { distinct, groupBy, sortedGroups, sum } from '../run/lists';
import { type AcceptedItem, type DocumentDrift, isServerError, type NewItem, STATES } from './document-drift';

/** One for each drift file, and one for each document that has none. */
export function merge(parts: readonly DocumentDrift[]): DocumentDrift[] {
  const identityOf = ({ driftFile, file, digest, isDriftParsed }: DocumentDrift): string =>
    JSON.stringify(driftFile === null ? [file ?? digest, isDriftParsed] : driftFile);
  const byEntry = ({ entry }: { entry: Entry }): string => keyOf(entry);
  return sortedGroups(parts, identityOf).map((alike) => {
    const [listed, found] = [alike.flatMap((part) => part.accepted), alike.flatMap((part) => part.new)];
    const accepted = sortedGroups(listed, byEntry).map(mostUsed);
    accepted.sort((a, b) => compareEntries(a.entry, b.entry));
    const added = sortedGroups(withTypesForMany(found, accepted), byEntry).map(addedUp).sort(byWeight);
    const unreadableFiles = distinct(alike.flatMap((part) => part.unreadableFiles ?? [])).sort();
    return { ...alike[0], unreadableFiles, new: added, accepted };
  });
}

function mostUsed(items: readonly AcceptedItem[]): AcceptedItem {
  return items.reduce((best, item) => (STATES.indexOf(item.state) > STATES.indexOf(best.state) ? item : best));
}

/** Where too many values have come at one place for an `enum` to be meant, the entries name their types. */
function withTypesForMany(items: readonly NewItem[], accepted: readonly AcceptedItem[]): NewItem[] {
  const placeOf = (entry: Entry): string => keyOf({ ...entry, found: undefined });
  const isValue = (entry: Entry): boolean => forWholeType(entry) !== entry;
  const byPlace = groupBy([...items, ...accepted].map(({ entry }) => entry).filter(isValue), placeOf);
  const crowded = [...byPlace].filter(([, entries]) => new Set(entries.map(keyOf)).size > MOST_VALUES);
  const places = new Set(crowded.map(([place]) => place));
  return items.map((item) => {
    const { entry } = item;
    if (!places.has(placeOf(entry))) return item;
    const mend = `More than ${MOST_VALUES} values came that it does not list, so the entry is for their type`;
    return { ...item, entry: forWholeType(entry), mend };
  });
}

function addedUp(items: readonly NewItem[]): NewItem {
  return {
    ...items.reduce((first, item) => (item.line < first.line ? item : first)),
    times: sum(items, 'times'),
    operations: distinct(items.flatMap(({ operations }) => operations)).sort(),
  };
}

/** Server errors come first, and then what touches the most operations. */
function byWeight(a: NewItem, b: NewItem): number {
  const touched = ({ operations }: NewItem): number => Math.max(operations.length, 1);
  return (
    Number(isServerError(b)) - Number(isServerError(a)) || touched(b) - touched(a) || compareEntries(a.entry, b.entry)
  );
}
