import {
  absent,
  allOf,
  anyOf,
  anything,
  array,
  coerce,
  conforms,
  equal,
  integer,
  LimitError,
  lazy,
  not,
  nullable,
  number,
  object,
  optional,
  range,
  record,
  rule,
  rules,
  SchemaError,
  schema,
  string,
  toJsonSchema,
  transform,
  tuple,
} from '@ratify/core';
import { jsonSchema } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { compileWithAjv } from '../support/ajv';

const bare = ({ $schema, ...keywords }) => keywords;
const exported = (literal, options) => bare(toJsonSchema(literal, options));
const closed = (properties, required) => ({
  type: 'object',
  properties,
  ...(required && { required }),
  additionalProperties: false,
});

const TEXT = { type: 'string' };
const NUMBER = { type: 'number' };
const isEven = (value) => value % 2 === 0;

/** Checks Ajv and Ratify against the verdicts given. */
function expectAgreement(literal, accepted, refused) {
  for (const target of ['draft-2020-12', 'draft-07']) {
    for (const judge of [compileWithAjv(toJsonSchema(literal, { target })), (value) => conforms(value, literal)]) {
      expect(accepted.filter((value) => !judge(value))).toEqual([]);
      expect(refused.filter((value) => judge(value))).toEqual([]);
    }
  }
}

test.each([
  [undefined, 'https://json-schema.org/draft/2020-12/schema'],
  ['draft-07', 'http://json-schema.org/draft-07/schema#'],
  ['draft-03', 'http://json-schema.org/draft-03/schema#'],
])('target %s names its draft', (target, $schema) => {
  expect(toJsonSchema(String, { target })).toStrictEqual({ $schema, type: 'string' });
});

describe('draft 2020-12', () => {
  test.each([
    ['a constant', 'a', { const: 'a' }],
    ['constants', nullable(['a', 1, 'a']), { enum: ['a', 1, null] }],
    ['alternatives', [String, null], { anyOf: [TEXT, { type: 'null' }] }],
    ['keys', { a: anything, b: absent, c: optional(String) }, closed({ a: {}, b: { type: 'null' }, c: TEXT }, ['a'])],
    ['a regexp', /^https?:\/\/.+/g, { type: 'string', pattern: '^https?:\\/\\/.+' }],
    [
      'a format',
      string({ format: 'uuid', length: 36 }),
      { type: 'string', format: 'uuid', minLength: 36, maxLength: 36 },
    ],
    ['a format that JSON Schema lacks', string({ format: 'digits' }), { type: 'string', pattern: '^\\d+$' }],
    [
      'bounds',
      number({ greaterThan: 0, max: 1, multipleOf: 0.1 }),
      { type: 'number', exclusiveMinimum: 0, maximum: 1, multipleOf: 0.1 },
    ],
    ['an open range', range(1, undefined), { type: 'number', minimum: 1 }],
    [
      'an array',
      array(String, { minLength: 1, unique: true }),
      { type: 'array', items: TEXT, minItems: 1, uniqueItems: true },
    ],
    ['the empty array', [], { type: 'array', maxItems: 0 }],
    [
      'a tuple',
      tuple([String, optional(Number)]),
      { type: 'array', prefixItems: [TEXT, NUMBER], minItems: 1, maxItems: 2 },
    ],
    [
      'a tuple with a rest',
      tuple([String], { rest: Number }),
      { type: 'array', prefixItems: [TEXT], items: NUMBER, minItems: 1 },
    ],
    [
      'pattern keys',
      object({}, { patterns: [[/^x-/, String]] }),
      { ...closed({}), patternProperties: { '^x-': TEXT } },
    ],
    [
      'a record',
      record(Number, { keys: String }),
      { type: 'object', additionalProperties: NUMBER, propertyNames: TEXT },
    ],
    ['pooled keys', allOf({ a: String }, { b: Number }), closed({ a: TEXT, b: NUMBER }, ['a', 'b'])],
    ['a default', { a: optional(Number, { default: 1 }) }, closed({ a: { type: 'number', default: 1 } })],
    ['a transform, by its input', transform(String, (text) => text.length), TEXT],
    ['a title', string().withDoc('Name'), { type: 'string', title: 'Name' }],
    [
      'a title and description',
      string().withDoc('Name\n\nIn full.\n\nNo initials.'),
      { type: 'string', title: 'Name', description: 'In full.\n\nNo initials.' },
    ],
    ['a description alone', string().withDoc('One\ntwo'), { type: 'string', description: 'One\ntwo' }],
    [
      'hidden keys',
      { a: String, b: schema(isEven).withDoc(false), c: optional(string().withDoc(false)) },
      closed({ a: TEXT }, ['a']),
    ],
    [
      'a Map under indifferent access',
      schema(
        new Map([
          [Symbol('a'), String],
          [1, Number],
        ]),
      ).withIndifferentAccess(),
      closed({ a: TEXT, 1: NUMBER }, ['a', '1']),
    ],
    ['a lazy schema that does not recur', lazy(() => String), TEXT],
  ])('%s', (_, literal, keywords) => {
    expect(exported(literal)).toStrictEqual(keywords);
  });

  test('an own __proto__ stays a key', () => {
    expect(JSON.stringify(toJsonSchema({ ['__proto__']: String }).properties)).toBe('{"__proto__":{"type":"string"}}');
  });

  test('a default is copied, and left out if JSON cannot hold it', () => {
    const tags = optional([String], { default: ['a'] });
    toJsonSchema(tags).default.push('b');
    expect(toJsonSchema(tags).default).toEqual(['a']);
    expect(toJsonSchema(optional(coerce.date(), { default: new Date(0) }))).not.toHaveProperty('default');
  });
});

