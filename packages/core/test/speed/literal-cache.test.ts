import {
  anyOf,
  array,
  conforms,
  equal,
  integer,
  nullable,
  number,
  object,
  optional,
  schema,
  string,
} from '@ratify/core';
import { expect, test } from 'vitest';
import { makeSchema } from '../../src/api/make-schema';
import { generatedAlready, HOT } from '../../src/check/codegen/generated-cache';
import { reuseEqualNode } from '../../src/check/codegen/literal-cache';
import { compile } from '../../src/schema/compile';

test('a literal written again gets the nodes it had before', () => {
  const literal = () => ({
    id: integer({ min: 1 }),
    code: /^a/,
    tags: [['a', 'b']],
    note: optional(nullable(string())),
  });
  expect(reuseEqualNode(compile(literal()))).toBe(reuseEqualNode(compile(literal())));
});

test('a Schema that equals a recent literal gets code of its own', () => {
  conforms({ held: 1 }, { held: Number });
  const held = schema({ held: Number });
  for (let use = 0; use <= HOT; use++) conforms({ held: 1 }, held);
  expect(generatedAlready(compile(held))?.passes({ held: 1 })).toBe(true);
});

let keys = 0;

/** Whether the second schema is swapped for the first. The key is new, so no other test's schema can stand in. */
function isTakenFor(first, second) {
  const key = `key${keys++}`;
  const earlier = reuseEqualNode(compile({ [key]: first }));
  return reuseEqualNode(compile({ [key]: second })) === earlier;
}

/** Only `equal` makes an ordered object, and wraps it in a kind that is never compared. So it is unwrapped here. */
const inOrder = (example, strictKeyOrder) => makeSchema(compile(equal(example, { strictKeyOrder })).inner);

// The value passes the first schema, and would pass the second by accident if that were taken for the first.
test.each([
  ['its kind', nullable(Number), optional(Number), null],
  ['a constant', 'a', 'b', 'a'],
  ['a regexp', /^a$/, /^b$/, 'a'],
  ['a flag', /^a$/i, /^a$/, 'A'],
  ['a bound', integer({ min: 1 }), integer({ min: 2 }), 1],
  ['the name of a bound', integer({ min: 1 }), integer({ greaterThan: 1 }), 1],
  ['being whole', number(), integer(), 1.5],
  ['a pattern option', string({ pattern: /a/ }), string({ pattern: /b/ }), 'a'],
  ['one more option', string(), string({ nonBlank: true }), ''],
  ['a limit', [Number], array(Number, { minLength: 1 }), []],
  ['its items', [Number], [String], [1]],
  ['the number of alternatives', ['a', 'b', 'c'], ['a', 'b'], 'c'],
  ['an alternative', ['a', 'b'], ['a', 'c'], 'b'],
  ['what is nullable', nullable(Number), nullable(String), 1],
  ['what is optional', optional(Number), optional(String), 1],
  ['extra keys', object({}, { extraKeys: 'allow' }), {}, { b: 1 }],
  ['a key', { b: Number }, { c: Number }, { b: 1 }],
  ['one more key', { b: Number }, { b: Number, c: Number }, { b: 1 }],
  ['what a key holds', { b: Number }, { b: String }, { b: 1 }],
  ['a pattern of keys', { b: Number }, object({ b: Number }, { patterns: [[/b/, 2]] }), { b: 1 }],
  ['the order of keys', inOrder({ b: 1, c: 2 }, false), inOrder({ b: 1, c: 2 }, true), { c: 2, b: 1 }],
  ['a Map', { b: Number }, new Map([['b', Number]]), { b: 1 }],
  ['a predicate', () => true, () => false, 1],
])('one that differs in %s does not', (_, lenient, strict, a) => {
  expect([isTakenFor(lenient, strict), isTakenFor(strict, lenient)]).toEqual([false, false]);
  for (let use = 0; use <= HOT; use++) expect(conforms({ a }, { a: lenient })).toBe(true);
  expect(conforms({ a }, { a: strict })).toBe(false);
});

// These have one verdict, but a message words them differently.
test.each([
  ['brackets', ['a', 'b'], anyOf('a', 'b')],
  ['a default', optional(Number), optional(Number, { default: 1 })],
  ['the sign of zero', 0, -0],
])('nor one that differs in %s', (_, one, other) => {
  expect([isTakenFor(one, other), isTakenFor(other, one)]).toEqual([false, false]);
});

test('an option that is undefined does not stand for another', () => {
  const root = (item) => ({ ...compile([Number]), item });
  const earlier = reuseEqualNode(root({ kind: 'string', format: undefined }));
  expect(reuseEqualNode(root({ kind: 'string', nonBlank: true }))).not.toBe(earlier);
});

const nested = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], Number);
const wide = (count) => Array.from({ length: count }, (_, index) => index);

test.each([
  ['deep', nested, 30, 50],
  ['large', wide, 1000, 3000],
])('a very %s literal is not compared to the end', (_, make, within, beyond) => {
  expect([within, beyond].map((size) => isTakenFor(make(size), make(size)))).toEqual([true, false]);
});
