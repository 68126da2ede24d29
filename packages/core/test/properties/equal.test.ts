import { createSecretKey } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import { anything, array, conforms, equal, ratify } from '@ratify/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../support/runs';

const distinct = array(anything, { unique: true });

class Point {
  constructor(x) {
    this.x = x;
  }
}
class Place extends Point {}
class HttpError extends Error {}

/** Functions that make a value afresh. They are few, so that two often make equal ones. */
const { maker } = fc.letrec((tie) => {
  const few = fc.array(tie('maker'), { maxLength: 2 });
  const wrappers = [
    (parts) => parts,
    (parts) => Object.fromEntries(parts.entries()),
    (parts) => new Set(parts),
    (parts) => new Set(parts.toReversed()),
    (parts) => new Map(parts.entries()),
    (parts) => new Map(parts.map((part, index) => [[part], index])),
    (parts) => new Point(parts),
    (parts) => new Place(parts),
    (parts) => Object.assign(new Error('a'), { parts }),
  ];
  const leaves = [
    (n) => n,
    String,
    (n) => new Date(n),
    (n) => new RegExp(`${n}`),
    (n) => Buffer.from([n]),
    (n) => new Float64Array([n]),
    (n) => Object(n),
    (n) => new Error(n),
    (n) => new TypeError(n),
    (n) => new HttpError(n),
    (n) => createSecretKey(`${n}`),
  ];
  return {
    maker: fc.oneof(
      { maxDepth: 3 },
      fc.tuple(fc.constantFrom(...leaves), fc.nat(1)).map(
        ([make, n]) =>
          () =>
            make(n),
      ),
      fc.tuple(fc.constantFrom(...wrappers), few).map(
        ([wrap, parts]) =>
          () =>
            wrap(parts.map((make) => make())),
      ),
    ),
  };
});

test('equality and unique agree with isDeepStrictEqual', () => {
  const verdicts = { true: 0, false: 0 };
  fc.assert(
    fc.property(fc.array(maker, { minLength: 8, maxLength: 8 }), (makers) => {
      for (const [a, b] of makers.flatMap((first) => makers.map((second) => [first(), second()]))) {
        const verdict = isDeepStrictEqual(a, b);
        // Inside a Set, a value is compared whole and not spelt out as a schema.
        expect([conforms(new Set([a]), equal(new Set([b]))), conforms([a, b], distinct)]).toEqual([verdict, !verdict]);
        verdicts[verdict]++;
      }
    }),
    runs(150),
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1000);
});

const secrets = new WeakMap();
class Token {
  constructor(text) {
    secrets.set(this, text);
  }
  get text() {
    return secrets.get(this);
  }
}
class Sealed {
  constructor(text) {
    Object.defineProperty(this, 'text', { value: text });
  }
}

const labelled = (Base, ...given) => {
  class Labelled extends Base {}
  return (label) => Object.assign(new Labelled(...given), { label });
};

const HELD = Symbol('held');
class Tagged {
  constructor(text) {
    if (text) this[HELD] = text;
  }
  get [Symbol.toStringTag]() {
    return 'Tagged';
  }
}

// Not every version of Node tells these apart.
test.each([
  ['the message of a DOMException', (text) => new DOMException(text, 'AbortError')],
  ['the name of a DOMException', (text) => new DOMException('no', text)],
  ['the errors of an AggregateError', (text) => new AggregateError([new Error(text)], 'no')],
  ['a cause', (text) => new Error('no', { cause: text })],
  ['the class of an error', (text) => new (text === 'en' ? Error : HttpError)('no')],
  ['a key', (text) => createSecretKey(text)],
  ['a locale', (text) => new Intl.Locale(text)],
  ['state in a WeakMap', (text) => new Token(text)],
  ['state that is not enumerable', (text) => new Sealed(text)],
  ['a symbol of a class with a tag', (text) => new Tagged(text)],
  ['a field of a Map', labelled(Map, [[1, 2]])],
  ['a field of a Set', labelled(Set, [1])],
  ['a field of a Date', labelled(Date, 0)],
  ['a field of a RegExp', labelled(RegExp, 'a')],
])('%s counts', (_, make) => {
  expect(['en', 'fr'].map((text) => conforms({ a: make(text) }, equal({ a: make('en') })))).toEqual([true, false]);
  expect(['en', 'fr'].map((text) => conforms([make('en'), make(text)], distinct))).toEqual([false, true]);
});

test('an object that shows nothing of its state equals only itself', () => {
  const [rules, other] = ['en', 'fr'].map((tag) => new Intl.PluralRules(tag));
  expect([rules, other].map((each) => conforms(each, equal(rules)))).toEqual([true, false]);
});

test('instances with no state, and errors from another realm, are still equal', () => {
  class Marker {
    get broken() {
      throw new Error('no');
    }
  }
  expect(conforms(new Marker(), equal(new Marker()))).toBe(true);
  expect(conforms(new Tagged(), equal(new Tagged()))).toBe(true);
  const defaults = { a: 1 };
  expect(conforms(Object.create(defaults), equal(Object.create(defaults)))).toBe(true);
  expect(conforms(runInNewContext('new TypeError("no")'), equal(new TypeError('no')))).toBe(true);
});

test('a subclass with fields still equals the plain Map or Date that holds the same', () => {
  const found = [labelled(Map, [[1, 2]])('a'), labelled(Date, 0)('a')];
  expect(conforms(found, equal([new Map([[1, 2]]), new Date(0)]))).toBe(true);
});

test('the message names the field of a subclass that differs', () => {
  const make = labelled(Set, [1]);
  expect(ratify(make('a'), equal(make('b'))).messages).toMatchInlineSnapshot(`
    [
      "(root): expected Set { 1 }, got Set { 1 }, which prints alike but has "a" for "label", not "b"",
    ]
  `);
});

test('the message tells two DOMExceptions apart', () => {
  expect(ratify(new DOMException('a', 'AbortError'), equal(new DOMException('a', 'DataError'))).messages).toEqual([
    '(root): expected DOMException("a", "DataError"), got DOMException("a", "AbortError")',
  ]);
});

test('the message tells errors apart that print alike', () => {
  const found = [new HttpError('a'), new AggregateError([1], 'a')];
  expect(ratify(found, equal([new Error('a'), new AggregateError([2], 'a')])).messages).toEqual([
    '/0: expected Error("a"), got Error("a"), which prints alike but is of the class HttpError, not Error',
    '/1: expected AggregateError("a"), got AggregateError("a"), which prints alike but has the errors [1], not [2]',
  ]);
});

test('under a tolerance, the order of a Set does not matter', () => {
  const near = equal(new Set([[100], [110]]), { floatTolerance: 0.05 });
  expect(conforms(new Set([[105], [96]]), near)).toBe(true);
  expect(conforms(new Set([[104], [96]]), near)).toBe(false);
});

test('cycles of different lengths that hold the same data are duplicates', () => {
  const short = { n: 1 };
  short.next = short;
  const long = { n: 1, next: { n: 1 } };
  long.next.next = long;
  expect(conforms([short, long], distinct)).toBe(false);
});
