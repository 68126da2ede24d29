import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { cached } from '@ratify/core/engine';
import { type LineFinder, lineFinder } from '../../files/find-line';
import { splitPlace } from '../../openapi/document/places';
import { type Entry, keyOf } from '../../openapi/drift/entry';
import type { DriftCountKey, DriftLine, DriftListing } from '../../record/drift-format';
import { distinct, groupBy, sum } from '../run/lists';
import type { Count, Records } from '../run/read-records';
import { relativeName } from '../run/relative-name';
import type { AcceptedItem, DocumentDrift, NewItem } from './document-drift';

/** What the test processes recorded. A document, or some new drift in it, may come more than once. */
export function fromRecords(records: Records): DocumentDrift[] {
  const linesOf = groupBy(records.lines as DriftLine[], ({ listing }) => listing);
  const countsOf = groupBy(records.counts as Count<DriftCountKey>[], ({ key: [listing, entry] }) => listing + entry);
  const finders = new Map<string, LineFinder | undefined>();
  const ofDocuments = [...records.listings].filter(([, listed]) => !('snapshot' in (listed as object)));
  return ofDocuments.map(([id, listed]) => {
    const { url, digest, title, file, accepted, unreadableFiles = [] } = listed as DriftListing;
    const lines = linesOf.get(id) ?? [];
    const needed = new Set(lines.flatMap((line) => line.needed ?? []));
    const reached = new Set(lines.flatMap((line) => line.reached ?? []));
    const examples = lines.flatMap((line) => line.new ?? []);
    const stateOf = (entry: Entry, isGone: boolean): AcceptedItem['state'] => {
      if (needed.has(keyOf(entry))) return 'needed';
      // A place may only seem to be gone, if it lies in a file that cannot be read.
      return isGone && unreadableFiles.length === 0 ? 'gone' : reached.has(keyOf(entry)) ? 'unneeded' : 'unreached';
    };
    return {
      file: url === null ? null : relativeName(url),
      digest,
      title,
      driftFile: typeof file === 'string' ? null : relativeName(file.url),
      isDriftParsed: file === 'parsed',
      unreadableFiles: unreadableFiles.map(relativeName),
      new: [...groupBy(examples, ({ entry }) => keyOf(entry))].map(([key, alike]): NewItem => {
        const [{ entry, name, pointer, line, mend = null }] = alike.sort((a, b) => (a.line < b.line ? -1 : 1));
        const counts = countsOf.get(id + key) ?? [];
        const operations = distinct(counts.map(({ key }) => key[2])).filter(Boolean);
        const source = url === null || pointer === undefined ? null : sourceOf(url, pointer, finders);
        return { entry, name, source, line, mend, times: Math.max(sum(counts, 'count'), 1), operations };
      }),
      accepted: accepted.map(({ isGone, pointer: _, ...item }) => ({ ...item, state: stateOf(item.entry, isGone) })),
    };
  });
}

/** Such as `openapi.yaml:88`. `main` is the URL of the main document. `finders` lets each file be read once. */
function sourceOf(main: string, place: string, finders: Map<string, LineFinder | undefined>): string | null {
  const { file, keys } = splitPlace(place);
  const path = file === '' ? fileURLToPath(main) : join(dirname(fileURLToPath(main)), file);
  const line = cached(finders, path, lineFinder)?.(keys);
  return line === undefined ? null : `${relativeName(pathToFileURL(path).href)}:${line}`;
}
