import {
  anything,
  coerce,
  conforms,
  lazy,
  object,
  optional,
  ratify,
  sanitize,
  sanitizeInPlace,
  toJsonSchema,
  unordered,
} from '@ratify/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileWithAjv } from '../support/ajv';
import { runs } from '../support/runs';
import { mistakes, verdicts } from './cases';

const some = (shape) => object(shape, { extraKeys: 'allow' });

verdicts([
  {
    schema: unordered([Number, 1]),
    accepts: [
      [1, 2],
      [2, 1],
      [1, 1],
    ],
    rejects: [
      [[2, 3], '[length] (root): missing item, expected 1 in [2, 3]', '[length] /1: unexpected item, holding 3'],
      [[1, 2, 3], '[length] /2: unexpected item, holding 3'],
      [new Set([1, 2]), '[type] (root): expected an array, got Set { 1, 2 }'],
    ],
  },
  { schema: unordered([]), accepts: [[]], rejects: [[[1], '[length] /0: unexpected item, holding 1']] },
  {
    schema: unordered([Number], { rest: 1 }),
    accepts: [[1], [1, 2], [2, 1, 1]],
    rejects: [[[2, 3], '[value] /1: expected 1, got 3']],
  },
  {
    schema: unordered([optional({ a: Number }), 'b']),
    accepts: [['b'], ['b', { a: 1 }]],
    rejects: [
      [[{ a: '1' }, 'b'], '[type] /0/a: expected Number, got "1"'],
      [[], '[length] (root): missing item, expected "b" in []'],
    ],
  },
  {
    title: 'contains',
    schema: { users: unordered([some({ id: 1, admin: true }), some({ id: 2, admin: true })], { rest: anything }) },
    accepts: [{ users: [null, { id: 2, admin: true, name: 'a' }, { id: 1, admin: true }] }],
    rejects: [
      [
        {
          users: [
            { id: 2, admin: false },
            { id: 3, admin: false },
            { id: 1, admin: 'yes' },
          ],
        },
        '[value] /users/2/admin: expected true, got "yes"',
        '[value] /users/0/admin: expected true, got false',
      ],
      [
        { users: [{ id: 1, admin: true }, { id: 3 }, { id: 4 }] },
        '[length] /users: missing item, expected { id: 2, admin: true } (nearest of 3 items: { admin: true, id: 1 } at 0, { id: 3 } at 1, { id: 4 } at 2)',
      ],
    ],
  },
]);

test('the message names each member that found no item', () => {
  const lines = ratify([], unordered([...'abcde']))
    .message.split('\n')
    .slice(2);
  expect(lines).toEqual([...'abcde'].map((name) => `  (root): missing item, expected "${name}" in []`));
});

test('a predicate is told where its item stands', () => {
  expect(conforms(['a', 'b'], unordered([(_, { path }) => path[0] === 1, 'a']))).toBe(true);
});

test('it may be recursive, and takes cyclic data', () => {
  const tree = lazy(() => unordered([1, optional(tree)]));
  const loop = [1];
  loop.unshift(loop);
  expect([[[1], 1], loop, [[2], 1]].map((value) => conforms(value, tree))).toEqual([true, true, false]);
});

test('the verdict is that of trying every way to pair items with members', () => {
  const digits = fc.uniqueArray(fc.nat(3), { minLength: 1 });
  const members = fc.array(fc.record({ takes: digits, isOptional: fc.boolean(), asPredicate: fc.boolean() }), {
    maxLength: 6,
  });
  const pairs = ([item, ...items], left, rest) =>
    item === undefined
      ? left.every(({ isOptional }) => isOptional)
      : (rest?.includes(item) && pairs(items, left, rest)) ||
        left.some(({ takes }, at) => takes.includes(item) && pairs(items, left.toSpliced(at, 1), rest));
  const verdicts = { true: 0, false: 0 };
  fc.assert(
    fc.property(fc.array(fc.nat(3), { maxLength: 6 }), members, fc.option(digits), (items, wanted, rest) => {
      const schemas = wanted.map(({ takes, isOptional, asPredicate }) => {
        const member = asPredicate ? (item) => takes.includes(item) : new Set(takes);
        return isOptional ? optional(member) : member;
      });
      const schema = unordered(schemas, { rest: rest ? new Set(rest) : undefined });
      const verdict = pairs(items, wanted, rest);
      expect([conforms(items, schema), ratify(items, schema).valid]).toEqual([verdict, verdict]);
      verdicts[verdict]++;
    }),
    runs(2000),
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(300);
});

test.each([sanitize, sanitizeInPlace])('%o keeps the order, and puts defaults last', (convert) => {
  const schema = unordered([optional('x'), optional('y', { default: 'y' }), coerce.boolean()], {
    rest: coerce.integer(),
  });
  expect(convert(['1', 'true', '2'], schema)).toEqual([1, true, 2, 'y']);
});

describe('exporting', () => {
  test.each([
    [unordered([])],
    [unordered([Number])],
    [unordered([Number], { rest: anything })],
    [unordered([1, ['a', 'b']])],
    [unordered([1, 'a'], { rest: anything })],
  ])('%s', (schema) => {
    const validate = compileWithAjv(toJsonSchema(schema));
    for (const value of [[], [1], ['a'], ['a', 1], [1, 1], ['a', 'b'], [1, 'b', 'a'], 1])
      expect([value, validate(value)]).toEqual([value, conforms(value, schema)]);
  });

  test("keeps the lengths under unrepresentable: 'any'", () => {
    expect(toJsonSchema(unordered([1, Number]), { unrepresentable: 'any' })).toMatchObject({
      minItems: 2,
      maxItems: 2,
    });
  });
});

mistakes([
  [
    () => toJsonSchema({ a: unordered([1, Number]) }),
    "Cannot export /a: JSON Schema draft-2020-12 cannot express this unordered() or contains(). Pass unrepresentable: 'any' to leave this check out.",
  ],
  [() => unordered('a', 'b'), 'unordered(): the items must be in an array, as in unordered([a, b]), got "a".'],
  [() => unordered([1], { rset: 1 }), 'unordered(): unknown option "rset". Did you mean "rest"?'],
  [
    () => conforms([], unordered),
    'Invalid schema at (root): unordered is a helper, not a schema. Call it: unordered(…).',
  ],
]);
