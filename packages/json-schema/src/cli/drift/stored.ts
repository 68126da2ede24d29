// What `--out` writes and `--from` reads. Later releases must still read it, and may only add keys.

import { array, integer, nullable, optional } from '@ratify/core';
import { readShards } from '../run/read-shards';
import { type DocumentDrift, STATES } from './document-drift';

export const STORED_FILE = 'drift-report.json';
const VERSION = 1;

export function toStored(documents: readonly DocumentDrift[]): string {
  return `${JSON.stringify({ version: VERSION, documents }, null, 2)}\n`;
}

export function readStored(folders: readonly string[]): DocumentDrift[] {
  const entry = { at: String, in: ['response', 'request'], rule: String, found: optional(String) };
  const item = { entry, name: String };
  const document = {
    file: nullable(String),
    digest: optional(String),
    title: String,
    driftFile: nullable(String),
    isDriftParsed: Boolean,
    testsFailed: Boolean,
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
    accepted: array({ ...item, state: [...STATES] }),
  };
  const shards = readShards<DocumentDrift>(folders, { name: STORED_FILE, version: VERSION, document });
  return shards.map((shard) => shard.document);
}
