// What test processes record for `ratify-schema coverage`.

import type { ResponseOutcome } from '../openapi/exchange/exchange-tallies';

/** Names the folder of the run. Without it nothing is recorded. */
export const COVERAGE_VARIABLE = 'RATIFY_COVERAGE_DIR';

export type Outcome = ResponseOutcome | 'undocumented';
export type CountKey = [documentId: string, outcome: Outcome, method: string, path: string, status: string];

/** What a document says that there is to cover. */
export interface Listing {
  /** The file's URL, or `null` for a document that was passed already parsed. */
  readonly url: string | null;
  /** Tells parsed documents apart, by what verdicts read of them. */
  readonly digest?: string | undefined;
  /** A hash of all of a parsed document, which `coverage.json` has always held. */
  readonly wholeDigest?: string | undefined;
  readonly title: string;
  readonly operations: readonly ListedOperation[];
  /** The paths that lead to a broken `$ref`, so that their operations are unknown. */
  readonly unreadable: readonly string[];
}

export interface ListedOperation {
  readonly method: string;
  readonly path: string;
  readonly tags: readonly string[];
  readonly summary: string;
  readonly statuses: readonly string[];
}
