import {
  allOf,
  anyOf,
  array,
  coerce,
  conforms,
  equal,
  integer,
  lazy,
  like,
  not,
  nullable,
  nullish,
  number,
  object,
  optional,
  range,
  ratify,
  record,
  rule,
  rules,
  SchemaError,
  schema,
  string,
  transform,
  tuple,
} from '@ratify/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { mistakes } from './cases';

const helpers = {
  allOf,
  anyOf,
  array,
  equal,
  integer,
  lazy,
  like,
  not,
  nullable,
  nullish,
  number,
  object,
  optional,
  range,
  record,
  rule,
  rules,
  schema,
  string,
  transform,
  tuple,
};

describe('options', () => {
  mistakes([
    [() => string({ minlength: 1 }), 'string(): unknown option "minlength". Did you mean "minLength"?'],
    [
      () => string({ min: 1 }),
      'string(): unknown option "min". The options are length, minLength, maxLength, pattern, format, nonBlank.',
    ],
    [() => string(/a/), 'string(): the options must be an object, got /a/.'],
    [() => string(null), 'string(): the options must be an object, got null.'],
    [
      () => string({ format: 'e-mail' }),
      'string(): unknown format "e-mail". The formats are email, uri, url, uuid, date, time, date-time, hostname, ip, ipv4, ipv6, phone, hex-color, alpha, alphanumeric, digits, json, regex.',
    ],
    [
      () => string({ format: 'constructor' }),
      'string(): unknown format "constructor". The formats are email, uri, url, uuid, date, time, date-time, hostname, ip, ipv4, ipv6, phone, hex-color, alpha, alphanumeric, digits, json, regex.',
    ],
    [() => string({ pattern: '^a' }), 'string(): pattern must be a regexp, got "^a".'],
    [() => string({ nonBlank: 'yes' }), 'string(): nonBlank must be true or false, got "yes".'],
    [() => string({ length: -1 }), 'string(): length must be a whole number, 0 or more, got -1.'],
    [() => array(String, { minLength: 1.5 }), 'array(): minLength must be a whole number, 0 or more, got 1.5.'],
    [() => array(String, integer()), 'array(): the options must be an object, got a Schema.'],
    [
      () => array(String, { uniq: true }),
      'array(): unknown option "uniq". The options are length, minLength, maxLength, unique.',
    ],
    [
      () => number({ minimum: 1 }),
      'number(): unknown option "minimum". The options are min, max, greaterThan, lessThan, multipleOf.',
    ],
    [() => number({ min: '1' }), 'number(): min must be a number, got "1".'],
    [() => number({ max: Number.NaN }), 'number(): max must be a number, got NaN.'],
    [() => number({ multipleOf: 0 }), 'number(): multipleOf must be a finite number above 0, got 0.'],
    [() => coerce.integer({ max: 1n }), 'coerce.integer(): max must be a number, got 1n.'],
    [() => object({}, { extraKeys: true }), 'object(): extraKeys must be "allow" or "reject", got true.'],
    [
      () => object({}, { patterns: { '^x': String } }),
      'object(): patterns must be an array of [regexp, schema] pairs, got { "^x": function String }.',
    ],
    [
      () => object({}, { patterns: [/^x/, String] }),
      'object(): patterns[0] must be a [regexp, schema] pair, got /^x/.',
    ],
    [
      () => object({}, { patterns: [[/^x/, undefined]] }),
      'object(): the schema of patterns[0] is undefined. Check for a mistyped name, or write anything to accept any value.',
    ],
    [() => optional(String, 'a'), 'optional(): the options must be an object, got "a".'],
    [() => optional(String, { defaults: 'a' }), 'optional(): unknown option "defaults". Did you mean "default"?'],
    [() => tuple([String], [Number]), 'tuple(): the options must be an object, got [function Number].'],
    [() => equal(1, { floatTolerance: -0.1 }), 'equal(): floatTolerance must be a finite number, 0 or more, got -0.1.'],
    [
      () => like(1, { floatTolerance: 0.1 }),
      'like(): unknown option "floatTolerance". The options are strictKeyOrder.',
    ],
    [
      () => schema(String, { extraKey: 'allow' }),
      'Invalid options: unknown option "extraKey". Did you mean "extraKeys"?',
    ],
  ]);
});

