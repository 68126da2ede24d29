import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { array, conforms, integer, nullable, optional, ratify } from '@ratify/core';
import { quote, reveal } from '@ratify/core/adapter';
import { CommandError } from '../run/command-error';
import { type DocumentCoverage, totalsOf } from './coverage';

// Later releases must still read this version. They may add keys to it, so a key that is not known is no fault.
export const STORED_FILE = 'coverage.json';
const VERSION = 1;
const LENIENT = { extraKeys: 'allow' } as const;

const count = integer({ min: 0 });
const responseName = { method: String, path: String, status: String };
const storedDocument = {
  file: nullable(String),
  title: String,
  digest: optional(String),
  responses: [{ ...responseName, passed: count, failed: count, ignored: Boolean }],
  undocumented: [{ ...responseName, count }],
  operations: optional([{ method: String, path: String, tags: [String], summary: String }]),
  unreadable: optional([String]),
};

export function toStored(documents: readonly DocumentCoverage[]): string {
  const stored = documents.map(({ file, title, digest, responses, undocumented, operations, unreadable }) => {
    const { covered, total } = totalsOf(responses);
    return { file, title, digest, covered, total, responses, undocumented, operations, unreadable };
  });
  return `${JSON.stringify({ version: VERSION, documents: stored }, null, 2)}\n`;
}

/** The documents in the `--out` folder of an earlier run. */
export function readStored(folder: string): DocumentCoverage[] {
  const refuse = (reason: string): CommandError => new CommandError(`--from ${quote(folder)}: ${reason}`);
  const file = join(folder, STORED_FILE);
  if (!existsSync(folder)) throw refuse('there is no such folder');
  if (!statSync(folder).isDirectory()) throw refuse(`it is not a folder. Name the folder that holds ${STORED_FILE}`);
  if (!existsSync(file)) throw refuse(`it has no ${STORED_FILE}. Name the --out folder of an earlier run`);

  let stored: unknown;
  try {
    stored = JSON.parse(readFileSync(file, 'utf8'));
  } catch (error) {
    throw refuse(`cannot read its ${STORED_FILE}: ${(error as NodeJS.ErrnoException).code ?? 'it is not whole JSON'}`);
  }
  if (conforms(stored, { version: integer({ min: VERSION + 1 }) }, LENIENT)) {
    throw refuse(
      `its ${STORED_FILE} is of version ${stored.version}, and this release reads version ${VERSION}. Upgrade ratify-schema`,
    );
  }
  const { valid, messages } = ratify(
    stored,
    { version: VERSION, documents: array(storedDocument, { minLength: 1 }) },
    LENIENT,
  );
  if (!valid) throw refuse(`its ${STORED_FILE} is not one that ratify-schema wrote. ${reveal(messages[0])}`);
  return (stored as { documents: DocumentCoverage[] }).documents;
}
