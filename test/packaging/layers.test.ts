import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { packages, root } from '../../scripts/packages.js';

/**
 * The folders and files of each package, from the bottom up. Each may import only from itself and those before it.
 * A name stands for a folder and for the file of that name beside it, and a file belongs to the longest name that fits.
 */
const LAYERS = {
  core: [
    'values',
    'schema',
    'check',
    'report',
    'convert',
    'runners',
    'api',
    'http',
    'responses',
    'adapter',
    'engine',
    'index',
  ],
  matchers: [
    'failure',
    'hold',
    'kind-of-call',
    'matcher-types',
    'asymmetric-matchers',
    'jest',
    'mocha',
    'vitest',
    'index',
  ],
  chai: ['index'],
  'json-schema': [
    'json',
    'files',
    'platform',
    ...['rules', 'link', 'check', 'vet'].map((name) => `schema/${name}`),
    ...['document', 'routing', 'drift', 'context', 'parameters', 'check'].map((name) => `openapi/${name}`),
    'record',
    'api',
    'snapshot',
    'cli/run',
    'cli',
    'index',
  ],
};

const isUnder = (path, name) => path === name || path.startsWith(`${name}/`);

function layerOf(path, layers) {
  const [longest] = layers.filter((name) => isUnder(path, name)).sort((a, b) => b.length - a.length);
  return layers.indexOf(longest);
}

const withoutExtension = (path) => path.replace(/\.[jt]s$/, '');

/** The text of each module in a folder, by its path from there. */
function modulesIn(folder) {
  const names = readdirSync(folder, { recursive: true }).map((name) => name.replaceAll('\\', '/'));
  return names
    .filter((name) => /\.[jt]s$/.test(name))
    .map((name) => ({ path: withoutExtension(name), text: readFileSync(join(folder, name), 'utf8') }));
}

/** `to` is left out for an import of another package. */
const importsOf = ({ path, text }) =>
  ts.preProcessFile(text, true, true).importedFiles.map(({ fileName: specifier }) => ({
    from: path,
    specifier,
    to: specifier.startsWith('.') ? withoutExtension(posix.join(path, '..', specifier)) : undefined,
  }));

const sources = Object.fromEntries(
  packages.map(({ folder, directory }) => [folder, modulesIn(join(directory, 'src'))]),
);

describe.for(packages)('$folder', ({ folder }) => {
  const layers = LAYERS[folder];
  const imports = sources[folder].flatMap(importsOf);

  test('every file is in a known layer', () => {
    expect(sources[folder].map(({ path }) => path).filter((path) => layerOf(path, layers) === -1)).toEqual([]);
  });

  test('a layer imports only from itself and those before it', () => {
    expect(imports.length).toBeGreaterThan(sources[folder].length);
    expect(imports.filter(({ from, to }) => to && layerOf(to, layers) > layerOf(from, layers))).toEqual([]);
  });

  test("no import reaches into another package's files", () => {
    expect(imports.filter(({ to }) => to?.startsWith('..') && to !== '../package.json')).toEqual([]);
  });
});

test('the core imports nothing from outside, not even from Node', () => {
  expect(sources.core.flatMap(importsOf).filter(({ to }) => !to)).toEqual([]);
  expect(Object.keys(packages[0].manifest).filter((field) => /(?<!dev)dependencies$/i.test(field))).toEqual([]);
});

// A bundler swaps `platform/node` for `platform/browser`, which is of no use if something goes round it.
test('outside its command, json-schema reaches Node and files only through platform/node', () => {
  const mayUseNode = (path) => ['files', 'platform', 'cli'].some((name) => isUnder(path, name));
  const imports = sources['json-schema'].flatMap(importsOf).filter(({ from }) => !mayUseNode(from));
  expect(imports.filter(({ specifier, to }) => specifier.startsWith('node:') || to?.startsWith('files/'))).toEqual([]);
});

test('test/support imports from no other folder of tests', () => {
  const imports = modulesIn(join(root, 'test/support')).flatMap(importsOf);
  expect(imports.filter(({ to }) => to?.startsWith('../') && !to.startsWith('../../scripts/'))).toEqual([]);
});

// A minifier or a compiler changes a function's source, so no new verdict may come from it.
test("only these files read a function's source", () => {
  const readers = sources.core.filter(({ text }) => text.includes('Function.prototype.toString'));
  expect(readers.map(({ path }) => path).sort()).toEqual(['api/helpers/transform', 'values/is-class', 'values/kind']);
});

describe("the core's check/", () => {
  /** The folders whose code each folder may call. The files at the top of `check/` may call any. */
  const MAY_CALL = {
    faults: [],
    codegen: ['walk'],
    walk: ['faults', 'codegen'],
    object: ['walk', 'codegen'],
    union: ['walk', 'object'],
    foreign: ['walk', 'object'],
    blocks: ['walk', 'object'],
  };

  // A walk is recursive by nature, so the file that picks a node's checker reaches into every folder.
  const DISPATCHER = 'check/walk/checker';

  const folderOf = (path) => /^check\/(\w+)\//.exec(path)?.[1];
  const withoutTypes = (text) => ts.transpile(text, { module: ts.ModuleKind.ESNext });

  const calls = sources.core
    .filter(({ path }) => isUnder(path, 'check') && path !== DISPATCHER)
    .flatMap(({ path, text }) => importsOf({ path, text: withoutTypes(text) }))
    .filter(({ to }) => to?.startsWith('check/'));

  test('a folder calls only the folders that it is allowed', () => {
    const across = calls.filter(({ from, to }) => folderOf(from) && folderOf(from) !== folderOf(to));
    expect(across.length).toBeGreaterThan(0);
    expect(across.filter(({ from, to }) => !MAY_CALL[folderOf(from)].includes(folderOf(to)))).toEqual([]);
  });

  test('the only import circles go through the dispatcher', () => {
    let left = calls;
    for (let before = Infinity; left.length < before; ) {
      before = left.length;
      const callers = new Set(left.map(({ from }) => from));
      left = left.filter(({ to }) => callers.has(to));
    }
    expect(left).toEqual([]);
  });
});
