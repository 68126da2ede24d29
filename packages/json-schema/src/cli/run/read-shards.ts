import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { conforms, type Infer, integer, optional, ratify } from '@ratify/core';
import { quote, reveal } from '@ratify/core/engine';
import { CommandError } from './command-error';
import { INCOMPLETE, type RunState } from './incomplete';
import { groupBy } from './lists';

/** The type of what a schema of a report describes. */
export type Stored<Literal> = Frozen<Infer<Literal>>;
type Frozen<Value> = { readonly [Key in keyof Value]: Frozen<Value[Key]> };

/** Later releases may add keys to a version, so a key that is not known is no fault. */
const LENIENT = { extraKeys: 'allow' } as const;

/**
 * The report `name` in the `--out` folders of earlier runs. `keys` has the schemas of its keys, apart from `version` and
 * `incomplete`. A folder that is named twice counts once.
 */
export function readShards<Keys extends object>(folders: readonly string[], name: string, version: number, keys: Keys) {
  const reports = folders.map((folder) => ({ ...readFolder(folder, name, version, keys), folder }));
  const byFolder = groupBy(reports, ({ folder }) => realpathSync(folder));
  return [...byFolder.values()].map(([first]) => first as Stored<Keys> & RunState);
}

function readFolder(folder: string, name: string, version: number, keys: object): object {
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
  return stored as object;
}
