import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './packages.js';

const stamps = join(root, 'node_modules/.cache/ratify');

function filesAt(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

function digest(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesAt)) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

/** Runs `build` unless the inputs, the variant and the package's `dist` are as its last run left them. */
export async function whenStale({ directory, manifest }, inputs, build, variant = '') {
  const stamp = join(stamps, encodeURIComponent(manifest.name));
  const before = digest(inputs);
  const state = () => `${variant} ${before} ${digest([join(directory, 'dist')])}`;
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === state()) return;
  await build();
  mkdirSync(stamps, { recursive: true });
  writeFileSync(stamp, state());
}
