// What `--out` writes and `--from` reads. Later releases must still read it, and may only add keys.

import { optional, schema } from '@ratify/core';
import type { RunState } from '../run/incomplete';
import { readShards, type Stored } from '../run/read-shards';
import { mergeRuns, SNAPSHOT_RUN } from '../snapshot/runs';
import { CHECKED } from './checked';
import { DOCUMENT_DRIFT, type DocumentDrift } from './document-drift';

export const STORED_FILE = 'drift-report.json';
const VERSION = 1;

/** A report of release 0.3.0 has none of these. `ranIn` is the `projectFolder` of the run. */
const NEWER = { ranIn: optional(String), snapshots: optional([SNAPSHOT_RUN]), checked: optional([CHECKED]) };

/** All that one run, or one shard, has found. */
export type DriftRun = RunState & Stored<typeof NEWER> & { readonly documents: readonly DocumentDrift[] };

/** Some runs as one. Their documents are not merged, so that merging them later gives what one run would. */
export function joined(runs: readonly DriftRun[]) {
  return {
    incomplete: runs.find((run) => run.incomplete)?.incomplete,
    ranIn: runs.find((run) => run.ranIn !== undefined)?.ranIn,
    documents: runs.flatMap((run) => run.documents),
    snapshots: mergeRuns(runs.flatMap((run) => run.snapshots ?? [])),
    checked: runs.every((run) => run.checked) ? runs.flatMap((run) => run.checked ?? []) : undefined,
  };
}

export function toStored(run: DriftRun): string {
  const documents = run.documents.map((one) => ({ ...one, testsFailed: run.incomplete !== undefined }));
  return `${JSON.stringify({ version: VERSION, ...run, documents }, null, 2)}\n`;
}

export function readStored(folders: readonly string[]): DriftRun[] {
  const keys = { ...NEWER, documents: schema([{ ...DOCUMENT_DRIFT, testsFailed: Boolean }]) };
  return readShards(folders, STORED_FILE, VERSION, keys).map((run) => ({
    ...run,
    // Release 0.3.0 stored only `testsFailed`.
    incomplete: run.incomplete ?? (run.documents.some(({ testsFailed }) => testsFailed) ? 'failed' : undefined),
  }));
}
