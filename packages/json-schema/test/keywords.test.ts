import { conforms, string, toJsonSchema } from '@ratify/core';
import { jsonSchema } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { faults } from './faults';

const draft = (name) => ({ $schema: `http://json-schema.org/draft-${name}/schema#` });
const draft2019 = { $schema: 'https://json-schema.org/draft/2019-09/schema' };

const odd = 'a"\'`\\\n';
const tree = { $id: 'urn:tree', $dynamicAnchor: 'node', properties: { next: { $dynamicRef: '#node' } } };
const oldTree = { $id: 'urn:tree', $recursiveAnchor: true, properties: { next: { $recursiveRef: '#' } } };

// A schema, a value that conforms and one that does not.
const cases = [
  [{ ...draft('04'), maximum: 3, exclusiveMaximum: true }, 2, 3],
  [{ ...draft('04'), items: [{ type: 'string' }], additionalItems: false }, ['a'], ['a', 1]],
  [{ ...draft('04'), items: { $ref: '#n' }, definitions: { n: { id: '#n', type: 'null' } } }, [null], [1]],
  [{ ...draft('06'), exclusiveMaximum: 3, if: true, else: false }, 2, 3],
  [{ ...draft('06'), contains: { const: 1 } }, [0, 1], [0]],
  [{ ...draft('06'), propertyNames: { maxLength: 1 } }, { a: 1 }, { ab: 1 }],
  [{ ...draft('07'), $ref: '#/definitions/n', maximum: 0, definitions: { n: { type: 'number' } } }, 0, 5],
  [{ ...draft('07'), dependencies: { a: ['b'], c: { required: ['d'] } } }, { a: 1, b: 1 }, { c: 1 }],
  [{ ...draft2019, $ref: '#/$defs/n', maximum: 0, $defs: { n: { type: 'number' } } }, 0, 5],
  [{ ...draft2019, contains: { const: 1 }, items: [true], unevaluatedItems: false }, [1], [0, 1]],
  [
    { ...draft2019, $recursiveAnchor: true, $ref: 'urn:tree', required: ['id'], $defs: { oldTree } },
    { id: 1, next: { id: 2 } },
    { id: 1, next: {} },
  ],
  [
    { $dynamicAnchor: 'node', $ref: 'urn:tree', required: ['id'], $defs: { tree } },
    { id: 1, next: { id: 2 } },
    { id: 1, next: {} },
  ],
  [{ prefixItems: [true], contains: { const: 1 }, unevaluatedItems: false }, [0, 1], [0, 1, 2]],
  [{ anyOf: [{ properties: { a: { const: 1 } } }, true], unevaluatedProperties: false }, { a: 1 }, { a: 2 }],
  [{ if: { properties: { a: true }, not: { required: ['a'] } }, unevaluatedProperties: false }, {}, { a: 1 }],
  [{ not: { properties: { a: true }, const: 1 }, unevaluatedProperties: false }, {}, { a: 1 }],
  [{ properties: { a: true }, dependentSchemas: { a: { unevaluatedProperties: false } } }, {}, { a: 1 }],
  [{ patternProperties: { '^x': true, '^(.)\\1$': true }, additionalProperties: false }, { aa: 1 }, { a: 1 }],
  [{ patternProperties: { '^x\\-': { type: 'string' } } }, { 'x-a': '' }, { 'x-a': 1 }],
  [{ pattern: '^[\\w-.]+\\_$' }, 'a-._', 'a b_'],
  [{ unevaluatedProperties: false }, [1], { a: 1 }],
  [{ pattern: '^\\p{L}$' }, 'é', '1'],
  [{ maxLength: 1 }, '😀', 'e\u0301'],
  [{ multipleOf: 0.1 }, 0.3, 0.30000000001],
  [{ const: [] }, [], { length: 0 }],
  [{ enum: [{ a: 1, b: 2 }] }, { b: 2, a: 1 }, { a: 1 }],
  [{ enum: [1, 2], const: 2 }, 2, 1],
  [{ uniqueItems: true }, [[[1], 2], [[1, 2]]], [0, -0]],
  [{ required: [odd], properties: { [odd]: { type: 'null' } } }, { [odd]: null }, { a: null }],
  [{ properties: { 'a.b': true, '\u2028/': true }, additionalProperties: false }, { '\u2028/': 1 }, { axb: 1 }],
  [{ properties: { a: { $ref: '#/$defs/a~1b%20c' } }, $defs: { 'a/b c': { type: 'null' } } }, { a: null }, { a: 1 }],
  [{ $ref: 'https://json-schema.org/draft/2020-12/schema' }, { type: 'string' }, { items: { type: 1 } }],
];

test.each(cases)('%j accepts %j and not %j, however often it is used', (document, good, bad) => {
  const schema = jsonSchema(document);
  for (let use = 0; use < 60; use++) {
    expect(faults(good, schema)).toEqual([]);
    expect(faults(bad, schema)).toHaveLength(1);
  }
});

