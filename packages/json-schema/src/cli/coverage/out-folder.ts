import { randomUUID } from 'node:crypto';
import { accessSync, constants, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from '@ratify/core/adapter';
import { CommandError } from '../run/command-error';
import type { DocumentCoverage } from './coverage';
import { toHtml } from './report/html';
import { toMarkdown } from './report/markdown';
import { STORED_FILE, toStored } from './stored';

export const PAGE_FILE = 'index.html';

export function makeOutFolder(folder: string): void {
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

export function writeOutFolder(folder: string, documents: readonly DocumentCoverage[]): void {
  makeOutFolder(folder);
  const files = { [STORED_FILE]: toStored, 'coverage.md': toMarkdown, [PAGE_FILE]: toHtml };
  for (const [name, render] of Object.entries(files)) {
    const text = render(documents);
    // Renaming never leaves half a file, and replaces a link instead of the file that it leads to.
    const draft = join(folder, `.${randomUUID()}`);
    try {
      writeFileSync(draft, text);
      renameSync(draft, join(folder, name));
    } catch (error) {
      rmSync(draft, { force: true });
      throw new CommandError(`--out ${quote(folder)}: cannot write ${name}: ${(error as NodeJS.ErrnoException).code}`);
    }
  }
}
