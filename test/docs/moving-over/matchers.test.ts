import { absent, anything, conforms, contains, equal, not, subset } from '@ratify/core';
import * as chai from 'chai';
import { expect as jest } from 'expect';
import { expect, test } from 'vitest';

class User {
  id = 1;
}

function holds(assertion, value): boolean {
  try {
    assertion(value);
    return true;
  } catch {
    return false;
  }
}

const equalTo = (data) => (value) => jest(value).toEqual(data);
const ada = { id: 1, name: 'Ada' };

// Each row has the old assertion and its rewrite, a value that both pass, and then those that only one passes.
test.each([
  ['toEqual, of an instance', equalTo(new User()), equal(new User()), new User(), { before: [{ id: 1 }] }],
  ['toEqual, of a regexp', equalTo([/a/]), equal([/a/]), [/a/], { after: [['a']] }],
  [
    'toMatchObject',
    (value) => jest(value).toMatchObject({ a: undefined }),
    subset({ a: undefined }),
    { a: undefined },
    { after: [{}] },
  ],
  [
    'objectContaining',
    equalTo(jest.objectContaining({ user: { id: 1 } })),
    subset({ user: { id: 1 } }),
    { user: { id: 1 }, ok: true },
    { after: [{ user: ada }] },
  ],
  [
    'arrayContaining',
    equalTo(jest.arrayContaining([{ id: 1 }, { id: 1 }])),
    contains({ id: 1 }, { id: 1 }),
    [{ id: 1 }, 5, { id: 1 }],
    { before: [[{ id: 1 }]], after: [[ada, ada]] },
  ],
  ['any', equalTo(jest.any(Number)), Number, 1, { before: [Number.NaN, Infinity] }],
  ['anything', equalTo({ a: jest.anything() }), { a: anything }, { a: 0 }, { after: [{ a: null }] }],
  [
    'not.toHaveProperty',
    (value) => jest(value).not.toHaveProperty('a'),
    subset({ a: undefined }),
    {},
    { after: [{ a: undefined }] },
  ],
  ['absent', (value) => jest(value).not.toHaveProperty('a'), { a: absent }, {}, { after: [{ a: null }] }],
  [
    'include, of an object',
    (value) => chai.expect(value).to.include({ ada }),
    subset({ ada }),
    { ada },
    { after: [{ ada: { ...ada, n: 1 } }] },
  ],
  [
    'include, of an item',
    (value) => chai.expect(value).to.include(ada),
    contains(ada),
    [1, ada],
    { after: [[{ ...ada, n: 1 }]] },
  ],
])('%s differs as the table says', (_, old, rewrite, shared, { before = [], after = [] }) => {
  const verdicts = (value) => [holds(old, value), conforms(value, rewrite)];
  expect([shared, ...before, ...after].map(verdicts)).toEqual([
    [true, true],
    ...before.map(() => [true, false]),
    ...after.map(() => [false, true]),
  ]);
});

test('not(absent) is expect.anything()', () => {
  for (const value of [{}, { a: undefined }, { a: null }, { a: 0 }, { a: {} }]) {
    expect(conforms(value, { a: not(absent) })).toBe(holds(equalTo({ a: jest.anything() }), value));
  }
});
