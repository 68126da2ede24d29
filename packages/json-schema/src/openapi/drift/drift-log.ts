import type { Tally } from '@ratify/core/engine';
import type { Entry } from './entry';

/** A mismatch as the list shows it. */
export interface Example {
  readonly line: string;
  readonly mend: string | undefined;
}

/** Where checks tell of what they meet, under the `drift` command. */
export interface DriftLog {
  /** Takes a mismatch that no entry excuses. Gives the function that writes it down, and tells whether it could. */
  add(entry: Entry, example: () => Example): NewDrift;
  /** The entry excused something. */
  need(entry: Entry): void;
  /** An assertion checked a value at the entry's place. */
  reach(entry: Entry): void;
  /** Adds to how often each came in an operation. */
  tally(times: ReadonlyMap<NewDrift, number>, operation: string): Tally;
}

export interface NewDrift {
  readonly key: string;
  /** Tells whether it has been written. */
  readonly write: () => boolean;
}
