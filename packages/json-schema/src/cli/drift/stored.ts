// What `--out` writes and `--from` reads. Later releases must still read it, and may only add keys.

import { array, integer, nullable, optional } from '@ratify/core';
import { CHECKED_KINDS } from '../../record/drift-format';
import { readShards } from '../run/read-shards';
import { mergeRuns, SNAPSHOT_RUN } from '../snapshot/runs';
import { type DocumentDrift, type DriftRun, STATES } from './document-drift';
import { checkedBy } from './outcome';

export const STORED_FILE = 'drift-report.json';
const VERSION = 1;

type StoredRun = Omit<DriftRun, 'documents'> & { readonly documents: (DocumentDrift & { testsFailed: boolean })[] };

/** The runs are stored as they are, and not merged, so that merging them later gives what one run would. */
export function toStored(runs: readonly DriftRun[]): string {
  const incomplete = runs.find((run) => run.incomplete)?.incomplete;
  const stored: StoredRun = {
    incomplete,
    ranIn: runs.find((run) => run.ranIn !== undefined)?.ranIn,
    documents: runs.flatMap((run) => run.documents).map((one) => ({ ...one, testsFailed: incomplete !== undefined })),
    snapshots: mergeRuns(runs.flatMap((run) => run.snapshots ?? [])),
    checked: checkedBy(runs),
  };
  return `${JSON.stringify({ version: VERSION, ...stored }, null, 2)}\n`;
}

export function readStored(folders: readonly string[]): DriftRun[] {
  const entry = {
    at: String,
    in: ['response', 'request'],
    rule: String,
    found: optional(String),
    status: optional('5XX'),
    note: optional(String),
  };
  const item = { entry, name: String };
  const document = {
    file: nullable(String),
    digest: optional(String),
    title: String,
    driftFile: nullable(String),
    isDriftParsed: Boolean,
    testsFailed: Boolean,
    unreadableFiles: optional([String]),
    new: [
      {
        ...item,
        source: nullable(String),
        line: String,
        mend: nullable(String),
        times: integer({ min: 1 }),
        operations: [String],
      },
    ],
    accepted: array({ ...item, state: [...STATES], formerAt: optional(String) }),
  };
  const keys = {
    ranIn: optional(String),
    documents: [document],
    snapshots: optional([SNAPSHOT_RUN]),
    checked: optional([{ kind: [...CHECKED_KINDS], operation: String, count: integer() }]),
  };
  return readShards<StoredRun>(folders, { name: STORED_FILE, version: VERSION, keys }).map((run) => ({
    ...run,
    // Release 0.3.0 stored only `testsFailed`.
    incomplete: run.incomplete ?? (run.documents.some(({ testsFailed }) => testsFailed) ? 'failed' : undefined),
  }));
}
