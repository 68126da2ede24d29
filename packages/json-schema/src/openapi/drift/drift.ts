import { addTo } from '@ratify/core/engine';
import { Accepted } from './accepted';
import { type Entry, forWholeType, keyOf, MOST_VALUES, UNREADABLE } from './entry';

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
  /** The entries by each place at which a value puts them to the test. */
  readonly testedAt = new Map<string, Entry[]>();
  private readonly known = new Map<string, NewDrift>();
  /** How many values outside an `enum` have come at each place. */
  private readonly values = new Map<string, number>();

  constructor(
    entries: readonly Entry[],
    /** The tests run under the command. */
    readonly isRecorded: boolean,
  ) {
    this.accepted = new Accepted(entries);
    for (const entry of isRecorded ? entries : []) for (const at of placesFor(entry)) addTo(this.testedAt, at, entry);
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

/** A missing key has no value to check, so its object counts. A mistake is often in a keyword of a place's schema. */
function placesFor({ at, rule }: Entry): string[] {
  if (rule === UNREADABLE) return [at, at.replace(/(?:\/schema)?\/[^/]*$/, '')];
  return rule === 'required' || rule === 'dependentRequired' ? [at, at.replace(/\/properties\/[^/]*$/, '')] : [at];
}
