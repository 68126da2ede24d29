import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { unlessThrown } from '@ratify/core/engine';

/**
 * The working directory by a name that is the same in every checkout: that of the nearest package, and then the path
 * from there, as in `shop/test`. It is empty outside any package.
 */
export function projectFolder(): string {
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (existsSync(manifest)) {
      const name = unlessThrown(() => JSON.parse(readFileSync(manifest, 'utf8')).name) ?? '.';
      return [name, ...relative(folder, process.cwd()).split(sep)].filter(Boolean).join('/');
    }
    if (dirname(folder) === folder) return '';
  }
}
