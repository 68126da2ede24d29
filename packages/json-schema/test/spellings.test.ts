import { conforms, toJsonSchema } from '@ratify/core';
import { jsonSchema, openApi } from '@ratify/json-schema';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { component, linesFor, ref, verdictsFor } from './documents';
import { thrown } from './faults';

const [text, integer] = [{ type: 'string' }, { type: 'integer' }];
const draft = (name) => ({ $schema: `http://json-schema.org/draft-${name}/schema#` });
const asSpecified = { asSpecified: true };
const latest = { $schema: 'https://json-schema.org/draft/2020-12/schema' };

test("Zod's JSON Schema is one, and a validator is not", () => {
  const user = z.toJSONSchema(z.object({ id: z.int(), key: z.ulid(), mail: z.email() }));
  const good = { id: 1, key: '01ARZ3NDEKTSV4RRFFQ69G5FAV', mail: 'a@b.co' };
  for (const schema of [jsonSchema(user), jsonSchema({ allOf: [user] }, { strict: true }), component({ It: user })]) {
    expect(verdictsFor(schema, good, { ...good, key: '' })).toEqual([true, false]);
  }
  for (const items of [z.string(), v.string()]) expect(() => jsonSchema({ items })).toThrow('expected a JSON Schema');
});

describe.each([
  ['with no $schema', (It) => jsonSchema(It)],
  ['with the $schema of no draft', (It) => jsonSchema({ $schema: 'http://json-schema.org/schema#', ...It })],
  ['in OpenAPI 3.0', (It) => component({ It })],
  ['in OpenAPI 3.1', (It) => component({ It }, {}, '3.1.0')],
])('%s', (_, make) => {
  test.each([
    [{ items: [text, integer] }, ['a', 1, null], ['a', 'b']],
    [{ items: [text], additionalItems: false }, ['a'], ['a', 1]],
    [{ items: [], additionalItems: false }, [], [1]],
    [{ minimum: 0, exclusiveMinimum: true }, 1, 0],
    [{ maximum: 0, exclusiveMaximum: false, exclusiveMinimum: -2 }, 0, -2],
    [{ properties: { id: { $id: '#/properties/id', ...integer } } }, { id: 1 }, { id: '' }],
    [{ ...integer, $defs: { '//': 'A remark', list: [] } }, 1, ''],
    [{ ...integer, description: null, title: 5, examples: {}, deprecated: 'Use another', required: false }, 1, ''],
  ])('%j accepts %j and not %j', (document, good, bad) => {
    expect(verdictsFor(make(document), good, bad)).toEqual([true, false]);
  });
});

test('older spellings are refused under asSpecified where the draft is named, and are not exported as a later one', () => {
  expect(() => jsonSchema({ ...latest, items: [text] }, asSpecified)).toThrow('a tuple is "prefixItems"');
  expect(() => jsonSchema({ minimum: 0, exclusiveMinimum: true }, { ...asSpecified, dialect: 'draft-07' })).toThrow(
    'expected Number',
  );
  expect(() => toJsonSchema(jsonSchema({ properties: { a: { items: [text] } } }))).toThrow('jsonSchema');
  expect(toJsonSchema(jsonSchema({ properties: { items: { enum: [[]] } } }))).toHaveProperty('properties');
});

test('draft 05 is draft 04', () => {
  expect(verdictsFor(jsonSchema({ ...draft('05'), minimum: 0, exclusiveMinimum: true }), 1, 0)).toEqual([true, false]);
});

test('a blemish that would let values through is still refused', () => {
  expect([
    thrown(() => jsonSchema({ properties: { id: { ...integer, required: true } } })),
    thrown(() => jsonSchema({ type: 'object', title: text })),
    thrown(() => jsonSchema({ $ref: '#/$defs/a', $defs: { a: 'A remark' } })),
    thrown(() => jsonSchema({ name: 'id', required: false })),
  ]).toMatchInlineSnapshot(`
    [
      "SchemaError: Invalid schema at "#/properties/id/required": expected Array, got true, which is how draft 03 had it. List the key in the "required" of the object that holds it",
      "SchemaError: Invalid schema at "#/title": expected String, got { type: "string" }",
      "SchemaError: Invalid schema at "#/$defs/a": expected a JSON Schema, got "A remark"",
      "SchemaError: Invalid schema at "#": { name: "id", required: false } has no keyword that checks anything, so it would accept every value. If it is sample data, use like() or inferSchema(). If it is a Ratify literal, use it as it is.",
    ]
  `);
});

