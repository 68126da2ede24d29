import type { Places } from '../document/places';
import { Accepted } from './accepted';
import { type Entry, forWholeType, keyOf, MOST_VALUES } from './entry';
import { withParameterIndex } from './parameter-names';
import { Reach } from './reach';

/** A mismatch as the command's list shows it. */
export interface Example {
  readonly line: string;
  readonly mend: string | undefined;
}

/** A kind of mismatch that no entry excuses, with the first example of it. */
export interface NewDrift extends Example {
  readonly entry: Entry;
}

/** What is known of one document's drift: the entries of its file, and under the command the new kinds so far. */
export class Drift {
  readonly accepted: Accepted;
  /** Set under the command, if there are entries that could be stale. */
  readonly reach: Reach | undefined;
  private readonly known = new Map<string, NewDrift>();
  /** How many values outside an `enum` have come at each place. */
  private readonly values = new Map<string, number>();

  constructor(
    places: Places,
    stored: readonly Entry[],
    /** The tests run under the command. */
    readonly isRecorded: boolean,
  ) {
    const entries = stored.map((entry) => withParameterIndex(places, entry));
    this.accepted = new Accepted(entries);
    this.reach = isRecorded && entries.length > 0 ? new Reach(places, entries) : undefined;
  }

  /** One object for each kind, so that an example is worked out and written once. */
  newDrift(entry: Entry, example: () => Example): NewDrift {
    const key = keyOf(entry);
    const known = this.known.get(key);
    if (known) return known;
    const wide = forWholeType(entry);
    if (wide !== entry) {
      // Once there are too many for the file to name, further values would only fill memory.
      const place = keyOf({ ...entry, found: undefined });
      const count = this.values.get(place) ?? 0;
      if (count > MOST_VALUES) return this.newDrift(wide, example);
      this.values.set(place, count + 1);
    }
    const drift = { entry, ...example() };
    this.known.set(key, drift);
    return drift;
  }
}
