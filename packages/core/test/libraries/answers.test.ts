import { runInNewContext, runInThisContext } from 'node:vm';
import {
  array,
  conforms,
  lazy,
  not,
  ratify,
  rule,
  rules,
  SchemaError,
  sanitize,
  string,
  transform,
} from '@ratify/core';
import { Effect } from 'effect';
import * as t from 'io-ts';
import Joi from 'joi';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { mistakes, thrownBy } from '../language/cases';

describe("a predicate's answer", () => {
  const AN_OBJECT =
    "Return true or false. If the function makes a schema, call it, and if it runs another library's schema, use that schema in its place";
  test.each([
    [
      (s) => s.length > 9 || 'is short',
      'a string. Return true or false. For your own words, use rule(name, fn, message)',
    ],
    [(s) => s.search(/x/), 'a number. Return true or false: compare it, or use .test() for .search()'],
    [(s) => s.match(/a/), 'a regexp match. Use .test() for .match() or .exec()'],
    [() => 1n, 'a bigint. Return true or false'],
    [() => string(), 'a schema. Call the function, or write lazy(() => …)'],
    [() => () => true, 'a function. If it makes predicates, call it'],
    [(s) => ratify(s, Number), 'a report. Return its .valid, or use conforms(…)'],
    [() => Promise.reject(new Error('no')), 'a promise, but checks are synchronous. Await what it needs beforehand'],
    [(s) => s.split(','), `an array. ${AN_OBJECT}`],
    [() => ({ id: Number }), `an object. ${AN_OBJECT}`],
    [() => Object(true), `an object. ${AN_OBJECT}`],
    [(s) => new Date(s), `an object. ${AN_OBJECT}`],
    [(s) => z.number().safeParse(s), `an object. ${AN_OBJECT}`],
    [(s) => Joi.number().validate(s), `an object. ${AN_OBJECT}`],
    [(s) => t.number.decode(s), `an object. ${AN_OBJECT}`],
    [() => Effect.sync(() => false), `an object. ${AN_OBJECT}`],
  ])('of %s is a mistake', (predicate, said) => {
    for (const name of [predicate, not(predicate), rule('named', predicate)]) {
      const error = thrownBy(() => conforms({ name: 'a' }, { name }));
      expect(error).toBeInstanceOf(SchemaError);
      expect(error.message).toBe(`Invalid schema for the value at /name: the predicate returned ${said}.`);
    }
  });

  test('is yes if it is true, and no if it is falsy', () => {
    expect(conforms('a', (s) => /a/.test(s))).toBe(true);
    const falsy = [false, undefined, null, 0, '', Number.NaN];
    expect(falsy.filter((answer) => conforms('a', () => answer))).toEqual([]);
  });

  test('a function that makes a schema works once it is called, or given to lazy', () => {
    const user = () => ({ id: Number });
    expect([user(), lazy(user)].map((each) => conforms({ id: 1 }, each))).toEqual([true, true]);
  });
});

describe("a rule block's answer", () => {
  const returned = (at, what) => `Invalid schema for the value at ${at}: the rule block returned ${what}.`;
  const A_VALUE =
    'a value, which fails nothing. Make a check such as r.conformsTo(schema) and return nothing, or write rule(name, fn)';
  const zip = (r) => r.requiredKey('zip', (r) => r.value.match(/^\d+$/));
  mistakes([
    [() => ratify({ zip: '1' }, zip), returned('/zip', A_VALUE)],
    [() => ratify({ zip: 'x' }, zip), returned('/zip', A_VALUE)],
    [() => ratify('', (r) => r.value.length), returned('(root)', A_VALUE)],
    [() => ratify(1, (_) => ({ id: Number })), returned('(root)', A_VALUE)],
    [
      () => ratify(1, (r) => ratify(r.value, String)),
      returned('(root)', 'a report, which fails nothing. Write r.conformsTo(schema)'),
    ],
    [
      () => ratify(1, (_) => string()),
      returned('(root)', 'a schema or a block, and checked nothing. Call it, and pass what it returns'),
    ],
    [() => ratify('x', Date.parse), returned('(root)', A_VALUE)],
    [() => ratify({ a: 1 }, (r) => r.givenKey('a', Number.parseFloat)), returned('/a', A_VALUE)],
  ]);

  test('a block may end in a check, which returns nothing', () => {
    expect(ratify({ id: 1 }, (r) => r.requiredKey('id', (r) => r.conformsTo(Number))).valid).toBe(true);
  });
});

describe('a mistyped name', () => {
  const mistyped = runInThisContext('(value) => value === limt');
  test.each([
    ['a predicate', mistyped],
    ['a predicate of another realm', runInNewContext('(value) => value === limt')],
    ['a rule block', rules((r) => r.conformsTo(mistyped))],
    ['an asymmetric matcher', { asymmetricMatch: mistyped }],
  ])('in %s is thrown', (_, id) => {
    for (const rows of [array({ id }), not(array({ id }))]) {
      expect(String(thrownBy(() => conforms({ rows: [{ id: 1 }] }, { rows })))).toBe(
        'ReferenceError: limt is not defined',
      );
    }
  });

  test('in a transform is thrown', () => {
    expect(() => sanitize(1, transform(Number, mistyped))).toThrow(ReferenceError);
  });

  test('an error that the value causes is still a mismatch', () => {
    expect(conforms(null, (value) => value.length > 0)).toBe(false);
  });
});
