import { runInNewContext } from 'node:vm';
import { conforms, LimitError, not, ratify } from '@ratify/core';
import { jsonSchema } from '@ratify/json-schema';
import mongoose from 'mongoose';
import { describe, expect, test } from 'vitest';
import { faults, heated } from './faults';

describe('a value that is not JSON', () => {
  const strays = [undefined, Number.NaN, Number.POSITIVE_INFINITY, 1n, Symbol('a'), () => {}, new Date(0), /a/];
  strays.push(new Map(), new Set(), new Blob(['{}']), new Uint8Array(1), Object('a'));
  const documents = [{ type: 'object' }, { type: 'number' }, { required: [] }, { minimum: 0 }, { not: { const: 1 } }];

  test.each(strays.map((stray) => [stray]))('%o fails wherever a schema looks at it', (stray) => {
    for (const document of documents) {
      expect(faults(stray, jsonSchema(document))).toHaveLength(1);
      expect(faults([stray], jsonSchema({ items: document }))).toHaveLength(1);
    }
    expect(faults(stray, jsonSchema({}))).toHaveLength(1);
    expect(faults({ other: stray }, jsonSchema({ type: 'object' }))).toEqual([]);
  });

  test('is a mistake in the test if it is a promise', () => {
    expect(() => faults(Promise.resolve({}), jsonSchema({}))).toThrow('The value is a promise. Await it first');
  });

  test('has its path if it is a promise further in', () => {
    expect(faults([Promise.resolve({})], jsonSchema({ items: { type: 'object' } }))).toEqual([
      '/0: expected a JSON value, got a promise',
    ]);
  });

  test('is worded by what was wanted', () => {
    expect([
      ...faults(new Date(0), jsonSchema({ type: 'string', format: 'date-time' })),
      ...faults(new Array(1), jsonSchema({ items: { type: 'null' } })),
    ]).toMatchInlineSnapshot(`
      [
        "(root): expected a string in "date-time" format, got Date(1970-01-01T00:00:00.000Z)",
        "/0: expected null, got undefined",
      ]
    `);
  });
});

describe.each([
  ['cold', (schema) => schema],
  ['hot', heated],
])('a row from an ORM, against a %s schema', (_, prepare) => {
  const Person = mongoose.models.Person ?? mongoose.model('Person', new mongoose.Schema({ age: Number }));
  class Model {
    dataValues = { age: 36 };
    _previousDataValues = {};
    toJSON() {
      return this.dataValues;
    }
  }
  const rows = [
    ['a Mongoose document', new Person({ age: 36 })],
    ['a Sequelize row', new Model()],
  ];
  const properties = { age: { type: 'integer' } };

  test.each(rows)('is one line that advises toJSON(): %s', (name, row) => {
    const line = `expected an object, got ${name} (call its toJSON() first)`;
    for (const document of [
      { type: 'object', properties },
      { properties, required: ['age'] },
      { properties: { age: { type: 'string' } } },
      { anyOf: [{ type: 'null' }, { properties }] },
      { not: { required: ['age'] } },
      { additionalProperties: false },
      { minProperties: 1 },
    ]) {
      expect(faults(row, prepare(jsonSchema(document)))).toEqual([`(root): ${line}`]);
      expect(faults([row], prepare(jsonSchema({ items: document })))).toEqual([`/0: ${line}`]);
    }
    expect(faults(row, prepare(jsonSchema({ type: 'object' })), { extraKeys: 'reject' })).toEqual([`(root): ${line}`]);
  });

  test.each(rows)('passes once converted, or where no key is read: %s', (_, row) => {
    expect(faults(row.toJSON(), prepare(jsonSchema({ properties, required: ['age'] })))).toEqual([]);
    for (const document of [{}, { type: 'object' }, { type: 'object', additionalProperties: true }]) {
      expect(faults(row, prepare(jsonSchema(document)))).toEqual([]);
    }
  });
});

