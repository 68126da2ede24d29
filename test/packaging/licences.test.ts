import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packages, root } from '../../scripts/packages.js';

const read = (path) => readFileSync(path, 'utf8');

/** The folders of the packages whose code a built file holds. esbuild's comments name them. */
function bundledIn(file, directory) {
  const paths = Array.from(read(file).matchAll(/^\/\/ (\S+)$/gm), ([, source]) => join(directory, source));
  const folders = paths.map((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.slice(root.length))?.[0]);
  // tsup's own few lines of glue are part of what it generates.
  return [...new Set(folders)].filter((folder) => folder && !folder.endsWith('/tsup'));
}

const bundled = packages.flatMap(({ folder, directory }) =>
  readdirSync(join(directory, 'dist'))
    .filter((name) => /\.c?js$/.test(name))
    .flatMap((name) => bundledIn(join(directory, 'dist', name), directory).map((from) => ({ folder, name, from }))),
);

test('the only third-party code in the builds is that which the README of its package names', () => {
  const found = bundled.map(({ folder, from }) => `${folder}: ${from.replace(/^.*node_modules\//, '')}`);
  expect([...new Set(found)].sort()).toEqual(['json-schema: @exodus/bytes', 'json-schema: typebox']);
  expect(read(join(root, 'packages/json-schema/README.md'))).toMatch(/TypeBox.*@exodus\/bytes/s);
});

test.for(bundled)('$folder/$name keeps the licence of the code it holds', ({ folder, name, from }) => {
  const licence = readdirSync(join(root, from)).find((each) => /^licen[cs]e/i.test(each));
  const notice = read(join(root, from, licence)).trim();
  for (const copy of [`packages/${folder}/dist/${name}`, `dist/${folder}/${name}`]) {
    expect(read(join(root, copy)).includes(notice), copy).toBe(true);
  }
});
