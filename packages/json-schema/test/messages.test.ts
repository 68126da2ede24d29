import { ratify } from '@ratify/core';
import { jsonSchema } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { faults } from './faults';

const against = (document, ...values) => values.flatMap((value) => faults(value, jsonSchema(document)));
const shape = (properties, more = {}) => ({ type: 'object', required: Object.keys(properties), properties, ...more });

test('a failure reads like that of a literal, in the order of the schema', () => {
  const item = shape({ id: { type: 'number' }, userName: { type: 'string' } }, { additionalProperties: false });
  const value = { items: [{ user_name: 'a', debug: true, id: '2' }] };
  const { message } = ratify(value, { items: [jsonSchema(item)] });
  expect(message).toMatchInlineSnapshot(`
    "Value does not conform to the schema (3 mismatches)

      /items/0/id: expected Number, got "2"
      /items/0/userName: missing key (found "user_name")
      /items/0/debug: unexpected key, holding true"
  `);
  expect(message).toBe(ratify(value, { items: [{ id: Number, userName: String }] }).message);
});

test('mismatches carry the path and the value found', () => {
  const tags = [1];
  const { mismatches } = ratify({ 'a/b': [tags] }, jsonSchema(shape({ 'a/b': { items: { type: 'string' } } })));
  expect(mismatches).toMatchObject([{ code: 'type', path: ['a/b', 0], pointer: '/a~1b/0' }]);
  expect(mismatches[0].actual).toBe(tags);
});

test('alike faults fold', () => {
  const items = Array.from({ length: 5000 }, (_, id) => ({ id: String(id) }));
  expect(ratify(items, jsonSchema({ items: shape({ id: { type: 'integer' } }) })).message).toMatchInlineSnapshot(`
    "Value does not conform to the schema (5000 mismatches)

      /0/id: expected an integer, got "0"
        and 4999 more at /*/id"
  `);
});

test('one fault is one mismatch, however many keywords it breaks', () => {
  const member = shape({ id: { type: 'integer', enum: [1, 2], minimum: 1 } });
  expect(against({ allOf: [member, structuredClone(member)] }, { id: 'x' }, { id: 0 }, {}, 5)).toMatchInlineSnapshot(`
    [
      "/id: expected 1 or 2, got "x"",
      "/id: expected 1 or 2, got 0",
      "/id: missing key, expected 1 or 2",
      "(root): expected Object, got 5",
    ]
  `);
});

test('each keyword has its words', () => {
  expect([
    ...against({ type: ['integer', 'null'] }, 1.5),
    ...against({ minimum: 1, exclusiveMaximum: 9, multipleOf: 2 }, 0, 9, 3),
    ...against({ type: 'number', minimum: 2, maximum: 1 }, 'a'),
    ...against({ minLength: 2, pattern: '^a' }, 'a', 'bb'),
    ...against({ const: { a: 1 } }, { a: 2 }),
    ...against({ enum: [] }, 1),
    ...against({ maxItems: 1, uniqueItems: true }, [1, 1]),
    ...against({ prefixItems: [true], items: false }, [1, 2]),
    ...against({ contains: { type: 'string' }, maxContains: 1 }, [1], ['a', 'b']),
    ...against({ minProperties: 1, maxProperties: 1 }, {}, { a: 1, b: 2 }),
    ...against({ dependentRequired: { card: ['cvc'] } }, { card: 1 }),
    ...against({ propertyNames: { type: 'string', pattern: '^[a-z]+$' } }, { 'A\n': 1 }),
    ...against({ properties: { old: false } }, { old: 1 }),
    ...against({ allOf: [{ properties: { a: { type: 'null' } } }], unevaluatedProperties: false }, { a: 1, b: 2 }),
    ...against({ not: { type: 'string' } }, 'a'),
    ...against({ not: { required: ['a', 'b'] } }, { a: 1, b: 2 }),
    ...against({ not: { minimum: 1 } }, 2),
    ...against({ if: { required: ['a'] }, else: { required: ['b'] } }, {}),
    ...against(false, 1),
  ]).toMatchInlineSnapshot(`
    [
      "(root): expected an integer, got 1.5",
      "(root): expected a number no less than 1, got 0",
      "(root): expected a number less than 9, got 9",
      "(root): expected a number divisible by 2, got 3",
      "(root): expected Number, got "a"",
      "(root): expected a string of at least 2 characters, got "a" (1 character)",
      "(root): expected a string matching /^a/u, got "bb"",
      "/a: expected 1, got 2",
      "(root): expected nothing here, got 1",
      "(root): expected at most 1 item, got 2: [1, 1]",
      "/1: duplicate of item 0, holding 1",
      "/1: expected nothing here, got 2",
      "(root): expected at least 1 item conforming to String, got 0 in [1]",
      "(root): expected at most 1 item conforming to String, got 2 in ["a", "b"]",
      "(root): expected at least 1 key, got 0 in {}",
      "(root): expected at most 1 key, got 2 in { a: 1, b: 2 }",
      "/cvc: missing key, required with "card"",
      "/A\\n: expected a key that conforms to string({ pattern: /^[a-z]+$/u }), got "A\\n"",
      "/old: unexpected key, holding 1",
      "/a: expected null, got 1",
      "/b: unexpected key, holding 2",
      "(root): expected anything but String, got "a"",
      "(root): expected anything but an object with "a" and "b", got { a: 1, b: 2 }",
      "(root): expected anything but the schema at "#/not", got 2",
      "/b: missing key",
      "(root): expected nothing here, got 1",
    ]
  `);
});