describe('demands that nothing can meet', () => {
  mistakes([
    [
      () => string({ minLength: 3, maxLength: 2 }),
      'string(): minLength 3 is above maxLength 2, so nothing can conform.',
    ],
    [() => string({ length: 1, minLength: 2 }), 'string(): minLength 2 is above length 1, so nothing can conform.'],
    [
      () => string({ maxLength: 0, nonBlank: true }),
      'string(): a string of length 0 is blank, so with nonBlank nothing can conform.',
    ],
    [
      () => array(String, { length: 3, maxLength: 2 }),
      'array(): length 3 is above maxLength 2, so nothing can conform.',
    ],
    [() => number({ min: 2, max: 1 }), 'number(): min 2 is above max 1, so nothing can conform.'],
    [
      () => number({ greaterThan: 1, max: 1 }),
      'number(): no number meets { max: 1, greaterThan: 1 }, so nothing can conform.',
    ],
    [() => number({ min: Infinity }), 'number(): no number meets { min: Infinity }, so nothing can conform.'],
    [
      () => number({ min: 1, max: 4, multipleOf: 5 }),
      'number(): no number meets { min: 1, max: 4, multipleOf: 5 }, so nothing can conform.',
    ],
    [
      () => number({ greaterThan: 0.2, lessThan: 0.3, multipleOf: 0.1 }),
      'number(): no number meets { greaterThan: 0.2, lessThan: 0.3, multipleOf: 0.1 }, so nothing can conform.',
    ],
    [
      () => integer({ greaterThan: 1, lessThan: 2 }),
      'integer(): no integer meets { greaterThan: 1, lessThan: 2 }, so nothing can conform.',
    ],
    [
      () => integer({ min: 4, max: 5, multipleOf: 1.5 }),
      'integer(): no integer meets { min: 4, max: 5, multipleOf: 1.5 }, so nothing can conform.',
    ],
    [
      () => coerce.integer({ min: 1.2, max: 1.8 }),
      'coerce.integer(): no integer meets { min: 1.2, max: 1.8 }, so nothing can conform.',
    ],
    [() => range(5, 1), 'range(): min 5 is above max 1, so nothing can conform.'],
    [
      () => range(new Date(1), new Date(0)),
      'range(): min Date(1970-01-01T00:00:00.001Z) is above max Date(1970-01-01T00:00:00.000Z), so nothing can conform.',
    ],
    [() => range(Infinity, undefined), 'range(): no finite number is in this range, so nothing can conform.'],
    [
      () => optional(integer({ min: 1 }), { default: 0 }),
      'optional(): the default 0 does not conform to its own schema.',
      '',
      '  (root): expected an integer no less than 1, got 0',
    ],
    [
      () => optional({ a: String }, { default: { a: null } }),
      'optional(): the default { a: null } does not conform to its own schema.',
      '',
      '  /a: expected String, got null',
    ],
  ]);
});

describe('arguments', () => {
  mistakes([
    [
      () => optional(),
      'optional(): the schema is undefined. Check for a mistyped name, or write anything to accept any value.',
    ],
    [
      () => array({ minLength: 1 }),
      'array(): the schema of the items comes before the options. Write array(anything, { minLength: 1 }), or wrap it in object() if it is the shape of an item.',
    ],
    [
      () => array({ id: undefined }),
      'Invalid schema at /id: undefined is not a schema. Look for a mistyped name, or use optional(…) or absent.',
    ],
    [() => tuple(String, Number), 'tuple(): the items must be in an array, as in tuple([a, b]), got function String.'],
    [
      () => tuple([String, undefined]),
      'tuple(): the item at index 1 is undefined. Check for a mistyped name, or write anything to accept any value.',
    ],
    [
      () => tuple([optional(String).withDoc('A'), Number]),
      'tuple(): the item at index 1 is required, but follows an optional one at index 0. Only trailing items can be left out; for an item that may be null, use nullable().',
    ],
    [
      () => object([String]),
      'object(): the shape must be an object of schemas, as in object({ id: Number }), got [function String].',
    ],
    [
      () => record(String, Number),
      'record(): the schema of the values comes first, then options. Write record(value, { keys }).',
    ],
    [
      () => record(String, integer()),
      'record(): the schema of the values comes first, then options. Write record(value, { keys }).',
    ],
    [() => range(1, '5'), 'range(): min and max must be of one type, got 1 and "5".'],
    [() => range(null, 5), 'range(): min must be a number, a bigint, a string, a valid Date or undefined, got null.'],
    [
      () => range(new Date(Number.NaN), undefined),
      'range(): min must be a number, a bigint, a string, a valid Date or undefined, got Invalid Date.',
    ],
    [() => range(), 'range() needs a min or a max: both ends are open.'],
    [() => anyOf(), 'anyOf() needs at least one schema.'],
    [
      () => anyOf(String, undefined),
      'anyOf(): argument 2 is undefined. Check for a mistyped name, or write anything to accept any value.',
    ],
    [() => allOf(), 'allOf() needs at least one schema.'],
    [() => allOf([String, /a/]), 'allOf(): [a, b] means any one of these. To demand them all, write allOf(a, b).'],
    [() => lazy({ a: String }), 'lazy(): the argument must be a function, got { a: function String }.'],
    [
      () => lazy(String),
      'lazy(): the argument must be a plain function, not a class or a schema. Write lazy(() => schema).',
    ],
    [
      () => equal(undefined),
      'equal(): the value is undefined. Check for a mistyped name, or write absent for a missing key.',
    ],
    [
      () => like({ id: integer() }),
      'like(): the example holds a schema, but it must be data. To mix the two, use equal(…).',
    ],
    [() => like(), 'like(): the example is undefined. Check for a mistyped name, or write absent for a missing key.'],
    [() => rule((value) => value > 0), 'rule(): the name must be a string that is not blank, got a function.'],
    [
      () => rule('text', String),
      'rule(): the predicate must be a plain function, not a class or a schema. To run a schema, write (value) => conforms(value, schema).',
    ],
    [() => rule('whole', integer()), 'rule(): the predicate must be a function, got a Schema.'],
    [
      () => rule('slow', async () => false),
      'Invalid schema at (root): an async function or a generator cannot give a verdict. Use a plain function.',
    ],
    [
      () => rule('even', () => true, { message: 'odd' }),
      'rule(): the message must be text or a function, got { message: "odd" }.',
    ],
    [() => rules(), 'rules(): the block must be a function or a schema, got undefined.'],
    [() => transform(String), 'transform(): the second argument must be a function, got undefined.'],
    [
      () => transform(String, coerce.integer),
      'transform(): the second argument must convert a value, but this helper makes a schema.',
    ],
    [
      () => transform(String, class Place {}),
      'transform(): a class cannot be called. Write (value) => new Place(value).',
    ],
    [
      () => schema({ ...schema({ a: String }), b: Number }),
      'Invalid schema at (root): a Schema was spread into an object. Spread its literal, or use allOf(…).',
    ],
    [() => string().withMessage(), 'withMessage(): the message must be text or a function, got undefined.'],
    [() => string().withDoc(true), 'withDoc(): needs text or false, got true.'],
  ]);
});

