import assert from 'node:assert/strict';
import {
  allOf,
  anyOf,
  anything,
  array,
  coerce,
  equal,
  inferSchema,
  nullable,
  optional,
  ratify,
  sanitize,
  schema,
  toJsonSchema,
  unordered,
} from 'ratify-schema';
import { httpResponse } from 'ratify-schema/http';
import { DRIFT_GROWTH } from './drift-growth.js';
import { FILE_GROWTH } from './file-growth.js';

const ROUNDS = 5;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const keyed = (count, prefix, make) => Object.fromEntries(times(count, (index) => [`${prefix}${index}`, make(index)]));
const names = (count) => times(count, (index) => `name${index}`);
const distinct = array(anything, { unique: true });

const passing = (value, shape, options) => () => assert.equal(ratify(value, shape, options).message, '');
const failing = (total, value, shape, options) => () => {
  const report = ratify(value, shape, options);
  assert.equal(report.total, total);
  assert.equal(report.messages.length, Math.min(total, 1000));
};

const eitherOr = (count) => allOf(...times(count, (at) => [{ [`a${at}`]: Number }, { [`b${at}`]: String }]));
const tagged = (count) => times(count, (at) => ({ version: 1, kind: `k${at}`, size: Number }));
const optionalKeys = (count) => keyed(count, 'key', () => optional(Number));
const smallRows = (count) => times(count, (at) => ({ [`key${at}`]: at }));

