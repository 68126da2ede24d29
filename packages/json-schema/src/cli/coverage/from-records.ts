import type { CountKey, FieldRecord, Listing } from '../../record/coverage-format';
import { groupBy, unlessEmpty } from '../run/lists';
import type { Count, Records } from '../run/read-records';
import { relativeName } from '../run/relative-name';
import { counted, type DocumentCoverage, type ResponseName, responseKey } from './coverage';

/** What the test processes recorded. One file may come more than once, if it was opened by two names. */
export function fromRecords(records: Records): DocumentCoverage[] {
  const counts = records.counts as Count<CountKey>[];
  const countOf = new Map(counts.map(({ key, count }) => [key.join(' '), count]));
  const countsById = groupBy(counts, ({ key: [id, outcome] }) => `${id} ${outcome}`);
  const linesById = groupBy(records.lines as FieldRecord[], ({ documentId }) => documentId);
  return [...(records.listings as ReadonlyMap<string, Listing>)].map(([id, { url, operations, ...listing }]) => {
    const withCounts = (name: ResponseName) =>
      counted(name, (outcome) => countOf.get(`${id} ${outcome} ${responseKey(name)}`) ?? 0);
    const undocumented = countsById.get(`${id} undocumented`) ?? [];
    const labelled = operations.filter(({ tags, summary }) => tags.length > 0 || summary !== '');
    return {
      file: url === null ? null : relativeName(url),
      title: listing.title,
      digest: listing.wholeDigest,
      checkedDigest: listing.digest,
      responses: operations.flatMap((one) => one.statuses.map((status) => withCounts({ ...one, status }))),
      undocumented: undocumented.map(({ key: [, , method, path, status], count }) => ({ method, path, status, count })),
      operations: unlessEmpty(labelled.map(({ statuses: _, ...labels }) => labels)),
      unreadable: listing.unreadable,
      fields: listing.fields && { map: listing.fields, covered: coveredIn(linesById.get(id) ?? []) },
    };
  });
}

function coveredIn(records: readonly FieldRecord[]): Set<string> {
  const counts = new Map<string, number>();
  for (const { change, places } of records) for (const at of places) counts.set(at, (counts.get(at) ?? 0) + change);
  return new Set([...counts].flatMap(([at, count]) => (count > 0 ? [at] : [])));
}
