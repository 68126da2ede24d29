import type { CountKey, FieldRecord, Listing } from '../../record/coverage-format';
import { groupBy } from '../run/group-by';
import type { Count, Records } from '../run/read-records';
import { relativeName } from '../run/relative-name';
import { countsOf, type DocumentCoverage, responseKey } from './coverage';

/** What the test processes recorded. One file may come more than once, if it was opened by two names. */
export function fromRecords({ listings, counts, lines }: Records): DocumentCoverage[] {
  const countsById = groupBy(counts as Count<CountKey>[], ({ key }) => key[0]);
  const linesById = groupBy(lines as FieldRecord[], ({ documentId }) => documentId);
  return [...(listings as ReadonlyMap<string, Listing>)].map(([id, listing]) => ({
    ...toCoverage(listing, countsById.get(id) ?? []),
    fields: listing.fields && { map: listing.fields, covered: coveredIn(linesById.get(id) ?? []) },
  }));
}

function coveredIn(records: readonly FieldRecord[]): Set<string> {
  const counts = new Map<string, number>();
  for (const { change, places } of records) for (const at of places) counts.set(at, (counts.get(at) ?? 0) + change);
  return new Set([...counts].flatMap(([at, count]) => (count > 0 ? [at] : [])));
}

function toCoverage(listing: Listing, counts: Count<CountKey>[]): DocumentCoverage {
  const { url, title, digest, wholeDigest, operations, unreadable } = listing;
  const named = counts.map(({ key: [, outcome, method, path, status], count }) => ({
    outcome,
    method,
    path,
    status,
    count,
  }));
  const byName = groupBy(named, (each) => `${each.outcome} ${responseKey(each)}`);
  const sum = (name: string): number => (byName.get(name) ?? []).reduce((total, { count }) => total + count, 0);
  const labelled = operations.filter(({ tags, summary }) => tags.length > 0 || summary !== '');
  return {
    file: url === null ? null : relativeName(url),
    title,
    digest: wholeDigest,
    checkedDigest: digest,
    responses: operations.flatMap(({ method, path, statuses }) =>
      statuses.map((status) => {
        const key = responseKey({ method, path, status });
        return { method, path, status, ...countsOf((outcome) => sum(`${outcome} ${key}`)), ignored: false };
      }),
    ),
    undocumented: named.filter(({ outcome }) => outcome === 'undocumented'),
    operations: labelled.length > 0 ? labelled.map(({ statuses: _, ...labels }) => labels) : undefined,
    unreadable: unreadable.length > 0 ? unreadable : undefined,
  };
}
