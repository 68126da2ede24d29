import { accessSync, constants, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from '@ratify/core/engine';
import { writeWhole } from '../../files/write-whole';
import { CommandError } from './command-error';

function makeOutFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new CommandError(
      `--out ${quote(folder)}: ${code === 'EEXIST' ? 'it is not a folder' : `cannot write there: ${code}`}`,
    );
  }
}

/** Makes sure that the folder can be written to, and removes the files of these names from it. */
export function clearOutFolder(folder: string, names: readonly string[]): void {
  makeOutFolder(folder);
  for (const name of names) rmSync(join(folder, name), { force: true });
}

/** `files` has the text of each, by its name. The folder's other files are left alone. */
export function writeOutFolder(folder: string, files: Readonly<Record<string, string>>): void {
  makeOutFolder(folder);
  for (const [name, text] of Object.entries(files)) {
    try {
      writeWhole(join(folder, name), text, { flush: true });
    } catch (error) {
      throw new CommandError(`--out ${quote(folder)}: cannot write ${name}: ${(error as NodeJS.ErrnoException).code}`);
    }
  }
}
