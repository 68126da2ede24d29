import {
  allOf,
  anyOf,
  anything,
  ConformanceError,
  coerce,
  conforms,
  LimitError,
  lazy,
  nullable,
  nullish,
  object,
  optional,
  record,
  SchemaError,
  sanitize,
  sanitizeInPlace,
  schema,
  transform,
  tuple,
} from '@ratify/core';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

class Place {
  constructor({ latitude, longitude }) {
    this.latitude = latitude;
    this.longitude = longitude;
  }
}

const int = coerce.integer();
const fail = () => {
  throw new Error('no');
};

function errorOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

describe.each([
  ['sanitize', sanitize],
  ['sanitizeInPlace', sanitizeInPlace],
])('%s', (_, run) => {
  test("builds the user's own class from converted parts", () => {
    const place = transform({ latitude: coerce.number(), longitude: coerce.number() }, (parts) => new Place(parts));
    expect(run({ home: { latitude: '48.8', longitude: '2.3' } }, { home: place })).toStrictEqual({
      home: new Place({ latitude: 48.8, longitude: 2.3 }),
    });
  });

  test.each([
    ['the root', '1', int, 1],
    ['an array', ['1', 2], [int], [1, 2]],
    ['a tuple', ['1', 'true', 'false'], tuple([int], { rest: coerce.boolean() }), [1, true, false]],
    ['a record', { a: '1' }, record(int), { a: 1 }],
    ['pattern keys', { 'x-a': '1' }, object({}, { patterns: [[/^x-/, int]] }), { 'x-a': 1 }],
    ['a Map', new Map([[1, '1']]), new Map([[1, int]]), new Map([[1, 1]])],
    ['nullable', ['1', null], [nullable(int)], [1, null]],
    ['pooled objects', { a: '1', b: '2' }, allOf({ a: int }, { b: int }), { a: 1, b: 2 }],
    ['allOf with a check after it', '1', allOf(int, String), 1],
    ['allOf with a check before it', '1', allOf(String, int), 1],
    ['allOf of an object and a record', { a: '1', b: '2' }, allOf({ a: int }, record(String)), { a: 1, b: '2' }],
    ['allOf of tuples', ['1', '2'], allOf(tuple([int, anything]), tuple([anything, int])), [1, 2]],
    ['wrappers', '1', lazy(() => int.withDoc('Count').withMessage('bad')), 1],
    [
      'transforms, inside out',
      '1',
      transform(
        transform(int, (n) => n + 1),
        (n) => n * 10,
      ),
      20,
    ],
    ['a missing key with a default', {}, { a: optional(int, { default: 1 }) }, { a: 1 }],
    ['undefined with a default', { a: undefined }, { a: optional(int, { default: 1 }) }, { a: 1 }],
    ['a default, which is sanitized too', {}, { a: optional(int, { default: '1' }) }, { a: 1 }],
    [
      'defaults within a default',
      {},
      { a: optional({ b: optional(Number, { default: 1 }) }, { default: {} }) },
      { a: { b: 1 } },
    ],
    [
      'falsy values, which keep their place',
      { a: 0, b: null },
      { a: optional(Number, { default: 1 }), b: optional(nullable(Number), { default: 1 }) },
      { a: 0, b: null },
    ],
    ['a missing key without a default', {}, { a: nullish(int) }, {}],
    ['a missing item with a default', ['1'], tuple([int, optional(int, { default: 2 }), optional(int)]), [1, 2]],
    ['a union, by the first branch that matches', ['1', 'a'], [anyOf(int, String)], [1, 'a']],
    ['a union whose first branch converts nothing', '1', anyOf(String, int), '1'],
    [
      'a union whose first branch fails late',
      { a: '1', b: 'x' },
      [
        { a: int, b: Number },
        { a: String, b: String },
      ],
      { a: '1', b: 'x' },
    ],
    [
      'a tagged union',
      { kind: 'b', n: '1' },
      [
        { kind: 'a', n: String },
        { kind: 'b', n: int },
      ],
      { kind: 'b', n: 1 },
    ],
    ['Zod', { a: ' x ' }, { a: z.string().trim(), b: z.number().default(1) }, { a: 'x', b: 1 }],
    ['Valibot', { a: ' x ' }, { a: v.pipe(v.string(), v.trim()) }, { a: 'x' }],
    ['ArkType', { a: '1' }, { a: type('string.numeric.parse') }, { a: 1 }],
  ])('converts %s', (_, value, literal, result) => {
    expect(run(value instanceof Map ? new Map(value) : structuredClone(value), literal)).toStrictEqual(result);
  });

  test('never shares a default', () => {
    const given = { tags: ['a'] };
    const literal = [{ a: optional(anything, { default: given }) }];
    const [first, second] = run([{}, {}], literal);
    first.a.tags.push('b');
    expect([second.a, run([{}], literal)[0].a, given]).toEqual(Array(3).fill({ tags: ['a'] }));
  });

  test.each([
    ['declared', { ['__proto__']: { admin: coerce.boolean() } }],
    ['in a record', record({ admin: coerce.boolean() })],
    ['under a pattern', object({}, { patterns: [[/^_/, { admin: coerce.boolean() }]] })],
  ])('keeps an own __proto__ as data: %s', (_, literal) => {
    const result = run(JSON.parse('{"__proto__":{"admin":"true"}}'), literal);
    expect(JSON.stringify(result)).toBe('{"__proto__":{"admin":true}}');
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  });

  test('fills in a __proto__ as data', () => {
    const result = run({}, { ['__proto__']: optional(Object, { default: { admin: true } }) });
    expect([Object.keys(result), result.admin]).toEqual([['__proto__'], undefined]);
  });

  test('throws ConformanceError with every mismatch, before any transform runs', () => {
    const convert = vi.fn();
    const error = errorOf(() => run({ a: 'a', b: 'x', c: 1 }, { a: transform(String, convert), b: int }));
    expect(error).toBeInstanceOf(ConformanceError);
    expect(error.report.mismatches.map(({ pointer }) => pointer)).toEqual(['/b', '/c']);
    expect(convert).not.toHaveBeenCalled();
  });

  test('calls a transform once, and only in the branch that matched', () => {
    const [skipped, taken] = [vi.fn(), vi.fn(() => 'done')];
    expect(
      run({ a: 1, b: 2 }, [
        { a: transform(1, skipped), b: 3 },
        { a: transform(1, taken), b: 2 },
      ]),
    ).toEqual({ a: 'done', b: 2 });
    expect([skipped.mock.calls, taken.mock.calls]).toEqual([[], [[1]]]);
  });

  test('converts a part that is held twice once for each place', () => {
    const shared = { n: 1 };
    const item = { n: transform(Number, (n) => n + 1) };
    expect(run([shared, shared], [item])).toEqual([{ n: 2 }, { n: 2 }]);
  });

  test('ends on cyclic data, and keeps the cycle', () => {
    const ring = { n: '1' };
    ring.next = ring;
    const link = lazy(() => ({ n: int, next: link }));
    const result = run(ring, link);
    expect([result.n, result.next.n, result.next.next.next]).toEqual([1, 1, result.next]);
  });

  test('nests to the limit and no further', () => {
    const nested = lazy(() => anyOf(int, [nested]));
    const nest = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], '1');
    expect(run(nest(1000), nested).flat(Infinity)).toEqual([1]);
    expect(() => run(nest(1001), nested)).toThrow(LimitError);
  });

  test('refuses a misspelt option', () => {
    expect(() => run({}, {}, { extraKey: 'allow' })).toThrow(SchemaError);
  });
});

