import {
  absent,
  anything,
  array,
  nullable,
  nullish,
  object,
  optional,
  record,
  schema,
  string,
  tuple,
} from '@ratify/core';
import { verdicts } from './cases';

verdicts([
  {
    schema: schema({ a: anything }),
    accepts: [{ a: null }, { a: 0 }],
    rejects: [
      [{}, '[missing-key] /a: missing key'],
      [{ a: undefined }, '[missing-key] /a: missing key'],
    ],
  },
  {
    schema: schema({ a: absent }),
    accepts: [{}, { a: null }, { a: undefined }],
    rejects: [
      [{ a: false }, '[value] /a: expected null or nothing, got false'],
      [{ a: '' }, '[value] /a: expected null or nothing, got ""'],
    ],
  },
  {
    schema: schema({ a: optional(String) }),
    accepts: [{}, { a: undefined }, { a: '' }],
    rejects: [
      [{ a: null }, '[type] /a: expected String, got null'],
      [[], '[type] (root): expected an object, got []'],
      [new Map(), '[type] (root): expected an object, got Map {}'],
    ],
  },
  {
    schema: schema({ userName: optional(String) }),
    rejects: [
      [{ user_name: 'ada' }, '[extra-key] /user_name: unexpected key, holding "ada" (did you mean "userName"?)'],
    ],
  },
  {
    schema: schema({ a: optional(Number, { default: 1 }) }),
    accepts: [{}, { a: 2 }],
    rejects: [[{ a: '1' }, '[type] /a: expected Number, got "1"']],
  },
  {
    schema: schema({ a: nullable(String) }),
    accepts: [{ a: null }, { a: '' }],
    rejects: [
      [{}, '[missing-key] /a: missing key, expected String or null'],
      [{ a: 1 }, '[type] /a: expected String or null, got 1'],
    ],
  },
  {
    schema: schema({ a: nullish({ b: Number }) }),
    accepts: [{}, { a: null }, { a: { b: 1 } }],
    rejects: [
      [{ a: 1 }, '[type] /a: expected an object or null, got 1'],
      [{ a: { b: '1' } }, '[type] /a/b: expected Number, got "1"'],
    ],
  },

  {
    schema: array(Number),
    accepts: [[], [1]],
    rejects: [
      [[1, '2'], '[type] /1: expected Number, got "2"'],
      [{ length: 0 }, '[type] (root): expected an array, got { length: 0 }'],
      [new Array(1), '[type] /0: expected Number, got undefined'],
    ],
  },
  {
    schema: array(Number, { length: 2 }),
    accepts: [[1, 2]],
    rejects: [[['1'], '[length] (root): expected 2 items, got 1: ["1"]', '[type] /0: expected Number, got "1"']],
  },
  {
    schema: array(anything, { minLength: 1, maxLength: 2 }),
    accepts: [[1], [1, 2]],
    rejects: [
      [[], '[length] (root): expected 1 to 2 items, got []'],
      [[1, 2, 3], '[length] (root): expected 1 to 2 items, got 3: [1, 2, 3]'],
      ['ab', '[type] (root): expected an array, got "ab"'],
    ],
  },
  {
    schema: array(anything, { unique: true }),
    accepts: [[1, '1', [1], { a: 1 }, { a: '1' }]],
    rejects: [
      [[1, 2, 1], '[unique] /2: duplicate of item 0, holding 1'],
      [
        [
          { a: 1, b: 2 },
          { b: 2, a: 1 },
        ],
        '[unique] /1: duplicate of item 0, holding { a: 1, b: 2 }',
      ],
      [[Number.NaN, Number.NaN], '[unique] /1: duplicate of item 0, holding NaN'],
      [[new Date(0), new Date(0)], '[unique] /1: duplicate of item 0, holding Date(1970-01-01T00:00:00.000Z)'],
    ],
  },
  { schema: array(object({ length: 3 })), accepts: [[{ length: 3 }]] },

  { schema: tuple([]), accepts: [[]], rejects: [[[1], '[length] (root): expected no items, got 1: [1]']] },
  {
    schema: tuple([String, Number]),
    accepts: [['a', 1]],
    rejects: [
      [[1, 'a'], '[type] /0: expected String, got 1', '[type] /1: expected Number, got "a"'],
      [['a'], '[length] (root): expected 2 items, got 1: ["a"]'],
      [['a', 1, 2], '[length] (root): expected 2 items, got 3: ["a", 1, 2]'],
      [{ 0: 'a', 1: 1 }, '[type] (root): expected an array of 2 items, got { "0": "a", "1": 1 }'],
    ],
  },
  {
    schema: tuple([String, optional(Number)]),
    accepts: [['a'], ['a', 1]],
    rejects: [
      [[], '[length] (root): expected 1 to 2 items, got []'],
      [['a', null], '[type] /1: expected Number, got null'],
    ],
  },
  { schema: tuple([anything]), accepts: [[null]], rejects: [[[], '[length] (root): expected 1 item, got []']] },
  {
    schema: tuple([absent, String]),
    accepts: [[null, 'a']],
    rejects: [[[], '[length] (root): expected 2 items, got []']],
  },
  {
    schema: tuple([String], { rest: Number }),
    accepts: [['a'], ['a', 1, 2]],
    rejects: [
      [['a', 1, 'b'], '[type] /2: expected Number, got "b"'],
      [[], '[length] (root): expected at least 1 item, got []'],
    ],
  },
  { schema: tuple([], { rest: null }), accepts: [[null]], rejects: [[[0], '[value] /0: expected null, got 0']] },

  {
    schema: object({ a: Number }),
    accepts: [{ a: 1 }],
    rejects: [[{ a: 1, b: 2 }, '[extra-key] /b: unexpected key, holding 2']],
  },
  {
    schema: object({ a: { b: Number } }, { extraKeys: 'allow' }),
    accepts: [{ a: { b: 1 }, c: 1 }],
    rejects: [[{ a: { b: 1, c: 1 } }, '[extra-key] /a/c: unexpected key, holding 1']],
  },
  {
    title: "a schema's own extraKeys against the caller's",
    schema: object({ a: { b: Number } }, { extraKeys: 'reject' }),
    options: { extraKeys: 'allow' },
    accepts: [{ a: { b: 1, c: 1 } }],
    rejects: [[{ a: { b: 1 }, c: 1 }, '[extra-key] /c: unexpected key, holding 1']],
  },
  {
    schema: object({ 'x-id': /^\d/ }, { patterns: [[/^x-/g, string({ maxLength: 2 })]] }),
    accepts: [{ 'x-id': '1', 'x-a': 'a', 'x-b': 'b' }],
    rejects: [
      [
        { 'x-id': '1', 'x-a': 1, y: 1 },
        '[type] /x-a: expected a string of at most 2 characters, got 1',
        '[extra-key] /y: unexpected key, holding 1',
      ],
      [{ 'x-id': '123' }, '[length] /x-id: expected a string of at most 2 characters, got "123" (3 characters)'],
    ],
  },
  {
    schema: object(object({ a: Number }, { patterns: [[/^x/, Number]] }), { extraKeys: 'allow' }),
    accepts: [{ a: 1, b: '' }],
    rejects: [[{ a: 1, x: '' }, '[type] /x: expected Number, got ""']],
  },
  {
    schema: object(new Map([['a', Number]]), { extraKeys: 'allow' }),
    accepts: [
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
    ],
    rejects: [[{ a: 1 }, '[type] (root): expected a Map, got { a: 1 }']],
  },

  {
    schema: record(Number),
    accepts: [{}, { a: 1, b: undefined }],
    rejects: [
      [{ a: '1' }, '[type] /a: expected Number, got "1"'],
      [[], '[type] (root): expected an object, got []'],
      [new Date(0), '[type] (root): expected an object, got Date(1970-01-01T00:00:00.000Z)'],
      [new Map([['a', '1']]), '[type] (root): expected an object, got Map { "a" => "1" }'],
      [JSON.parse('{"__proto__":"1"}'), '[type] /__proto__: expected Number, got "1"'],
    ],
  },
  {
    schema: record(Number, { keys: /^[a-z]{2}$/ }),
    accepts: [{ en: 1 }],
    rejects: [
      [
        { eng: '1' },
        '[invalid-key] /eng: invalid key, expected a string matching /^[a-z]{2}$/',
        '[type] /eng: expected Number, got "1"',
      ],
    ],
  },
  {
    schema: record(Number, { keys: ['a', 'b'] }),
    accepts: [{ b: 1 }],
    rejects: [[{ c: 1 }, '[invalid-key] /c: invalid key, expected "a" or "b"']],
  },

  {
    schema: schema({ a: schema({ b: { c: Number } }, { extraKeys: 'allow' }) }),
    options: { extraKeys: 'reject' },
    accepts: [{ a: { b: { c: 1, x: 1 }, x: 1 } }],
    rejects: [[{ a: { b: { c: 1 } }, x: 1 }, '[extra-key] /x: unexpected key, holding 1']],
  },
]);
