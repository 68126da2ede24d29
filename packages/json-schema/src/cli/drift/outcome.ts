import { type Review, review, type Wishes } from '../snapshot/review';
import { mergeRuns, type SnapshotRun } from '../snapshot/runs';
import type { Checked } from './checked';
import type { DocumentDrift, DriftRun } from './document-drift';
import { merge } from './merge';

/** What some runs have found between them, for each document and each snapshot. */
export interface Outcome {
  readonly documents: readonly DocumentDrift[];
  readonly snapshots: readonly (Review & { readonly run: SnapshotRun })[];
  readonly checked: readonly Checked[] | undefined;
}

export function outcomeOf(runs: readonly DriftRun[], wishes: Wishes): Outcome {
  return {
    documents: merge(runs.flatMap((run) => run.documents)),
    snapshots: mergeRuns(runs.flatMap((run) => run.snapshots ?? [])).map((run) => ({ ...review(run, wishes), run })),
    checked: checkedBy(runs),
  };
}

/** `undefined` unless every run counted what it checked. */
export function checkedBy(runs: readonly DriftRun[]): Checked[] | undefined {
  return runs.every((run) => run.checked) ? runs.flatMap((run) => run.checked ?? []) : undefined;
}
