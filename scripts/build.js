// Usage: node scripts/build.js [--no-types]. Declarations take most of the time, and only the tests of types need them.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { assembleRoot } from './assemble-root.js';
import { packages, root, rootPackage } from './packages.js';
import { whenStale } from './when-stale.js';

const tsup = createRequire(import.meta.url).resolve('tsup/dist/cli-default.js');
const withTypes = !process.argv.includes('--no-types');
const shared = ['tsconfig.base.json', 'pnpm-lock.yaml', 'packages/core/src', 'scripts/globals.js'].map((path) =>
  join(root, path),
);

// npm, installing from git, does not know of the pnpm workspace and so has not linked the core for the others.
function linkCore({ directory, manifest }) {
  const scope = join(directory, 'node_modules/@ratify');
  if (!manifest.peerDependencies?.['@ratify/core'] || existsSync(join(scope, 'core'))) return;
  mkdirSync(scope, { recursive: true });
  symlinkSync(join(root, 'packages/core'), join(scope, 'core'), 'junction');
}

function run(directory, ...command) {
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: directory, encoding: 'utf8' });
  if (status === 0) return;
  console.error(stdout + stderr);
  process.exit(1);
}

// Logs go to stderr because `npm pack --json` runs this script and its stdout is read by programs.
function bundle({ directory, manifest }) {
  console.error(`Building ${manifest.name}`);
  rmSync(join(directory, 'dist'), { recursive: true, force: true });
  // Where a package bundles its own code, tsup writes only the declarations.
  const bundlesItself = existsSync(join(directory, 'scripts/bundle.js'));
  if (withTypes) run(directory, tsup);
  else if (!bundlesItself) run(directory, tsup, '--no-dts');
  if (bundlesItself) run(directory, 'scripts/bundle.js');
}

for (const each of packages) {
  linkCore(each);
  const own = ['src', 'scripts', 'package.json', 'tsconfig.json', 'tsup.config.ts'].map((path) =>
    join(each.directory, path),
  );
  whenStale(each, [...shared, ...own], () => bundle(each), withTypes ? '' : 'no types');
}

const built = packages.map(({ directory }) => join(directory, 'dist'));
whenStale(rootPackage, [...built, join(root, 'scripts')], assembleRoot);
