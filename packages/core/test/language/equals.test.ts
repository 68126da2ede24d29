import {
  allOf,
  anyOf,
  array,
  coerce,
  equal,
  integer,
  lazy,
  like,
  not,
  nullable,
  nullish,
  number,
  object,
  optional,
  range,
  record,
  rule,
  rules,
  schema,
  string,
  transform,
  tuple,
} from '@ratify/core';
import { expect, test } from 'vitest';

const yes = () => true;
const no = () => false;
const list = (item) => {
  const self = schema({ item, next: optional(lazy(() => self)) });
  return self;
};

const distinct = () => [
  schema(1),
  schema('1'),
  schema(String),
  schema(Date),
  schema(/a/),
  schema(/a/i),
  schema([String]),
  schema([String, Number]),
  schema({ a: String }),
  schema({ b: String }),
  schema(new Map([['a', String]])),
  schema(new Date(0)),
  schema(new Date(1)),
  schema(yes),
  schema(no),
  schema({ a: String }, { extraKeys: 'allow' }),
  schema({ a: String }).withIndifferentAccess(),
  schema(String).withDoc('A'),
  schema(String).withDoc(false),
  schema(String).withMessage('A'),
  optional(Number),
  optional(Number, { default: 1 }),
  optional(Number, { default: 2 }),
  nullable(Number),
  nullish(Number),
  string({ minLength: 1 }),
  string({ maxLength: 1 }),
  string({ format: 'email' }),
  string({ pattern: /b/ }),
  number({ min: 1 }),
  integer({ min: 1 }),
  integer({ min: 2 }),
  coerce.integer({ min: 1 }),
  coerce.date(),
  range(1, 2),
  range(1n, 2n),
  array(String, { unique: true }),
  tuple([String]),
  tuple([String], { rest: String }),
  object({ a: String }, { extraKeys: 'reject' }),
  object({}, { patterns: [[/a/, String]] }),
  object({}, { patterns: [[/b/, String]] }),
  record(String),
  record(String, { keys: /a/ }),
  allOf(String, Number),
  not(String),
  list(String),
  list(Number),
  equal([1]),
  equal([1], { floatTolerance: 0.1 }),
  like([1]),
  rule('a', yes),
  rule('b', yes),
  rules(yes),
  transform(String, yes),
  transform(String, no),
];

test('a schema equals one built the same way, and none of the others', () => {
  const others = distinct();
  for (const [index, one] of distinct().entries()) {
    const equalAt = others.flatMap((other, at) => (one.equals(other) ? [at] : []));
    expect(equalAt, String(one)).toEqual([index]);
  }
});

test.each([
  ['a literal', schema({ a: [String] }), { a: [String] }],
  ['keys in another order', schema({ a: String, b: Number }), { b: Number, a: String }],
  ['options in another order', integer({ min: 1, max: 2 }), integer({ max: 2, min: 1 })],
  ['options that say nothing', string({ minLength: 1, format: undefined, nonBlank: false }), string({ minLength: 1 })],
  ['array and brackets', array(String), [String]],
  ['anyOf and brackets', anyOf('a', 'b'), ['a', 'b']],
  ['object and braces', object({ a: String }), { a: String }],
  ['nullish spelt out', nullish(String), optional(nullable(String))],
])('%s', (_what, one, other) => {
  expect(one.equals(other)).toBe(true);
});
