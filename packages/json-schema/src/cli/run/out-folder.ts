import { accessSync, constants, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from '@ratify/core/engine';
import { writeWhole } from '../../files/write-whole';
import { CommandError } from './command-error';

/** Writes each file's text under its name, or removes the file if it has none. Other files there are left alone. */
export function writeOutFolder(folder: string, files: readonly (readonly [name: string, text?: string])[]): void {
  let what = 'there';
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    for (const [name, text] of files) {
      what = name;
      if (text === undefined) rmSync(join(folder, name), { force: true });
      else writeWhole(join(folder, name), text, { flush: true });
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const why = code === 'EEXIST' ? 'it is not a folder' : `cannot write ${what}: ${code}`;
    throw new CommandError(`--out ${quote(folder)}: ${why}`);
  }
}
