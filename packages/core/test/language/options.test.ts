import { allOf, equal, integer, object, optional, ratify, record, schema, string } from '@ratify/core';
import { describe } from 'vitest';
import { mistakes, verdicts } from './cases';

describe('ignoreKeyCase', () => {
  const options = { ignoreKeyCase: true };
  verdicts([
    {
      schema: schema({ userId: Number }),
      options,
      accepts: [{ userId: 1 }, { user_id: 1 }, { 'User-Id': 1 }, { USER_ID: 1 }, { user_id: 1, userId: undefined }],
      rejects: [
        [{ user_id: '1' }, '[type] /user_id: expected Number, got "1"'],
        [{ user_id: 1, userId: 1 }, '[ambiguous-key] /userId: ambiguous key, the value has "userId" and "user_id"'],
        [
          { user: 1 },
          '[missing-key] /userId: missing key, expected Number',
          '[extra-key] /user: unexpected key, holding 1',
        ],
        [new Map([['userId', 1]]), '[type] (root): expected an object, got Map { "userId" => 1 }'],
      ],
    },
    {
      schema: schema({ line_items: [{ unit_price: optional(Number) }] }),
      options,
      accepts: [{ lineItems: [{ UnitPrice: 1 }, {}] }],
      rejects: [[{ lineItems: [{ unitPrice: '1' }] }, '[type] /lineItems/0/unitPrice: expected Number, got "1"']],
    },
    {
      schema: schema({ state: 'in_stock' }),
      options,
      rejects: [[{ State: 'inStock' }, '[value] /State: expected "in_stock", got "inStock"']],
    },
    {
      schema: schema({ id: Number }),
      options,
      rejects: [[{ _id: 1 }, '[missing-key] /id: missing key (found "_id")']],
    },
    { schema: equal({ userId: 1 }), options, accepts: [{ user_id: 1 }] },
    { schema: allOf({ userId: Number }, { userName: String }), options, accepts: [{ user_id: 1, user_name: '' }] },
    {
      schema: record(Number),
      options,
      rejects: [[{ a_b: 1, aB: 1 }, '[ambiguous-key] /aB: ambiguous key, the value has "aB" and "a_b"']],
    },
    {
      schema: object({}, { patterns: [[/^x-/, String]] }),
      options,
      accepts: [{ 'x-a': '' }],
      rejects: [[{ 'X-A': 1 }, '[extra-key] /X-A: unexpected key, holding 1']],
    },
    {
      schema: schema({ outerKey: schema({ innerKey: Number }, options) }),
      accepts: [{ outerKey: { inner_key: 1 } }],
      rejects: [[{ outer_key: { inner_key: 1 } }, '[missing-key] /outerKey: missing key (found "outer_key")']],
    },
  ]);
});

describe('messages', () => {
  const signUp = { name: string({ minLength: 2 }), age: integer() };
  verdicts([
    {
      title: 'words only the codes that it names',
      schema: signUp,
      options: {
        messages: { 'missing-key': ({ path }) => `${path.at(-1)} is required`, 'extra-key': 'is not allowed' },
      },
      accepts: [{ name: 'Al', age: 1 }],
      rejects: [
        [
          { name: 'A', admin: true },
          '[length] /name: expected a string of at least 2 characters, got "A" (1 character)',
          '[missing-key] /age: age is required',
          '[extra-key] /admin: is not allowed',
        ],
      ],
    },
    {
      title: 'is given the usual message',
      schema: signUp,
      options: { messages: { type: ({ expected, actual, message }) => `${expected} | ${actual} | ${message}` } },
      rejects: [[{ name: 'Al', age: 'x' }, '[type] /age: an integer | x | expected an integer, got "x"']],
    },
    {
      title: 'gives way to withMessage',
      schema: { a: integer().withMessage('own'), b: Number },
      options: { messages: { type: 'general' } },
      rejects: [[{ a: '', b: '' }, '[type] /a: own', '[type] /b: general']],
    },
    {
      title: 'set on a schema holds within it',
      schema: { a: schema({ x: Number }, { messages: { type: 'inner' } }), b: Number },
      options: { messages: { type: 'outer', 'extra-key': 'outer' } },
      rejects: [[{ a: { x: '', y: 1 }, b: '' }, '[type] /a/x: inner', '[extra-key] /a/y: outer', '[type] /b: outer']],
    },
  ]);
});

describe('bad options', () => {
  mistakes([
    [
      () => ratify(1, Number, { ignoreCase: true }),
      'Invalid options: unknown option "ignoreCase". The options are extraKeys, indifferentAccess, ignoreKeyCase, messages, maxMismatches, quoteValues, showSecrets.',
    ],
    [
      () => ratify(1, Number, { ignoreKeyCase: 'yes' }),
      'Invalid options: ignoreKeyCase must be true or false, got "yes".',
    ],
    [
      () => ratify(1, Number, { messages: { missingKey: 'a' } }),
      'Invalid messages: unknown option "missingKey". Did you mean "missing-key"?',
    ],
    [() => ratify(1, Number, { messages: { type: 1 } }), 'Invalid messages: "type" must be text or a function, got 1.'],
    [
      () => ratify(1, String, { messages: { type: () => {} } }).message,
      'The message function for the mismatch at (root) must return text, got undefined.',
    ],
    [
      () => ratify(1, Number, { maxMismatches: -1 }),
      'Invalid options: maxMismatches must be a whole number, 0 or more, got -1.',
    ],
  ]);
});
