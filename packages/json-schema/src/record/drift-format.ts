// What test processes record for `ratify-schema drift`.

import { GAPS } from '../openapi/context/result';
import type { Example } from '../openapi/drift/drift';
import type { Entry } from '../openapi/drift/entry';
import type { Listing } from './coverage-format';

export const DRIFT_VARIABLE = 'RATIFY_DRIFT_DIR';

/** An entry, with what only the open document can tell of its place. */
export interface Placed {
  readonly entry: Entry;
  readonly name: string;
  /** The nearest place that has a line in the document, if any. */
  readonly pointer: string | undefined;
}

/** One document with one drift file. */
export interface DriftListing extends Pick<Listing, 'url' | 'digest' | 'title'> {
  /** The drift file's URL, or why it has none. */
  readonly file: { readonly url: string } | 'parsed' | 'none';
  /** `isGone` means that the place has left the document. `formerAt` is how the file has it, if that is by an index. */
  readonly accepted: readonly (Placed & { readonly isGone: boolean; readonly formerAt?: string })[];
  /** The URLs of the files that a `$ref` names and that cannot be read. Left out if there are no entries to prune. */
  readonly unreadableFiles?: readonly string[];
}

/** Some new drift, or the keys of entries that were needed, or at whose place something was checked. */
export type DriftLine = { listing: string; new?: Placed & Example; needed?: string; reached?: readonly string[] };

/** What a run checked: responses, other values (by `request()` and `schema()`), and the responses with each gap. */
export const CHECKED_KINDS = ['response', 'value', ...GAPS] as const;

/** `what` is the key of a new entry, or one of `CHECKED_KINDS`. The operation is empty where there is none. */
export type DriftCountKey = [listing: string, what: string, operation: string];