describe('older drafts', () => {
  test.each([
    [
      'draft-07',
      tuple([String], { rest: Number }),
      { type: 'array', items: [TEXT], additionalItems: NUMBER, minItems: 1 },
    ],
    [
      'draft-07',
      string({ format: 'uuid' }),
      { type: 'string', pattern: '^[\\dA-Fa-f]{8}(?:-[\\dA-Fa-f]{4}){3}-[\\dA-Fa-f]{12}$' },
    ],
    [
      'draft-03',
      { age: integer({ greaterThan: 18 }) },
      closed({ age: { type: 'integer', required: true, minimum: 18, exclusiveMinimum: true } }),
    ],
    [
      'draft-03',
      number({ min: 1, greaterThan: 0, max: 5, lessThan: 5, multipleOf: 2 }),
      { type: 'number', minimum: 1, maximum: 5, exclusiveMaximum: true, divisibleBy: 2 },
    ],
    ['draft-03', 'a', { enum: ['a'] }],
    ['draft-03', [String, Number, String], { type: [TEXT, NUMBER] }],
    ['draft-03', allOf(String, not('')), { extends: [TEXT, { disallow: [{ enum: [''] }] }] }],
    ['draft-03', string({ format: 'hostname' }), { type: 'string', format: 'host-name' }],
    [
      'draft-03',
      string({ format: 'ip' }),
      {
        type: 'string',
        extends: [
          {
            type: [
              { type: 'string', format: 'ip-address' },
              { type: 'string', format: 'ipv6' },
            ],
          },
        ],
      },
    ],
  ])('%s: %s', (target, literal, keywords) => {
    expect(exported(literal, { target })).toStrictEqual(keywords);
  });

  test.each([
    [record(Number, { keys: /^a/ }), 'a schema for keys'],
    [string({ format: 'time' }), 'the format time'],
  ])('draft-03 cannot express %s', (literal, what) => {
    expect(() => toJsonSchema(literal, { target: 'draft-03' })).toThrow(`JSON Schema draft-03 cannot express ${what}.`);
  });
});

describe('recursion', () => {
  const tree = lazy(() => ({ children: [tree] }));

  test('goes through $ref', () => {
    const $ref = '#/$defs/schema1';
    expect(exported(tree)).toStrictEqual({
      $ref,
      $defs: { schema1: closed({ children: { type: 'array', items: { $ref } } }, ['children']) },
    });
  });

  test('sets nothing beside $ref in a draft that would ignore it', () => {
    const { properties } = toJsonSchema({ tree }, { target: 'draft-03' });
    expect(properties).toStrictEqual({ tree: { extends: [{ $ref: '#/definitions/schema1' }], required: true } });
  });

  test('knows a lazy schema by its function', () => {
    const list = () => ({ next: nullable(lazy(list)) });
    expectAgreement(list(), [{ next: { next: null } }], [{ next: { next: 1 } }]);
  });

  test('follows two schemas that refer to each other', () => {
    const user = { posts: [lazy(() => post)] };
    const post = { author: optional(lazy(() => user)) };
    expectAgreement(user, [{ posts: [{ author: { posts: [{}] } }] }], [{ posts: [{ author: {} }] }]);
  });

  test('ends where allOf pools schemas that recur', () => {
    const named = { name: String, next: optional(lazy(() => named)) };
    const aged = { age: Number, next: optional(lazy(() => aged)) };
    const last = { name: 'a', age: 1 };
    expectAgreement(
      allOf(named, aged),
      [{ ...last, next: { ...last, next: last } }],
      [{ ...last, next: { ...last, next: { age: 1 } } }],
    );
  });

  test('keeps apart the uses of one schema under different options', () => {
    const wide = { children: [{ children: [], more: 1 }] };
    const narrow = { children: [] };
    expectAgreement(
      { open: schema(tree, { extraKeys: 'allow' }), shut: tree },
      [{ open: wide, shut: narrow }],
      [{ open: narrow, shut: wide }],
    );
  });

  test('stops at the limit when a schema never repeats', () => {
    const endless = () => [lazy(() => endless())];
    expect(() => toJsonSchema(endless())).toThrow(LimitError);
  });

  test('reaches the limit of nesting', () => {
    const deep = Array.from({ length: 1000 }).reduce((inner) => ({ a: nullable(inner) }), String);
    expect(toJsonSchema(deep).required).toEqual(['a']);
  });
});

