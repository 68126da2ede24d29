import { runInNewContext } from 'node:vm';
import {
  allOf,
  coerce,
  conforms,
  contains,
  equal,
  integer,
  lazy,
  like,
  not,
  optional,
  range,
  ratify,
  sanitize,
  schema,
  subset,
  toJsonSchema,
  tuple,
  unordered,
} from '@ratify/core';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { evaluate } from '../support/evaluate';
import { mistakes, verdicts } from './cases';

describe.each(Object.entries({ equal, subset, contains }))('a hole in %s', (_, helper) => {
  const passes = (part, hole) => {
    const value = { rows: [{ part }] };
    const expected = helper({ rows: [{ part: hole }] });
    return conforms(value, expected) || conforms([value], expected);
  };
  test.each([
    [String, 'a', 1],
    [Number, 1, '1'],
    [Boolean, false, 0],
    [BigInt, 1n, 1],
    [Array, [1], {}],
    [Object, { a: 1 }, []],
    [Date, new Date(0), '1970-01-01'],
    [runInNewContext('String'), 'a', String],
    [/^a/, 'ab', 'b'],
    [/^a/, /^a/, /^b/],
    [integer(), 1, 1.5],
    [optional(String), undefined, null],
    [schema([String]), ['a', 'b'], [1]],
    [schema({ a: 1 }), { a: 1 }, { a: 1, b: 2 }],
    [equal({ a: 1 }), { a: 1 }, { a: 1, b: 2 }],
    [subset({ a: 1 }), { a: 1, b: 2 }, { b: 2 }],
    [z.string(), 'a', 1],
    [v.string(), 'a', 1],
    [expect.any(Number), 1, 'a'],
    [undefined, undefined, null],
  ])('number %# judges its part', (hole, good, bad) => {
    expect([passes(good, hole), passes(bad, hole)]).toEqual([true, false]);
  });

  test('any other function is data', () => {
    const always = () => true;
    expect([passes(always, always), passes(1, always), passes(URL, URL)]).toEqual([true, false, true]);
  });
});

verdicts([
  {
    schema: subset({ user: { id: 7, tags: ['a'] }, note: undefined }),
    options: { extraKeys: 'reject' },
    accepts: [{ user: { id: 7, tags: ['a'], name: 'Ada' }, ok: true }],
    rejects: [
      [{ user: { id: 7, tags: [] } }, '[length] /user/tags: expected 1 item, got []'],
      [{ user: { id: 7, tags: ['a'] }, note: null }, '[value] /note: expected undefined, got null'],
    ],
  },
  {
    schema: subset({ a: 0.3, b: 1 }, { floatTolerance: 0, strictKeyOrder: true }),
    accepts: [{ a: 0.1 + 0.2, c: 1, b: 1 }],
  },
  { schema: allOf({ id: Number, name: String }, subset({ id: 1 })), accepts: [{ id: 1, name: 'a' }] },
  {
    schema: contains({ id: Number }, { id: 1 }),
    accepts: [[{ id: 1 }, 5, { id: 2, name: 'b' }]],
    rejects: [
      [
        [{ id: 1 }],
        '[length] (root): missing item, expected { id: 1 } in [{ id: 1 }] (the items that conform are needed by other members)',
      ],
      [{ id: 1 }, '[type] (root): expected an array, got { id: 1 }'],
    ],
  },
  {
    schema: not(contains({ id: 8 })),
    accepts: [[], [{ id: 7 }]],
    rejects: [
      [[{ id: 8, n: 1 }], '[not] (root): expected an array that lacks { id: 8 }, got [{ id: 8, n: 1 }]'],
      [{ error: 'no' }, '[not] (root): expected an array that lacks { id: 8 }, got { error: "no" }'],
      [undefined, '[not] (root): expected an array that lacks { id: 8 }, got undefined'],
    ],
  },
  {
    schema: range(new Date(0)),
    rejects: [
      [
        '2024-05-01T00:00:00Z',
        '[type] (root): expected a date no less than Date(1970-01-01T00:00:00.000Z), got the text "2024-05-01T00:00:00Z" (for dates as text, use coerce.date({ min, max }))',
      ],
      ['soon', '[type] (root): expected a date no less than Date(1970-01-01T00:00:00.000Z), got "soon"'],
    ],
  },
  {
    schema: coerce.date({ min: new Date('2024-01-01'), max: new Date('2024-12-31') }),
    accepts: ['2024-01-01', '2024-12-31T01:00:00+01:00', new Date('2024-06-01')],
    rejects: [
      [
        '2024-12-31T00:00:01Z',
        '[range] (root): expected a Date from Date(2024-01-01T00:00:00.000Z) to Date(2024-12-31T00:00:00.000Z) (or an ISO 8601 date, or date and time with a zone), got "2024-12-31T00:00:01Z"',
      ],
    ],
  },
]);

