import { parse as parseQuery } from 'node:querystring';
import { conforms, lazy, not, optional, ratify, rule, SchemaError, string } from '@ratify/core';
import { IsInt, validateSync } from 'class-validator';
import dayjs from 'dayjs';
import { Effect, Either, Exit, Option, Schema } from 'effect';
import * as E from 'fp-ts/lib/Either.js';
import * as O from 'fp-ts/lib/Option.js';
import * as t from 'io-ts';
import Joi from 'joi';
import { DateTime } from 'luxon';
import * as s from 'superstruct';
import Type from 'typebox';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { mistakes, thrownBy } from '../language/cases';

function refusal(value, schema) {
  expect(() => conforms(value, not(schema))).toThrow(SchemaError);
  return thrownBy(() => conforms(value, schema)).message;
}

describe('a function that returns a schema', () => {
  const node = { kids: [() => node] };
  test.each([
    ['a factory', () => ({ id: Number })],
    ['a factory of constants', () => ({ kind: 'user' })],
    ['a factory with a default', (extra = {}) => ({ id: Number, ...extra })],
    ['a macro', (item) => ({ items: [item], total: Number })],
    ['a macro of helpers', (item) => ({ page: { item, next: optional(string()) } })],
    ['a factory of a list', () => [String]],
    ['a factory of a regexp', () => /^a/],
    ['a factory of a Set', () => new Set([2])],
    ['a reference without lazy', () => node],
    ['an uncalled TypeBox type', Type.Number],
    ['an uncalled superstruct type', s.number],
    ['a factory of a codec', (_) => t.number],
  ])('%s', (_, make) => {
    expect(refusal({ users: [1] }, { users: [make] })).toBe(
      'Invalid schema for the value at /users/0: the predicate returned a schema. Call the function, or write lazy(() => …).',
    );
  });

  test('a literal that is looked up by the tag of the value', () => {
    const shapes = { circle: { kind: 'circle', radius: Number } };
    expect(refusal({ kind: 'circle', radius: 'x' }, (v) => shapes[v.kind])).toMatch('the predicate returned a schema');
  });

  test('works once it is called, or given to lazy', () => {
    const user = () => ({ id: Number });
    expect([user(), lazy(user)].map((each) => conforms({ id: 1 }, each))).toEqual([true, true]);
  });
});

describe('a predicate that returns a failure', () => {
  class Dto {}
  IsInt()(Dto.prototype, 'id');
  const FAILED = { valid: false };
  const FAILURES = { x: FAILED };
  function lookUpFailure(v) {
    if (v === 1) return true;
    return FAILURES[v];
  }

  test.each([
    ['an error', (v) => v === 1 || new RangeError('no')],
    ['a result whose valid is false', (v) => ({ valid: v === 1 })],
    ['a result whose valid is false', (v) => v === 1 || FAILED],
    ['a result whose ok is false', (v) => ({ ok: v === 1, field: 'id' })],
    ['a result whose pass is false', (v) => ({ pass: v === 1, message: () => 'no' })],
    ['a result whose isValid is false', (v) => DateTime.fromObject({ month: v === 1 ? 1 : 13 })],
    ['a result that holds an error', (v) => Joi.number().validate(v)],
    ['a result that holds an error', (v) => ({ errors: v === 1 ? [] : ['no'] })],
    ['a list of errors', (v) => s.validate(v, s.number())],
    ['a list of errors', (v) => validateSync(Object.assign(new Dto(), { id: v }))],
    ['a list of errors', (v) => (v === 1 ? [] : ['id must be a number'])],
    ['a list of errors', (v) => (v === 1 ? [] : ['Required'])],
    ['a result whose valid is false', (v) => v === 1 || FAILURES[v]],
    ['a result whose valid is false', lookUpFailure],
    ['a result whose valid is false', (v) => ({ id: v, valid: v === 1 })],
    ['a result whose ok is false', (v) => [{ ok: v === 1 }].find(({ ok }) => !ok) ?? true],
    ['a Left', (v) => t.number.decode(v)],
    ['a Left', (v) => (v === 1 ? E.right(v) : E.left('no'))],
    ['a Left', (v) => Schema.decodeUnknownEither(Schema.Number)(v)],
    ['a Left', (v) => (v === 1 ? Either.right(v) : Either.left('no'))],
    ['a None', (v) => (v === 1 ? O.some(v) : O.none)],
    ['a None', (v) => (v === 1 ? Option.some(v) : Option.none())],
    ['a Failure', (v) => (v === 1 ? Exit.succeed(v) : Exit.fail('no'))],
    ['an effect that has not run', (v) => v === 1 || Effect.sync(() => false)],
    ['an invalid Date', (v) => new Date(v)],
    ['an invalid date', (v) => dayjs(v)],
    ['an iterator', (v) => v === 1 || v.matchAll(/\d/g)],
    ['a boxed false', (v) => Object(v === 1)],
  ])('%s: %s', (name, predicate) => {
    expect(refusal('x', predicate)).toBe(
      `Invalid schema for the value at (root): the predicate returned ${name}, which would count as a pass. Return true or false.`,
    );
    expect(conforms(1, predicate)).toBe(true);
  });
});

