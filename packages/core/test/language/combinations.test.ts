import {
  allOf,
  anyOf,
  anything,
  equal,
  integer,
  lazy,
  like,
  not,
  nullable,
  object,
  optional,
  rule,
  rules,
  schema,
  string,
  transform,
} from '@ratify/core';
import { verdicts } from './cases';

const tree = schema({ name: String, children: [lazy(() => tree)] });
const chain = schema({ next: nullable(lazy(() => chain)) });
const ring = { next: null };
ring.next = ring;
const isEven = (value) => value % 2 === 0;

verdicts([
  { schema: anyOf('a'), accepts: ['a'], rejects: [[['a'], '[value] (root): expected "a", got ["a"]']] },
  {
    schema: anyOf(String, integer({ min: 1 })),
    accepts: ['', 1],
    rejects: [
      [0, '[range] (root): expected an integer no less than 1, got 0'],
      [null, '[type] (root): expected String or an integer no less than 1, got null'],
    ],
  },
  {
    schema: anyOf({ kind: 'card', last4: String }, { kind: 'bank', iban: String }),
    accepts: [{ kind: 'bank', iban: '' }],
    rejects: [
      [{ kind: 'bank', iban: 5 }, '[type] /iban: expected String, got 5'],
      [{ kind: 'cash' }, '[value] /kind: expected "card" or "bank", got "cash"'],
      [
        { kind: 'card', iban: '' },
        '[missing-key] /last4: missing key, expected String',
        '[extra-key] /iban: unexpected key, holding ""',
      ],
    ],
  },
  {
    schema: schema({ a: anyOf(optional(String), Number) }),
    accepts: [{}, { a: 1 }],
    rejects: [[{ a: true }, '[type] /a: expected String or Number, got true']],
  },

  {
    schema: allOf(string({ minLength: 3 }), /\d/),
    accepts: ['ab1'],
    rejects: [
      [
        'a',
        '[length] (root): expected a string of at least 3 characters, got "a" (1 character)',
        '[pattern] (root): expected a string matching /\\d/, got "a"',
      ],
      [1, '[type] (root): expected a string of at least 3 characters, got 1'],
    ],
  },
  {
    schema: allOf({ a: Number }, { b: String }),
    accepts: [{ a: 1, b: '' }],
    rejects: [
      [{ a: 1 }, '[missing-key] /b: missing key, expected String'],
      [{ a: 1, b: '', c: 1 }, '[extra-key] /c: unexpected key, holding 1'],
    ],
  },
  {
    schema: allOf({ a: optional(Number) }, { a: integer() }),
    accepts: [{ a: 1 }],
    rejects: [
      [{}, '[missing-key] /a: missing key, expected Number and an integer'],
      [{ a: 1.5 }, '[type] /a: expected an integer, got 1.5'],
    ],
  },
  {
    schema: allOf({ id: Number }, [{ a: 1 }, { b: 2 }]),
    accepts: [{ id: 1, b: 2 }],
    rejects: [
      [
        { id: 1, a: 1, b: 2 },
        '[alternatives] (root): expected { id: Number, a: 1 } or { id: Number, b: 2 }, got { a: 1, b: 2, id: 1 }',
      ],
    ],
  },
  {
    schema: allOf({ a: Number }, object({ b: Number }, { extraKeys: 'allow' })),
    rejects: [[{ a: 1, b: 1, c: 1 }, '[extra-key] /c: unexpected key, holding 1']],
  },

  {
    schema: not(['root', 'admin']),
    accepts: ['ada', 1],
    rejects: [['root', '[not] (root): expected anything but "root" or "admin", got "root"']],
  },
  {
    schema: schema({ a: not(null) }),
    accepts: [{ a: 0 }],
    rejects: [
      [{ a: null }, '[not] /a: expected anything but null, got null'],
      [{}, '[missing-key] /a: missing key, expected anything but null'],
    ],
  },
  { schema: not(anything), rejects: [[1, '[not] (root): expected anything but any value, got 1']] },

  {
    title: 'a tree',
    schema: tree,
    accepts: [{ name: 'a', children: [{ name: 'b', children: [] }] }],
    rejects: [
      [
        { name: 'a', children: [{ name: 'b', children: [1] }] },
        '[type] /children/0/children/0: expected an object, got 1',
      ],
    ],
  },
  {
    title: 'a chain',
    schema: chain,
    accepts: [{ next: { next: null } }, ring],
    rejects: [[{ next: {} }, '[missing-key] /next/next: missing key, expected an object or null']],
  },

  {
    schema: equal({ a: [1, 2] }),
    accepts: [{ a: [1, 2] }],
    rejects: [
      [{ a: [2, 1] }, '[value] /a/0: expected 1, got 2', '[value] /a/1: expected 2, got 1'],
      [{ a: 1 }, '[type] /a: expected an array of 2 items, got 1'],
      [{ a: [1, 2, 3] }, '[length] /a: expected 2 items, got 3: [1, 2, 3]'],
    ],
  },
  {
    title: 'equal, where extra keys are allowed',
    schema: equal({ a: 1 }),
    options: { extraKeys: 'allow' },
    rejects: [[{ a: 1, b: 1 }, '[extra-key] /b: unexpected key, holding 1']],
  },
  {
    schema: equal([/a/, String]),
    accepts: [
      [/a/, 'b'],
      ['a', 'b'],
    ],
    rejects: [[[/b/, 1], '[value] /0: expected /a/, got /b/', '[type] /1: expected String, got 1']],
  },
  {
    schema: equal(new Set([1, 2])),
    accepts: [new Set([2, 1])],
    rejects: [[1, '[value] (root): expected Set { 1, 2 }, got 1']],
  },
  {
    schema: equal(0.3),
    accepts: [0.3],
    rejects: [[0.1 + 0.2, '[value] (root): expected 0.3, got 0.30000000000000004']],
  },
  {
    schema: equal(0.3, { floatTolerance: 0 }),
    accepts: [0.1 + 0.2],
    rejects: [[0.31, '[value] (root): expected 0.3, got 0.31']],
  },
  {
    schema: equal([-100, 0], { floatTolerance: 0.01 }),
    accepts: [
      [-101, 0],
      [-99, 1e-17],
    ],
    rejects: [
      [
        [-101.5, 0.001],
        '[value] /0: expected -100 within a relative tolerance of 0.01, got -101.5',
        '[value] /1: expected 0 within a relative tolerance of 0.01, got 0.001',
      ],
      [
        ['-100', null],
        '[value] /0: expected -100 within a relative tolerance of 0.01, got "-100"',
        '[value] /1: expected 0 within a relative tolerance of 0.01, got null',
      ],
    ],
  },
  {
    schema: equal({ a: 1, b: 2 }, { strictKeyOrder: true }),
    accepts: [{ a: 1, b: 2 }],
    rejects: [[{ b: 2, a: 1 }, '[key-order] (root): expected key "a" before "b"']],
  },

  {
    schema: like({ id: 1, tags: ['a'], at: new Date(0), none: null }),
    accepts: [{ none: null, id: 2.5, tags: [''], at: new Date(1) }],
    rejects: [
      [
        { id: '1', tags: [], at: 0, none: 1 },
        '[type] /id: expected Number, got "1"',
        '[length] /tags: expected 1 item, got []',
        '[type] /at: expected Date, got 0',
        '[value] /none: expected null, got 1',
      ],
    ],
  },
  {
    schema: like([{ a: 1, b: true }], { strictKeyOrder: true }),
    accepts: [[{ a: 2, b: false }]],
    rejects: [[[{ b: true, a: 1 }], '[key-order] /0: expected key "a" before "b"']],
  },

  {
    schema: rule('even', isEven),
    accepts: [2],
    rejects: [
      [1, '[custom] (root): expected a value that passes the rule "even", got 1'],
      [
        1n,
        '[custom] (root): expected a value that passes the rule "even", got 1n (it threw TypeError("Cannot mix BigInt and other types, use explicit conversions"))',
      ],
    ],
  },
  {
    title: 'a rule with text',
    schema: rule('even', isEven, 'must be even'),
    rejects: [[1, '[custom] (root): must be even']],
  },
  {
    title: 'a rule with a function',
    schema: rule('even', isEven, ({ actual, rule }) => `${actual} is not ${rule}`),
    rejects: [[1, '[custom] (root): 1 is not even']],
  },
  {
    title: 'a rule on a sibling',
    schema: { from: Number, to: rule('later', (to, { parent }) => to > parent.from) },
    accepts: [{ from: 1, to: 2 }],
    rejects: [
      [{ from: 2, to: 1 }, '[custom] /to: expected a value that passes the rule "later", got 1'],
      [{ from: 2 }, '[missing-key] /to: missing key, expected a value that passes the rule "later"'],
    ],
  },
  {
    title: 'a block in a literal',
    schema: { pay: rules((r) => r.choiceOf(1, ['card', 'iban'])) },
    accepts: [{ pay: { card: 1, other: 1 } }],
    rejects: [
      [{ pay: {} }, '[choice] /pay: expected exactly 1 of the keys "card" and "iban", got none'],
      [{}, '[missing-key] /pay: missing key, expected a value that passes its rules'],
    ],
  },
  {
    title: 'transform',
    schema: transform(/^\d+$/, Number),
    accepts: ['1'],
    rejects: [[1, '[type] (root): expected a string matching /^\\d+$/, got 1']],
  },

  {
    title: 'withMessage on a key',
    schema: { age: integer({ min: 18 }).withMessage('must be an adult') },
    accepts: [{ age: 18 }],
    rejects: [
      [{ age: 9 }, '[range] /age: must be an adult'],
      [{}, '[missing-key] /age: must be an adult'],
    ],
  },
  {
    title: 'withMessage on an object',
    schema: schema({ a: Number, b: Number }).withMessage(({ message }) => `bad point: ${message}`),
    rejects: [
      [
        { a: '1' },
        '[type] /a: bad point: expected Number, got "1"',
        '[missing-key] /b: bad point: missing key, expected Number',
      ],
    ],
  },
  {
    title: 'withDoc',
    schema: { a: optional(String).withDoc('A') },
    accepts: [{}],
    rejects: [[{ a: 1 }, '[type] /a: expected String, got 1']],
  },
]);
