import { conforms, not, SchemaError, string } from '@ratify/core';
import { jsonSchema } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { thrown } from './faults';

const refusal = (document, options?) => thrown(() => jsonSchema(document, options));

describe('sample data', () => {
  test('is refused with advice', () => {
    expect(refusal({ sku: 'A1', qty: 2 })).toMatchInlineSnapshot(
      `"SchemaError: Invalid schema at "#": { qty: 2, sku: "A1" } has no keyword that checks anything, so it would accept every value. If it is sample data, use like() or inferSchema(). If it is a Ratify literal, use it as it is."`,
    );
    expect(refusal({ openapi: '3.1.0', paths: {} })).toMatchInlineSnapshot(
      `"SchemaError: Invalid schema at "#": { openapi: "3.1.0", paths: {} } has no keyword that checks anything, so it would accept every value. For an OpenAPI document, use openApi()."`,
    );
  });

  test.each([
    [{ id: 1, title: 'A post', author: 'Ada' }],
    [{ title: 'A post', description: 'Text' }],
    [{ name: 'report', format: 'pdf' }],
    [{ type: 'book', pages: 10 }],
    [{ items: [{ sku: 'A1' }], total: 1 }],
    [{ $schema: 'http://json-schema.org/draft-07/schema#', sku: 'A1' }],
    [{ User: { type: 'object' } }],
    [{ default: { type: 'object' } }],
    [{ id: Number }],
    [[{ type: 'string' }]],
    ['schema.json'],
    [undefined],
    [null],
    [string()],
    [Promise.resolve({ type: 'string' })],
  ])('%o is refused', (document) => {
    expect(() => jsonSchema(document)).toThrow(SchemaError);
  });

  test.each([[true], [{}], [{ format: 'int64' }], [{ type: 'number', unit: 'kg' }]])('%o is a schema', (document) => {
    expect(conforms(1, jsonSchema(document))).toBe(true);
  });
});

describe('something that holds schemas, and is none itself,', () => {
  const User = { type: 'object' };

  test('is refused as the document', () => {
    expect(refusal({ $defs: { 'a/b c': User } })).toMatchInlineSnapshot(
      `"SchemaError: Invalid schema at "#": it only defines other schemas, so it would accept every value. Choose one, as in { ...document, $ref: "#/$defs/a~1b%20c" }."`,
    );
    expect(() => jsonSchema({ $id: 'defs.json', title: 'All', definitions: { User } })).toThrow(SchemaError);
    expect(conforms(1, jsonSchema({ $defs: { 'a/b c': User }, $ref: '#/$defs/a~1b%20c' }))).toBe(false);
  });

  test('is refused as the target of a $ref', () => {
    const refer = (target) =>
      refusal({ properties: { user: { $ref: 'to.json' } } }, { schemas: { 'to.json': target } });
    expect(refer({ User })).toMatchInlineSnapshot(
      `"SchemaError: The $ref "to.json" at "#/properties/user" leads to something that is not a schema, and would accept every value: it has "User", and no keyword that checks anything"`,
    );
    expect(refer({ $defs: { User } })).toContain('it has "$defs"');
    expect(refer({ description: 'OK', content: { 'application/json': { schema: User } } })).toContain(
      'it has "content"',
    );
  });

  test.each([[{}], [{ description: 'Any', default: {}, 'x-owner': {} }], [{ tsType: 'any' }]])(
    'is not what %o is taken for',
    (target) => {
      expect(conforms(1, jsonSchema({ $ref: '#/$defs/Any', $defs: { Any: target } }))).toBe(true);
    },
  );
});

describe('a schema that breaks its metaschema', () => {
  test('is refused with the place', () => {
    expect([
      refusal({ properties: { a: { type: 'strng' } } }),
      refusal({ properties: { a: { required: true } } }),
      refusal({ required: ['a', 1] }),
      refusal({ items: [{}] }, { dialect: 'draft-2020-12', asSpecified: true }),
      refusal({ pattern: '(' }),
      refusal({ properties: { a: String } }),
      refusal({ oneOf: [] }),
    ]).toMatchInlineSnapshot(`
      [
        "SchemaError: Invalid schema at "#/properties/a/type": expected "array", "boolean", "integer", "null", "number", "object" or "string", got "strng"",
        "SchemaError: Invalid schema at "#/properties/a/required": expected Array, got true, which is how draft 03 had it. List the key in the "required" of the object that holds it",
        "SchemaError: Invalid schema at "#/required/1": expected String, got 1",
        "SchemaError: Invalid schema at "#/items": expected a schema, got an array. In draft 2020-12 a tuple is "prefixItems"",
        "SchemaError: Invalid schema at "#/pattern": "(" is not a JavaScript regular expression",
        "SchemaError: Invalid schema at "#/properties/a": expected a JSON Schema, got function String",
        "SchemaError: Invalid schema at "#/oneOf": expected an array of one or more schemas, got []",
      ]
    `);
  });

  test.each([
    [{ minLength: -1 }],
    [{ minimum: '1' }],
    [{ minimum: Number.NaN }],
    [{ multipleOf: 0 }],
    [{ enum: 'a' }],
    [{ enum: [new Date(0)] }],
    [{ type: [] }],
    [{ exclusiveMinimum: true }],
    [{ pattern: /a/ }],
    [{ patternProperties: { '(': {} } }],
    [{ properties: [] }],
    [{ properties: { a: null } }],
    [{ properties: { a: undefined } }],
    [{ properties: { a: string() } }],
    [{ allOf: { type: 'string' } }],
    [{ not: [{}] }],
    [{ dependentRequired: { a: 'b' } }],
    [{ dependencies: { a: [1] } }],
    [{ $defs: { unused: { type: 'text' } } }],
    [{ $ref: 5 }],
    [{ $ref: '#/custom', custom: { type: 'text' } }],
  ])('%o is refused', (document) => {
    expect(() => jsonSchema(document)).toThrow(SchemaError);
  });

  test.each([[{ exclusiveMinimum: 1 }], [{ exclusiveMinimum: true }], [{ not: true }]])(
    '%o is refused in draft 04 under asSpecified',
    (document) => {
      expect(() => jsonSchema(document, { dialect: 'draft-04', asSpecified: true })).toThrow(SchemaError);
    },
  );
});