test('$schema beats the dialect option', () => {
  const schema = jsonSchema({ ...draft('07'), items: [{ const: 1 }] }, { dialect: 'draft-2020-12' });
  expect([conforms([1, 2], schema), conforms([2], schema)]).toEqual([true, false]);
});

describe('formats', () => {
  test('are checked unless turned off', () => {
    expect(faults('nope', jsonSchema({ format: 'uuid' }))).toMatchInlineSnapshot(`
      [
        "(root): expected a string in "uuid" format, got "nope"",
      ]
    `);
    expect(faults('nope', jsonSchema({ format: 'duration' }))).toMatchInlineSnapshot(`
      [
        "(root): expected a string in "duration" format, got "nope"",
      ]
    `);
    expect(faults('nope', jsonSchema({ format: 'uuid' }, { formats: false }))).toEqual([]);
    expect(faults(5, jsonSchema({ format: 'uuid' }))).toEqual([]);
  });

  test.each(['double', 'password', 'phone', 'constructor'])('%s is neither an error nor noise', (format) => {
    const schema = jsonSchema({ type: 'string', format });
    expect(faults('x', schema)).toEqual([]);
    expect(faults(1, schema)).toEqual(['(root): expected String, got 1']);
  });

  const texts = ['', 'a@b.co', 'a@b', '2024-02-30', '2024-02-29', '2024-02-29T12:00:00', '2024-02-29T12:00:00Z'];
  texts.push('12:00:00Z', 'http://a.b/c d', 'http://a.b', 'urn:a', '01.2.3.4', '1.2.3.4', '::1', '(', 'a_b');
  test.each('date date-time time email hostname ipv4 ipv6 regex uri url uuid'.split(' '))(
    '%s agrees with string({ format })',
    (format) => {
      const accepted = (schema) => texts.filter((text) => conforms(text, schema));
      expect(accepted(jsonSchema({ format }))).toEqual(accepted(string({ format })));
    },
  );
});

describe('documents', () => {
  test('with one $id are independent', () => {
    const make = (type) =>
      jsonSchema({ $id: 'urn:one', $ref: 'urn:inner', $defs: { inner: { $id: 'urn:inner', type } } });
    const [text, number] = [make('string'), make('number')];
    expect([text, number].map((schema) => [conforms('a', schema), conforms(1, schema)])).toEqual([
      [true, false],
      [false, true],
    ]);
    expect(() => jsonSchema({ $ref: 'urn:one' })).toThrow('leads nowhere');
  });

  test('are supplied by key or by their own $id, each in its own draft', () => {
    const schemas = {
      'id.json': { ...draft('04'), minimum: 0, exclusiveMinimum: true },
      other: { $id: 'https://example.com/name', type: 'string' },
      unused: { $schema: 'urn:unknown' },
    };
    const properties = { id: { $ref: 'id.json' }, name: { $ref: 'name' } };
    const schema = jsonSchema({ $id: 'https://example.com/user', properties }, { schemas });
    expect(faults({ id: 0, name: 1 }, schema)).toMatchInlineSnapshot(`
      [
        "/id: expected a number greater than 0, got 0",
        "/name: expected String, got 1",
      ]
    `);
  });

  test('are left as they were, and later changes do not reach the schema', () => {
    const document = { $id: 'urn:a', required: ['a'], properties: { a: { enum: [1] }, b: { $ref: '#' } } };
    const before = structuredClone(document);
    const schema = jsonSchema(document);
    expect(Reflect.ownKeys(document)).toEqual(Reflect.ownKeys(before));
    expect(document).toStrictEqual(before);
    document.properties.a.enum.push(2);
    document.required.pop();
    expect([{ a: 1 }, { a: 2 }, {}].map((value) => conforms(value, schema))).toEqual([true, false, false]);
  });

  test('may have had their references turned into cycles', () => {
    const node = { type: 'object', properties: {} };
    node.properties.next = node;
    expect(faults({ next: { next: 1 } }, jsonSchema(node))).toEqual(['/next/next: expected Object, got 1']);
  });

  test('print as source that gives an equal schema', () => {
    const document = JSON.parse('{"properties":{"__proto__":{"type":"string"}}}');
    const schema = jsonSchema(document, { dialect: 'draft-07' });
    expect(new Function('jsonSchema', `return ${schema}`)(jsonSchema).equals(schema)).toBe(true);
    expect(jsonSchema({ properties: {} }, { dialect: 'draft-07' }).equals(schema)).toBe(false);
  });

  test('are exported in their own draft only', () => {
    expect(toJsonSchema(jsonSchema({ type: 'string' }))).toMatchObject({ type: 'string' });
    expect(() => toJsonSchema(jsonSchema({ type: 'string' }), { target: 'draft-07' })).toThrow('jsonSchema');
  });
});
