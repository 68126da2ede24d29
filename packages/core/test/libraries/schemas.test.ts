import { conforms, ratify, sanitize, schema } from '@ratify/core';
import { Schema } from 'effect';
import * as t from 'io-ts';
import sinon from 'sinon';
import * as s from 'superstruct';
import Type from 'typebox';
import { Compile } from 'typebox/compile';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { mistakes, verdicts } from '../language/cases';

describe.each([
  [
    'Yup',
    yup.object({ rows: yup.array(yup.object({ 'a.b': yup.number() })) }),
    'rows[1]["a.b"] must be a `number` type, but the final value was: `"2"`.',
  ],
  ['superstruct', s.object({ rows: s.array(s.object({ 'a.b': s.number() })) }), 'Expected a number, but received: "2"'],
  ['io-ts', t.type({ rows: t.array(t.intersection([t.type({ 'a.b': t.number }), t.partial({})])) }), 'expected number'],
  [
    'compiled TypeBox',
    Compile(Type.Object({ rows: Type.Array(Type.Object({ 'a.b': Type.Number() })) })),
    'must be number',
  ],
  [
    'Effect, wrapped',
    Schema.standardSchemaV1(Schema.Struct({ rows: Schema.Array(Schema.Struct({ 'a.b': Schema.Number })) })),
    'Expected number, actual "2"',
  ],
])('%s', (_, table, words) => {
  const good = { rows: [{ 'a.b': 1 }] };

  test('takes a good value, alone and nested', () => {
    expect(ratify(good, table).message).toBe('');
    expect(sanitize({ table: good }, { table })).toEqual({ table: good });
  });

  test('refuses text for a number, with its path', () => {
    expect(ratify({ table: { rows: [{ 'a.b': 1 }, { 'a.b': '2' }] } }, { table }).mismatches).toMatchObject([
      { path: ['table', 'rows', 1, 'a.b'], message: `${words} (got "2")` },
    ]);
  });

  test('equals itself', () => {
    expect(schema({ table }).equals({ table })).toBe(true);
  });
});

verdicts([
  {
    title: 'Yup decides whether its key may be missing, and trims nothing',
    schema: { a: yup.string().trim(), b: yup.lazy(() => yup.number().required()) },
    accepts: [{ b: 1 }],
    rejects: [
      [{}, '[missing-key] /b: missing key, expected a value that the yup schema accepts'],
      [{ a: ' x', b: 1 }, '[custom] /a: this must be a trimmed string (got " x")'],
    ],
  },
  {
    title: 'sinon.match',
    schema: { a: sinon.match.string.or(sinon.match.number), b: sinon.match.any },
    accepts: [{ a: 'x', b: null }],
    rejects: [
      [
        { a: true },
        `[custom] /a: expected a value that passes the rule "typeOf('string').or(typeOf('number'))", got true`,
        '[missing-key] /b: missing key, expected a value that passes the rule "any"',
      ],
    ],
  },
]);

test('a class made by Effect stands for its instances', () => {
  class User extends Schema.Class('User')({ id: Schema.Number }) {}
  expect([new User({ id: 1 }), { id: 1 }].map((value) => conforms(value, User))).toEqual([true, false]);
});

test('a literal may have the keys by which these libraries are known', () => {
  const value = { '~kind': 'a', test: () => {}, and: () => {}, or: () => {}, message: 'b' };
  expect(conforms(value, { '~kind': String, test: Function, and: Function, or: Function, message: 'b' })).toBe(true);
});

mistakes([
  [
    () => conforms({ a: 1 }, { a: Schema.Number }),
    'Invalid schema at /a: an Effect schema cannot run by itself. Wrap it in Schema.standardSchemaV1(…).',
  ],
  [
    () => ratify({}, Schema.Struct({})),
    'Invalid schema at (root): an Effect schema cannot run by itself. Wrap it in Schema.standardSchemaV1(…).',
  ],
  [
    () => conforms({ a: 1 }, { a: Type.Number() }),
    'Invalid schema at /a: a TypeBox type is JSON Schema. Wrap it in jsonSchema(…), or compile it.',
  ],
  [
    () =>
      conforms(
        1,
        yup.number().test(async () => true),
      ),
    'A Yup schema has an async test, but checks are synchronous. Await what it needs beforehand.',
  ],
]);
