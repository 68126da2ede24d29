import { anything, conforms, optional, ratify, record, schema } from '@ratify/core';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { CodeBuilder } from '../../src/check/codegen/code-builder';
import { generate, HOT } from '../../src/check/codegen/generated-cache';
import { compile } from '../../src/schema/compile';
import { allCases } from '../support/cases';
import { editAt, isContainer, pathsIn, valueAt } from '../support/edits';
import { runs } from '../support/runs';

afterEach(() => vi.restoreAllMocks());

// The cache of recent literals would hand the walk a schema that has code already.
vi.mock('../../src/check/codegen/literal-cache', () => ({ reuseEqualNode: (node) => node }));

/** A schema whose every object and array has been used enough to get code. */
function heated(literal) {
  const made = schema(literal);
  const seen = new Set();
  const heat = (part) => {
    if (typeof part !== 'object' || part === null || seen.has(part)) return;
    seen.add(part);
    if (typeof part.uses === 'number') part.uses = HOT;
    Object.values(part).forEach(heat);
  };
  heat(compile(made));
  return made;
}

function outcome(value, shape, options) {
  const { message, total } = ratify(value, shape, options);
  return { verdict: conforms(value, shape, options), total, message };
}

/** The outcome from the walk alone. Helpers share their nodes with the heated schema, so this must come first. */
function walked(value, literal, options) {
  const forbidden = vi.spyOn(CodeBuilder, 'forbidden', 'get').mockReturnValue(true);
  const result = outcome(value, literal, options);
  forbidden.mockRestore();
  return result;
}

const refuse = () => {
  throw new Error('no');
};
const withProperty = (object, key, descriptor) =>
  Object.defineProperty(Array.isArray(object) ? [...object] : { ...object }, key, descriptor);

/** Each disguises or spoils a container, given one of its keys. */
const TWISTS = [
  (object) => object,
  (object, key) => withProperty(object, key, { value: undefined, enumerable: true }),
  (object, key) => withProperty(object, key, { value: null, enumerable: true }),
  (object, key) => withProperty(object, key, { value: Number.NaN, enumerable: true }),
  (object, key) => withProperty(object, key, { value: object[key], enumerable: false }),
  (object, key) => withProperty(object, key, { get: () => object[key], enumerable: true }),
  (object, key) => withProperty(object, key, { get: refuse, enumerable: true }),
  (object) => withProperty(object, 'surplus', { value: undefined, enumerable: true }),
  (object) => withProperty(object, 'surplus', { value: 1, enumerable: true }),
  (object) => withProperty(object, '__proto__', { value: {}, enumerable: true }),
  (object) => withProperty(object, Symbol('a'), { value: 1, enumerable: true }),
  (object) => Object.create(object),
  (object) => Object.assign(Object.create({ surplus: 1 }), object),
  (object) => Object.assign(Object.create(null), object),
  (object) => Object.assign(new Map(), object),
  (object) => Object.defineProperties(() => {}, Object.getOwnPropertyDescriptors({ ...object })),
  (object) => Object.assign(new WeakSet(), object),
  (object) => Object.setPrototypeOf(Object.assign([], object), Object.prototype),
  (object) => Object.fromEntries(Object.entries(object).reverse()),
  (object) => new Proxy(object, {}),
  (object) => new Proxy(object, { ownKeys: refuse }),
  () => 'text',
];

function twisted(value, [where, which, how]) {
  const places = pathsIn(value).filter((path) => isContainer(valueAt(value, path)));
  return editAt(value, places[where % places.length], (object) => {
    const keys = Object.keys(object);
    return TWISTS[how](object, keys[which % keys.length] ?? 'a');
  });
}

const twists = fc.tuple(fc.nat(), fc.nat(), fc.nat(TWISTS.length - 1));
const options = fc.constantFrom(undefined, undefined, { extraKeys: 'allow' }, { indifferentAccess: true });

function agree(cases, count) {
  let vouched = 0;
  let refused = 0;
  const samples = cases.chain(({ schema, values }) =>
    fc.tuple(fc.constant({ part: schema }), values, fc.array(twists, { minLength: 4, maxLength: 4 }), options),
  );
  fc.assert(
    fc.property(samples, ([literal, part, ways, given]) => {
      const values = [{ part }, ...ways.map((way) => twisted({ part }, way))];
      const expected = values.map((value) => walked(value, literal, given));
      const hot = heated(literal);
      expect(values.map((value) => outcome(value, hot, given))).toEqual(expected);
      const code = generate(compile(literal), false);
      vouched += values.filter((value) => code.passes(value)).length;
      refused += expected.filter(({ verdict }) => !verdict).length;
    }),
    runs(count),
  );
  expect(Math.min(vouched, refused)).toBeGreaterThan(count / 2);
}

