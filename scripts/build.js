// Usage: node scripts/build.js [--no-types]. Declarations take most of the time, and only the tests of types need them.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { assembleRoot } from './assemble-root.js';
import { packages, root, rootPackage } from './packages.js';
import { whenStale } from './when-stale.js';

const tsup = createRequire(import.meta.url).resolve('tsup/dist/cli-default.js');
const withTypes = !process.argv.includes('--no-types');
const [core, ...others] = packages;
const shared = ['tsconfig.base.json', 'pnpm-lock.yaml', 'scripts/globals.js'].map((path) => join(root, path));

// npm, installing from git, does not know of the pnpm workspace and so has not linked the core for the others.
function linkCore({ directory, manifest }) {
  const scope = join(directory, 'node_modules/@ratify');
  if (!manifest.peerDependencies?.['@ratify/core'] || existsSync(join(scope, 'core'))) return;
  mkdirSync(scope, { recursive: true });
  symlinkSync(join(root, 'packages/core'), join(scope, 'core'), 'junction');
}

// Logs go to stderr because `npm pack --json` runs this script and its stdout is read by programs.
async function bundle({ directory, manifest }) {
  console.error(`Building ${manifest.name}`);
  rmSync(join(directory, 'dist'), { recursive: true, force: true });
  try {
    await promisify(execFile)(process.execPath, withTypes ? [tsup] : [tsup, '--no-dts'], { cwd: directory });
  } catch ({ stdout, stderr }) {
    console.error(stdout + stderr);
    process.exit(1);
  }
}

function build(each) {
  linkCore(each);
  const own = ['src', 'package.json', 'tsconfig.json', 'tsup.config.ts'].map((path) => join(each.directory, path));
  // A package's code leaves the core out, but its declarations are checked against the core's.
  const inputs = [...shared, ...own, ...(withTypes ? [join(core.directory, 'src')] : [])];
  return whenStale(each, inputs, () => bundle(each), withTypes ? '' : 'no types');
}

await build(core);
await Promise.all(others.map(build));

const built = packages.map(({ directory }) => join(directory, 'dist'));
await whenStale(rootPackage, [...built, join(root, 'scripts')], assembleRoot);
