import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { packages, root } from './packages.js';

const dist = join(root, 'dist');
// Comments are matched first so as to be left alone: their examples name the package that users import.
const CORE_IMPORT = /^ +\* .*|(\b(?:from|import|require)[\s(]*['"])@ratify\/core(?:\/(\w+))?(?=['"])/gm;

function pointAtOwnCore(file) {
  const core = relative(dirname(file), join(dist, 'core')).replaceAll('\\', '/');
  const extension = /\.c[jt]s$/.test(file) ? 'cjs' : 'js';
  const local = (whole, start, entry = 'index') => (start ? `${start}${core}/${entry}.${extension}` : whole);
  writeFileSync(file, readFileSync(file, 'utf8').replace(CORE_IMPORT, local));
}

/** Makes the root `dist` from the packages' builds, so that both ways of installing run the same code. */
export function assembleRoot() {
  rmSync(dist, { recursive: true, force: true });
  for (const { folder, directory } of packages) {
    const copy = join(dist, folder);
    cpSync(join(directory, 'dist'), copy, { recursive: true });
    if (folder === 'core') continue;
    for (const name of readdirSync(copy, { recursive: true })) {
      if (/\.c?[jt]s$/.test(name)) pointAtOwnCore(join(copy, name));
    }
  }
}
