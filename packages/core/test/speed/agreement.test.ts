import {
  anything,
  conforms,
  lazy,
  not,
  optional,
  ratify,
  record,
  sanitize,
  schema,
  string,
  transform,
} from '@ratify/core';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { makeSchema } from '../../src/api/make-schema';
import { CodeBuilder } from '../../src/check/codegen/code-builder';
import { generate, HOT, heatOf } from '../../src/check/codegen/generated-cache';
import { DEFAULTS } from '../../src/check/walk/settings';
import { compile } from '../../src/schema/compile';
import { resolve } from '../../src/schema/resolve';
import { allCases } from '../support/cases';
import { editAt, isContainer, pathsIn, valueAt } from '../support/edits';
import { runs } from '../support/runs';

afterEach(() => vi.restoreAllMocks());

// The cache of recent literals would hand the walk a schema that has code already.
vi.mock('../../src/check/codegen/literal-cache', () => ({ reuseEqualNode: (node) => node }));

/** A schema whose every container has been used enough to get code. */
function heated(literal) {
  const made = schema(literal);
  const seen = new Set();
  const heat = (part) => {
    if (typeof part !== 'object' || part === null || seen.has(part)) return;
    seen.add(part);
    if (['array', 'object', 'record'].includes(part.kind)) heatOf(part).uses = HOT;
    if (part.kind === 'lazy') resolve(part);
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
  (object, key) => withProperty(object, Symbol(key), { value: 1, enumerable: true }),
  (object, key) => withProperty(object, `${key.toUpperCase()}_`, { value: 1, enumerable: true }),
  (object) => withProperty(object, 'x-3', { value: [[1]], enumerable: true }),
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
const options = fc.constantFrom(
  undefined,
  undefined,
  { extraKeys: 'allow' },
  { indifferentAccess: true },
  { indifferentAccess: true, extraKeys: 'allow' },
  { ignoreKeyCase: true, extraKeys: 'allow' },
);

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
      const code = generate(compile(literal), DEFAULTS, 0);
      vouched += values.filter((value) => code?.passes(value)).length;
      refused += expected.filter(({ verdict }) => !verdict).length;
    }),
    runs(count),
  );
  expect(Math.min(vouched, refused)).toBeGreaterThan(count / 2);
}

/**
 * A new copy of a schema, with the user's functions in place of its simplest types. They write down each call. One
 * throws for its "no", and one is a transform.
 */
function withFunctions(literal, calls) {
  const judge = (answer) => ({
    kind: 'predicate',
    test(value, { path, parent, root }) {
      calls.push([typeof value, path, typeof parent, Object.keys(root)]);
      return answer(value);
    },
  });
  const convert = (flag) => calls.push(flag) && (flag || refuse());
  const standIns = new Map([
    [compile(String), judge((value) => typeof value === 'string')],
    [compile(Number), judge((value) => Number.isFinite(value) || refuse())],
    [compile(Boolean), compile(transform(Boolean, convert))],
  ]);
  const copy = (part) => {
    if (Array.isArray(part)) return part.map(copy);
    if (standIns.has(part)) return standIns.get(part);
    if (!part?.kind && !part?.node) return part;
    const made = { ...part, plan: undefined, pooled: undefined, generated: undefined, uses: 0 };
    standIns.set(part, made);
    if (part.kind === 'lazy') made.target = copy(resolve(part));
    for (const key of ['node', 'inner', 'item', 'items', 'rest', 'members', 'fields', 'patterns']) {
      if (key in part) made[key] = copy(part[key]);
    }
    return made;
  };
  return makeSchema(copy(compile(literal)));
}

function sanitized(value, shape, options) {
  try {
    // As text, so that the order of keys counts, and as it is, for the types.
    const result = sanitize(value, shape, options);
    return [result, JSON.stringify(result, (_, part) => (typeof part === 'bigint' ? `${part}n` : part))];
  } catch (error) {
    return error.message;
  }
}

/** Lists of rows, a few of them spoilt, with the schema of such a list. */
const lists = allCases.chain(({ schema, values }) =>
  fc.tuple(
    fc.constant({ rows: [{ id: Number, part: schema, name: optional(String) }] }),
    fc.array(fc.tuple(values, fc.option(twists, { freq: 2 })), { minLength: 1, maxLength: 3 }).map((rows) => ({
      rows: rows.map(([part, way], id) => (way ? twisted({ id, part }, way) : { id, part, name: 'a' })),
    })),
    options,
  ),
);

