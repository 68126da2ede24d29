import {
  allOf,
  anyOf,
  array,
  coerce,
  conforms,
  LimitError,
  like,
  optional,
  ratify,
  record,
  sanitize,
  sanitizeInPlace,
  schema,
  toJsonSchema,
  transform,
  tuple,
} from '@ratify/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../support/runs';
import { thrownBy, verdicts } from './cases';

const a = { a: Number };
const b = { b: String };
const both = { a: 1, b: 'x' };
const anyCase = (shape) => schema(shape, { ignoreKeyCase: true });

verdicts([
  {
    schema: allOf(record(a), record(b, { keys: /^k/ })),
    accepts: [{}, { k: both }],
    rejects: [
      [{ k: { ...both, c: 1 } }, '[extra-key] /k/c: unexpected key, holding 1'],
      [{ j: both }, '[invalid-key] /j: invalid key, expected a string matching /^k/'],
    ],
  },
  {
    schema: allOf({ main: a, spare: optional(a) }, record(b)),
    accepts: [{ main: both }, { main: both, spare: both, other: { b: 'x' } }],
    rejects: [
      [{ main: { a: 1 } }, '[missing-key] /main/b: missing key, expected String'],
      [{ main: both, other: both }, '[extra-key] /other/a: unexpected key, holding 1'],
      [{ main: both, spare: 5 }, '[type] /spare: expected an object, got 5'],
    ],
  },
  {
    schema: allOf(tuple([a, optional(a)]), [b]),
    accepts: [[both], [both, both]],
    rejects: [
      [[both, 5], '[type] /1: expected an object, got 5'],
      [[both, undefined], '[type] /1: expected an object, got undefined'],
      [[], '[length] (root): expected 1 to 2 items, got []'],
    ],
  },
  {
    schema: allOf(tuple([a], { rest: a }), tuple([b, b])),
    accepts: [[both, both]],
    rejects: [[[both], '[length] (root): expected 2 items, got 1: [{ a: 1, b: "x" }]']],
  },
  { schema: allOf(like([{ a: 0 }]), like([{ b: '' }])), accepts: [[both]] },
  {
    schema: allOf(anyCase({ userId: Number, home: { zipCode: String } }), {
      userName: optional(String),
      home: { streetName: String },
    }),
    accepts: [{ user_id: 1, userName: 'a', home: { zip_code: '1', streetName: 'b' } }],
    rejects: [
      [
        { user_id: 1, user_name: 'a', home: { zip_code: '1', street_name: 'b' } },
        '[missing-key] /home/streetName: missing key (found "street_name")',
        '[extra-key] /user_name: unexpected key, holding "a" (did you mean "userName"?)',
      ],
      [5, '[type] (root): expected an object, got 5'],
    ],
  },
  {
    title: "a member's options beat the caller's",
    schema: allOf({ userId: Number }, schema({ userName: String }, { ignoreKeyCase: false })),
    options: { ignoreKeyCase: true },
    accepts: [{ user_id: 1, userName: 'a' }],
    rejects: [
      [{ user_id: 1, user_name: 'a' }, '[missing-key] /userName: missing key (found "user_name")'],
      [
        { user_id: 1, userId: 1, userName: 'a' },
        '[ambiguous-key] /userId: ambiguous key, the value has "userId" and "user_id"',
      ],
    ],
  },
  {
    schema: allOf({ mainItem: optional(a) }, anyCase(record(b))),
    accepts: [{ mainItem: both }, { main_item: { b: 'x' } }],
    rejects: [[{ main_item: {} }, '[missing-key] /main_item/b: missing key, expected String']],
  },
  {
    schema: allOf(schema(a).withIndifferentAccess(), b),
    accepts: [{ [Symbol('a')]: 1, b: 'x' }],
    rejects: [
      [{ a: 1, [Symbol('b')]: 'x' }, '[missing-key] /b: missing key, expected String'],
      [new Map(Object.entries(both)), '[type] (root): expected an object, got Map { "a" => 1, "b" => "x" }'],
    ],
  },
  {
    schema: allOf(schema(a).withIndifferentAccess(), b).withIndifferentAccess(),
    accepts: [new Map(Object.entries(both))],
  },
  {
    schema: allOf(anyCase({ userId: Number }), anyCase(b), (value) => !conforms(value, { userId: 1, b: 'x' })),
    accepts: [{ user_id: 1, B: 'x' }],
  },
  {
    title: 'as a branch, with a tag that only one member reads loosely',
    schema: anyOf(allOf(anyCase({ theKind: 'a' }), { userId: Number }), { theKind: 'b' }),
    accepts: [{ the_kind: 'a', userId: 1 }],
    rejects: [[{ the_kind: 'a', user_id: 1 }, '[missing-key] /userId: missing key (found "user_id")']],
  },
]);

test('sanitizing converts for every member, and spells keys as each does', () => {
  const n = coerce.integer();
  expect(sanitize({ user_id: '1', a_b: '2' }, allOf(anyCase({ userId: n }), { a_b: n }))).toEqual({
    userId: 1,
    a_b: 2,
  });
  const pooled = allOf({ main: { a: n }, spare: optional({ a: n }, { default: { a: '0' } }) }, record({ b: n }));
  expect(sanitize({ main: { a: '1', b: '2' }, other: { b: '3' } }, pooled)).toEqual({
    main: { a: 1, b: 2 },
    spare: { a: 0 },
    other: { b: 3 },
  });
  expect(sanitize([{ a: '1', b: '2' }], allOf(tuple([{ a: n }, optional(a)]), [{ b: n }]))).toEqual([{ a: 1, b: 2 }]);
});

