import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as source from '@ratify/core';
import { describe, expect, test, vi } from 'vitest';
import { root } from '../../scripts/packages.js';

const require = createRequire(import.meta.url);
const dist = join(root, 'dist');

const esm = {
  ...(await import(join(dist, 'core/index.js'))),
  ...(await import(join(dist, 'json-schema/index.js'))),
  ...(await import(join(dist, 'matchers/index.js'))),
};
const cjs = {
  ...require('ratify-schema'),
  ...require('ratify-schema/json-schema'),
  ...require('ratify-schema/matchers'),
};

test('the ESM and CommonJS builds are two copies', () => {
  expect(esm.SchemaError).not.toBe(cjs.SchemaError);
});

describe.for([
  ['ESM', 'CommonJS', esm, cjs],
  ['CommonJS', 'ESM', cjs, esm],
])('what %s makes, %s recognises', ([, , maker, user]) => {
  const userSchema = ({ integer, optional, string }) => ({
    id: integer({ min: 1 }),
    email: optional(string({ format: 'email' })),
  });

  test('a schema', () => {
    const foreign = maker.schema(userSchema(maker));
    const native = user.schema(userSchema(user));
    const bad = { id: 0, email: 'x' };
    expect(user.conforms({ id: 1 }, foreign)).toBe(true);
    expect(user.ratify(bad, foreign)).toMatchObject({ total: 2, message: user.ratify(bad, native).message });
    expect(native.equals(foreign)).toBe(true);
  });

  test('an optional key in a literal', () => {
    expect(user.sanitize({}, { page: maker.optional(Number, { default: 1 }) })).toEqual({ page: 1 });
  });

  test('a JSON Schema', () => {
    const document = maker.jsonSchema({ type: 'string' });
    expect([user.conforms('a', document), user.conforms(1, document)]).toEqual([true, false]);
  });

  test('an error, and only of its own class', () => {
    const deep = Array.from({ length: 2000 }).reduce((inner) => [inner], []);
    const nested = maker.lazy(() => [nested]);
    expect(() => maker.schema(undefined)).toThrow(user.SchemaError);
    expect(() => maker.assertConforms(1, String)).toThrow(user.ConformanceError);
    expect(() => maker.conforms(deep, nested)).toThrow(user.LimitError);
    expect(new maker.SchemaError('broken')).not.toBeInstanceOf(user.ConformanceError);
  });

  test('a SchemaError thrown inside a predicate', () => {
    expect(() => user.conforms({ id: 1 }, { id: () => maker.schema(undefined) })).toThrow(user.SchemaError);
  });
});

describe.for([
  ['ESM', esm],
  ['CommonJS', cjs],
])('the %s build', ([, build]) => {
  test('keeps the names of its functions and classes', () => {
    const renamed = Object.entries(build).filter(([name, value]) => typeof value === 'function' && value.name !== name);
    expect(renamed).toEqual([]);
  });

  test('keeps the names that a message or a console shows', () => {
    const names = ({ coerce, ratify, schema }) => [
      ...Object.values(coerce).map(({ name }) => name),
      ...[ratify(1, Number), schema(Number)].map(({ constructor: { name } }) => name),
    ];
    expect(names(build)).toEqual(names(source));
  });

  test('names its own functions in a stack trace', () => {
    const thrown = vi.fn(() => build.schema({ id: undefined }));
    expect(thrown).toThrow();
    expect(thrown.mock.results[0].value.stack).toMatch(/at compile\w* \(/);
  });

  test('has one core behind its entries', () => {
    const thrown = vi.fn(() => build.jsonSchema(undefined));
    expect(thrown).toThrow();
    expect(thrown.mock.results[0].value.constructor).toBe(build.SchemaError);
  });
});

test('the root package does not import the packages it holds', () => {
  const files = readdirSync(dist, { recursive: true }).filter((name) => /\.c?[jt]s$/.test(name));
  const code = (name) => readFileSync(join(dist, name), 'utf8').replace(/^\s*\/?\*.*/gm, '');
  expect(files.filter((name) => /(from|import|require)\W+@ratify\//.test(code(name)))).toEqual([]);
});
