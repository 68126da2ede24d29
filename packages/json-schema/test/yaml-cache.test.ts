import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ratify } from '@ratify/core';
import { openApi } from '@ratify/json-schema';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { runs } from '../../core/test/support/runs';
import { MOST_BYTES, MOST_ENTRIES } from '../src/files/cache-folder';
import { fromExactJson, toExactJson } from '../src/files/exact-json';
import { parseYamlFile } from '../src/files/parse-yaml';
import { parserVersion } from '../src/files/parsers';
import { readDocument } from '../src/files/read-document';
import { FEWEST_BYTES } from '../src/files/yaml-cache';
import { thrown } from './faults';

vi.mock('../src/files/parse-yaml', { spy: true });
vi.mock('../src/files/parsers', { spy: true });

let project: string;
let cache: string;

beforeEach(() => {
  project = fs.mkdtempSync(join(tmpdir(), 'ratify-'));
  cache = join(project, 'node_modules/.cache/ratify-schema');
  fs.mkdirSync(join(project, 'node_modules'));
  fs.writeFileSync(join(project, 'package.json'), '{}');
  vi.spyOn(process, 'cwd').mockReturnValue(project);
  vi.stubEnv('RATIFY_NO_CACHE', '');
  vi.clearAllMocks();
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  fs.rmSync(project, { recursive: true });
});

/** Saves YAML with a comment that makes it large enough to be cached. */
function save(text, padding = FEWEST_BYTES) {
  const path = join(project, 'api.yaml');
  fs.writeFileSync(path, `${text}\n#${'-'.repeat(padding)}\n`);
  return path;
}

const read = (path) => readDocument(path, 'api.yaml').root;
const entries = () => (fs.existsSync(cache) ? fs.readdirSync(cache) : []);

/** How many times two readings parse a file, which both must read rightly. */
function parsesOfTwo(padding?) {
  vi.mocked(parseYamlFile).mockClear();
  const path = save('limit: 1', padding);
  expect([read(path), read(path)]).toEqual([{ limit: 1 }, { limit: 1 }]);
  return vi.mocked(parseYamlFile).mock.calls.length;
}

test('a large file is parsed once, also from a folder inside the project', () => {
  expect(parsesOfTwo()).toBe(1);
  vi.mocked(process.cwd).mockReturnValue(join(project, 'test'));
  expect(parsesOfTwo()).toBe(0);
  expect(entries()).toHaveLength(1);
});

describe('what is read from the cache', () => {
  test('has the numbers, aliases, keys and order that the parser gave', () => {
    const path = save(`z: [.inf, -.inf, .nan, -0.0, 1e400, "\\ud800", null]
__proto__: &shared { __proto__: .inf, "": [] }
"": *shared
a: [*shared, { <<: *shared, toJSON: 1 }]
2: two`);
    const [parsed, cached] = [read(path), read(path)];
    expect(parseYamlFile).toHaveBeenCalledTimes(1);
    expect(cached).toStrictEqual(parsed);
    expect(Object.keys(cached)).toEqual(['2', 'z', '__proto__', '', 'a']);
    expect(cached.z.slice(0, 4)).toEqual([Infinity, -Infinity, Number.NaN, -0]);
    const shared = Object.getOwnPropertyDescriptor(cached, '__proto__').value;
    expect(Object.entries(shared)[0]).toEqual(['__proto__', Infinity]);
    expect([cached[''] === shared, cached.a[0] === shared, cached.a[1][''] === shared['']]).toEqual([true, true, true]);
  });

  test('is the same for any value', () => {
    const key = fc.oneof(fc.constantFrom('', '0', '__proto__', 'toJSON'), fc.string());
    const values = [fc.double(), fc.constantFrom(-0, Number.NaN, Infinity, null, true), fc.string({ unit: 'binary' })];
    const same = (part) => {
      const [first, again] = fromExactJson(toExactJson([part, { part }]));
      expect(first).toStrictEqual(part);
      expect(JSON.stringify(first)).toBe(JSON.stringify(part));
      expect(again.part).toBe(first);
    };
    fc.assert(fc.property(fc.anything({ key, values }), same), runs(200));
  });

  test('gives the same message', () => {
    const path = save(
      'openapi: 3.1.0\ncomponents: { schemas: { A: { properties: { z: &n { maximum: 1 }, a: *n } } } }',
    );
    const messages = [1, 2].map(() => ratify({ a: 2, z: 2 }, openApi(path).schema('A')).message);
    expect(parseYamlFile).toHaveBeenCalledTimes(1);
    expect(messages[0]).toContain('/z: expected');
    expect(messages[1]).toBe(messages[0]);
  });
});

