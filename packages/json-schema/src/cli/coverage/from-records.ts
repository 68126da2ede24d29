import type { CountKey, Listing } from '../../record/coverage-format';
import { groupBy } from '../run/group-by';
import type { Count, Records } from '../run/read-records';
import { relativeName } from '../run/relative-name';
import { countsOf, type DocumentCoverage, responseKey } from './coverage';

/** What the test processes recorded. One file may come more than once, if it was opened by two names. */
export function fromRecords({ listings, counts }: Records): DocumentCoverage[] {
  const byDocument = groupBy(counts as Count<CountKey>[], ({ key }) => key[0]);
  return [...listings].map(([id, listing]) => toCoverage(listing as Listing, byDocument.get(id) ?? []));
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
