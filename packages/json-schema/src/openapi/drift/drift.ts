import { cached } from '@ratify/core/engine';
import type { Places } from '../document/places';
import { indexEntries } from './accepted';
import { type Entry, forWholeType, keyOf, MOST_VALUES } from './entry';
import { withParameterIndex } from './parameter-names';
import { reachOf } from './reach';

/** A mismatch as the command's list shows it. */
export interface Example {
  readonly line: string;
  readonly mend: string | undefined;
}

/** A kind of mismatch that no entry excuses, with the first example of it. */
export interface NewDrift extends Example {
  readonly entry: Entry;
}

export type Drift = ReturnType<typeof driftOf>;

/**
 * What is known of one document's drift: the entries of its file, and the new kinds so far. `isRecorded` says that the
 * tests run under the command.
 */
export function driftOf(places: Places, stored: readonly Entry[], isRecorded: boolean) {
  const entries = stored.map((entry) => withParameterIndex(places, entry));
  /** Set under the command, if there are entries that could be stale. */
  const reach = isRecorded && entries.length > 0 ? reachOf(places, entries) : undefined;
  const known = new Map<string, NewDrift>();
  /** How many values outside an `enum` have come at each place. */
  const values = new Map<string, number>();

  /** One object for each kind, so that an example is worked out and written once. */
  function newDrift(entry: Entry, example: () => Example): NewDrift {
    const [key, wide] = [keyOf(entry), forWholeType(entry)];
    if (wide !== entry && !known.has(key)) {
      // Once there are too many for the file to name, further values would only fill memory.
      const place = keyOf({ ...entry, found: undefined });
      const count = values.get(place) ?? 0;
      if (count > MOST_VALUES) return newDrift(wide, example);
      values.set(place, count + 1);
    }
    return cached(known, key, () => ({ entry, ...example() }));
  }
  return { accepted: indexEntries(entries), reach, isRecorded, newDrift };
}