describe('a union reports only the member that was meant', () => {
  const card = shape({ kind: { const: 'card' }, last4: { type: 'string' } });
  const bank = shape({ kind: { enum: ['sepa', 'ach'] }, iban: { type: 'string' } });

  test.each(['oneOf', 'anyOf'])('by the tag in %s, though another member is more alike', (keyword) => {
    expect(against({ [keyword]: [card, bank] }, { kind: 'sepa', last4: '1234' })).toEqual([
      '/iban: missing key, expected String',
    ]);
  });

  test('or says that the tag is wrong', () => {
    expect(against({ oneOf: [card, bank] }, { kind: 'cash' }, { iban: 'X' })).toMatchInlineSnapshot(`
      [
        "/kind: expected "card", "sepa" or "ach", got "cash"",
        "/kind: missing key, expected "card", "sepa" or "ach"",
      ]
    `);
  });

  test('by discriminator', () => {
    const $defs = { Cat: shape({ lives: { type: 'integer' } }), Dog: shape({ bark: { type: 'string' } }) };
    const oneOf = [{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/Dog' }];
    const discriminator = { propertyName: 'pet', mapping: { dog: '#/$defs/Dog' } };
    expect(against({ $defs, oneOf, discriminator }, { pet: 'dog', lives: 'x' }, { pet: 'Cat' })).toMatchInlineSnapshot(`
      [
        "/bark: missing key, expected String",
        "/lives: missing key, expected an integer",
      ]
    `);
  });

  test('by type', () => {
    const anyOf = [{ type: 'null' }, { type: 'string', minLength: 2 }, shape({ id: { type: 'integer' } })];
    expect(against({ anyOf }, 'a', { id: 'x' }, 5)).toMatchInlineSnapshot(`
      [
        "(root): expected a string of at least 2 characters, got "a" (1 character)",
        "/id: expected an integer, got "x"",
        "(root): expected null, a string of at least 2 characters or Object, got 5",
      ]
    `);
  });

  test('by likeness', () => {
    const point = shape({ x: { type: 'number' }, y: { type: 'number' } });
    const place = shape({ city: { type: 'string' }, zip: { type: 'string' } });
    expect([
      ...against({ anyOf: [point, place] }, { city: 'Oslo', zip: 1 }),
      ...against({ anyOf: [{ items: point }, { items: place }] }, [{ city: 'Oslo' }]),
    ]).toMatchInlineSnapshot(`
      [
        "/zip: expected String, got 1",
        "/0/zip: missing key, expected String",
      ]
    `);
  });

  test('or lists them when none is closest', () => {
    expect([
      ...against({ oneOf: [{ required: ['a'] }, { required: ['b'] }] }, {}, { a: 1, b: 2 }),
      ...against({ oneOf: [{ const: 'a' }, { const: 'b' }] }, 'c'),
    ]).toMatchInlineSnapshot(`
      [
        "(root): expected an object with "a" or an object with "b", got {}",
        "(root): expected exactly one alternative, got { a: 1, b: 2 }, which conforms to an object with "a" and an object with "b"",
        "(root): expected "a" or "b", got "c"",
      ]
    `);
  });
});