test.each([
  ['a text', (long) => `a: &a ${long}\nb: [${'*a, '.repeat(500)}]`],
  ['a key', (long) => `a: &a { ? ${long} : 1 }\nb: [${'{ <<: *a }, '.repeat(500)}]`],
  ['the key of an object', (long) => `? ${long}\n: &a {}\nb: [${'*a, '.repeat(500)}]`],
])('a file whose aliases repeat %s at great length is read, and not kept', (_, yaml) => {
  expect([read(save(yaml('x'.repeat(FEWEST_BYTES)))).b.length, entries()]).toEqual([500, []]);
  expect([read(save(yaml('x'))).b.length, entries().length]).toEqual([500, 1]);
});

test('an edit is seen though the size and the time stay the same', () => {
  const limits = [1, 2].map((limit) => {
    const path = save(`limit: ${limit}`);
    fs.utimesSync(path, 1000, 1000);
    return read(path).limit;
  });
  expect(limits).toEqual([1, 2]);
});

test('another version of the parser reads the file afresh', () => {
  parsesOfTwo();
  vi.mocked(parserVersion).mockReturnValueOnce('99.0.0');
  expect(parsesOfTwo()).toBe(1);
});

test('a file with a mistake is refused each time', () => {
  const path = save('a: [1');
  const [first, second] = [1, 2].map(() => thrown(() => read(path)));
  expect(first).toContain('SchemaError: Syntax error in "api.yaml"');
  expect([second, entries()]).toEqual([first, []]);
});

test.each([
  ['empty', () => ''],
  ['cut short', (text) => text.slice(0, -3)],
  ['changed and still JSON', (text) => text.replace('"limit":1', '"limit":2')],
  ["another file's", (_, other) => other],
])('an entry that is %s is written anew', (_, damage) => {
  read(save('limit: 3'));
  const [other] = entries();
  parsesOfTwo();
  const own = entries().find((name) => name !== other);
  const textOf = (name) => fs.readFileSync(join(cache, name), 'utf8');
  fs.writeFileSync(join(cache, own), damage(textOf(own), textOf(other)));
  expect(parsesOfTwo()).toBe(1);
});

describe('there is no cache and no error', () => {
  test('for a small file', () => {
    expect([parsesOfTwo(100), entries()]).toEqual([2, []]);
  });

  test.each([
    ['with RATIFY_NO_CACHE', () => vi.stubEnv('RATIFY_NO_CACHE', '1')],
    ['with no node_modules', () => fs.rmdirSync(join(project, 'node_modules'))],
    ['where the folder cannot be made', () => fs.writeFileSync(join(project, 'node_modules/.cache'), '')],
  ])('%s', (_, arrange) => {
    arrange();
    expect([parsesOfTwo(), entries()]).toEqual([2, []]);
  });

  test.skipIf(process.platform === 'win32').each([
    ['in a folder that everyone shares', () => fs.chmodSync(project, 0o1777)],
    ["in another user's node_modules", () => vi.spyOn(process, 'getuid').mockReturnValue(fs.statSync(project).uid + 1)],
  ])('%s', (_, arrange) => {
    arrange();
    expect([parsesOfTwo(), entries()]).toEqual([2, []]);
  });
});

describe('the oldest files make room', () => {
  function leave(name, size, time) {
    fs.mkdirSync(cache, { recursive: true });
    fs.writeFileSync(join(cache, name), '');
    fs.truncateSync(join(cache, name), size);
    fs.utimesSync(join(cache, name), time, time);
  }

  test('when there are too many', () => {
    for (let time = 0; time < MOST_ENTRIES; time++) leave(`${time}.draft`, 1, time);
    expect(parsesOfTwo()).toBe(1);
    expect(entries()).toHaveLength(MOST_ENTRIES);
    expect(entries()).not.toContain('0.draft');
  });

  test('when they are too large', () => {
    leave('older', MOST_BYTES / 2, 1);
    leave('newer', MOST_BYTES / 2, 2);
    expect(parsesOfTwo()).toBe(1);
    expect(entries().sort()).toEqual([expect.stringMatching(/^[\da-f]{64}$/), 'newer']);
  });
});

test("a test's spies on fs see nothing of the cache", () => {
  const write = vi.spyOn(fs, 'writeFileSync');
  expect(parsesOfTwo()).toBe(1);
  expect(write.mock.calls.map(([path]) => path)).toEqual([join(project, 'api.yaml')]);
});
