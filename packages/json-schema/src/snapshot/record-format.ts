// What test processes record of a snapshot for `ratify-schema drift`.

import type { Shape } from './shape';
import type { ResponseKind } from './snapshot-file';

export interface SnapshotListing {
  /** `digest` tells whether the file has changed since. It is `null` if there was no file. */
  readonly snapshot: { readonly url: string; readonly digest: string | null };
}

export interface Seen extends ResponseKind {
  /** `null` for a body that is not JSON, and for none. */
  readonly shape: Shape | null;
}

/** A process writes one for each response that showed it something new. */
export interface SeenLine {
  readonly listing: string;
  readonly seen: Seen;
}
