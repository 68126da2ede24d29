import assert from 'node:assert/strict';
import { join, posix } from 'node:path';
import { relativeLinks } from '../../scripts/markdown-files.js';
import { packages, root, rootPackage } from '../../scripts/packages.js';
import { succeed } from '../support/execute.js';

const tool = (name, ...args) => succeed([join(root, 'node_modules/.bin', name), ...args], root);

async function checkResolution(tarball, { exports }) {
  await tool('attw', tarball, '--no-definitely-typed', '--exclude-entrypoints', 'vitest');
  // Vitest cannot be required, so neither can the entry for it.
  if (!exports['./vitest']) return;
  await tool('attw', tarball, '--no-definitely-typed', '--entrypoints', 'vitest', '--profile', 'esm-only');
}

async function checkContents(tarball) {
  const files = (await succeed(['tar', '-tf', tarball], root)).split('\n');
  for (const name of ['LICENSE', 'README.md']) assert.ok(files.includes(`package/${name}`), `${name} is missing`);
}

async function checkLinks(tarball) {
  const files = (await succeed(['tar', '-tf', tarball], root)).split('\n');
  for (const page of files.filter((name) => name.endsWith('.md'))) {
    const targets = relativeLinks(await succeed(['tar', '-xOf', tarball, page], root)).map(
      (link) => link.split('#')[0],
    );
    const lost = targets.filter((path) => path && !files.includes(posix.join(page, '..', path)));
    assert.deepEqual(lost, [], `${page} links to what is not packed: ${lost}`);
  }
}

/** Checks of each tarball itself, before anything installs it. */
export function checkPacking() {
  return [rootPackage, ...packages].flatMap(({ manifest }) =>
    Object.entries({
      publint: (tarball) => tool('publint', '--strict', tarball),
      'are-the-types-wrong': checkResolution,
      'licence and README': checkContents,
      links: checkLinks,
    }).map(([title, check]) => ({
      title: `${manifest.name}: ${title}`,
      run: ({ tarballs }) => check(tarballs[manifest.name], manifest),
    })),
  );
}
