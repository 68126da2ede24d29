import { runInNewContext } from 'node:vm';
import { conforms, inferSchema, LimitError, ratify, SchemaError, schema } from '@ratify/core';
import { expect, test } from 'vitest';
import { evaluate } from '../support/evaluate';

class Place {
  latitude = 1;
}

const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, 1);
const fail = () => {
  throw new Error('no');
};

const wordKeys = (length) => Array.from({ length }, (_, index) => `line${index}`);

const ring = { id: 1 };
ring.next = ring;
const loop = [1];
loop.push(loop);
const ada = { name: 'Ada' };

test.each([
  ['types, not values', [{ b: 'x', a: 1, c: true, d: 1n }], '{ a: Number, b: String, c: Boolean, d: BigInt }'],
  ['a key missing from some', [{ a: 1 }, { a: 2, b: 'x' }], '{ a: Number, b: optional(String) }'],
  ['a key that holds undefined', [{ a: undefined, b: undefined }, { b: 1 }], '{ b: optional(Number) }'],
  ['null among strings', ['a', null], 'nullable(String)'],
  ['null alone', [{ a: null }], '{ a: null }'],
  ['null or missing', [{ a: null }, {}], '{ a: absent }'],
  ['null, missing or a type', [{ a: null }, {}, { a: 1 }], '{ a: nullish(Number) }'],
  ['mixed types', [{ a: 1 }, [1], true, 1, 'a'], '[String, Number, Boolean, [Number], { a: Number }]'],
  ['items, merged', [[{ a: 1 }, { b: 1 }]], '[{ a: optional(Number), b: optional(Number) }]'],
  ['mixed items', [[1, 'a']], '[[String, Number]]'],
  ['an empty array', [[]], 'Array'],
  ['an empty array beside a full one', [[[], ['a']]], '[[String]]'],
  ['an empty object', [{}], '{}'],
  ['ids as keys', [{ stock: { 101: 1, 102: null } }, { stock: {} }], '{ stock: record(nullable(Number)) }'],
  ['keys that hold an id', [{ movies_10802cc0: { a: 1 }, movies_bab82a0a: {} }], 'record({ a: optional(Number) })'],
  ['more than 500 keys, over all samples', wordKeys(501).map((key) => ({ [key]: 1 })), 'record(Number)'],
  ['names with digits', [{ line_1: 'a', sha256: 'b' }], '{ line_1: String, sha256: String }'],
  [
    'ids beside a name',
    [{ 'a.b': 'x', 101: 1 }],
    "object({ 'a.b': String }, { patterns: [[/^(?!(?:a\\.b)$)/, Number]] })",
  ],
  ['undefined', [undefined], 'absent'],
  ['holes', [Object.assign([], { 1: 'a' })], '[optional(String)]'],
  ['numbers that are not finite', [Infinity, 1, Number.NaN], '[Number, NaN, Infinity]'],
  ['functions and symbols', [fail, Symbol()], '[Symbol, Function]'],
  ['built-ins', [new Set(), new Map([[1, 2]]), new Date(0), /a/], '[Date, Map, RegExp, Set]'],
  ['built-ins from two realms', [runInNewContext('({ at: new Date(0) })'), { at: new Date(0) }], '{ at: Date }'],
  ['an invalid Date', [new Date(Number.NaN), { a: 1 }], 'Object'],
  ['a class', [new Place(), { a: 1 }], '[{ a: Number }, Place]'],
  ['a class with no name', [new (class {})()], 'Object'],
  ['an object that inherits its keys', [Object.create({ a: 1 })], 'Object'],
  ['a null prototype', [Object.assign(Object.create(null), { a: 1 })], '{ a: Number }'],
  ['an own __proto__', [JSON.parse('{"__proto__":1}'), {}], "{ ['__proto__']: optional(Number) }"],
  ['keys of Object.prototype', [{ constructor: 1 }, {}], '{ constructor: optional(Number) }'],
  [
    'a key that one sample hides',
    [{ a: 1 }, Object.defineProperty({}, 'a', { value: 'x' })],
    '{ a: [String, Number] }',
  ],
  ['a getter that throws', [{ a: Object.defineProperty({}, 'b', { get: fail, enumerable: true }) }], '{ a: Object }'],
  ['a cycle of objects', [ring], '{ id: Number, next: Object }'],
  ['a cycle of arrays', [loop], '[[Number, Array]]'],
  ['a part held twice', [{ a: ada, b: { c: ada } }], '{ a: { name: String }, b: { c: { name: String } } }'],
])('%s', (_, samples, source) => {
  const inferred = inferSchema(...samples);
  expect(inferred.toString()).toBe(schema(evaluate(source, { Place })).toString());
  for (const sample of samples) expect(ratify(sample, inferred).message).toBe('');
});

test('the result refuses a value of another shape', () => {
  const user = inferSchema({ id: 1, tags: ['a'] });
  expect(ratify({ id: '1', tags: [1], more: 1 }, user).mismatches.map(({ pointer }) => pointer)).toEqual([
    '/id',
    '/tags/0',
    '/more',
  ]);
});

test('keys are sorted by code unit, whatever the locale', () => {
  expect(inferSchema({ é: 1, b: 1, a: 1, B: 1 }).toString()).toBe("{ B: Number, a: Number, b: Number, 'é': Number }");
});

test('objects that all refer to each other do not take exponential time', () => {
  const peers = Array.from({ length: 30 }, () => ({}));
  for (const peer of peers) Object.assign(peer, peers);
  expect(conforms(peers[0], inferSchema(peers[0]))).toBe(true);
});

test('rows that each have a key of their own do not take quadratic time', () => {
  const rows = Array.from({ length: 100_000 }, (_, index) => ({ [`key${index}`]: index }));
  expect(conforms([rows[7]], inferSchema(rows))).toBe(true);
});

test.each([
  ['arrays', (inner) => [inner, null, 'a']],
  ['objects', (inner) => ({ inner })],
])('%s nest to the limit and no further', (_, wrap) => {
  const deepest = nest(1000, wrap);
  expect(conforms(deepest, inferSchema(deepest))).toBe(true);
  for (const levels of [1001, 100_000]) {
    expect(() => inferSchema(nest(levels, wrap))).toThrow(
      new LimitError('Nesting goes past the limit of 1,000 levels'),
    );
  }
});

test('no samples is a mistake', () => {
  expect(() => inferSchema()).toThrow(new SchemaError('inferSchema() needs at least one sample.'));
});

test('a snapshot shows the source', () => {
  expect(inferSchema({ name: 'Ada', id: 1 })).toMatchInlineSnapshot(`{ id: Number, name: String }`);
});