/** What `act` gives and the calls that it makes, by the walk alone and then with generated code. */
function bothWays(act, [literal, value, given]) {
  const run = (prepare) => {
    const calls = [];
    return { result: act(value, prepare(withFunctions(literal, calls)), given), calls };
  };
  const forbidden = vi.spyOn(CodeBuilder, 'forbidden', 'get').mockReturnValue(true);
  const cold = run((made) => made);
  forbidden.mockRestore();
  return [cold, run(heated)];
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

  test('on which predicates are called, in which order and at which places', () => {
    let count = 0;
    const holds = (sample) => {
      const [cold, hot] = bothWays(outcome, sample);
      expect(hot).toEqual(cold);
      count += cold.calls.length;
    };
    fc.assert(fc.property(lists, holds), runs(500));
    expect(count).toBeGreaterThan(2000);
  });

  test('on what sanitizing gives', () => {
    let converted = 0;
    const holds = (sample) => {
      const [cold, hot] = bothWays(sanitized, sample);
      expect(hot.result).toEqual(cold.result);
      expect(hot.calls.length).toBeLessThanOrEqual(cold.calls.length);
      if (Array.isArray(cold.result)) converted++;
    };
    fc.assert(fc.property(lists, holds), runs(600));
    expect(converted).toBeGreaterThan(150);
  });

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

describe('a hot schema', () => {
  test('sanitizes to a copy that shares nothing with the value', () => {
    const rows = [{ tags: ['a'], more: { at: new Date(0) } }];
    const [copy] = sanitize(rows, heated([{ tags: [String], more: anything }]));
    expect(copy).toEqual(rows[0]);
    expect([copy === rows[0], copy.tags === rows[0].tags, copy.more.at === rows[0].more.at]).not.toContain(true);
  });

  test('gives a predicate its path at any depth', () => {
    const paths = [];
    const list = heated([{ id: (_, { path }) => paths.push(path) > 0 }]);
    conforms([{ id: 1 }], list);
    conforms({ a: { b: [{ id: 1 }] } }, { a: { b: list } });
    expect(paths).toEqual([
      [0, 'id'],
      ['a', 'b', 0, 'id'],
    ]);
  });

  test.each([{ minLength: 1 }, { maxLength: 9 }])('holds text to its exact length beside %o', (looser) => {
    const list = heated([string({ length: 3, ...looser })]);
    expect(['ab', 'abc', 'abcd'].map((text) => conforms([text], list))).toEqual([false, true, false]);
  });

  test('reads each key of a record of anything', () => {
    const map = heated(record(anything));
    const unreadable = withProperty({}, 'a', { get: refuse, enumerable: true });
    expect([conforms({ a: 1 }, map), conforms(unreadable, map)]).toEqual([true, false]);
  });

  test('refuses a promise under not, as the walk does', () => {
    expect(() => conforms([{ id: Promise.resolve(1) }], heated([{ id: not(1) }]))).toThrow('at /0/id is a promise');
  });

  describe('that is recursive', () => {
    const literal = { id: Number, below: [lazy(() => tree)] };
    const tree = schema(literal);
    heated(tree);
    const nest = (levels, leaf, width = 1) =>
      Array.from({ length: levels }).reduce((inner) => ({ id: 1, below: Array(width).fill(inner) }), leaf);

    test('is checked by code alone', () => {
      const code = generate(compile(tree), DEFAULTS, 0);
      expect([1, 'a'].map((id) => code.passes(nest(15, { id, below: [] })))).toEqual([true, false]);
    });

    test('ends on a cycle, and on a value that shares its parts', () => {
      const ring = { id: 1, below: [] };
      ring.below.push(ring, ring);
      expect([conforms(ring, tree), conforms(nest(45, { id: 1, below: [] }, 2), tree)]).toEqual([true, true]);
      const copy = sanitize(ring, tree);
      expect(copy.below[0]).toBe(copy);
    });

    test('has the limit of 1,000 levels', () => {
      expect([1, 'a'].map((id) => conforms(nest(499, { id, below: [] }), tree))).toEqual([true, false]);
      expect(() => conforms(nest(501, { id: 1, below: [] }), tree)).toThrow('limit of 1,000 levels');
    });
  });
});