describe('sanitize', () => {
  test('drops the undeclared keys that are allowed', () => {
    expect(sanitize({ a: { b: '1', c: 1 }, d: 1 }, { a: { b: int } }, { extraKeys: 'allow' })).toStrictEqual({
      a: { b: 1 },
    });
    expect(sanitize({ a: 1, b: 1 }, object({ a: 1 }, { extraKeys: 'allow' }))).toStrictEqual({ a: 1 });
  });

  test('prefers the alternative that drops no key', () => {
    expect(sanitize({ a: 1, b: 2 }, [{ a: 1 }, { a: 1, b: 2 }], { extraKeys: 'allow' })).toStrictEqual({ a: 1, b: 2 });
  });

  test('copies what the schema does not look into', () => {
    const value = { a: { b: [1] }, c: [{}] };
    const copy = sanitize(value, { a: anything, c: Array });
    expect(copy).toStrictEqual(value);
    expect([copy.a.b === value.a.b, copy.c[0] === value.c[0]]).toEqual([false, false]);
  });

  test('gives a transform a copy, so that it cannot change the input', () => {
    const value = { list: [2, 1] };
    expect(sanitize(value, { list: transform(Array, (list) => list.sort()) })).toEqual({ list: [1, 2] });
    expect(value).toEqual({ list: [2, 1] });
  });

  test.each([
    ['a symbol', { [Symbol('userId')]: '1' }, { indifferentAccess: true }],
    ['a Map', new Map([['userId', '1']]), { indifferentAccess: true }],
    ['URLSearchParams', new URLSearchParams('userId=1'), { indifferentAccess: true }],
    ['snake case', { user_id: '1' }, { ignoreKeyCase: true }],
    ['Headers', new Headers({ 'User-Id': '1' }), { indifferentAccess: true, ignoreKeyCase: true }],
  ])("gives the schema's spelling for %s", (_, value, options) => {
    expect(sanitize(value, { userId: int }, options)).toStrictEqual({ userId: 1 });
    expect(sanitize(value, schema({ userId: int }, options))).toStrictEqual({ userId: 1 });
  });

  test('is what ~standard.validate gives', () => {
    const { validate } = schema({ a: int, b: optional(Number, { default: 2 }) })['~standard'];
    expect(validate({ a: '1' })).toEqual({ value: { a: 1, b: 2 } });
    expect(validate({ a: 'x' }).issues).toMatchObject([{ path: ['a'] }]);
  });
});

