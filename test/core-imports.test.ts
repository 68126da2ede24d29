import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { packages } from '../scripts/packages.js';

const LAYERS = ['values', 'schema', 'check', 'report', 'convert', 'api', 'adapter', 'index'];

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
  expect(Object.keys(core.manifest).filter((field) => /dependencies$/i.test(field))).toEqual([]);
});
