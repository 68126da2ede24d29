import { absent, allOf, anything, conforms, equal, like, ratify, record, sanitize, schema } from '@ratify/core';
import { Decimal128, ObjectId } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { Window } from 'happy-dom';
import { DateTime } from 'luxon';
import mongoose from 'mongoose';
import { Sequelize, STRING } from 'sequelize';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { Headers as PolyfilledHeaders } from 'whatwg-fetch';
import { evaluate } from '../support/evaluate';

const window = new Window();
const OPEN = { indifferentAccess: true, extraKeys: 'allow' };

describe.each([
  ['Node', Headers],
  ['happy-dom', window.Headers],
  ['whatwg-fetch', PolyfilledHeaders],
])('the Headers of %s', (_, Type) => {
  const headers = new Type({ 'X-Powered-By': 'Express' });

  test.each(['x-powered-by', 'X-Powered-By'])('hold %s', (name) => {
    expect(ratify(headers, { [name]: absent }, OPEN).messages).toEqual([
      '/x-powered-by: expected null or nothing, got "Express"',
    ]);
    expect(sanitize(headers, { [name]: String }, { indifferentAccess: true })).toEqual({ [name]: 'Express' });
    expect(conforms(new Type(), { [name]: absent }, OPEN)).toBe(true);
  });

  test('are no object without indifferent access', () => {
    expect(ratify(headers, { 'x-powered-by': absent }, { extraKeys: 'allow' }).messages).toEqual([
      '(root): expected an object, got Headers { "x-powered-by" => "Express" }',
    ]);
  });

  test('are compared by what they hold', () => {
    expect(conforms(headers, equal(new Headers({ 'x-powered-by': 'Express' })))).toBe(true);
    expect(conforms(headers, equal(new Type({ 'x-powered-by': 'Koa' })))).toBe(false);
  });
});

test.each([
  ['Node', globalThis],
  ['happy-dom', window],
])('a repeated name gives an array in %s', (_, { FormData, Headers }) => {
  const [form, headers] = [new FormData(), new Headers()];
  for (const value of ['a=1', 'b=2']) for (const each of [form, headers]) each.append('set-cookie', value);
  for (const each of [form, headers]) {
    expect(sanitize(each, { 'set-cookie': [String] }, OPEN)).toEqual({ 'set-cookie': ['a=1', 'b=2'] });
    expect(conforms(each, { 'set-cookie': absent }, OPEN)).toBe(false);
  }
});

describe.each([
  ['ObjectId', (digit) => new ObjectId(digit.repeat(24)), '#'.repeat(24)],
  ['Decimal', (digit) => new Decimal(digit === '1' ? '1.5' : '2.500000001'), undefined],
  ['Decimal128', (digit) => Decimal128.fromString(`${digit}.5`), '#.5'],
  ['Dayjs', (digit) => dayjs(Number(digit)), '1970-01-01T00:00:00.00#Z'],
  ['DateTime', (digit) => DateTime.fromMillis(Number(digit), { zone: 'utc' }), '1970-01-01T00:00:00.00#Z'],
  ['Temporal.PlainDate', (digit) => Temporal.PlainDate.from(`2024-01-0${digit}`), '2024-01-0#'],
])('%s', (name, make, form) => {
  const [one, two] = ['1', '2'].map(make);
  const [oneText, twoText] = form ? ['1', '2'].map((digit) => form.replaceAll('#', digit)) : ['1.5', '2.500000001'];

  test('prints as its class and its text', () => {
    expect(ratify({ a: two }, { a: one }).messages).toEqual([
      `/a: expected ${name}("${oneText}"), got ${name}("${twoText}")`,
    ]);
    expect(conforms(make('1'), one)).toBe(true);
  });

  test('counts by its class in like', () => {
    expect(ratify({ a: two }, like({ a: one })).message).toBe('');
    expect(ratify({ a: 1 }, like({ a: one })).messages).toEqual([
      `/a: expected ${name.replace('Temporal.', '')}, got 1`,
    ]);
  });

  test('prints as source that makes it again', () => {
    const source = String(schema({ a: one }));
    const again = evaluate(source, { ObjectId, Decimal, Decimal128, dayjs, DateTime, Temporal });
    expect(source).toContain(oneText);
    expect([one, two].map((a) => conforms({ a }, again))).toEqual([true, false]);
  });
});

test('a luxon date stays equal to its twin when its caches fill', () => {
  const [used, fresh] = [DateTime.fromMillis(0), DateTime.fromMillis(0)];
  used.toFormat('kkkk WW');
  expect(conforms(used, equal(fresh))).toBe(true);
});

test('an instance with public fields still shows them, and like still reads those of a class with no text', () => {
  class Point {
    x = 1;
  }
  class Named extends Point {
    toString = undefined;
  }
  class Logged extends Point {
    toString() {
      return 'a point';
    }
  }
  expect(ratify(new Logged(), String).messages).toEqual(['(root): expected String, got Logged { x: 1 }']);
  for (const Type of [Point, Named])
    expect(conforms(Object.assign(new Type(), { x: '1' }), like(new Type()))).toBe(false);
});

const fields = { name: 'Ada', password: 'x' };
describe.each([
  [
    'a Mongoose document',
    new (mongoose.model('User', new mongoose.Schema({ name: String, password: String }, { _id: false })))(fields),
  ],
  [
    'a Sequelize row',
    new Sequelize({ dialect: 'sqlite', dialectModule: {} })
      .define('User', { name: { type: STRING, primaryKey: true }, password: STRING }, { timestamps: false })
      .build(fields),
  ],
])('%s', (name, user) => {
  test.each([
    ['a literal', { name: String }],
    ['a record', record(anything)],
    ['an example', equal(fields)],
    ['pooled objects', allOf({ name: String }, { password: String })],
  ])('against %s is one line, with no hint at extraKeys', (_, shape) => {
    expect(ratify({ user }, { user: shape }).message).toBe(
      `Value does not conform to the schema (1 mismatch)\n\n  /user: expected an object, got ${name} (call its toJSON() first)`,
    );
  });

  test('shows its leak once that advice is followed', () => {
    expect(ratify(user.toJSON(), { name: String }).messages).toEqual(['/password: unexpected key, holding "[secret]"']);
  });

  test('is still read through its getters where other keys do not matter', () => {
    expect(conforms(user, { name: 'Ada' }, { extraKeys: 'allow' })).toBe(true);
    expect(conforms(user, { password: absent }, { extraKeys: 'allow' })).toBe(false);
    expect(ratify(user, (r) => r.requiredKey('name', String)).valid).toBe(true);
  });
});