describe('agreement with Ajv', () => {
  test.each([
    [coerce.integer(), [1, '-12'], [1.5, '1.5', '', '0x1A', '9007199254740993']],
    [coerce.number(), [1.5, '1.5', '1e3'], ['', '1e999', '1e-999', 'NaN']],
    [coerce.epochSeconds(), [1, '1.5'], [9e12, '9000000000000', '']],
    [coerce.date(), ['2024-02-29', '2024-02-29T12:00:00Z'], ['2024-02-30', '2016-12-31T23:59:60Z', 0]],
    [equal(-10, { floatTolerance: 0.1 }), [-10.9, -9.1], [-11.1, -8.9]],
    [allOf(optional({ a: 1 }), { b: 2 }), [{ a: 1, b: 2 }], [{ b: 2 }, null]],
    [allOf({ id: Number }, anyOf({ a: 1 }, { b: 2 })), [{ id: 1, b: 2 }], [{ id: 1, a: 1, b: 2 }]],
    [
      object(
        { ab: String },
        {
          patterns: [
            [/^a/, /x/],
            [/^a/, /y/],
          ],
        },
      ),
      [{ ab: 'xy', a: 'yx' }],
      [{ ab: 'x' }, { ab: 'y' }],
    ],
  ])('%s', expectAgreement);

  test('a draft-07 document that is only a $ref keeps its definitions', () => {
    const id = jsonSchema(
      { $ref: '#/definitions/id', definitions: { id: { type: 'integer' } } },
      { dialect: 'draft-07' },
    );
    const validate = compileWithAjv(toJsonSchema([id], { target: 'draft-07' }));
    expect([validate([1]), validate(['1'])]).toEqual([true, false]);
  });

  test('a JSON Schema keeps its own references, nested and used twice', () => {
    for (const target of ['draft-2020-12', 'draft-07']) {
      const list = jsonSchema({ type: 'array', items: { $ref: '#' } }, { dialect: target });
      const validate = compileWithAjv(toJsonSchema({ a: list, b: list }, { target }));
      expect([validate({ a: [[]], b: [] }), validate({ a: [{ a: [], b: [] }], b: [] })]).toEqual([true, false]);
    }
  });
});