describe('surplus arguments', () => {
  mistakes([
    [
      () => nullable(String, Number),
      'nullable(schema) was given 1 argument too many. For alternatives, write nullable(anyOf(a, b)).',
    ],
    [
      () => nullish(String, { default: '' }),
      'nullish(schema) was given 1 argument too many. For a default, write optional(nullable(schema), { default }).',
    ],
    [
      () => not('a', 'b', 'c'),
      'not(schema) was given 2 arguments too many. To rule out several, write not(anyOf(a, b)).',
    ],
    [() => integer(1, 5), 'integer(bounds) was given 1 argument too many. Write the bounds as { min, max }.'],
    [() => coerce.url({ min: 1 }), 'coerce.url() was given 1 argument too many.'],
  ]);

  const always = () => true;
  test.each([
    ['optional', String, {}],
    ['string', {}],
    ['number', {}],
    ['range', 1, 2],
    ['array', String, {}],
    ['tuple', [], {}],
    ['object', {}, {}],
    ['record', String, {}],
    ['lazy', always],
    ['equal', 1, {}],
    ['like', 1, {}],
    ['rule', 'a', always, 'b'],
    ['rules', always],
    ['transform', String, always],
    ['schema', String, {}],
  ])('to %s', (name, ...given) => {
    expect(() => helpers[name](...given)).not.toThrow();
    expect(() => helpers[name](...given, 1)).toThrow(/was given 1 argument too many/);
  });
});

describe('a predicate that answers with something other than a verdict', () => {
  const above = (least) => (value) => value > least;
  mistakes([
    [
      () => conforms({ a: 1 }, { a: above }),
      'Invalid schema for the value at /a: the predicate returned a function. If it makes predicates, call it.',
    ],
    [
      () => conforms({ a: 1 }, { a: z.string }),
      'Invalid schema for the value at /a: the predicate returned a schema. Call the function, or write lazy(() => …).',
    ],
    [
      () => conforms({ a: 1 }, { a: (value) => ratify(value, String) }),
      'Invalid schema for the value at /a: the predicate returned a report. Return its .valid, or use conforms(…).',
    ],
  ]);
});

describe('a helper that is not called', () => {
  mistakes([
    [
      () => conforms({ id: 'a' }, { id: integer }),
      'Invalid schema at /id: integer is a helper, not a schema. Call it: integer(…).',
    ],
    [
      () => conforms({ id: 'a' }, { id: coerce.integer }),
      'Invalid schema at /id: coerce.integer is a helper, not a schema. Call it: coerce.integer(…).',
    ],
  ]);

  test.each([...Object.entries(helpers), ...Object.entries(coerce)])('%s', (_name, helper) => {
    expect(() => conforms({ a: {} }, { a: helper })).toThrow(/is a helper, not a schema/);
    expect(() => ratify({}, helper)).toThrow(SchemaError);
  });
});
