import { array, conforms, integer, nullable, number, object, optional, schema, string } from '@ratify/core';
import { expect, test } from 'vitest';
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

test.each([
  ['a constant', 'a', 'b', 'a'],
  ['a flag', /^a$/i, /^a$/, 'A'],
  ['a bound', integer({ min: 1 }), integer({ min: 2 }), 1],
  ['the name of a bound', integer({ min: 1 }), integer({ greaterThan: 1 }), 1],
  ['being whole', number(), integer(), 1.5],
  ['a pattern option', string({ pattern: /a/ }), string({ pattern: /b/ }), 'a'],
  ['one more option', string(), string({ nonBlank: true }), ''],
  ['a limit', [Number], array(Number, { minLength: 1 }), []],
  ['an alternative', ['a', 'b', 'c'], ['a', 'b'], 'c'],
  ['extra keys', object({}, { extraKeys: 'allow' }), {}, { b: 1 }],
  ['a key', { b: Number }, { c: Number }, { b: 1 }],
  ['a Map', { b: Number }, new Map([['b', Number]]), { b: 1 }],
  ['a predicate', () => true, () => false, 1],
])('one that differs in %s does not', (_, lenient, strict, a) => {
  for (let use = 0; use <= HOT; use++) expect(conforms({ a }, { a: lenient })).toBe(true);
  expect(conforms({ a }, { a: strict })).toBe(false);
});
