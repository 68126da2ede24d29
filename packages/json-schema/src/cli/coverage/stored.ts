import { array } from '@ratify/core';
import { quote } from '@ratify/core/engine';
import { CommandError } from '../run/command-error';
import type { Incomplete } from '../run/incomplete';
import { readShards } from '../run/read-shards';
import { type CoverageRun, DOCUMENT, type DocumentCoverage, totalsOf } from './coverage';
import { fromStoredFields, STORED_FIELDS, toStoredFields } from './fields/stored-fields';

// Later releases must still read this version.
export const STORED_FILE = 'coverage.json';
const VERSION = 1;

export function toStored(documents: readonly DocumentCoverage[], incomplete?: Incomplete): string {
  const stored = documents.map((document) => {
    const { file, title, digest, checkedDigest, responses, undocumented, operations, unreadable } = document;
    const { covered, total } = totalsOf(responses);
    const lists = { responses, undocumented, operations, unreadable };
    return { file, title, digest, checkedDigest, covered, total, ...lists, ...toStoredFields(document) };
  });
  return `${JSON.stringify({ version: VERSION, incomplete, documents: stored }, null, 2)}\n`;
}

/** Fields are read only if they are wanted, and then every shard must have them. */
export function readStored(folders: readonly string[], wantsFields = false): CoverageRun[] {
  const keys = { documents: array({ ...DOCUMENT, ...STORED_FIELDS }, { minLength: 1 }) };
  return readShards(folders, STORED_FILE, VERSION, keys).map((run) => ({
    ...run,
    documents: run.documents.map((document) => {
      const fields = wantsFields ? fromStoredFields(document) : undefined;
      if (!wantsFields || fields) return { ...document, fields };
      const from = quote(run.folder as string);
      throw new CommandError(`--from ${from}: it was recorded without --fields. Run that shard again with it`);
    }),
  }));
}
