import {
  allOf,
  anyOf,
  anything,
  array,
  conforms,
  contains,
  equal,
  inferSchema,
  integer,
  not,
  nullable,
  object,
  ratify,
  schema,
  subset,
  toJsonSchema,
  unordered,
} from '@ratify/core';
import { jsonSchema } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../support/evaluate';
import { mistakes, verdicts } from './cases';

describe('brackets around a fixed value', () => {
  const said =
    'Invalid schema at /list: brackets mean a list of any length, so around a fixed value they also accept the empty list. For just that item write equal([…]), for a list that has it contains(…), and for any number of it array(…).';
  mistakes(
    [
      () => ['jazz'],
      () => [null],
      () => [new Date(0)],
      () => [{}],
      () => [[]],
      () => [{ id: 1, owner: { name: 'Ada' }, tags: [] }],
      () => [expect.any(String)],
      () => [{ id: expect.any(Number) }],
      () => [expect.objectContaining({ id: 1 })],
    ].map((make) => [make, said]),
    (make) => conforms({ list: [] }, { list: make() }),
  );

  test.each([
    [[String], 'a'],
    [[/^a/], 'a'],
    [[['a', 'b']], 'b'],
    [[{ kind: 'post', id: Number }], { kind: 'post', id: 1 }],
    [[{ role: ['admin', 'guest'] }], { role: 'guest' }],
    [[integer()], 1],
    [[schema({ ok: true })], { ok: true }],
    [[subset({ ok: true })], { ok: true, id: 1 }],
    [array('jazz'), 'jazz'],
  ])('%o is still a list of any length', (list, item) => {
    expect([[], [item, item], [item, false]].map((value) => conforms(value, list))).toEqual([true, true, false]);
  });

  test.each([
    [schema([schema('a')]), "array('a')"],
    [inferSchema([null]), 'array(null)'],
    [inferSchema({ rows: [{}] }), '{ rows: array({}) }'],
    [array(object({ length: 1 })), 'array({ length: 1 }, {})'],
  ])('such a list prints as source that evaluates: %s', (original, source) => {
    expect(String(original)).toBe(source);
    expect(original.equals(evaluate(source))).toBe(true);
  });
});

describe('inside not()', () => {
  verdicts([
    {
      schema: [not({ id: 8 })],
      accepts: [[], [{ id: 7, n: 1 }]],
      rejects: [[[{ id: 8, n: 1 }], '[not] /0: expected anything but { id: 8 }, got { id: 8, n: 1 }']],
    },
    {
      schema: not({ user: { admin: true } }),
      options: { extraKeys: 'reject' },
      rejects: [
        [
          { user: { admin: true, id: 1 } },
          '[not] (root): expected anything but { user }, got { user: { admin: true, id: 1 } }',
        ],
      ],
    },
    { schema: not(equal({ id: 8 })), accepts: [{ id: 8, n: 1 }] },
    { schema: not(object({ id: 8 }, { extraKeys: 'reject' })), accepts: [{ id: 8, n: 1 }] },
  ]);

  test('an object is open in the export too, and the keys beside it stay closed', () => {
    expect(toJsonSchema(not({ id: 8 })).not).not.toHaveProperty('additionalProperties');
    expect(conforms({ a: 1, b: { id: 7, n: 1 } }, { a: not(2), b: { id: 7 } })).toBe(false);
  });

  test('a JSON Schema keeps its own rule for keys', () => {
    const document = { type: 'object', properties: { id: { const: 8 } } };
    expect(conforms({ id: 8, n: 1 }, not(jsonSchema(document, { extraKeys: 'reject' })))).toBe(true);
    expect(toJsonSchema(not({ user: jsonSchema(document) })).not.properties.user).toEqual(document);
  });

  mistakes([
    [() => not({}), 'not(): {} stands for any object here. For an object that is not empty, write not(equal({})).'],
  ]);
});

describe('a promise', () => {
  const promise = Promise.resolve({ id: 1 });
  class Query {
    // biome-ignore lint/suspicious/noThenProperty: it stands for an ORM's query.
    then() {
      throw new Error('The query ran');
    }
  }
  const unawaited = (at) =>
    `The value${at} is a promise. Await it first, or write Promise in the schema if one is meant.`;
  mistakes([
    [() => conforms(promise, { id: Number }), unawaited('')],
    [() => conforms(promise, Object), unawaited('')],
    [() => conforms(promise, anything), unawaited('')],
    [() => conforms(promise, not({ error: String })), unawaited('')],
    [() => conforms(promise, (body) => body.error === undefined), unawaited('')],
    [() => conforms(promise, expect.any(Object)), unawaited('')],
    [() => ratify(new Query(), [{ id: Number }]), unawaited('')],
    [() => conforms({ user: promise }, { user: Object }), unawaited(' at /user')],
    [() => conforms([promise], not([{ id: Number }])), unawaited(' at /0')],
    [() => ratify([promise], [anyOf({ a: Number }, { b: Number })]), unawaited(' at /0')],
    [() => conforms([promise], [not(anyOf({ a: Number }, { b: Number }))]), unawaited(' at /0')],
    [() => conforms({ state: promise }, { state: ['draft', 'live'] }), unawaited(' at /state')],
    [() => ratify([{ id: 7 }, promise], contains({ id: 1 })), unawaited(' at /1')],
    [() => conforms({ rows: [promise] }, { rows: not(contains({ id: 1 })) }), unawaited(' at /rows/0')],
    [() => conforms([promise], unordered([{ id: 1 }])), unawaited(' at /0')],
  ]);

  test.each([
    [Promise],
    [nullable(Promise)],
    [anyOf({ id: Number }, Promise)],
    [expect.any(Promise)],
    [equal(promise)],
    [allOf(Promise, (value) => value === promise)],
  ])('is asked for by %s', (asks) => {
    expect([ratify(promise, asks).valid, ratify({ a: promise }, { a: asks }).valid]).toEqual([true, true]);
  });

  test('is an item like any other in a list that asks for one', () => {
    const lists = [unordered([1, Promise]), unordered([1], { rest: Promise })];
    expect(lists.map((list) => [conforms([promise, 1], list), conforms([promise, 2], list)])).toEqual([
      [true, false],
      [true, false],
    ]);
  });

  test('can be refused by name, and a plain object with a then is data', () => {
    expect(conforms(promise, not(Promise))).toBe(false);
    expect(conforms(new Query(), Query)).toBe(true);
    // biome-ignore lint/suspicious/noThenProperty: that is the point.
    expect(conforms({ then() {} }, { then: Function })).toBe(true);
  });
});
