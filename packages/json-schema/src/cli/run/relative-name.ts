import { existsSync, realpathSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A name for a file that is the same in every checkout, on every system, and through whichever link it was opened. */
export function relativeName(url: string): string {
  const path = fileURLToPath(url);
  return relative(realpathSync('.'), existsSync(path) ? realpathSync(path) : path).replaceAll(sep, '/');
}
