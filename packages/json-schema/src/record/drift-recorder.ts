import type { Tally } from '@ratify/core/engine';
import type { ApiDocument } from '../openapi/document/api-document';
import { placeName } from '../openapi/document/place-name';
import type { DriftLog, Example, NewDrift } from '../openapi/drift/drift-log';
import { type Entry, forWholeType, keyOf, MOST_VALUES, RULES_OF_PATHS } from '../openapi/drift/entry';
import { locate } from '../openapi/drift/locate';
import { type RecordFolder, recordFolder } from '../platform/node';
import { DRIFT_VARIABLE, type DriftCountKey, type DriftLine, type DriftListing, type Placed } from './drift-format';
import { identify } from './list-document';

/** Records that a document was opened. Gives `undefined`, having done nothing, unless under `ratify-schema drift`. */
export function driftRecorderFor(
  api: ApiDocument,
  file: DriftListing['file'],
  entries: readonly Entry[],
): DriftLog | undefined {
  const folder = recordFolder(DRIFT_VARIABLE);
  if (!folder) return undefined;
  const { url, digest, title } = identify(api, folder.hash);
  const accepted = entries.map((entry) => placed(api, entry));
  const listing: DriftListing = { url, digest, title, file, accepted };
  return new DriftRecorder(api, folder, folder.list(listing));
}

function placed(api: ApiDocument, entry: Entry): Placed & { isGone: boolean } {
  const name = RULES_OF_PATHS.includes(entry.rule) ? `${entry.found} ${entry.at}` : placeName(api.places, entry.at);
  return { entry, name, ...locate(api, entry) };
}

/** Writes each thing once, so that a long run takes no more room than a short one. */
class DriftRecorder implements DriftLog {
  private readonly added = new Map<string, NewDrift>();
  /** How many values outside an `enum` have come at each place. */
  private readonly values = new Map<string, number>();
  private readonly needed = new Set<Entry>();
  private readonly reached = new Set<Entry>();

  constructor(
    private readonly api: ApiDocument,
    private readonly folder: RecordFolder,
    private readonly listing: string,
  ) {}

  add(entry: Entry, example: () => Example): NewDrift {
    const key = keyOf(entry);
    const known = this.added.get(key);
    if (known) return known;
    const wide = forWholeType(entry);
    if (wide !== entry) {
      // Once there are too many for the file to name, further values would only fill memory.
      const place = keyOf({ ...entry, found: undefined });
      const count = this.values.get(place) ?? 0;
      if (count > MOST_VALUES) return this.add(wide, example);
      this.values.set(place, count + 1);
    }

    const line: DriftLine = { listing: this.listing, new: { ...placed(this.api, entry), ...example() } };
    let isWritten = false;
    const write = (): boolean => {
      isWritten ||= this.folder.append(line);
      return isWritten;
    };
    const added = { key, write };
    this.added.set(key, added);
    return added;
  }

  need(entry: Entry): void {
    if (this.needed.has(entry)) return;
    this.needed.add(entry);
    this.folder.append({ listing: this.listing, needed: keyOf(entry) } satisfies DriftLine);
  }

  reach(entry: Entry): void {
    if (this.reached.has(entry)) return;
    this.reached.add(entry);
    this.folder.append({ listing: this.listing, reached: keyOf(entry) } satisfies DriftLine);
  }

  tally(times: ReadonlyMap<NewDrift, number>, operation: string): Tally {
    const add = (change: number): void => {
      for (const [{ key }, count] of times) {
        this.folder.counter([this.listing, key, operation] satisfies DriftCountKey)(change * count);
      }
    };
    return { conformed: true, add };
  }
}