/** The verdict on a flat literal, by none of the library's code: the walk and generated code share their scan of keys. */
function oracle(value, fields, allowsExtra) {
  const isRight = ([key, { type, isOptional }]) =>
    value[key] === undefined ? isOptional : typeof value[key] === type.name.toLowerCase();
  const isKnown = (key) => key in fields || value[key] === undefined;
  return Object.entries(fields).every(isRight) && (allowsExtra || Object.keys(value).every(isKnown));
}

test('the walk and generated code agree with an independent oracle', () => {
  const key = fc.nat(60).map((index) => `k${index}`);
  const field = fc.record({ type: fc.constantFrom(String, Number, Boolean), isOptional: fc.boolean() });
  const edits = fc.array(fc.tuple(key, fc.constantFrom(undefined, null, 'a', 1, true)), { maxLength: 2 });
  const verdicts = new Set();
  const holds = (fields, changes, reversed, allowsExtra) => {
    const each = (make) => Object.entries(fields).map(([name, held]) => [name, make(held)]);
    const literal = Object.fromEntries(each(({ type, isOptional }) => (isOptional ? optional(type) : type)));
    const right = each(({ type }) => type(1));
    const value = Object.fromEntries([...(reversed ? right.reverse() : right), ...changes]);
    const given = allowsExtra ? { extraKeys: 'allow' } : undefined;
    const expected = oracle(value, fields, allowsExtra);
    verdicts.add(expected);
    expect([walked(value, literal, given).verdict, conforms(value, heated(literal), given)]).toEqual([
      expected,
      expected,
    ]);
  };
  const fields = fc.dictionary(key, field, { maxKeys: 45, size: 'max' });
  fc.assert(fc.property(fields, edits, fc.boolean(), fc.boolean(), holds), runs(400));
  expect(verdicts.size).toBe(2);
});

describe('generated code and the walk agree', () => {
  test('on any schema', () => agree(allCases, 600));

  test('on hostile keys and constants', () => {
    const hostile = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 4 }),
      fc.constantFrom(
        '"',
        '\\',
        '`',
        '*/',
        '\n',
        '\u2028',
        '\ud800',
        '"]||true||v["',
        '"||true||"',
        'v',
        'x',
        'k',
        '0',
      ),
      fc.constantFrom('__proto__', 'constructor', 'toString', 'hasOwnProperty', 'then'),
    );
    const cases = fc
      .uniqueArray(fc.tuple(hostile, hostile), { maxLength: 20, selector: ([key]) => key })
      .map((pairs) => ({
        schema: Object.fromEntries(
          pairs.map(([key, text], index) => [key, [text, anything, optional(text)][index % 3]]),
        ),
        values: fc.constant(Object.fromEntries(pairs)),
      }));
    agree(cases, 400);
  });

  test('on each field of a wide object', () => {
    const keys = Array.from({ length: 70 }, (_, index) => `k${index}`);
    const filled = (part) => Object.fromEntries(keys.map((key) => [key, part]));
    for (const shape of [filled(Number), heated(filled(Number))]) {
      for (const [first, second] of keys.flatMap((key, at) => keys.slice(at + 1).map((later) => [key, later]))) {
        const { mismatches } = ratify({ ...filled(1), [first]: 'x', [second]: undefined }, shape);
        expect(mismatches.map(({ path }) => path[0])).toEqual([first, second]);
      }
    }
  });

  test.each([
    ['a required key', { id: Number }, false],
    ['an optional key', { id: optional(String) }, true],
    ['no key', {}, true],
    ['a record', { all: record(String) }, true, { all: {} }],
  ])('on %s when Object.prototype gains one', (_, literal, verdict, value = {}) => {
    const hot = heated(literal);
    conforms(value, hot);
    let answer: boolean;
    try {
      Object.assign(Object.prototype, { id: 1 });
      answer = conforms(value, hot);
    } finally {
      Reflect.deleteProperty(Object.prototype, 'id');
    }
    expect(answer).toBe(verdict);
  });
});
