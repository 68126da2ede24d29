import type { Engine, FaultSink, Run } from '@ratify/core/engine';
import type { ResponseCheck } from '@ratify/core/responses';
import type { Gap } from '../openapi/context/result';
import type { OpenedSnapshotFile, RecordFolder } from '../platform/node';
import { checkedTally } from '../record/checked';
import type { Evaluator } from '../schema/check/engine-for';
import { emptyShape, hasFailed, markFailed, merge, type Shape } from './shape';
import { keyOfKind, type ResponseKind } from './snapshot-file';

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

/** Writes a response down only if it shows something new, so a long run takes no more room than a short one. */
export class SnapshotRecorder {
  private readonly listing: string;
  private readonly known = new Map<string, Shape>();
  private hasFailedToWrite = false;

  constructor(
    private readonly folder: RecordFolder,
    { uri, digest }: OpenedSnapshotFile,
  ) {
    this.listing = folder.list({ snapshot: { url: uri, digest: digest() } } satisfies SnapshotListing);
  }

  count(check: ResponseCheck, operation: string, gaps: readonly Gap[]): void {
    check.run.emit(checkedTally(this.folder, this.listing, check.response, operation, gaps));
  }

  /**
   * Has a response recorded when the check ends, and tells whether it passes. One that differs from the snapshot passes
   * only in an assertion, and only once it is written down.
   */
  takes(seen: Seen, isRecorded: boolean, run: Run): boolean {
    const write = (): boolean => this.write(seen);
    if (isRecorded && !hasFailed(seen.shape)) {
      run.emit({ passed: true, add: write });
      return true;
    }
    if (run.isAssertion) run.expectExcuses();
    if (!run.isAssertion || !run.faults) return false;
    run.emit({ passed: true, save: write, add() {} });
    return true;
  }

  private write(seen: Seen): boolean {
    // Each name of a path is written, so that the command has the same choice in any order.
    const key = keyOfKind(seen) + seen.path;
    const known = this.known.get(key);
    const shape = known ?? emptyShape();
    this.known.set(key, shape);
    const grew = seen.shape !== null && merge(shape, seen.shape);
    const line: SeenLine = { listing: this.listing, seen };
    if ((grew || !known) && !this.folder.append(line)) this.hasFailedToWrite = true;
    return !this.hasFailedToWrite;
  }
}

/** An engine that passes any body, and notes on the body's shape each part that `evaluator` finds fault with. */
export function marking(evaluator: Evaluator, shape: Shape): Engine {
  const fails: FaultSink['fails'] = (path) => markFailed(shape, path, 'valueFailed');
  const keys: FaultSink['keys'] = (path) => markFailed(shape, path, 'keysFailed');
  const unheard = { quoteAs() {}, ruleOutKeyTypes() {}, markSecrets() {}, hint() {} };
  const faults: FaultSink = { fails, breaks: fails, keys, ...unheard };
  return { check: (value, { settings }) => evaluator.check(value, { settings, faults }) || hasFailed(shape) };
}
