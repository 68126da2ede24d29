import { jsonSchema } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { faults } from './faults';

const fields = (properties, more = {}) => ({ type: 'object', properties, ...more });
const text = { type: 'string' };

describe("extraKeys: 'reject'", () => {
  const strictly = (value, document) => faults(value, jsonSchema(document), { extraKeys: 'reject' });

  test('flags undocumented fields at every depth', () => {
    const document = fields({ users: { items: fields({ home: fields({ city: text }) }) } });
    const value = { z: 1, users: [{ home: { city: 'Oslo', zip: 1 }, role: 'admin' }] };
    expect(faults(value, jsonSchema(document))).toEqual([]);
    expect(strictly(value, document)).toMatchInlineSnapshot(`
      [
        "/users/0/home/zip: unexpected key, holding 1",
        "/users/0/role: unexpected key, holding "admin"",
        "/z: unexpected key, holding 1",
      ]
    `);
  });

  test('pools allOf members, below the top level too', () => {
    const $defs = { Base: fields({ id: text, meta: fields({ a: text }) }) };
    const document = { $defs, allOf: [{ $ref: '#/$defs/Base' }, fields({ name: text, meta: fields({ b: text }) })] };
    expect(strictly({ id: '', name: '', meta: { a: '', b: '' } }, document)).toEqual([]);
    expect(strictly({ id: '', x: 1, meta: { c: 2 } }, document)).toEqual([
      '/meta/c: unexpected key, holding 2',
      '/x: unexpected key, holding 1',
    ]);
  });

  test.each([
    [fields({}, { additionalProperties: true })],
    [fields({}, { additionalProperties: {} })],
    [fields({}, { unevaluatedProperties: true })],
    [fields({}, { patternProperties: { '^x': true } })],
    [{ allOf: [fields({}), { additionalProperties: true }] }],
    [fields({ x: {} })],
    [{ required: ['x'] }],
    [{ type: 'object', const: { x: { y: 1 } } }],
  ])('respects what %j allows', (document) => {
    expect(strictly({ x: { y: 1 } }, document)).toEqual([]);
  });

  test.each([[fields({}, { additionalProperties: fields({}) })], [fields({ x: { type: 'object' } })]])(
    'still looks inside %j',
    (document) => {
      expect(strictly({ x: { y: 1 } }, document)).toEqual(['/x/y: unexpected key, holding 1']);
    },
  );

  test('counts only the members and branches that apply', () => {
    const oneOf = [fields({ kind: { const: 'a' }, a: text }), fields({ kind: { const: 'b' }, b: text })];
    expect(strictly({ kind: 'a', a: '', b: 'x' }, { oneOf })).toEqual(['/b: unexpected key, holding "x"']);
    const document = fields({}, { if: { properties: { kind: { const: 'a' } } }, else: fields({ b: text }) });
    expect(strictly({ kind: 'b', b: 'x' }, document)).toEqual([]);
    expect(strictly({ kind: 'a', b: 'x' }, document)).toEqual(['/b: unexpected key, holding "x"']);
  });

  test('does not change what not and oneOf decide', () => {
    expect(strictly({ a: 1, b: 1 }, fields({ a: {}, b: {} }, { not: { required: ['a'] } }))).toHaveLength(1);
    expect(strictly({ a: 1, b: 1 }, { oneOf: [fields({ a: {} }), fields({ a: {}, b: {} })] })).toHaveLength(1);
  });
});

test("extraKeys: 'allow' leaves what the schema itself forbids", () => {
  for (const document of [{ additionalProperties: false }, { const: {} }]) {
    expect(faults({ a: 1 }, jsonSchema(document), { extraKeys: 'allow' })).toHaveLength(1);
  }
});

describe('indifferentAccess', () => {
  const schema = jsonSchema(fields({ user: fields({ name: text }, { required: ['name'] }) }, { required: ['user'] }));
  const options = { indifferentAccess: true };

  test.each([
    [new Map([['user', new Map([[Symbol('name'), 'Ada']])]])],
    [{ [Symbol('user')]: new URLSearchParams('name=Ada') }],
    [{ user: new Headers({ name: 'Ada' }) }],
  ])('reads %o as an object', (value) => {
    expect(faults(value, schema, options)).toEqual([]);
    expect(faults(value, schema)).toHaveLength(1);
  });

  test('still finds faults', () => {
    expect([
      ...faults({ user: new URLSearchParams('name=a&name=b') }, schema, options),
      ...faults({ user: { name: 'a', [Symbol('name')]: 'b' } }, schema, options),
      ...faults(
        {
          user: new Map([
            ['name', 'a'],
            [Symbol('age'), 1],
          ]),
        },
        schema,
        { ...options, extraKeys: 'reject' },
      ),
    ]).toMatchInlineSnapshot(`
      [
        "/user/name: expected String, got ["a", "b"]",
        "/user: ambiguous key, the value has "name" and Symbol(name)",
        "/user/Symbol(age): unexpected key, holding 1",
      ]
    `);
  });
});

describe('ignoreKeyCase', () => {
  const options = { ignoreKeyCase: true, extraKeys: 'reject' };
  const schema = jsonSchema({ items: fields({ userId: { type: 'integer' } }, { required: ['userId'] }) });

  test('takes any spelling, and reports the one in the value', () => {
    expect(faults([{ user_id: 1 }, { 'User-Id': 2 }], schema, options)).toEqual([]);
    expect(faults([{ user_id: 'x' }, { user_id: 1, userId: 1 }], schema, options)).toMatchInlineSnapshot(`
      [
        "/0/user_id: expected an integer, got "x"",
        "/1: ambiguous key, the value has "userId" and "user_id"",
      ]
    `);
  });

  test('checks a key under each spelling that the schema has for it', () => {
    const twice = jsonSchema({ allOf: [fields({ userId: {} }), fields({ user_id: text })] });
    expect(faults({ userId: 1 }, twice, options)).toEqual(['/userId: expected String, got 1']);
  });
});
