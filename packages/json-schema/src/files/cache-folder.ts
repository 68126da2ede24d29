import type * as Crypto from 'node:crypto';
import type * as Fs from 'node:fs';
import { dirname, join } from 'node:path';
import { builtIn } from './built-in';
import { writeWhole } from './write-whole';

export const MOST_BYTES = 64 * 1024 * 1024;
export const MOST_ENTRIES = 200;

const STICKY = 0o1000;
const HASH_LENGTH = 64;

// Taken now, as a test may put spies in their places.
const { accessSync, constants, mkdirSync, readdirSync, readFileSync, rmSync, statSync } = builtIn<typeof Fs>('node:fs');

/** It takes a while to load, and most documents never need it. */
const crypto = (): typeof Crypto => builtIn('node:crypto');

export function hashOf(...parts: (string | Buffer)[]): string {
  return parts.reduce((hash, part) => hash.update(part), crypto().createHash('sha256')).digest('hex');
}

/** Texts by key, in a folder that many processes may use at once. Its methods throw what the file system does. */
export class CacheFolder {
  /** The cache of the project that the working directory is in, if it has packages installed. */
  static find(): CacheFolder | undefined {
    const statOf = (...path: string[]): Fs.Stats | undefined => statSync(join(...path), { throwIfNoEntry: false });
    for (let folder = process.cwd(); ; folder = dirname(folder)) {
      const modules = statOf(folder, 'package.json') && statOf(folder, 'node_modules');
      if (modules) {
        // Whoever can write to the cache can change a verdict. The sticky bit marks a folder for everyone, like /tmp.
        const isShared = (statOf(folder)?.mode ?? 0) & STICKY || modules.uid !== (process.getuid?.() ?? modules.uid);
        return isShared ? undefined : new CacheFolder(join(folder, 'node_modules', '.cache', 'ratify-schema'));
      }
      if (dirname(folder) === folder) return undefined;
    }
  }

  private constructor(private readonly path: string) {}

  /** An entry starts with the hash of its key and its text, so one that is damaged or misplaced counts as absent. */
  read(key: string): string | undefined {
    const entry = readFileSync(join(this.path, key));
    const body = entry.subarray(HASH_LENGTH);
    return entry.toString('latin1', 0, HASH_LENGTH) === hashOf(key, body) ? body.toString() : undefined;
  }

  /** `makeText` is not called where the folder cannot be written to. */
  write(key: string, makeText: () => string): void {
    mkdirSync(this.path, { recursive: true });
    accessSync(this.path, constants.W_OK);
    const body = Buffer.from(makeText());
    if (HASH_LENGTH + body.length > MOST_BYTES) return;
    this.makeRoom(HASH_LENGTH + body.length);
    writeWhole(join(this.path, key), Buffer.concat([Buffer.from(hashOf(key, body)), body]));
  }

  /** Removes the oldest files, among which in time are the drafts of writers that were killed. */
  private makeRoom(wanted: number): void {
    const files = readdirSync(this.path).flatMap((name) => {
      const path = join(this.path, name);
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats?.isFile() ? { path, size: stats.size, time: stats.mtimeMs } : [];
    });
    let bytes = wanted;
    for (const [index, { path, size }] of files.sort((a, b) => b.time - a.time).entries()) {
      bytes += size;
      if (bytes > MOST_BYTES || index + 1 >= MOST_ENTRIES) rmSync(path, { force: true });
    }
  }
}
