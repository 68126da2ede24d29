import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { packages } from '../../scripts/packages.js';

const LAYERS = ['values', 'schema', 'check', 'report', 'convert', 'api', 'http', 'responses', 'adapter', 'index'];

const [core] = packages;
const source = join(core.directory, 'src');
const files = readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.ts'));

const layerOf = (path) => LAYERS.indexOf(path.split(/[/.]/)[0]);

const imports = files.flatMap((file) =>
  ts
    .preProcessFile(readFileSync(join(source, file), 'utf8'), true, true)
    .importedFiles.map(({ fileName }) => ({ file, specifier: fileName, target: posix.join(file, '..', fileName) })),
);

test('every file of the core is in a known folder', () => {
  expect(files.filter((file) => layerOf(file) === -1)).toEqual([]);
});

test('a folder imports only from itself and those before it', () => {
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(({ file, target }) => layerOf(target) > layerOf(file))).toEqual([]);
});

test('the core imports nothing from outside, not even from Node', () => {
  expect(imports.filter(({ specifier, target }) => !specifier.startsWith('.') || target.startsWith('..'))).toEqual([]);
  expect(Object.keys(core.manifest).filter((field) => /(?<!dev)dependencies$/i.test(field))).toEqual([]);
});

/** The rooms of `check/` whose code each room may call. The files at the top of `check/` may call any. */
const ROOMS = {
  faults: [],
  codegen: ['walk'],
  walk: ['codegen'],
  object: ['walk', 'codegen'],
  union: ['walk', 'object'],
  foreign: ['walk', 'object'],
  blocks: ['walk', 'object'],
};

// A walk is recursive by nature, so the file that picks a node's checker reaches into every room.
const DISPATCHER = 'check/walk/checker';

const roomOf = (path) => /^check\/(\w+)\//.exec(path)?.[1];

/** The imports that are left once the types are gone. */
const calls = files
  .filter((file) => file.startsWith('check/') && file !== `${DISPATCHER}.ts`)
  .flatMap((file) => {
    const { outputText } = ts.transpileModule(readFileSync(join(source, file), 'utf8'), {
      compilerOptions: { module: ts.ModuleKind.ESNext },
    });
    return ts
      .preProcessFile(outputText)
      .importedFiles.map(({ fileName }) => ({ from: file.slice(0, -3), to: posix.join(file, '..', fileName) }));
  })
  .filter(({ to }) => to.startsWith('check/'));

test('a room of check/ calls only the rooms that it is allowed', () => {
  const fromRooms = calls.filter(({ from, to }) => roomOf(from) && roomOf(from) !== roomOf(to));
  expect(fromRooms.length).toBeGreaterThan(0);
  expect(fromRooms.filter(({ from, to }) => !ROOMS[roomOf(from)].includes(roomOf(to)))).toEqual([]);
});

test('the only import circles in check/ go through the dispatcher', () => {
  let left = calls;
  for (let before = Infinity; left.length < before; ) {
    before = left.length;
    const callers = new Set(left.map(({ from }) => from));
    left = left.filter(({ to }) => callers.has(to));
  }
  expect(left).toEqual([]);
});
