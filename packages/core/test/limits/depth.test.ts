import {
  allOf,
  anyOf,
  anything,
  array,
  coerce,
  conforms,
  equal,
  inferSchema,
  LimitError,
  lazy,
  like,
  not,
  nullable,
  object,
  optional,
  ratify,
  record,
  rules,
  sanitize,
  sanitizeInPlace,
  schema,
  subset,
  toJsonSchema,
  tuple,
} from '@ratify/core';
import { describe, expect, test } from 'vitest';

const TOO_DEEP = new LimitError('Nesting goes past the limit of 1,000 levels');

/** `leaf` inside this many containers. */
function nest(levels, wrap, leaf) {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

const inArray = (inner) => [inner];
const inObject = (next) => ({ next });
const recursive = (build) => {
  const self = lazy(() => build(self));
  return self;
};
const block = (r) => (typeof r.value === 'object' ? r.requiredKey('next', block) : r.isA(Number));

describe.each([
  ['arrays', inArray, recursive((self) => anyOf(Number, [self]))],
  ['tuples', inArray, recursive((self) => anyOf(Number, tuple([self])))],
  ['objects', inObject, recursive((self) => anyOf(Number, { next: self }))],
  ['optional keys', inObject, recursive((self) => anyOf(Number, { next: optional(nullable(self)) }))],
  ['records', inObject, recursive((self) => anyOf(Number, record(self)))],
  ['rival branches', inObject, recursive((self) => anyOf(Number, { next: self }, { other: self }))],
  ['allOf', inObject, recursive((self) => anyOf(Number, allOf({ next: self }, { id: optional(Number) })))],
  ['key patterns', inObject, recursive((self) => anyOf(Number, object({}, { patterns: [[/./, self]] })))],
  ['a rule block', inObject, rules(block)],
])('recursion through %s', (_, wrap, shape) => {
  test('passes at 1,000 levels', () => {
    expect(conforms(nest(1000, wrap, 1), shape)).toBe(true);
    expect(conforms(sanitize(nest(1000, wrap, 1), shape), shape)).toBe(true);
  });

  test('finds a fault at 1,000 levels', () => {
    const { mismatches, message } = ratify(nest(1000, wrap, '1'), shape);
    expect(mismatches.map(({ path }) => path.length)).toEqual([1000]);
    expect(message.length).toBeLessThan(1000);
  });

  test.each([1001, 200_000])('throws at %i levels, under not too', (levels) => {
    const value = nest(levels, wrap, 1);
    expect(() => conforms(value, shape)).toThrow(TOO_DEEP);
    expect(() => ratify(value, not(shape))).toThrow(TOO_DEEP);
    expect(() => sanitize(value, shape)).toThrow(TOO_DEEP);
  });
});

describe.each([
  ['arrays', inArray],
  ['objects', inObject],
])('nested %s', (_, wrap) => {
  const ACTS = {
    'a literal': (deep) => conforms(deep(1), deep(Number)),
    equal: (deep) => conforms(deep(1), equal(deep(1))) && !conforms(deep(2), equal(deep(1))),
    subset: (deep) => conforms(deep(1), subset(deep(Number))) && ratify(deep(2), subset(deep(1))).total === 1,
    like: (deep) => conforms(deep(2), like(deep(1))),
    equals: (deep) => schema(deep(Number)).equals(deep(Number)) && !schema(deep(Number)).equals(deep(String)),
    printing: (deep) => String(schema(deep(Number))).includes('Number'),
    inferring: (deep) => conforms(deep(2), inferSchema(deep(1))),
    exporting: (deep) => 'type' in toJsonSchema(deep(Number)),
    copying: (deep) => conforms(sanitize(deep(1), anything), equal(deep(1))),
    'sanitizing in place': (deep) => conforms(sanitizeInPlace(deep('1'), deep(coerce.integer())), equal(deep(1))),
  };

  test.each(Object.keys(ACTS))('%s works at 1,000 levels, and throws past them', (name) => {
    expect(ACTS[name]((leaf) => nest(1000, wrap, leaf))).toBe(true);
    for (const levels of [1001, 200_000])
      expect(() => ACTS[name]((leaf) => nest(levels, wrap, leaf))).toThrow(TOO_DEEP);
  });

  test('uniqueness is judged at depth, and throws past the limit', () => {
    const unique = array(anything, { unique: true });
    const pair = (levels, leaf) => [nest(levels, wrap, 1), nest(levels, wrap, leaf)];
    expect([conforms(pair(999, 1), unique), conforms(pair(999, 2), unique)]).toEqual([false, true]);
    expect(() => conforms(pair(200_000, 2), unique)).toThrow(TOO_DEEP);
  });

  test('a message shows a value of any depth', () => {
    expect(ratify(nest(200_000, wrap, 1), Number).message.length).toBeLessThan(200);
  });
});

test('a predicate that never ends is an error, and not a mismatch', () => {
  const endless = () => !endless();
  expect(() => conforms(1, not(endless))).toThrow(
    new LimitError(
      'The call stack ran out: a function in the schema calls itself without end, or the value is too deep for this schema',
    ),
  );
});