test('a schema in OpenAPI 3.1 is read in the draft that it names, and what it refers to is not', () => {
  const Old = { ...draft('04'), properties: { a: { const: 1 }, b: ref('Two'), c: { format: 'int32' } } };
  const schema = component({ It: Old, Two: { const: 2 } }, { ...asSpecified, formats: true }, '3.1.0');
  expect(verdictsFor(schema, { a: 0, b: 2 }, { b: 0 }, { c: 2 ** 31 })).toEqual([true, false, false]);
  const schemas = { New: { ...latest, const: 1 } };
  const api = openApi({ openapi: '3.1.0', jsonSchemaDialect: draft('04').$schema, components: { schemas } });
  expect(verdictsFor(api.schema('New'), 1, 2)).toEqual([true, false]);
});

describe('{ nullable: true } as a member', () => {
  const A = { type: 'object', required: ['id'] };

  test.each(['oneOf', 'anyOf'])('of %s stands for null in 3.0', (keyword) => {
    const schema = component({ A, It: { [keyword]: [ref('A'), { nullable: true }] } });
    expect(linesFor(schema, { id: 1 }, null, {}, 5)).toEqual([
      'passes',
      'passes',
      '/id: missing key',
      '(root): expected Object or null, got 5',
    ]);
  });

  test('is any value when it stands alone', () => {
    expect(verdictsFor(component({ It: { items: { nullable: true } } }), [5, null])).toEqual([true]);
  });
});

describe("OpenAPI's formats", () => {
  test.each([
    ['int32', [2 ** 31 - 1, -(2 ** 31), 'text'], [2 ** 31, -(2 ** 31) - 1, 1.5]],
    ['int64', [JSON.parse('9223372036854775807'), -(2 ** 63), '1'], [1e19, -1e30, 0.5]],
    ['byte', ['', 'YQ==', 'YWI=', '+/+/', 5], ['!!', 'YQ', 'Y===', 'YQ==\n']],
  ])('%s is checked unless it is turned off', (format, good, bad) => {
    const It = { format };
    expect(verdictsFor(component({ It }), ...good, ...bad)).toEqual([...good.map(() => true), ...bad.map(() => false)]);
    for (const lax of [
      jsonSchema(It, asSpecified),
      component({ It }, { formats: false }),
      component({ It }, { formats: { [format]: false } }),
    ])
      expect(bad.filter((value) => !conforms(value, lax))).toEqual([]);
    expect(bad.filter((value) => conforms(value, jsonSchema(It)))).toEqual([]);
  });

  test('are named only when they are the fault', () => {
    const It = { properties: { n: { ...integer, format: 'int32' }, b: { ...text, format: 'byte' } } };
    expect(linesFor(component({ It }), { n: 2 ** 40, b: '!!' }, { n: '1', b: 1 })).toMatchInlineSnapshot(`
      [
        "/n: expected an integer in "int32" format, got 1099511627776; /b: expected a string in "byte" format, got "!!"",
        "/n: expected an integer, got "1"; /b: expected String, got 1",
      ]
    `);
  });
});

describe("a JSON module's namespace", () => {
  const user = { $id: 'user.json', type: 'object', enum: [{}] };
  const tagged = (exports) => Object.assign(Object.create(null), exports, { [Symbol.toStringTag]: 'Module' });

  test.each([
    [{ default: user }],
    [tagged({ default: user })],
    [tagged({ default: user, type: 'object' })],
    [{ __esModule: true, default: { minimum: 1 } }],
  ])('%j is refused wherever a schema belongs', (module) => {
    const attempts = [
      () => jsonSchema(module),
      () => jsonSchema({ items: module }),
      () => jsonSchema({ properties: { a: { not: module } } }),
      () => jsonSchema({ $ref: 'user.json' }, { schemas: { 'user.json': module } }),
      () => jsonSchema({ $ref: 'user.json' }, { schemas: [module] }),
      () => component({ It: { allOf: [module] } }),
    ];
    for (const attempt of attempts) expect(thrown(attempt)).toMatch(/^SchemaError: .* it is a module/);
  });

  test('is refused with advice', () => {
    expect(thrown(() => jsonSchema({ items: { default: user } }))).toMatchInlineSnapshot(
      `"SchemaError: Invalid schema at "#/items": it is a module, with the schema under "default", so its keywords would be ignored. Use its default export, as in import schema from './schema.json'"`,
    );
    expect(() => jsonSchema({ properties: tagged({ default: { id: integer } }) })).toThrow('it is a module');
  });

  test('is not what a schema with a default is, nor a namespace that has every keyword', () => {
    const properties = { a: { default: {} }, b: { default: { type: 'cat' } }, default: text };
    expect(verdictsFor(jsonSchema({ properties }), { a: 1, b: 1 })).toEqual([true]);
    expect(verdictsFor(jsonSchema({ items: tagged({ ...user, default: user }) }), [{}], [1])).toEqual([true, false]);
  });
});
