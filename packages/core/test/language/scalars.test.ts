import { runInNewContext } from 'node:vm';
import { coerce, integer, number, range, string } from '@ratify/core';
import { verdicts } from './cases';

verdicts([
  {
    schema: string(),
    accepts: ['', 'a'],
    rejects: [
      [1, '[type] (root): expected a string, got 1'],
      [new String('a'), '[type] (root): expected a string, got new String("a")'],
    ],
  },
  {
    schema: string({ length: 2 }),
    accepts: ['ab', '😀😀'],
    rejects: [
      ['😀', '[length] (root): expected a string of 2 characters, got "😀" (1 character)'],
      ['abc', '[length] (root): expected a string of 2 characters, got "abc" (3 characters)'],
    ],
  },
  {
    schema: string({ minLength: 1, maxLength: 3 }),
    accepts: ['a', '😀😀😀'],
    rejects: [
      ['', '[length] (root): expected a string of 1 to 3 characters, got "" (0 characters)'],
      ['abcd', '[length] (root): expected a string of 1 to 3 characters, got "abcd" (4 characters)'],
      [['a'], '[type] (root): expected a string of 1 to 3 characters, got ["a"]'],
    ],
  },
  {
    schema: string({ pattern: /a/gy }),
    accepts: ['a', 'ab', 'a'],
    rejects: [['b', '[pattern] (root): expected a string matching /a/gy, got "b"']],
  },
  {
    schema: string({ pattern: runInNewContext('/^b/') }),
    accepts: ['b'],
    rejects: [['ab', '[pattern] (root): expected a string matching /^b/, got "ab"']],
  },
  {
    schema: string({ nonBlank: true }),
    accepts: [' a '],
    rejects: [
      ['', '[pattern] (root): expected a non-blank string, got ""'],
      [' \t\n', '[pattern] (root): expected a non-blank string, got " \\t\\n"'],
    ],
  },
  {
    schema: string({ format: 'email' }),
    accepts: ['ada@example.com'],
    rejects: [
      ['ada', '[format] (root): expected a string in "email" format, got "ada"'],
      [null, '[type] (root): expected a string in "email" format, got null'],
    ],
  },
  {
    schema: string({ minLength: 3, pattern: /^\d+$/ }),
    accepts: ['123'],
    rejects: [
      ['a', '[length] (root): expected a string of at least 3 characters matching /^\\d+$/, got "a" (1 character)'],
    ],
  },
  {
    title: 'options that limit nothing',
    schema: string({ minLength: undefined, maxLength: Infinity, nonBlank: false }),
    accepts: [''],
  },

  {
    schema: number(),
    accepts: [0, -1.5],
    rejects: [
      ['1', '[type] (root): expected a number, got "1"'],
      [Number.NaN, '[type] (root): expected a number, got NaN'],
      [Infinity, '[type] (root): expected a number, got Infinity'],
      [1n, '[type] (root): expected a number, got 1n'],
    ],
  },
  {
    schema: number({ min: 0, max: 1 }),
    accepts: [0, -0, 1],
    rejects: [
      [-0.1, '[range] (root): expected a number from 0 to 1, got -0.1'],
      [1.1, '[range] (root): expected a number from 0 to 1, got 1.1'],
      [null, '[type] (root): expected a number from 0 to 1, got null'],
    ],
  },
  {
    schema: number({ greaterThan: 0, lessThan: 1 }),
    accepts: [0.5],
    rejects: [
      [0, '[range] (root): expected a number greater than 0 and less than 1, got 0'],
      [1, '[range] (root): expected a number greater than 0 and less than 1, got 1'],
    ],
  },
  {
    schema: number({ multipleOf: 0.1 }),
    accepts: [0.3, -0.7, 0, 1e21],
    rejects: [
      [0.35, '[range] (root): expected a number divisible by 0.1, got 0.35'],
      [1e-12, '[range] (root): expected a number divisible by 0.1, got 1e-12'],
    ],
  },
  { schema: number({ min: 0.25, max: 0.35, multipleOf: 0.1 }), accepts: [0.3] },
  { schema: number({ min: 2, max: 2 }), accepts: [2] },
  {
    schema: integer(),
    accepts: [0, -3, 2 ** 53],
    rejects: [
      [1.5, '[type] (root): expected an integer, got 1.5'],
      ['1', '[type] (root): expected an integer, got "1"'],
    ],
  },
  {
    schema: integer({ greaterThan: 1, lessThan: 3 }),
    accepts: [2],
    rejects: [[3, '[range] (root): expected an integer greater than 1 and less than 3, got 3']],
  },
  {
    schema: integer({ min: 1, max: Infinity, multipleOf: 5 }),
    accepts: [5],
    rejects: [
      [7, '[range] (root): expected an integer no less than 1 and divisible by 5, got 7'],
      [0, '[range] (root): expected an integer no less than 1 and divisible by 5, got 0'],
    ],
  },
  {
    schema: integer({ min: 1, max: 3, multipleOf: 1.5 }),
    accepts: [3],
    rejects: [[1.5, '[type] (root): expected an integer from 1 to 3 and divisible by 1.5, got 1.5']],
  },

  {
    schema: range(1, 5),
    accepts: [1, 2.5, 5],
    rejects: [
      [6, '[range] (root): expected a number from 1 to 5, got 6'],
      ['3', '[type] (root): expected a number from 1 to 5, got "3"'],
      [3n, '[type] (root): expected a number from 1 to 5, got 3n'],
      [Number.NaN, '[type] (root): expected a number from 1 to 5, got NaN'],
    ],
  },
  {
    schema: range(0, undefined),
    accepts: [0, 1e300],
    rejects: [
      [-1, '[range] (root): expected a number no less than 0, got -1'],
      [null, '[type] (root): expected a number no less than 0, got null'],
      [Infinity, '[type] (root): expected a number no less than 0, got Infinity'],
    ],
  },
  {
    schema: range(-Infinity, 0),
    accepts: [-1],
    rejects: [[1, '[range] (root): expected a number no more than 0, got 1']],
  },
  {
    schema: range(1n, 5n),
    accepts: [5n],
    rejects: [
      [0n, '[range] (root): expected a bigint from 1n to 5n, got 0n'],
      [3, '[type] (root): expected a bigint from 1n to 5n, got 3'],
    ],
  },
  {
    schema: range('a', 'f'),
    accepts: ['a', 'cat'],
    rejects: [
      ['B', '[range] (root): expected a string from "a" to "f", got "B"'],
      [1, '[type] (root): expected a string from "a" to "f", got 1'],
    ],
  },
  {
    schema: range(new Date(0), new Date(1000)),
    accepts: [new Date(1000), runInNewContext('new Date(5)')],
    rejects: [
      [
        new Date(1001),
        '[range] (root): expected a date from Date(1970-01-01T00:00:00.000Z) to Date(1970-01-01T00:00:01.000Z), got Date(1970-01-01T00:00:01.001Z)',
      ],
      [
        5,
        '[type] (root): expected a date from Date(1970-01-01T00:00:00.000Z) to Date(1970-01-01T00:00:01.000Z), got 5',
      ],
      [
        new Date(Number.NaN),
        '[type] (root): expected a date from Date(1970-01-01T00:00:00.000Z) to Date(1970-01-01T00:00:01.000Z), got Invalid Date',
      ],
    ],
  },

  {
    schema: coerce.integer({ min: 1 }),
    accepts: [1, '12', '+3'],
    rejects: [
      ['0', '[range] (root): expected an integer no less than 1 (or its digits as text), got "0"'],
      ['1.5', '[type] (root): expected an integer no less than 1 (or its digits as text), got "1.5"'],
      ['', '[type] (root): expected an integer no less than 1 (or its digits as text), got ""'],
      [' ', '[type] (root): expected an integer no less than 1 (or its digits as text), got " "'],
      ['0x1A', '[type] (root): expected an integer no less than 1 (or its digits as text), got "0x1A"'],
      [true, '[type] (root): expected an integer no less than 1 (or its digits as text), got true'],
    ],
  },
  {
    schema: coerce.number({ lessThan: 10 }),
    accepts: [9.5, '-1.5e3'],
    rejects: [
      ['10', '[range] (root): expected a number less than 10 (or its digits as text), got "10"'],
      ['Infinity', '[type] (root): expected a number less than 10 (or its digits as text), got "Infinity"'],
      [null, '[type] (root): expected a number less than 10 (or its digits as text), got null'],
    ],
  },
  {
    schema: coerce.boolean(),
    accepts: [false, 'true', 'false'],
    rejects: [
      ['yes', '[type] (root): expected a boolean (or the text "true" or "false"), got "yes"'],
      [1, '[type] (root): expected a boolean (or the text "true" or "false"), got 1'],
    ],
  },
  {
    schema: coerce.date(),
    accepts: [new Date(0), '2024-02-29', '2024-02-29T10:00:00+01:00'],
    rejects: [
      [
        '2024-02-30',
        '[type] (root): expected a Date (or an ISO 8601 date, or date and time with a zone), got "2024-02-30"',
      ],
      [0, '[type] (root): expected a Date (or an ISO 8601 date, or date and time with a zone), got 0'],
    ],
  },
  {
    schema: coerce.epochSeconds(),
    accepts: [0, '1700000000'],
    rejects: [['soon', '[type] (root): expected a number of seconds since 1970 (or its digits as text), got "soon"']],
  },
  {
    schema: coerce.url(),
    accepts: ['https://example.com', new URL('https://example.com')],
    rejects: [['/users', '[type] (root): expected a URL (or an absolute URL as text), got "/users"']],
  },
  {
    schema: coerce.regexp(),
    accepts: ['^a+$', /a/],
    rejects: [['(', '[type] (root): expected a RegExp (or its source as text), got "("']],
  },
]);
