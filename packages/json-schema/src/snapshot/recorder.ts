import { cached, type Engine, type FaultSink, type Run } from '@ratify/core/engine';
import type { ResponseCheck } from '@ratify/core/responses';
import type { Gap } from '../openapi/context/result';
import { type OpenedSnapshotFile, recordFolder } from '../platform/node';
import { checkedTally } from '../record/checked';
import { DRIFT_VARIABLE } from '../record/drift-format';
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

/** Under the command only. It writes down a response that shows something new, so a long run takes no more room. */
export function snapshotRecorder({ uri, digest }: OpenedSnapshotFile) {
  const folder = recordFolder(DRIFT_VARIABLE);
  if (!folder) return undefined;
  const listing = folder.list({ snapshot: { url: uri, digest: digest() } } satisfies SnapshotListing);
  const known = new Map<string, Shape>();
  let hasFailedToWrite = false;
  const write = (seen: Seen): boolean => {
    // Each name of a path is written, so that the command has the same choice in any order.
    const key = keyOfKind(seen) + seen.path;
    const isNew = !known.has(key);
    const shape = cached(known, key, emptyShape);
    const grew = seen.shape !== null && merge(shape, seen.shape);
    if ((grew || isNew) && !folder.append({ listing, seen } satisfies SeenLine)) hasFailedToWrite = true;
    return !hasFailedToWrite;
  };

  return {
    count: ({ run, response }: ResponseCheck, operation: string, gaps: readonly Gap[]): void =>
      run.emit(checkedTally(folder, listing, response, operation, gaps)),
    /**
     * Has a response recorded when the check ends, and tells whether it passes. One that differs from the snapshot passes
     * only in an assertion, and only once it is written down.
     */
    takes(seen: Seen, isRecorded: boolean, run: Run): boolean {
      const save = (): boolean => write(seen);
      const differs = !isRecorded || hasFailed(seen.shape);
      if (differs && run.isAssertion) run.expectExcuses();
      if (differs && !(run.isAssertion && run.faults)) return false;
      run.emit(differs ? { passed: true, save, add() {} } : { passed: true, add: save });
      return true;
    },
  };
}

/** An engine that passes any body, and notes on the body's shape each part that `evaluator` finds fault with. */
export function marking(evaluator: Evaluator, shape: Shape): Engine {
  const fails: FaultSink['fails'] = (path) => markFailed(shape, path, 'valueFailed');
  const keys: FaultSink['keys'] = (path) => markFailed(shape, path, 'keysFailed');
  const unheard = { quoteAs() {}, ruleOutKeyTypes() {}, markSecrets() {}, hint() {} };
  const faults: FaultSink = { fails, breaks: fails, keys, ...unheard };
  return { check: (value, { settings }) => evaluator.check(value, { settings, faults }) || hasFailed(shape) };
}