describe('a predicate that rightly answers with an object', () => {
  const rows = [
    { id: 'a', valid: false, error: 'expired' },
    { id: 'b', type: Number, pattern: /b/ },
  ];
  const byId = new Map(rows.map((row) => [row.id, row]));
  const CODES = { E1: { error: 'Not found', code: 404 }, E2: new Error('Gone'), E3: ['must be signed in'] };
  const select = (id) => ({ id, status: 'failed', error: 'timeout' });
  test.each([
    ['a1', (v) => v.match(/\d/)],
    ['a', (v) => rows.find((row) => row.id === v)],
    ['b', (v) => rows.find((row) => row.id === v)],
    ['a', (v) => byId.get(v)],
    ['b', (...given) => byId.get(given[0])],
    [{ id: 'b' }, (v) => byId.get(v.id)],
    ['E1', (v) => CODES[v]],
    ['E2', (v) => CODES[v]],
    ['E3', (v) => CODES[v]],
    [7, (v) => select(v)],
    [new Map([[1, { ok: false }]]), (v) => v.get(1)],
    ['it must be, it is not so', (v) => v.split(', ')],
    ['admin', (v) => v === 'admin' && ['read', 'write']],
    ['error=denied&state=1', (v) => parseQuery(v)],
    [btoa('{"error":"no"}'), (v) => JSON.parse(atob(v))],
    [{ error: ' no ' }, (v) => z.object({ error: z.string().trim(), tries: z.number().default(1) }).parse(v)],
    ['https://example.com', (v) => new URL(v)],
    ['^a', (v) => new RegExp(v)],
    ['2024-02-29', (v) => new Date(v)],
    ['{"a":[1]}', (v) => JSON.parse(v)],
    ['[]', JSON.parse],
    ['{"valid":false,"error":"no"}', (v) => JSON.parse(v)],
    ['{"success":false}', (v) => JSON.parse(v)],
    [{ valid: false, more: 1 }, (v) => z.object({ valid: z.boolean() }).parse(v)],
    [{ _tag: 'None' }, (v) => z.object({ _tag: z.string() }).parse(v)],
    [new Error('a', { cause: new Error('b') }), (v) => v.cause],
    [{ checks: [{ ok: true }, { ok: false }] }, (v) => v.checks.find(({ ok }) => !ok)],
    [{ valid: false }, (v) => v],
    [1, () => true],
  ])('passes %o: %s', (value, predicate) => {
    expect(conforms(value, predicate)).toBe(true);
    expect(ratify(value, rule('named', predicate)).valid).toBe(true);
  });

  test('one that takes rows off a queue is called once for each', () => {
    const queue = [...rows, ...rows].filter(({ error }) => error);
    expect(conforms(['a', 'a'], [(_) => queue.shift()])).toBe(true);
    expect(queue).toEqual([]);
  });

  test("a failure is not taken for the value's own data because they have the same keys", () => {
    expect(refusal({ success: false, error: 'no' }, (v) => z.number().safeParse(v))).toMatch(
      "another library's result",
    );
  });
});

describe('a predicate where a block goes', () => {
  const returned = (at, what) =>
    `Invalid schema for the value at ${at}: the rule block returned ${what}. For a predicate write rule(name, fn), or else return nothing.`;
  const builtIn = (name) =>
    `The built-in function ${name} stands where a rule block goes, and would check nothing. For a predicate write rule(name, fn).`;
  const zip = (r) => r.requiredKey('zip', (r) => r.value.match(/^\d+$/));
  mistakes([
    [() => ratify({ zip: '1' }, zip), returned('/zip', 'a regexp match')],
    [() => ratify({ zip: 'x' }, zip), returned('/zip', 'a failed regexp match')],
    [() => ratify('x', (r) => Date.parse(r.value)), returned('(root)', 'NaN')],
    [() => ratify('x', (r) => Joi.number().validate(r.value)), returned('(root)', 'a result that holds an error')],
    [() => ratify('x', (r) => z.number().safeParse(r.value)), returned('(root)', 'a result whose success is false')],
    [() => ratify('x', Date.parse), builtIn('parse')],
    [() => ratify({}, (r) => r.givenKey('a', Number.parseFloat)), builtIn('parseFloat')],
    [
      () => ratify(1, (_) => ({ id: Number })),
      'Invalid schema for the value at (root): the rule block returned a schema or a block, and checked nothing. Call it, and pass what it returns.',
    ],
  ]);

  const seen = [];
  const byPath = {};
  test.each([
    [1, (r) => seen.push(r.value)],
    [1, (r) => new Set().add(r.value)],
    [{ card: null }, (r) => r.value.card && r.requiredKey('cvc')],
    [{ card: Number.NaN }, (r) => r.value.card && r.requiredKey('cvc')],
    [{ card: 'x' }, (r) => r.value.card.match(/\d/) && r.requiredKey('cvc')],
    [{ card: 'x' }, (r) => (r.value.card.match(/\d/) ? r.requiredKey('cvc') : null)],
    ['1', (r) => r.value.match(/\d/) || r.validationError('needs a digit')],
    [
      '1',
      (r) => {
        const digit = r.value.match(/\d/);
        if (!digit) r.validationError('needs a digit');
        return digit;
      },
    ],
    [{ ok: false }, (r) => Object.assign(byPath, { [r.name]: r.value })[r.name]],
    [{ id: 1 }, ((key, r) => r.requiredKey(key)).bind(null, 'id')],
  ])('a block may end in an incidental value: %o, %s', (value, block) => {
    expect(ratify(value, block).message).toBe('');
  });
});
