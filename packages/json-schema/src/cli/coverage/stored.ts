import { array, integer, nullable, optional } from '@ratify/core';
import { quote } from '@ratify/core/engine';
import { CommandError } from '../run/command-error';
import type { Incomplete } from '../run/incomplete';
import { readShards } from '../run/read-shards';
import { type CoverageRun, type DocumentCoverage, totalsOf } from './coverage';
import { fromStoredFields, STORED_FIELDS, type StoredFields, toStoredFields } from './fields/stored-fields';

// Later releases must still read this version.
export const STORED_FILE = 'coverage.json';
const VERSION = 1;

const count = integer({ min: 0 });
const responseName = { method: String, path: String, status: String };
const storedDocument = {
  file: nullable(String),
  title: String,
  digest: optional(String),
  checkedDigest: optional(String),
  responses: [
    {
      ...responseName,
      passed: count,
      failed: count,
      drifted: optional(count),
      unreadable: optional(count),
      ignored: Boolean,
    },
  ],
  undocumented: [{ ...responseName, count }],
  operations: optional([{ method: String, path: String, tags: [String], summary: String }]),
  unreadable: optional([String]),
  ...STORED_FIELDS,
};

export function toStored(documents: readonly DocumentCoverage[], incomplete?: Incomplete): string {
  const stored = documents.map((document) => {
    const { file, title, digest, checkedDigest, responses, undocumented, operations, unreadable } = document;
    const { covered, total } = totalsOf(responses);
    return {
      file,
      title,
      digest,
      checkedDigest,
      covered,
      total,
      responses,
      undocumented,
      operations,
      unreadable,
      ...toStoredFields(document),
    };
  });
  return `${JSON.stringify({ version: VERSION, incomplete, documents: stored }, null, 2)}\n`;
}

/** Fields are read only if they are wanted, and then every shard must have them. */
export function readStored(folders: readonly string[], wantsFields = false): CoverageRun[] {
  const format = { name: STORED_FILE, version: VERSION, keys: { documents: array(storedDocument, { minLength: 1 }) } };
  return readShards<{ documents: (Omit<DocumentCoverage, 'fields'> & StoredFields)[] }>(folders, format).map((run) => ({
    ...run,
    documents: run.documents.map((document) => {
      const fields = wantsFields ? fromStoredFields(document) : undefined;
      if (!wantsFields || fields) return { ...document, fields };
      throw new CommandError(
        `--from ${quote(run.folder as string)}: it was recorded without --fields. Run that shard again with it`,
      );
    }),
  }));
}
