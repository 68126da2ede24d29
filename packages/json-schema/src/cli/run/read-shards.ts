import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { array, conforms, integer, ratify } from '@ratify/core';
import { quote, reveal } from '@ratify/core/engine';
import { CommandError } from './command-error';

/** The file in an `--out` folder that `--from` reads. It holds `{ version, documents }`. */
export interface StoredFormat {
  readonly name: string;
  readonly version: number;
  /** The schema of one document. */
  readonly document: object;
}

/** A document as one run saw it. `folder` is the `--from` that it was read from, if any. */
export interface Shard<Document> {
  readonly document: Document;
  readonly folder?: string;
}

/** Later releases may add keys to a version, so a key that is not known is no fault. */
const LENIENT = { extraKeys: 'allow' } as const;

/** The documents in the `--out` folders of earlier runs. A folder that is named twice counts once. */
export function readShards<Document>(folders: readonly string[], format: StoredFormat): Shard<Document>[] {
  const read = new Set<string>();
  return folders.flatMap((folder) => {
    const documents = readFolder<Document>(folder, format);
    const path = realpathSync(folder);
    if (read.has(path)) return [];
    read.add(path);
    return documents.map((document) => ({ document, folder }));
  });
}

function readFolder<Document>(folder: string, { name, version, document }: StoredFormat): Document[] {
  const refuse = (reason: string): CommandError => new CommandError(`--from ${quote(folder)}: ${reason}`);
  const file = join(folder, name);
  if (!existsSync(folder)) throw refuse('there is no such folder');
  if (!statSync(folder).isDirectory()) throw refuse(`it is not a folder. Name the folder that holds ${name}`);
  if (!existsSync(file)) throw refuse(`it has no ${name}. Name the --out folder of an earlier run`);

  let stored: unknown;
  try {
    stored = JSON.parse(readFileSync(file, 'utf8'));
  } catch (error) {
    throw refuse(`cannot read its ${name}: ${(error as NodeJS.ErrnoException).code ?? 'it is not whole JSON'}`);
  }
  if (conforms(stored, { version: integer({ min: version + 1 }) }, LENIENT)) {
    throw refuse(
      `its ${name} is of version ${stored.version}, and this release reads version ${version}. Upgrade ratify-schema`,
    );
  }
  const { valid, messages } = ratify(stored, { version, documents: array(document, { minLength: 1 }) }, LENIENT);
  if (!valid) throw refuse(`its ${name} is not one that ratify-schema wrote. ${reveal(messages[0])}`);
  return (stored as { documents: Document[] }).documents;
}
