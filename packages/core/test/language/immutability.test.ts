import {
  array,
  conforms,
  equal,
  integer,
  like,
  object,
  optional,
  range,
  sanitize,
  schema,
  string,
  tuple,
} from '@ratify/core';
import { expect, test } from 'vitest';

test.each([
  ['a literal', { a: Number }, schema, (shape) => Object.assign(shape, { a: String }), { a: 1 }],
  ['bounds', { max: 5 }, integer, (bounds) => Object.assign(bounds, { max: 0 }), 5],
  ['string options', { maxLength: 5 }, string, (options) => Object.assign(options, { maxLength: 0 }), 'a'],
  [
    'array options',
    { maxLength: 5 },
    (options) => array(Number, options),
    (options) => Object.assign(options, { maxLength: 0 }),
    [1],
  ],
  ['items', [Number], tuple, (items) => items.push(String), [1]],
  ['patterns', [[/a/, Number]], (patterns) => object({}, { patterns }), (patterns) => patterns.pop(), { a: 1 }],
  ['a date', new Date(5), (date) => range(undefined, date), (date) => date.setTime(0), new Date(5)],
  ['a value', { a: [1] }, equal, (value) => value.a.push(2), { a: [1] }],
  ['an example', { a: [1] }, like, (value) => value.a.push(2), { a: [1] }],
  [
    'options',
    { extraKeys: 'allow' },
    (options) => schema({}, options),
    (options) => Object.assign(options, { extraKeys: 'reject' }),
    { a: 1 },
  ],
])('changing %s afterwards leaves the schema as it was', (_what, given, make, change, value) => {
  const made = make(given);
  change(given);
  expect(conforms(value, made)).toBe(true);
  expect(conforms(value, make(given))).toBe(false);
});

test('a default is copied', () => {
  const tags = ['a'];
  const post = { tags: optional([String], { default: tags }) };
  tags.push('b');
  expect(sanitize({}, post)).toEqual({ tags: ['a'] });
});

test("the caller's regexp and options are left alone", () => {
  const pattern = /a/g;
  pattern.lastIndex = 7;
  expect(conforms('a', string(Object.freeze({ pattern, maxLength: Infinity })))).toBe(true);
  expect(pattern.lastIndex).toBe(7);
});

test('a method gives a new schema', () => {
  const original = schema({ a: Number });
  original.withIndifferentAccess();
  original.withMessage('no');
  original.withDoc('A');
  expect(original.equals({ a: Number })).toBe(true);
});
