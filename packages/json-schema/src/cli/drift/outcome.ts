import { type Review, review, type Wishes } from '../snapshot/review';
import { mergeRuns, type SnapshotRun } from '../snapshot/runs';
import type { DocumentDrift, DriftRun } from './document-drift';
import { merge } from './merge';

/** What some runs have found between them, for each document and each snapshot. */
export interface Outcome {
  readonly documents: readonly DocumentDrift[];
  readonly snapshots: readonly (Review & { readonly run: SnapshotRun })[];
}

export function outcomeOf(runs: readonly DriftRun[], wishes: Wishes): Outcome {
  return {
    documents: merge(runs.flatMap((run) => run.documents)),
    snapshots: mergeRuns(runs.flatMap((run) => run.snapshots ?? [])).map((run) => ({ ...review(run, wishes), run })),
  };
}