/** Each has its smaller size, and makes from a size the function to time. Setting up is not timed. */
export const GROWTH = {
  ...DRIFT_GROWTH,
  ...FILE_GROWTH,
  'missing and extra keys': [
    10_000,
    (n) =>
      failing(
        2 * n,
        keyed(n, 'extra', Number),
        keyed(n, 'wanted', () => Number),
      ),
  ],
  'missing keys, others allowed': [
    10_000,
    (n) =>
      failing(
        n,
        keyed(n, 'extra', Number),
        keyed(n, 'wanted', () => Number),
        { extraKeys: 'allow' },
      ),
  ],
  'extra keys in a response': [
    2000,
    (n) => failing(n, { status: 200, headers: {}, body: keyed(n, 'extra', Number) }, httpResponse({ body: {} })),
  ],
  'extra keys in a response, with a secret': [
    2000,
    (n) =>
      failing(
        n,
        { status: 200, headers: { 'set-cookie': 'session=hunter2hunter2' }, body: keyed(n, 'extra', Number) },
        httpResponse({ body: {} }),
      ),
  ],
  requiredKeys: [1000, (n) => failing(n, keyed(n, 'extra', Number), (r) => r.requiredKeys(names(n)))],
  'requiredKey, each misspelt': [
    1000,
    (n) =>
      failing(n, keyed(n, 'nmae', Number), (r) => {
        for (const key of names(n)) r.requiredKey(key);
      }),
  ],
  'requiredKey, ignoring case': [
    1000,
    (n) =>
      passing(
        keyed(n, 'NAME', Number),
        (r) => {
          for (const key of names(n)) r.requiredKey(key);
        },
        { ignoreKeyCase: true },
      ),
  ],
  'allOf of unions': [16, (n) => passing(keyed(n, 'b', String), eitherOr(n))],
  'allOf of unions, failing': [16, (n) => failing(1, { ...keyed(n, 'b', String), b3: 3 }, eitherOr(n))],
  'allOf of objects': [
    1000,
    (n) => passing({ all: keyed(n, 'a', Number) }, allOf(...times(n, (at) => ({ all: { [`a${at}`]: at } })))),
  ],
  'unique Buffers': [
    2000,
    (n) =>
      passing(
        times(n, (at) => Buffer.from(`row ${at}`)),
        distinct,
      ),
  ],
  'unique Maps': [
    2000,
    (n) =>
      passing(
        times(n, (at) => new Map([['id', at]])),
        distinct,
      ),
  ],
  'unique wide rows': [
    100,
    (n) =>
      passing(
        times(n, (at) => ({ ...keyed(300, 'a', Number), z: at })),
        distinct,
      ),
  ],
  'report.at for each row': [
    2000,
    (n) => () => {
      const report = ratify(
        times(n, (id) => ({ id: `${id}` })),
        [{ id: Number }],
      );
      for (let at = 0; at < n; at++) assert.equal(report.at(at).total, 1);
    },
  ],
  'values against a Set': [6000, (n) => passing(names(n), [new Set(names(n))])],
  'wrong values against an enum': [6000, (n) => failing(n, times(n, String), [nullable(anyOf(...names(n)))])],
  'missing keys against an enum': [
    6000,
    (n) =>
      failing(
        n,
        times(n, () => ({})),
        [{ name: names(n) }],
      ),
  ],
  'dates against a Set': [
    2000,
    (n) =>
      passing(
        times(n, (at) => new Date(at)),
        [new Set(times(n, (at) => new Date(at)))],
      ),
  ],
  'tagged members': [2000, (n) => passing({ version: 1, kind: 'k7', size: 1 }, tagged(n))],
  'rows against tagged members and one other': [
    2000,
    (n) =>
      passing(
        times(n, (at) => ({ version: 1, kind: `k${at}`, size: at })),
        [[...tagged(n), { error: String }]],
      ),
  ],
  'equal Sets of objects': [2000, (n) => passing(new Set(smallRows(n)), equal(new Set(smallRows(n).reverse())))],
  'small rows, optional keys': [5000, (n) => passing(smallRows(n), [optionalKeys(n)])],
  'small rows, fewer optional keys': [200, (n) => passing(smallRows(n), [optionalKeys(n)])],
  'small rows with extra keys': [
    2000,
    (n) =>
      failing(
        n,
        smallRows(n).map((row) => ({ ...row, debug: true })),
        [optionalKeys(n)],
      ),
  ],
  'small rows with extra and missing keys': [
    2000,
    (n) =>
      failing(
        7 * n,
        times(n, () => keyed(6, 'debug', Number)),
        [{ ...optionalKeys(n), id: Number }],
      ),
  ],
  'unordered rows': [
    2000,
    (n) =>
      passing(
        times(n, (id) => ({ id })),
        unordered(times(n, (id) => ({ id })).reverse()),
      ),
  ],
  'unordered, alike members': [
    2000,
    (n) =>
      failing(
        1,
        times(n + 1, (id) => ({ id })),
        unordered(times(n, () => ({ id: Number }))),
      ),
  ],
  'unordered, none found': [2000, (n) => failing(2 * n, times(n, String), unordered(names(n)))],
  'unordered, contains': [
    10_000,
    (n) =>
      failing(
        1,
        times(n, (id) => ({ id })),
        unordered([{ id: -1 }], { rest: anything }),
      ),
  ],
  'sanitizing an enum': [6000, (n) => () => assert.equal(sanitize(names(n), [names(n)]).length, n)],
  'sanitizing small rows': [2000, (n) => () => assert.equal(sanitize(smallRows(n), [optionalKeys(n)]).length, n)],
  'sanitizing unique items': [
    10_000,
    (n) => () => assert.equal(sanitize(times(n, String), array(coerce.integer(), { unique: true })).length, n),
  ],
  // More than 500 keys at one place would be taken for a map.
  'inferring and printing': [
    2000,
    (n) => () => assert.ok(String(inferSchema(keyed(n / 100, 'part', () => smallRows(100)))).length > n),
  ],
  'printing a union': [2000, (n) => () => assert.ok(String(schema(tagged(n))).length > n)],
  'exporting a union to draft 03': [
    1000,
    (n) => () => assert.equal(toJsonSchema(tagged(n), { target: 'draft-03' }).type.length, n),
  ],
};

/** The milliseconds for each of some runs, which have a fresh schema each, in the best of a few rounds. */
function bestTime(prepare, size, count) {
  const rounds = times(ROUNDS, () => {
    const runs = times(count, () => prepare(size));
    const start = performance.now();
    for (const run of runs) run();
    return (performance.now() - start) / count;
  });
  return Math.min(...rounds);
}

/** How many times as long ten times the input takes. Linear growth gives about 10, and quadratic about 100. */
export function growth(name) {
  const [size, prepare] = GROWTH[name];
  // The larger goes first, so that both run on warm code. Ten of the smaller make a round, and so as much garbage.
  const large = bestTime(prepare, 10 * size, 1);
  const small = bestTime(prepare, size, 10);
  return {
    [`${size.toLocaleString('en')}:`]: `${small.toFixed(1)} ms`,
    [`${(10 * size).toLocaleString('en')}:`]: `${large.toFixed(1)} ms`,
    growth: `${(large / small).toFixed(1)}×`,
  };
}