const EMPTY = 'every object has {} as a subset. For an empty one write equal({}), and for any, Object.';
mistakes([
  [() => subset({}), `subset(): ${EMPTY}`],
  [() => contains({ id: 1 }, {}), `contains(): ${EMPTY}`],
  [() => contains(), 'contains() needs at least one item. For any array, write Array.'],
  [() => contains(1, undefined), 'contains(): argument 2 is undefined. Check for a mistyped name.'],
  [
    () => subset(undefined),
    'subset(): the value is undefined. Check for a mistyped name, or write absent for a missing key.',
  ],
  [() => equal({ id: integer }), 'Invalid schema at (root): integer is a helper, not a schema. Call it: integer(…).'],
  [
    () => like({ id: integer() }),
    'like(): the example holds a schema, but it must be data. To mix the two, use equal(…).',
  ],
  [() => coerce.date({ min: '2024-01-01' }), 'coerce.date(): min must be a valid Date, got "2024-01-01".'],
  [
    () => coerce.date({ min: new Date(1), max: new Date(0) }),
    'coerce.date(): min Date(1970-01-01T00:00:00.001Z) is above max Date(1970-01-01T00:00:00.000Z), so nothing can conform.',
  ],
  [
    () => toJsonSchema(coerce.date({ min: new Date(0) })),
    "Cannot export (root): JSON Schema draft-2020-12 cannot express bounds on a date. Pass unrepresentable: 'any' to leave this check out.",
  ],
]);

describe('as an ordinary schema, expected data', () => {
  test.each([
    'equal({ id: Number, at: Date, name: /^a/, tags: schema([String]) })',
    'subset({ a: undefined, b: [equal({}), optional(1)] }, { floatTolerance: 0.1 })',
    'contains({ id: expect.any(Number) }, 5)',
    'not(contains({ id: 8 }))',
    "coerce.date({ max: new Date('1970-01-01T00:00:00.000Z') })",
  ])('prints as it was written: %s', (source) => {
    const [first, second] = [1, 2].map(() => evaluate(source, { expect }));
    expect(String(first)).toBe(source);
    expect(first.equals(second)).toBe(true);
  });

  test("names another library's schema, and a recursive one", () => {
    const chain = { next: optional(lazy(() => chain)) };
    expect(String(equal([z.string(), v.string()]))).toBe('equal([zodSchema, valibotSchema])');
    expect(equal([schema(chain)]).equals(evaluate(String(equal([schema(chain)]))))).toBe(true);
  });

  test('compares by what it accepts', () => {
    expect(
      [subset({ a: 1 }), equal({ a: Number }), equal({ a: 1 })].map((each) => each.equals(equal({ a: 1 }))),
    ).toEqual([false, false, true]);
  });

  test('sanitizes by its holes', () => {
    const expected = subset({ page: coerce.integer(), rows: contains({ at: coerce.date() }) });
    expect(sanitize({ page: '2', rows: [1, { at: '1970-01-01' }], debug: true }, expected)).toEqual({
      page: 2,
      rows: [1, { at: new Date(0) }],
    });
  });

  test('exports', () => {
    expect(toJsonSchema(contains({ name: /^a/, gone: undefined }))).toEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'array',
      minItems: 1,
      contains: {
        type: 'object',
        properties: { name: { type: 'string', pattern: '^a' }, gone: { not: {} } },
        required: ['name'],
      },
    });
  });

  test('does not follow later changes to its data', () => {
    const data = { rows: [{ id: 1 }] };
    const expected = subset(data);
    data.rows[0].id = 2;
    expect([String(expected), conforms(data, expected)]).toEqual(['subset({ rows: [{ id: 1 }] })', false]);
  });
});

describe("a runner's own matcher as a hole", () => {
  const objectContaining = (sample) => expect.objectContaining(sample);
  const arrayContaining = (sample) => expect.arrayContaining(sample);
  const users = [
    { id: 1, name: 'Ada' },
    { id: 2, name: 'Grace' },
  ];
  test.each([
    [users[0], objectContaining({ id: 2, name: 'Ada' }), '/a/id: expected 2, got 1'],
    [users, arrayContaining([objectContaining({ id: 2, name: 'Ada L' })]), '/a/1/name: expected "Ada L", got "Grace"'],
    [[1, 2], arrayContaining([1, 1, 3]), '/a: missing item, expected 3 in [1, 2]'],
    // To the runner, `Number` is no hole, and its verdict stands.
    [
      { id: 1 },
      objectContaining({ id: Number }),
      '/a: expected expect.objectContaining({ id: Number }), got { id: 1 }',
    ],
    [5, objectContaining({ id: 1 }), '/a: expected expect.objectContaining({ id: 1 }), got 5'],
    [[1], expect.not.arrayContaining([1]), '/a: expected expect.not.arrayContaining([1]), got [1]'],
  ])('refuses %o with one line', (a, hole, line) => {
    expect(ratify({ a }, equal({ a: hole })).messages).toEqual([line]);
  });
});

