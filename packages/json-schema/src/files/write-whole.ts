import type * as Crypto from 'node:crypto';
import type * as Fs from 'node:fs';
import { dirname, join } from 'node:path';
import { builtIn } from './built-in';

// Taken now, as a test may put spies in their places.
const { chmodSync, renameSync, rmSync, writeFileSync } = builtIn<typeof Fs>('node:fs');

interface WriteOptions {
  /** Waits until the content is on the disk, so that it also survives a loss of power. */
  readonly flush?: boolean;
  readonly mode?: number | undefined;
}

/**
 * Writes all of a file, or leaves the old one as it was: a kill or a full disk never leaves half. A link is replaced,
 * and not the file that it leads to.
 */
export function writeWhole(path: string, content: string | Buffer, { flush, mode }: WriteOptions = {}): void {
  const draft = join(dirname(path), `.${builtIn<typeof Crypto>('node:crypto').randomUUID()}.draft`);
  try {
    // Given an encoding, Node calls none of a test's spies on `fs`, but Node 20 then ignores `flush`.
    writeFileSync(draft, content, { flush, mode, encoding: flush ? undefined : 'utf8' });
    // A new file's mode is narrowed by the umask.
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
