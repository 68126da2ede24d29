import { conforms, ratify } from '@ratify/core';
import { jsonSchema, openApi } from '@ratify/json-schema';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { HOT } from '../src/schema/check/engine-for';
import { Evaluation } from '../src/schema/check/evaluation';
import { Linker } from '../src/schema/link/linker';
import { faults, heated } from './faults';

afterEach(() => vi.restoreAllMocks());

describe('2,000', () => {
  const names = Array.from({ length: 2000 }, (_, index) => `n${index}`);
  const properties = Object.fromEntries(names.map((name) => [name, { type: 'integer' }]));
  const tagged = names.map((name) => ({ required: ['kind'], properties: { kind: { const: name } } }));

  test.each([
    ['enum values', { enum: names }, (name) => name, 'other', '/0'],
    ['properties', { properties }, (name) => ({ [name]: 1 }), { n1999: 'a' }, '/0/n1999'],
    ['anyOf members', { anyOf: names.map((name) => ({ pattern: `^${name}$` })) }, (name) => name, 'other', '/0'],
    ['oneOf members with tags', { oneOf: tagged }, (kind) => ({ kind }), { kind: 'other' }, '/0/kind'],
  ])('%s get a verdict, cold and hot', (_, items, make, wrong, pointer) => {
    const schema = jsonSchema({ type: 'array', items });
    for (let round = 0; round < 2; round++) {
      expect(faults(names.slice(-50).map(make), schema)).toEqual([]);
      expect(ratify([wrong], schema).mismatches.map((mismatch) => mismatch.pointer)).toEqual([pointer]);
      heated(schema);
    }
  });
});