describe('a list by position', () => {
  const row = (id) => ({ id, name: `n${id}`, kind: 'row' });
  const rows = (...ids) => ids.map(row);
  const extra = (at, id) => `/${at}: unexpected item, holding { id: ${id}, kind: "row", name: "n${id}" }`;
  const missing = (at, id) =>
    `(root): missing item at index ${at}, expected { id: ${id}, name: 'n${id}', kind: 'row' }`;
  test.each([
    ['a row before the others', rows(0, 1, 2, 3, 4, 5), [extra(0, 0)]],
    ['a row after them', rows(1, 2, 3, 4, 5, 6), [extra(5, 6)]],
    ['a row left out', rows(1, 2, 4, 5), [missing(2, 3)]],
    ['a page that has moved on', rows(0, 1, 2, 3, 4), [extra(0, 0), missing(5, 5)]],
    [
      'an extra row beside a wrong one',
      [row(0), { ...row(1), name: 'x' }, ...rows(2, 3, 4, 5)],
      [extra(0, 0), '/1/name: expected "n1", got "x"'],
    ],
    ['a wrong last row', [...rows(1, 2, 3, 4), { ...row(5), id: 6 }], ['/4/id: expected 5, got 6']],
    ['no rows', [], ['(root): expected 5 items, got []']],
  ])('with %s', (_, value, lines) => {
    for (const expected of [equal, subset, tuple]) {
      expect(ratify(value, expected(rows(1, 2, 3, 4, 5))).messages).toEqual(lines);
    }
  });

  test('is aligned when it is long, and when its keys are spelt otherwise', () => {
    const long = Array.from({ length: 5000 }, (_, userId) => ({ userId }));
    const value = long.map(({ userId }) => ({ user_id: userId })).toSpliced(10, 1);
    expect(ratify(value, equal(long), { ignoreKeyCase: true }).messages).toEqual([
      '(root): missing item at index 10, expected { userId: 10 }',
    ]);
  });

  test('runs a hole once for each item', () => {
    const seen = [];
    const watched = schema((name) => seen.push(name) > 0);
    ratify(rows(0, 1, 2), subset([1, 2].map((id) => ({ id, name: watched }))));
    expect(seen).toEqual(['n1', 'n2']);
  });

  test('with no constants to go by is told by its length', () => {
    expect(ratify([{ id: 1 }, { id: 2 }], equal([{ id: Number }])).messages).toEqual([
      '(root): expected 1 item, got 2: [{ id: 1 }, { id: 2 }]',
    ]);
  });
});

describe('a missing item', () => {
  const bills = [1, 2, 3].map((amount) => ({ amount, at: 'today', by: 'Ada', file: 'f2', kind: 'bill' }));
  test('is shown with the nearest rows, by the keys that it names', () => {
    const value = [...bills, { ...bills[0], kind: 'permit', file: 'f1' }];
    for (const wanted of [
      { kind: 'permit', file: 'f2' },
      { file: 'f2', kind: 'permit' },
    ]) {
      expect(ratify(value, contains(wanted)).message).toContain('{ file: "f1", kind: "permit" } at 3');
    }
    expect(ratify(value, unordered([subset({ kind: 'permit', file: 'f2' })], { rest: Object })).messages).toEqual([
      `(root): missing item, expected subset({ kind: 'permit', file: 'f2' }) (nearest of 4 items: { file: "f1", kind: "permit" } at 3, { file: "f2", kind: "bill" } at 0, { file: "f2", kind: "bill" } at 1)`,
    ]);
  });

  test('is blamed on a row only if that row has one of its constants', () => {
    expect(
      [{ amount: 2, by: 'Grace' }, { amount: 9 }].flatMap((wanted) => ratify([bills[1]], contains(wanted)).messages),
    ).toEqual([
      '/0/by: expected "Grace", got "Ada"',
      '(root): missing item, expected { amount: 9 } (nearest of 1 item: { amount: 2 } at 0)',
    ]);
  });
});
