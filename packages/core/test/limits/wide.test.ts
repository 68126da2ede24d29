import { anything, array, conforms, equal, LimitError, optional, ratify, sanitize, unordered } from '@ratify/core';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../language/cases';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe('a small row against many optional keys', () => {
  const wide = {
    ...Object.fromEntries(times(300, (at) => [`key${at}`, optional(Number)])),
    userName: optional(String),
    page: optional(Number, { default: 1 }),
    id: Number,
  };

  test('has its faults in the order of the schema, with likely typos', () => {
    expect(ratify({ key9: 'a', key1: 'b', usernam: 'c' }, wide).messages).toEqual([
      '/key1: expected Number, got "b"',
      '/key9: expected Number, got "a"',
      '/id: missing key, expected Number',
      '/usernam: unexpected key, holding "c" (did you mean "userName"?)',
    ]);
  });

  test('gets no guess at a typo among more than 10,000 pairs of keys', () => {
    const extras = Object.fromEntries(times(40, (at) => [`debug${at}`, at]));
    expect(ratify({ ID: 1 }, wide).messages).toEqual(['/id: missing key (found "ID")']);
    expect(ratify({ ID: 1, ...extras }, wide).messages[0]).toBe('/id: missing key, expected Number');
  });

  class Row {
    get key7() {
      return 'a';
    }
  }
  test.each([
    ['a getter of its class', new Row(), {}],
    ['a key that is not enumerable', Object.defineProperty({}, 'key7', { value: 'a' }), {}],
    ['a key in another case', { KEY_7: 'a' }, { ignoreKeyCase: true }],
    ['a symbol', { [Symbol('key7')]: 'a' }, { indifferentAccess: true }],
  ])('is checked in %s', (_, row, options) => {
    expect(ratify(Object.assign(row, { id: 1 }), wide, options).mismatches).toMatchObject([
      { code: 'type', actual: 'a' },
    ]);
  });

  test('gets its defaults', () => {
    expect(sanitize({ id: 1, key3: 3 }, wide)).toEqual({ id: 1, key3: 3, page: 1 });
  });
});

/** Counts the reads of its rows' ids, which stands in for time. */
function countedRows(count, tally) {
  return times(count, (id) => ({
    get id() {
      tally.reads++;
      return id;
    },
  }));
}

test.each([
  [
    'unique over Maps',
    (rows) =>
      conforms(
        rows.map((row) => new Map([[1, row]])),
        array(anything, { unique: true }),
      ),
  ],
  ['equal on a Set', (rows, plain) => conforms(new Set(rows), equal(new Set(plain.reverse())))],
  ['unordered', (rows, plain) => conforms(rows, unordered(plain.reverse()))],
])('%s takes work in step with the size', (_, act) => {
  const [small, large] = [50, 500].map((count) => {
    const tally = { reads: 0 };
    expect(
      act(
        countedRows(count, tally),
        times(count, (id) => ({ id })),
      ),
    ).toBe(true);
    return tally.reads;
  });
  expect(large).toBeLessThanOrEqual(small * 11);
});

test('pairing that no index can speed up has a limit', () => {
  const members = times(2200, (at) => (item) => item === at);
  const error = thrownBy(() => conforms([...members.keys()].reverse(), unordered(members)));
  expect(error).toBeInstanceOf(LimitError);
  expect(error.message).toBe('Pairing the items of unordered() goes past the limit of 2,000,000 comparisons');
  expect(conforms([...members.keys()], unordered(members))).toBe(true);
});

test('looking through a large Set for objects that it lacks has a limit', () => {
  const dates = new Set(times(20_000, (at) => new Date(at)));
  expect(conforms([...dates], [dates])).toBe(true);
  const others = times(101, (at) => new Date(-1 - at));
  expect(ratify(others.slice(0, 3), [dates]).total).toBe(3);
  const error = thrownBy(() => ratify(others, [dates]));
  expect(error).toBeInstanceOf(LimitError);
  expect(error.message).toBe('Looking for the closest members of a Set goes past the limit of 2,000,000 comparisons');
});

test('the checks of a block go through loose keys once', () => {
  let reads = 0;
  const keys = times(500, (at) => `key${at}`);
  const row = new Proxy(Object.fromEntries(keys.map((key) => [key.toUpperCase(), 1])), {
    get: (target, key) => ++reads && target[key],
  });
  const block = (r) => {
    for (const key of [...keys, 'other']) r.requiredKey(key, Number);
  };
  expect(ratify(row, block, { ignoreKeyCase: true }).messages).toEqual(['/other: missing key, expected Number']);
  expect(reads).toBeLessThan(10 * keys.length);
});
