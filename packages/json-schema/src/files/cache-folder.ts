// Texts by key, in a folder that many processes may use at once. These functions throw what the file system does.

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

const statOf = (...path: string[]): Fs.Stats | undefined => statSync(join(...path), { throwIfNoEntry: false });

export function hashOf(...parts: (string | Buffer)[]): string {
  // It takes a while to load, and most documents never need it.
  const { createHash } = builtIn<typeof Crypto>('node:crypto');
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
}

/** The cache of the project that a folder is in, if it has packages installed. */
export function findCache(folder: string): string | undefined {
  const modules = statOf(folder, 'package.json') && statOf(folder, 'node_modules');
  if (!modules) return dirname(folder) === folder ? undefined : findCache(dirname(folder));
  // Whoever can write to the cache can change a verdict. The sticky bit marks a folder for everyone, like /tmp.
  const isShared = (statOf(folder)?.mode ?? 0) & STICKY || modules.uid !== (process.getuid?.() ?? modules.uid);
  return isShared ? undefined : join(folder, 'node_modules', '.cache', 'ratify-schema');
}

/** An entry starts with the hash of its key and its text, so one that is damaged or misplaced counts as absent. */
export function readEntry(cache: string, key: string): string | undefined {
  const entry = readFileSync(join(cache, key));
  const body = entry.subarray(HASH_LENGTH);
  return entry.toString('latin1', 0, HASH_LENGTH) === hashOf(key, body) ? body.toString() : undefined;
}

/** `makeText` is not called where the folder cannot be written to. */
export function writeEntry(cache: string, key: string, makeText: () => string): void {
  mkdirSync(cache, { recursive: true });
  accessSync(cache, constants.W_OK);
  const body = Buffer.from(makeText());
  let bytes = HASH_LENGTH + body.length;
  if (bytes > MOST_BYTES) return;
  // The oldest files make room. Among them, in time, are the drafts of writers that were killed.
  const files = readdirSync(cache).flatMap((name) => {
    const stats = statOf(cache, name);
    return stats?.isFile() ? { name, size: stats.size, time: stats.mtimeMs } : [];
  });
  for (const [index, { name, size }] of files.sort((a, b) => b.time - a.time).entries()) {
    bytes += size;
    if (bytes > MOST_BYTES || index + 1 >= MOST_ENTRIES) rmSync(join(cache, name), { force: true });
  }
  writeWhole(join(cache, key), Buffer.concat([Buffer.from(hashOf(key, body)), body]));
}