describe('keys', () => {
  test.each(['valueOf', 'toString', 'constructor', '__proto__', 'hasOwnProperty'])('%s is never inherited', (key) => {
    const schema = jsonSchema({ required: [key], properties: { [key]: { type: 'number' } } });
    for (let use = 0; use < 400; use++) {
      expect(faults({}, schema)).toEqual([`/${key}: missing key, expected Number`]);
      expect(faults({ [key]: 'a' }, schema)).toEqual([`/${key}: expected Number, got "a"`]);
      expect(faults({ [key]: 1 }, schema)).toEqual([]);
    }
    expect(faults({}, jsonSchema({ properties: { [key]: false } }))).toEqual([]);
    expect(faults({ [key]: 1 }, jsonSchema({ additionalProperties: false }))).toHaveLength(1);
  });

  test('that hold undefined or are inherited count as missing', () => {
    const schema = jsonSchema({ required: ['a'] });
    expect([{ a: undefined }, Object.create({ a: 1 })].map((value) => conforms(value, schema))).toEqual([false, false]);
    expect(faults({ a: undefined }, jsonSchema({ additionalProperties: false, maxProperties: 0 }))).toEqual([]);
  });

  test('of instances and of objects from other realms are read', () => {
    class User {
      a = 1;
    }
    const schema = jsonSchema(runInNewContext('({ type: "object", required: ["a"] })'));
    expect([new User(), runInNewContext('({ a: 1 })')].map((value) => conforms(value, schema))).toEqual([true, true]);
  });

  test('whose getter throws are a mismatch', () => {
    const value = {
      get a() {
        throw new Error('gone');
      },
    };
    expect(faults(value, jsonSchema({ properties: { a: { type: 'string' } } }))).toMatchInlineSnapshot(`
      [
        "/a: reading it threw Error("gone")",
      ]
    `);
  });
});

describe('nesting', () => {
  const list = jsonSchema({ anyOf: [{ type: 'null' }, { type: 'object', properties: { next: { $ref: '#' } } }] });
  const nest = (levels, leaf) => Array.from({ length: levels }).reduce((next) => ({ next }), leaf);

  test('of 1,000 levels gets a verdict', () => {
    for (const options of [{}, { extraKeys: 'reject', ignoreKeyCase: true }]) {
      expect(faults(nest(1000, null), list, options)).toEqual([]);
      expect(ratify(nest(1000, 5), list, options).mismatches.map(({ path }) => path.length)).toEqual([1000]);
    }
  });

  test.each([1001, 100_000])('of %i levels is a LimitError, negated too', (levels) => {
    expect(() => conforms(nest(levels, null), list)).toThrow(LimitError);
    expect(() => conforms(nest(levels, null), not(list))).toThrow(LimitError);
  });

  test('in a cycle fails where the schema follows it', () => {
    const ring = {};
    ring.next = ring;
    expect(faults(ring, list)).toEqual(['/next: expected a JSON value, got a circular reference']);
    expect(faults(ring, jsonSchema({ type: 'object' }))).toEqual([]);
  });

  test('that shares its parts at every level ends', () => {
    const pair = (leaf) => Array.from({ length: 60 }).reduce((half) => [half, half], leaf);
    const schema = jsonSchema({ type: 'array', items: { $ref: '#' } });
    expect([conforms(pair([]), schema, { extraKeys: 'reject' }), ratify(pair(1), schema).valid]).toEqual([true, false]);
  });
});

test.for([{ format: 'password' }, { writeOnly: true }])('text that a schema marks with %o is not quoted', (mark) => {
  const document = { properties: { pin: { $ref: '#/$defs/pin' } }, $defs: { pin: { maxLength: 4, ...mark } } };
  expect(faults({ pin: 'open sesame' }, jsonSchema(document)).join()).not.toContain('sesame');
  delete document.$defs.pin[Object.keys(mark)[0]];
  expect(faults({ pin: 'open sesame' }, jsonSchema(document)).join()).toContain('sesame');
});
