import { integer, nullable, optional } from '@ratify/core';
import { readShards, type Shard } from '../run/read-shards';
import { type DocumentCoverage, totalsOf } from './coverage';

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
};

export function toStored(documents: readonly DocumentCoverage[]): string {
  const stored = documents.map(
    ({ file, title, digest, checkedDigest, responses, undocumented, operations, unreadable }) => {
      const { covered, total } = totalsOf(responses);
      return { file, title, digest, checkedDigest, covered, total, responses, undocumented, operations, unreadable };
    },
  );
  return `${JSON.stringify({ version: VERSION, documents: stored }, null, 2)}\n`;
}

export function readStored(folders: readonly string[]): Shard<DocumentCoverage>[] {
  return readShards(folders, { name: STORED_FILE, version: VERSION, document: storedDocument });
}