describe('a hot schema', () => {
  const pet = (kind) => ({
    required: ['kind'],
    properties: { kind: { const: kind }, [`${kind}Name`]: { type: 'string' } },
  });
  const Owner = {
    allOf: [{ properties: { id: { type: 'integer' }, password: { type: 'string', writeOnly: true } } }],
    properties: { pets: { items: { oneOf: [pet('cat'), pet('dog')] } }, heir: { $ref: '#/components/schemas/Owner' } },
  };
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Owner' } } };
  const paths = { '/': { get: { responses: { 200: { content } } } } };
  const owners = () =>
    heated(openApi({ openapi: '3.1.0', paths, components: { schemas: { Owner } } }).response('GET', '/', 200));
  const owner = { id: 1, pets: [{ kind: 'dog', dogName: 'Rex' }], heir: { id: 2 } };

  test.each([undefined, { extraKeys: 'reject' }])('with a writeOnly key needs no walk under %o', (options) => {
    const schema = owners();
    conforms(owner, schema, options);
    const walk = vi.spyOn(Evaluation.prototype, 'check');
    expect(ratify(owner, schema, options).valid).toBe(true);
    expect(walk).not.toHaveBeenCalled();
    expect(conforms({ heir: { password: 'a' } }, schema, options)).toBe(false);
    expect(conforms({ pets: [{ kind: 'dog', catName: 'Tom' }] }, schema, options)).toBe(!options);
    expect(walk).toHaveBeenCalled();
  });

  test('walks only the row that has a fault', () => {
    const schema = jsonSchema({ items: { properties: { id: { type: 'integer' } } } });
    const rows = Array.from({ length: HOT }, (_, id) => ({ id: id === 1500 ? 'a' : id }));
    ratify(rows, schema);
    const walk = vi.spyOn(Evaluation.prototype, 'check');
    expect(ratify(rows, schema).messages).toEqual(['/1500/id: expected an integer, got "a"']);
    expect(walk).toHaveBeenCalledTimes(3);
  });

  test('refuses what only looks like JSON', () => {
    const schema = heated(jsonSchema({ required: ['a'], properties: { a: { type: 'object' } } }));
    const ring = {};
    ring.a = ring;
    const hidden = Object.defineProperty({}, 'a', { value: {} });
    const values = [{ a: {} }, ring, hidden, Object.create({ a: {} }), { a: new Map() }, { a: [][Symbol.iterator]() }];
    expect(values.map((value) => conforms(value, schema))).toEqual([true, false, false, false, false, false]);
  });

  describe.each([
    ['few', {}],
    ['many', Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`other${index}`, true]))],
  ])('of %s properties goes by own, enumerable keys', (_, more) => {
    const properties = { a: { type: 'integer' }, b: { type: 'integer' }, ...more };
    const hiding = (key, value, shown) => Object.defineProperty(shown, key, { value });
    const inheriting = (inherited, own) => Object.assign(Object.create(inherited), own);

    /** Under `not`, a wrong refusal shows as a pass. */
    function judge(additionalProperties) {
      const document = { type: 'object', required: ['a'], properties, additionalProperties };
      const [hot, negated] = [heated(jsonSchema(document)), heated(jsonSchema({ not: document }))];
      const cold = jsonSchema(document);
      return (value) => [conforms(value, cold), conforms(value, hot), !conforms(value, negated)];
    }

    test.each([
      ['a required key that is hidden', hiding('a', 1, { b: 1 }), false, false],
      ['one that is inherited', inheriting({ a: 1 }, { b: 1 }), false, false],
      ['one that is undefined', { a: undefined }, false, false],
      ['a wrong value that is hidden', hiding('b', 'x', { a: 1 }), true, true],
      ['one that is inherited', inheriting({ b: 'x' }, { a: 1 }), true, true],
      ['another key', { a: 1, c: 1 }, true, false],
      ['one that is inherited', inheriting({ c: 1 }, { a: 1 }), true, true],
      ['one that is undefined', { a: 1, c: undefined }, true, true],
      ['no prototype', inheriting(null, { a: 1, b: 2 }), true, true],
    ])('%#: %s', (_, value, ifOpen, ifClosed) => {
      expect([judge(true)(value), judge(false)(value)]).toEqual([Array(3).fill(ifOpen), Array(3).fill(ifClosed)]);
    });

    test('when Object.prototype has gained keys', () => {
      const verdictsOn = judge(false);
      // The code for an object is generated when one first comes.
      verdictsOn({ a: 1 });
      let verdicts: boolean[][];
      try {
        Object.assign(Object.prototype, { a: 1, c: 1 });
        verdicts = [verdictsOn({}), verdictsOn({ a: 1 })];
      } finally {
        Reflect.deleteProperty(Object.prototype, 'a');
        Reflect.deleteProperty(Object.prototype, 'c');
      }
      expect(verdicts).toEqual([Array(3).fill(false), Array(3).fill(true)]);
    });
  });

  test('ends on a value that shares its parts, and reads 1,000 levels', () => {
    const schema = heated(jsonSchema({ type: 'array', items: { $ref: '#' } }));
    const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, []);
    expect(
      conforms(
        nest(38, (half) => [half, half]),
        schema,
      ),
    ).toBe(true);
    expect(
      conforms(
        nest(1000, (inner) => [inner]),
        schema,
      ),
    ).toBe(true);
  });

  test('takes keys and constants as text', () => {
    const texts = ['"', '\\', '\n', '\u2028', '":return true;case "', '__proto__', 'constructor'];
    const properties = Object.fromEntries(texts.map((text) => [text, { const: text }]));
    const schema = heated(jsonSchema({ properties, additionalProperties: false }));
    for (const text of texts) {
      expect([conforms({ [text]: text }, schema), conforms({ [text]: 'a' }, schema)]).toEqual([true, false]);
    }
  });
});

test('a valid schema is used without a metaschema being linked', () => {
  const link = vi.spyOn(Linker.prototype, 'link');
  const properties = { id: { type: 'integer', minimum: 1 }, role: { enum: ['a', 'b'], description: 'A role' } };
  expect(conforms({ id: 1 }, jsonSchema({ required: ['id'], properties }, { dialect: 'draft-06' }))).toBe(true);
  expect(link).toHaveBeenCalledTimes(1);
  expect(() => jsonSchema({ minLength: -1 }, { dialect: 'draft-06' })).toThrow('#/minLength');
  expect(link).toHaveBeenCalledTimes(3);
});

test('1,000 levels of a union whose members must each be tried get a verdict', () => {
  const link = (key) => ({ type: 'object', properties: { next: { $ref: '#' }, [key]: { type: 'string' } } });
  const schema = jsonSchema({ anyOf: [link('a'), link('b')] });
  const nest = (leaf) => Array.from({ length: 1000 }).reduce((next) => ({ next }), leaf);
  expect([ratify(nest({}), schema).valid, ratify(nest(5), schema).valid]).toEqual([true, false]);
});

test('an object whose keys cannot be listed fails, cold and hot, though no key is required', () => {
  const unlisted = new Proxy(
    {},
    {
      ownKeys() {
        throw new Error('no');
      },
    },
  );
  const make = () => jsonSchema({ type: 'object', properties: { id: { type: 'integer' } } });
  expect([make(), heated(make())].map((schema) => [conforms({}, schema), conforms(unlisted, schema)])).toEqual([
    [true, false],
    [true, false],
  ]);
});
