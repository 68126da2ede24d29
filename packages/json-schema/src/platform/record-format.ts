// What test processes leave in the folder of one run, for the command to read when they have ended.

/** Names that folder. Without it nothing is recorded. */
export const FOLDER_VARIABLE = 'RATIFY_COVERAGE_DIR';

/** A file with this ending holds a `Listing` as JSON. The rest of its name is the document's id. */
export const LISTING_SUFFIX = '.listing.json';

/**
 * A file with this ending has a line for each count: the number, padded to `COUNT_WIDTH` so that it can be overwritten
 * in place, and then a `CountKey` as JSON.
 */
export const COUNTS_SUFFIX = '.counts';
export const COUNT_WIDTH = 16;

export type Outcome = 'passed' | 'failed' | 'undocumented';
export type CountKey = [documentId: string, outcome: Outcome, method: string, path: string, status: string];

/** What a document says that there is to cover. */
export interface Listing {
  /** The file's URL, or `null` for a document that was passed already parsed. */
  readonly url: string | null;
  /** Tells parsed documents apart, by their content. */
  readonly digest?: string | undefined;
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