describe('sanitizeInPlace', () => {
  test('converts the value itself, and keeps undeclared keys', () => {
    const list = ['1'];
    const value = { list, more: 'x' };
    expect(sanitizeInPlace(value, { list: [int] }, { extraKeys: 'allow' })).toBe(value);
    expect(value).toStrictEqual({ list: [1], more: 'x' });
    expect(value.list).toBe(list);
  });

  test("keeps the value's spelling", () => {
    expect(sanitizeInPlace({ user_id: '1' }, { userId: int }, { ignoreKeyCase: true })).toStrictEqual({ user_id: 1 });
  });

  test.each([
    ['a later key does not conform', () => ({ b: 'x' }), { b: int }],
    ['a later transform throws', () => ({ b: 1 }), { b: transform(Number, fail) }],
    ['a later part is frozen', () => ({ b: Object.freeze({ c: '1' }) }), { b: { c: int } }],
    ['a later part takes no new key', () => ({ b: Object.seal({}) }), { b: { c: optional(Number, { default: 1 }) } }],
    [
      'a later setter throws',
      () => ({ b: Object.defineProperty({}, 'c', { get: () => '1', set: fail, enumerable: true }) }),
      { b: { c: int } },
    ],
  ])('changes nothing when %s', (_, later, literal) => {
    const make = () => ({ a: '1', list: ['2'], sorted: [2, 1], ...later() });
    const value = make();
    const earlier = {
      a: int,
      list: [int],
      sorted: transform(Array, (list) => list.sort()),
      filled: optional(Number, { default: 1 }),
    };
    expect(() => sanitizeInPlace(value, { ...earlier, ...literal })).toThrow();
    expect(value).toStrictEqual(make());
  });
});

test('checking converts nothing and runs no transform', () => {
  expect(conforms(Object.freeze({ a: '1' }), { a: transform(int, fail) })).toBe(true);
});
