import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COUNT_WIDTH, COUNTS_SUFFIX, type CountKey, LISTING_SUFFIX, type Listing } from '../../platform/record-format';
import { type DocumentCoverage, groupBy, responseKey } from './coverage';

interface Count {
  readonly key: CountKey;
  readonly count: number;
}

/** What the test processes left in a run's folder. One file may come more than once, if it was opened by two names. */
export function readRecords(folder: string): DocumentCoverage[] {
  const names = readdirSync(folder).sort();
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const counts = names.filter((name) => name.endsWith(COUNTS_SUFFIX)).flatMap((name) => countsIn(read(name)));
  const byDocument = groupBy(counts, ({ key }) => key[0]);
  return names
    .filter((name) => name.endsWith(LISTING_SUFFIX))
    .flatMap((name) => {
      const listing = parseIfWhole<Listing>(read(name));
      return listing ? [toCoverage(listing, byDocument.get(name.slice(0, -LISTING_SUFFIX.length)) ?? [])] : [];
    });
}

function countsIn(text: string): Count[] {
  return text.split('\n').flatMap((line) => {
    const count = Number(line.slice(0, COUNT_WIDTH));
    const key = parseIfWhole<CountKey>(line.slice(COUNT_WIDTH));
    return key && count > 0 ? [{ key, count }] : [];
  });
}

/** A worker may have been killed as it wrote. */
function parseIfWhole<T>(text: string): T | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function toCoverage({ url, title, digest, operations, unreadable }: Listing, counts: Count[]): DocumentCoverage {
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
    file: url === null ? null : relativeName(fileURLToPath(url)),
    title,
    digest,
    responses: operations.flatMap(({ method, path, statuses }) =>
      statuses.map((status) => {
        const key = responseKey({ method, path, status });
        return { method, path, status, passed: sum(`passed ${key}`), failed: sum(`failed ${key}`), ignored: false };
      }),
    ),
    undocumented: named.filter(({ outcome }) => outcome === 'undocumented'),
    operations: labelled.length > 0 ? labelled.map(({ statuses: _, ...labels }) => labels) : undefined,
    unreadable: unreadable.length > 0 ? unreadable : undefined,
  };
}

/** The same in every checkout, on every system, and through whichever link the file was opened. */
function relativeName(path: string): string {
  return relative(realpathSync('.'), existsSync(path) ? realpathSync(path) : path).replaceAll(sep, '/');
}
