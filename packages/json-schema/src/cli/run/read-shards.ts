import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { conforms, integer, optional, ratify } from '@ratify/core';
import { quote, reveal } from '@ratify/core/engine';
import { CommandError } from './command-error';
import { INCOMPLETE, type RunState } from './incomplete';

/** The file in an `--out` folder that `--from` reads. */
export interface StoredFormat {
  readonly name: string;
  readonly version: number;
  /** The schemas of its keys, apart from `version` and `incomplete`. */
  readonly keys: object;
}

/** Later releases may add keys to a version, so a key that is not known is no fault. */
const LENIENT = { extraKeys: 'allow' } as const;

/** The reports in the `--out` folders of earlier runs. A folder that is named twice counts once. */
export function readShards<Report>(folders: readonly string[], format: StoredFormat): (Report & RunState)[] {
  const read = new Set<string>();
  return folders.flatMap((folder) => {
    const report = readFolder(folder, format) as Report;
    const path = realpathSync(folder);
    if (read.has(path)) return [];
    read.add(path);
    return [{ ...report, folder }];
  });
}

function readFolder(folder: string, { name, version, keys }: StoredFormat): unknown {
  const refuse = (reason: string): CommandError => new CommandError(`--from ${quote(folder)}: ${reason}`);
  const file = join(folder, name);
  if (!existsSync(folder)) throw refuse('there is no such folder');
  if (!statSync(folder).isDirectory()) throw refuse(`it is not a folder. Name the folder that holds ${name}`);
  if (!existsSync(file)) throw refuse(`it has no ${name}. Name the --out folder of a run that came to its end`);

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
  const { valid, messages } = ratify(stored, { version, incomplete: optional(INCOMPLETE), ...keys }, LENIENT);
  if (!valid) throw refuse(`its ${name} is not one that ratify-schema wrote. ${reveal(messages[0])}`);
  return stored;
}
