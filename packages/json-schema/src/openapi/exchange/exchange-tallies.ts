import type { Tally } from '@ratify/core/engine';
import type { Operation } from '../document/path-item';

/**
 * What came of checking a value against a documented response. `drifted` means that it conformed only by accepted
 * drift, and `unreadable` that a mistake in the document kept it from being checked.
 */
export type ResponseOutcome = 'passed' | 'drifted' | 'failed' | 'unreadable';

/** The counts that checking an exchange adds to, while coverage is measured. */
export interface ExchangeTallies {
  readonly fields: FieldTallies | undefined;
  /** `status` is the key under `responses`, such as `200`, `4XX` or `default`. */
  checked(operation: Operation, status: string, outcome: ResponseOutcome): Tally;
  /** Runs a step in checking a response, and counts it as unreadable if a mistake in the document makes it throw. */
  reading<Result>(operation: Operation, status: string, read: () => Result): Result;
  /** `where` is the path's template if the path is documented, and otherwise the URL, of which only the path is kept. */
  undocumented(method: string, where: string, status: number | string): Tally;
}

export interface FieldTallies {
  /** Runs the check of a body and gives its verdict. If the body conforms, it notes the fields that it holds. */
  observe(checkBody: () => boolean, note: (tally: Tally) => void): boolean;
}