describe('what JSON Schema cannot express', () => {
  const notUnicode = (source) =>
    `/${source}/, which may mean something else with the u flag that patterns are read with (write it with that flag)`;

  test.each(
    [
      [isEven, 'a predicate'],
      [rule('even', isEven), 'the rule "even"'],
      [rules(() => {}), 'a rule block'],
      [expect.any(String), 'an asymmetric matcher'],
      [z.string().refine(isEven), 'a schema from "zod"'],
      [Date, 'an instance of Date'],
      [BigInt, 'BigInt'],
      [1n, 'the value 1n'],
      [Number.NaN, 'the value NaN'],
      [new Map([['a', 1]]), 'a Map'],
      [{ [Symbol('a')]: 1 }, 'the key Symbol(a)'],
      [/a/i, 'the i flag of /a/i'],
      [/^a/m, 'the m flag of /^a/m'],
      [/a/y, 'the y flag of /a/y'],
      [object({}, { patterns: [[/a./s, 1]] }), 'the s flag of /a./s'],
      ...['^.$', '^[^a]{1,3}$', '\\p{L}', '[😀]', '😀+', 'a\\-b'].map((source) => [
        new RegExp(source),
        notUnicode(source),
      ]),
      [not(/^.+.+$/), notUnicode('^.+.+$')],
      [string({ format: 'json' }), 'the format json'],
      [range('a', 'z'), 'a range of strings'],
      [coerce.integer({ min: 1 }), 'bounds on a number given as text'],
      [coerce.url(), 'the text that coerce.url() takes'],
      [not(coerce.number()), 'not() of coerce.number()'],
      [equal({ a: 1, b: 2 }, { strictKeyOrder: true }), 'strictKeyOrder'],
      [schema({ userId: 1 }, { ignoreKeyCase: true }), 'ignoreKeyCase'],
    ].map(([literal, what]) => [what, literal]),
  )('%s throws with its path', (what, literal) => {
    expect(() => toJsonSchema({ items: array({ id: literal }) })).toThrow(
      new SchemaError(
        `Cannot export /items/*/id: JSON Schema draft-2020-12 cannot express ${what}. Pass unrepresentable: 'any' to leave this check out.`,
      ),
    );
  });

  test('a JSON Schema is not rewritten for another draft, or for extraKeys', () => {
    const user = jsonSchema({ title: 'User', type: 'object' });
    expect(exported(user)).toStrictEqual({ title: 'User', type: 'object' });
    expect(() => toJsonSchema(user, { target: 'draft-07' })).toThrow(
      'draft-07 cannot express jsonSchema({ title: "User", … }).',
    );
    expect(() => toJsonSchema(schema(user, { extraKeys: 'reject' }))).toThrow('… }) with extraKeys.');
  });

  test('a key cannot be hidden inside not()', () => {
    expect(() => toJsonSchema(not({ a: string().withDoc(false) }))).toThrow(
      'Cannot export /a: JSON Schema draft-2020-12 cannot express a hidden key inside not().',
    );
  });

  test.each([
    ['leaves out a predicate', { a: isEven }, closed({ a: {} }, ['a'])],
    [
      'keeps the other demands',
      allOf(string({ pattern: /a/i, minLength: 1 }), isEven),
      { type: 'string', minLength: 1 },
    ],
    ['does not require what another library may leave out', { a: z.string().optional() }, closed({ a: {} })],
    [
      'admits the keys of a pattern it drops',
      object({}, { patterns: [[/^x/i, 1]] }),
      { type: 'object', properties: {} },
    ],
    ['does not refuse everything for not() of a predicate', not(isEven), {}],
    ['keeps what it knows under not()', not(anyOf(String, isEven)), { not: TEXT }],
  ])("unrepresentable: 'any' %s", (_, literal, keywords) => {
    expect(exported(literal, { unrepresentable: 'any' })).toStrictEqual(keywords);
  });
});

test.each([
  [
    { target: 'draft-04' },
    `toJsonSchema(): target must be one of 'draft-2020-12', 'draft-07', 'draft-03', got "draft-04".`,
  ],
  [{ unrepresentable: true }, "toJsonSchema(): unrepresentable must be one of 'throw', 'any', got true."],
  [{ traget: 'draft-07' }, 'toJsonSchema(): unknown option "traget". Did you mean "target"?'],
  ['draft-07', 'toJsonSchema(): the options must be an object, got "draft-07".'],
])('bad options %j', (options, message) => {
  expect(() => toJsonSchema(String, options)).toThrow(new SchemaError(message));
});

describe('Standard JSON Schema', () => {
  const side = (name, literal, libraryOptions) =>
    bare(schema(literal)['~standard'].jsonSchema[name]({ target: 'draft-07', libraryOptions }));

  test('input is what conforms, and output what sanitizing gives', () => {
    const query = { full: optional(coerce.boolean(), { default: false }) };
    expect(side('input', query)).toStrictEqual(
      closed({ full: { enum: [true, false, 'true', 'false'], default: false } }),
    );
    expect(side('output', query)).toStrictEqual(closed({ full: { type: 'boolean' } }, ['full']));
    expect(side('output', coerce.integer({ min: 1 }))).toStrictEqual({ type: 'integer', minimum: 1 });
  });

  test.each([
    [transform(String, Number), 'the output of a transform'],
    [coerce.date(), 'the object that coerce.date() gives'],
    [allOf(String, coerce.integer()), 'the output of an allOf() that converts'],
  ])('the output of %s is unknown', (literal, what) => {
    expect(() => side('output', literal)).toThrow(`cannot express ${what}.`);
    expect(side('output', literal, { unrepresentable: 'any' })).toStrictEqual({});
  });

  test('an unknown target throws', () => {
    expect(() => string()['~standard'].jsonSchema.input({ target: 'openapi-3.0' })).toThrow(SchemaError);
  });
});