describe('a $ref that leads nowhere', () => {
  test('is named', () => {
    expect([
      refusal({ $ref: '#/$defs/Usr', $defs: { User: {} } }),
      refusal({ items: { $ref: 'https://example.com/user.json' } }),
      refusal({ $ref: '#user' }),
    ]).toMatchInlineSnapshot(`
      [
        "SchemaError: The $ref "#/$defs/Usr" at "#" leads nowhere: "#/$defs" has no "Usr" (the nearest is "User")",
        "SchemaError: The $ref "https://example.com/user.json" at "#/items" leads nowhere: nothing is fetched, so give that document in the "schemas" option",
        "SchemaError: The $ref "#user" at "#" leads nowhere: there is no anchor "user"",
      ]
    `);
  });

  const lost = { $ref: '#/$defs/lost' };
  test.each([
    [{ anyOf: [true, lost] }],
    [{ properties: { optional: lost } }],
    [{ if: true, else: lost }],
    [{ not: lost }],
    [{ $defs: { unused: lost } }],
    [{ $dynamicRef: '#lost' }],
    [{ $ref: '#/constructor' }],
    [{ $ref: 'file:///lost.json' }],
  ])('throws in %j, whatever the value', (document) => {
    expect(refusal(document)).toMatch(/^SchemaError: The \$ref ".*(lost|constructor).*" at .* leads nowhere/);
  });

  test('throws from a supplied document', () => {
    expect(refusal({ $ref: 'a.json' }, { schemas: { 'a.json': { items: lost } } })).toMatchInlineSnapshot(
      `"SchemaError: The $ref "#/$defs/lost" at "a.json#/items" leads nowhere: "a.json#" has no "$defs" (the nearest is "items")"`,
    );
  });
});

test('a schema that comes back to itself on the same value is refused', () => {
  expect(refusal({ $ref: '#' })).toMatchInlineSnapshot(
    `"SchemaError: Invalid schema at "#": it refers to itself without going into a property or an item"`,
  );
  expect(() => jsonSchema({ anyOf: [{ type: 'null' }, { not: { $ref: '#' } }] })).toThrow(SchemaError);
});

test('references that double at each step are refused', () => {
  const $defs = { 0: { type: 'string' } };
  for (let step = 1; step <= 40; step++) $defs[step] = { allOf: [0, 1].map(() => ({ $ref: `#/$defs/${step - 1}` })) };
  expect(refusal({ $defs, $ref: '#/$defs/40' })).toMatch(/^LimitError: .* more than 100,000 subschemas/);
});

test('an unknown $schema is refused, wherever it stands', () => {
  const $schema = 'http://json-schema.org/draft-03/schema#';
  expect(refusal({ $schema, type: 'string' })).toMatchInlineSnapshot(
    `"SchemaError: Unknown $schema "http://json-schema.org/draft-03/schema#". Name one of draft-04, draft-06, draft-07, draft-2019-09, draft-2020-12 by its URI, or give the metaschema in the "schemas" option"`,
  );
  expect(() => jsonSchema({ items: { $schema } })).toThrow('Unknown $schema');
  expect(() => jsonSchema({ $ref: 'a' }, { schemas: { a: { $schema } } })).toThrow('Unknown $schema');
});

test('a vocabulary that is required and unknown is refused', () => {
  const meta = { $schema: 'https://json-schema.org/draft/2020-12/schema', $vocabulary: { 'urn:units': true } };
  expect(refusal({ $schema: 'urn:meta', type: 'string' }, { schemas: { 'urn:meta': meta } })).toMatchInlineSnapshot(
    `"SchemaError: The metaschema requires the vocabulary "urn:units", which is not supported"`,
  );
});

test('bad options are refused', () => {
  expect([
    refusal({}, { format: false }),
    refusal({}, { requests: false }),
    refusal({}, { dialect: 'draft7' }),
    refusal({}, { formats: 'no' }),
    refusal({}, { schemas: 'a.json' }),
  ]).toMatchInlineSnapshot(`
    [
      "SchemaError: jsonSchema(): unknown option "format". Did you mean "formats"?",
      "SchemaError: jsonSchema(): unknown option "requests". The options are dialect, schemas, formats, extraKeys, strict, asSpecified.",
      "SchemaError: jsonSchema(): "dialect" must be one of draft-04, draft-06, draft-07, draft-2019-09, draft-2020-12, got "draft7"",
      "SchemaError: jsonSchema(): "formats" must be true, false or an object that maps names to tests, got "no"",
      "SchemaError: jsonSchema(): "schemas" must be a list of documents, or an object that maps URIs to them, got "a.json"",
    ]
  `);
});

test('negation does not turn a mistake into a pass', () => {
  expect(() => conforms(1, not(jsonSchema({ sku: 'A1' })))).toThrow(SchemaError);
});

test('a body that is given in place of a schema is not quoted if it holds a secret', () => {
  expect(thrown(() => jsonSchema({ id: 1, user: { password: 'hunter2hunter2' } }))).toBe(
    'SchemaError: Invalid schema at "#": an object with the keys ["id", "user"] has no keyword that checks anything, so it would accept every value. ' +
      'If it is sample data, use like() or inferSchema(). If it is a Ratify literal, use it as it is.',
  );
});