describe.each([sanitize, sanitizeInPlace])('%o and unique', (convert) => {
  const unique = (item) => array(item, { unique: true });
  test.each([
    [['1', '01'], unique(coerce.integer()), '1'],
    [['a', 'A'], unique(transform(String, (text) => text.toLowerCase())), '"a"'],
    [[{ n: 1 }, {}], unique({ n: optional(Number, { default: 1 }) }), '{ n: 1 }'],
    [['1', '01'], allOf(unique(String), [coerce.integer()]), '1'],
    [[{ n: '1' }, { n: '01' }], allOf([{ n: coerce.integer() }], unique({ n: String })), '{ n: 1 }'],
  ])('fails, and changes nothing, if it would make duplicates of %j', (ids, list, shown) => {
    const value = { ids: structuredClone(ids) };
    expect(thrownBy(() => convert(value, { ids: list })).report.messages).toEqual([
      `/ids/1: duplicate of item 0 once sanitized, holding ${shown}`,
    ]);
    expect(value).toEqual({ ids });
  });

  test('passes items that stay apart', () => {
    expect(convert(['1', '02'], unique(coerce.integer()))).toEqual([1, 2]);
  });
});

describe('many unions', () => {
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const eitherOr = allOf(...times(40, (at) => [{ [`a${at}`]: coerce.integer() }, { [`b${at}`]: String }]));
  const value = Object.fromEntries(times(40, (at) => [at % 2 ? `a${at}` : `b${at}`, '1']));

  test('get a verdict, a message and a sanitized value', () => {
    expect(ratify({ ...value, b2: 2, c: 1 }, eitherOr).messages).toEqual([
      '/b2: expected String, got 2',
      '/c: unexpected key, holding 1',
    ]);
    expect(ratify({ ...value, b2: undefined }, eitherOr).messages).toEqual([
      '(root): expected { a2 } or { b2: String }, got { a1: "1", a11: "1", a13: "1", a15: "1", a17: "1", a19: "1", a21: "1", a23: "1", … 32 more }',
    ]);
    expect(ratify({ ...value, a2: 1 }, eitherOr).mismatches).toMatchObject([{ code: 'alternatives' }]);
    expect(ratify(5, eitherOr).total).toBe(1);
    expect(sanitize(value, eitherOr)).toMatchObject({ a1: 1, b2: '1' });
  });

  test('pass if some choice of branches does', () => {
    const keys = fc.subarray([...'abcdef']);
    const branch = fc.record({
      required: fc.subarray([...'abcdef'], { maxLength: 1 }),
      optional: fc.subarray([...'abcdef'], { maxLength: 2 }),
    });
    const shape = ({ required, optional: others }) =>
      Object.fromEntries([...others.map((key) => [key, optional(1)]), ...required.map((key) => [key, 1])]);
    const covers = ([union, ...unions], held, left) =>
      union === undefined
        ? left.length === 0
        : union.some(
            (each) =>
              each.required.every((key) => held.includes(key)) &&
              covers(
                unions,
                held,
                left.filter((key) => !(key in shape(each))),
              ),
          );
    const verdicts = { true: 0, false: 0 };
    fc.assert(
      fc.property(fc.array(fc.tuple(branch, branch), { minLength: 5, maxLength: 12 }), keys, (unions, held) => {
        const verdict = covers(unions, held, held);
        const given = Object.fromEntries(held.map((key) => [key, 1]));
        expect(conforms(given, allOf(...unions.map((union) => union.map(shape))))).toBe(verdict);
        verdicts[verdict]++;
      }),
      runs(300),
    );
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(30);
  });

  test('have a limit where the value leaves too many open, or all must be exported', () => {
    const open = allOf(...times(20, (at) => [{ [`a${at}`]: Number }, { [`b${at}`]: String }]));
    const everything = Object.fromEntries(
      times(20, (at) => [
        [`a${at}`, 1],
        [`b${at}`, '1'],
      ]).flat(),
    );
    expect(conforms(everything, open, { extraKeys: 'allow' })).toBe(true);
    const errors = [() => conforms(everything, open), () => toJsonSchema(open)].map(thrownBy);
    expect(errors.map((error) => error instanceof LimitError && error.message)).toEqual([
      'allOf(): the value leaves open more than the limit of 1,024 combinations of alternatives. Give each alternative a required key of its own',
      'toJsonSchema(): an allOf() goes past the limit of 10,000 combinations of alternatives',
    ]);
  });
});

test('an allOf takes 500 unions of objects, and no more', () => {
  const indexes = (count) => Array.from({ length: count }, (_, index) => index);
  const check = (count) =>
    conforms(
      Object.fromEntries(indexes(count).map((index) => [`b${index}`, 'text'])),
      allOf(...indexes(count).map((index) => anyOf({ [`a${index}`]: Number }, { [`b${index}`]: String }))),
    );
  expect(check(500)).toBe(true);
  expect(() => check(501)).toThrow(new LimitError('allOf(): its members go past the limit of 500 unions of objects'));
});
