import { conforms, integer, not, ratify, rules } from '@ratify/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { mistakes, verdicts } from './cases';

verdicts([
  {
    schema: (r) => r.givenKey('a', Number),
    accepts: [{}, { a: undefined }, { a: 1, b: 1 }],
    rejects: [
      [{ a: null }, '[type] /a: expected Number, got null'],
      [[], '[type] (root): expected an object, got []'],
      [null, '[type] (root): expected an object, got null'],
    ],
  },
  {
    schema: (r) => r.requiredKey('userId'),
    accepts: [{ userId: null }],
    rejects: [
      [{}, '[missing-key] /userId: missing key'],
      [{ userId: undefined }, '[missing-key] /userId: missing key'],
      [{ user_id: 1 }, '[missing-key] /userId: missing key (found "user_id")'],
      ['text', '[type] (root): expected an object, got "text"'],
    ],
  },
  { schema: (r) => r.requiredKey('toString'), rejects: [[{}, '[missing-key] /toString: missing key']] },
  {
    schema: (r) => r.requiredKey('a', { b: Number }),
    accepts: [{ a: { b: 1 } }],
    rejects: [[{ a: { b: 1, c: 1 } }, '[extra-key] /a/c: unexpected key, holding 1']],
  },
  {
    schema: (r) => r.requiredKey('a', null),
    accepts: [{ a: null }],
    rejects: [[{ a: 1 }, '[value] /a: expected null, got 1']],
  },
  {
    schema: (r) => r.requiredKey('a', false),
    accepts: [{ a: false }],
    rejects: [[{ a: true }, '[value] /a: expected false, got true']],
  },
  {
    title: 'a Standard Schema for a block',
    schema: (r) => r.requiredKey('a', z.number()),
    accepts: [{ a: 1 }],
    rejects: [[{ a: '1' }, '[custom] /a: Invalid input: expected number, received string (got "1")']],
  },
  {
    schema: (r) => r.requiredKeys(['a', 'b', 'c']),
    accepts: [{ a: 0, b: null, c: false }],
    rejects: [
      [{ b: 1 }, '[missing-key] /a: missing key', '[missing-key] /c: missing key'],
      [7, '[type] (root): expected an object, got 7'],
    ],
  },
  {
    schema: (r) => r.choiceOf(1, ['a', 'b']),
    accepts: [{ a: null }, { b: 1, c: 1 }],
    rejects: [
      [{}, '[choice] (root): expected exactly 1 of the keys "a" and "b", got none'],
      [{ a: 1, b: 1 }, '[choice] (root): expected exactly 1 of the keys "a" and "b", got "a" and "b"'],
      [[], '[type] (root): expected an object, got []'],
    ],
  },
  {
    schema: (r) => r.choiceOf(2, ['a', 'b', 'c']),
    accepts: [{ a: 1, c: 1 }],
    rejects: [[{ b: 1 }, '[choice] (root): expected exactly 2 of the keys "a", "b" and "c", got "b"']],
  },
  {
    schema: (r) => r.each(Number),
    accepts: [[], [1]],
    rejects: [
      [[1, '2'], '[type] /1: expected Number, got "2"'],
      [new Array(1), '[type] /0: expected Number, got undefined'],
      [{}, '[type] (root): expected an array, got {}'],
      ['', '[type] (root): expected an array, got ""'],
    ],
  },
  {
    schema: (r) => r.isEmpty(),
    accepts: ['', [], {}, { a: undefined }, new Map(), new Set()],
    rejects: [
      [[1], '[length] (root): expected no items, got 1: [1]'],
      [{ a: null }, '[length] (root): expected no keys, got 1: { a: null }'],
      [new Set([1]), '[length] (root): expected no items, got 1: Set { 1 }'],
      [0, '[type] (root): expected String, Array or Object, got 0'],
      [null, '[type] (root): expected String, Array or Object, got null'],
      [new Date(0), '[type] (root): expected String, Array or Object, got Date(1970-01-01T00:00:00.000Z)'],
    ],
  },
  {
    schema: (r) => r.isNotEmpty(),
    accepts: [' ', [null], { a: 1 }, new Map([[1, 1]])],
    rejects: [
      ['', '[length] (root): expected at least 1 character, got ""'],
      [{}, '[length] (root): expected at least 1 key, got {}'],
      [1, '[type] (root): expected String, Array or Object, got 1'],
    ],
  },
  {
    schema: (r) => r.minLength(2),
    accepts: ['ab', [1, 2]],
    rejects: [
      ['😀', '[length] (root): expected at least 2 characters, got 1: "😀"'],
      [{ length: 5 }, '[type] (root): expected String or Array, got { length: 5 }'],
    ],
  },
  {
    schema: (r) => r.maxLength(1),
    accepts: ['😀', []],
    rejects: [
      [[1, 2], '[length] (root): expected at most 1 item, got 2: [1, 2]'],
      [undefined, '[type] (root): expected String or Array, got undefined'],
    ],
  },
  {
    schema: (r) => r.lengthBetween(1, 2),
    accepts: [[1], 'ab'],
    rejects: [
      [[], '[length] (root): expected 1 to 2 items, got []'],
      ['abc', '[length] (root): expected 1 to 2 characters, got 3: "abc"'],
    ],
  },
  { schema: (r) => r.isA(String), accepts: [''], rejects: [[1, '[type] (root): expected String, got 1']] },
  {
    schema: (r) => r.isA(Date),
    accepts: [new Date(0)],
    rejects: [[new Date(Number.NaN), '[type] (root): expected Date, got Invalid Date']],
  },
  {
    title: 'conformsTo a literal',
    schema: (r) => r.conformsTo({ a: integer() }),
    accepts: [{ a: 1 }],
    rejects: [[{ a: 1.5 }, '[type] /a: expected an integer, got 1.5']],
  },
  {
    schema: (r) => r.conformsTo((value) => value > 0),
    accepts: [1],
    rejects: [[0, '[custom] (root): expected a value that passes the predicate, got 0']],
  },
  { schema: (r) => r.validationError('is wrong'), rejects: [[1, '[custom] (root): is wrong']] },
  {
    schema: (r) => r.validationError('is wrong', 'a'),
    rejects: [
      [{ a: 1 }, '[custom] /a: is wrong'],
      [null, '[custom] /a: is wrong'],
    ],
  },
  {
    title: 'a block that throws',
    schema: (r) => {
      r.requiredKey('a');
      throw new Error('boom');
    },
    rejects: [
      [
        {},
        '[missing-key] /a: missing key',
        '[custom] (root): expected a value that passes its rules, got {} (it threw Error("boom"))',
      ],
    ],
  },
  {
    title: 'a named scope',
    schema: (r) => r.requiredKey('a', (r) => r.isA(String), { name: 'author' }),
    rejects: [
      [{ a: 1 }, '[type] /a: expected String, got 1 (rule "author")'],
      [{}, '[missing-key] /a: missing key (rule "author")'],
    ],
  },
  {
    title: 'an outer scope used in an inner block',
    schema: (outer) => outer.requiredKey('a', () => outer.requiredKey('b')),
    accepts: [{ a: 1, b: 1 }],
    rejects: [[{ a: { b: 1 } }, '[missing-key] /b: missing key']],
  },
  {
    title: 'keys under ignoreKeyCase',
    schema: (r) => r.requiredKey('userId', Number),
    options: { ignoreKeyCase: true },
    accepts: [{ user_id: 1 }],
    rejects: [
      [{ user_id: '1' }, '[type] /user_id: expected Number, got "1"'],
      [{ user_id: 1, userId: 1 }, '[ambiguous-key] /userId: ambiguous key, the value has "userId" and "user_id"'],
    ],
  },
  {
    title: 'keys under indifferentAccess',
    schema: (r) => r.givenKey('a', Number),
    options: { indifferentAccess: true },
    accepts: [new Map([['a', 1]])],
    rejects: [[{ [Symbol('a')]: '1' }, '[type] /Symbol(a): expected Number, got "1"']],
  },
]);

describe.each([
  ['requiredKey', ['a'], { a: 1 }, {}],
  ['requiredKeys', [['a']], { a: 1 }, {}],
  ['choiceOf', [1, ['a', 'b']], { a: 1 }, {}],
  ['isEmpty', [], [], [1]],
  ['isNotEmpty', [], [1], []],
  ['minLength', [1], [1], []],
  ['maxLength', [0], [], [1]],
  ['lengthBetween', [1, 2], [1], []],
  ['isA', [String], 'a', 1],
  ['conformsTo', [/a/], 'a', 'b'],
])('%s', (check, given, good, bad) => {
  const run = (value, options) => {
    const names = [];
    const { total } = ratify(value, (r) => r[check](...given, (r) => void names.push(r.name), options));
    return { total, runs: names.length, names };
  };

  test('runs its block only if it passed', () => {
    expect(run(good)).toMatchObject({ total: 0, runs: 1 });
    expect(run(bad)).toMatchObject({ total: 1, runs: 0 });
  });

  test('unwrapBlock skips the check and runs the block', () => {
    expect(run(bad, { unwrapBlock: true })).toMatchObject({ total: 0, runs: 1 });
    expect(run(bad, { unwrapBlock: false })).toMatchObject({ total: 1, runs: 0 });
  });

  test('skip skips both', () => {
    expect(run(bad, { skip: true })).toMatchObject({ total: 0, runs: 0 });
    expect(run(good, { skip: true, unwrapBlock: true })).toMatchObject({ total: 0, runs: 0 });
    expect(run(bad, { skip: false })).toMatchObject({ total: 1, runs: 0 });
  });

  test('name names the scope', () => {
    expect(run(good, { name: 'mine' }).names).toEqual(['mine']);
  });

  test('lets later checks run', () => {
    const report = ratify(bad, (r) => {
      r[check](...given);
      r.validationError('later');
    });
    expect(report.messages.slice(1)).toEqual(['(root): later']);
  });
});

test('skip holds for givenKey and each', () => {
  const block = vi.fn();
  expect(ratify({ a: 1 }, (r) => r.givenKey('a', block, { skip: true })).valid).toBe(true);
  expect(ratify(1, (r) => r.each(block, { skip: true })).valid).toBe(true);
  expect(block).not.toHaveBeenCalled();
});

test('a scope knows where it stands', () => {
  const order = { lines: [{ qty: 1 }] };
  const seen = [];
  const note = ({ value, name, path, parent, root }) => void seen.push({ value, name, path, parent, root });
  ratify(order, (r) => {
    note(r);
    r.givenKey('lines', (r) => {
      note(r);
      r.each(note);
    });
  });
  expect(seen.map(({ name }) => name)).toMatchInlineSnapshot(`
    [
      "(root)",
      "lines",
      "0",
    ]
  `);
  expect(seen).toMatchObject([
    { value: order, path: [], parent: undefined, root: order },
    { value: order.lines, path: ['lines'], parent: order, root: order },
    { value: order.lines[0], path: ['lines', 0], parent: order.lines, root: order },
  ]);
});

describe('a senseless argument', () => {
  mistakes(
    [
      [
        (r) => r.choiceOf(2, ['a', 'b']),
        'choiceOf(): 2 of ["a", "b"] leaves no choice. Ask for at least one key and fewer than all, or use requiredKeys.',
      ],
      [
        (r) => r.choiceOf(0, ['a', 'b']),
        'choiceOf(): 0 of ["a", "b"] leaves no choice. Ask for at least one key and fewer than all, or use requiredKeys.',
      ],
      [(r) => r.choiceOf(1, ['a', 'a']), 'choiceOf(): needs an array of one or more different keys, got ["a", "a"].'],
      [(r) => r.choiceOf(1, 'a', 'b'), 'choiceOf(): needs an array of one or more different keys, got "a".'],
      [(r) => r.requiredKeys([]), 'requiredKeys(): needs an array of one or more different keys, got [].'],
      [(r) => r.requiredKeys('a', 'b'), 'requiredKeys(): needs an array of one or more different keys, got "a".'],
      [
        (r) => r.requiredKey(['a', 'b']),
        'requiredKey(): a key must be a string, a number or a symbol, got ["a", "b"].',
      ],
      [
        (r) => r.givenKey(undefined, String),
        'givenKey(): a key must be a string, a number or a symbol, got undefined.',
      ],
      [(r) => r.minLength(-1), 'minLength(): needs a whole number, 0 or more, got -1.'],
      [(r) => r.maxLength('2'), 'maxLength(): needs a whole number, 0 or more, got "2".'],
      [(r) => r.lengthBetween(3, 1), 'lengthBetween(): 3 is above 1.'],
      [
        (r) => r.isA('string'),
        'isA(): needs a type such as String, or a class, got "string". For a schema use conformsTo.',
      ],
      [
        (r) => r.conformsTo(),
        'Invalid schema at (root): undefined is not a schema. Look for a mistyped name, or use optional(…) or absent.',
      ],
      [(r) => r.validationError(), 'validationError(): the message must be text, got undefined.'],
      [
        (r) => r.isEmpty(undefined, { unwrap: true }),
        'isEmpty(): unknown option "unwrap". The options are unwrapBlock, skip, name.',
      ],
      [(r) => r.isEmpty(undefined, { skip: 'no' }), 'isEmpty(): skip must be true or false, got "no".'],
      [
        (r) => r.isNotEmpty({ skip: true }),
        'isNotEmpty(): { skip: true } stands where the block goes. Pass undefined before the options.',
      ],
      [
        (r) => r.givenKey('missing', { id: undefined }),
        'Invalid schema at /id: undefined is not a schema. Look for a mistyped name, or use optional(…) or absent.',
      ],
      [
        (r) => r.value.a > 0,
        'Invalid schema for the value at (root): the rule block returned true. For a predicate write rule(name, fn), or else return nothing.',
      ],
      [
        (r) => r.requiredKey('a', (value) => value > 0),
        'Invalid schema for the value at /a: the rule block returned false. For a predicate write rule(name, fn), or else return nothing.',
      ],
      [(r) => r.requiredkey('a'), 'The scope of a rule block has no "requiredkey". Did you mean "requiredKey"?'],
      [
        (r) => r.requiredKey('a', (tags) => tags.length),
        'The scope of a rule block has no "length". The value is in r.value. For a predicate, write rule(name, fn).',
      ],
      [
        () => () => {},
        'Invalid schema for the value at (root): the rule block returned a schema or a block, and checked nothing. Call it, and pass what it returns.',
      ],
      [
        () => () => {},
        'Invalid schema for the value at (root): the rule block returned a schema or a block, and checked nothing. Call it, and pass what it returns.',
      ],
      [
        () => Promise.resolve(),
        'Invalid schema for the value at (root): the rule block returned a promise, but checks are synchronous. Await what it needs beforehand.',
      ],
      [
        async () => {},
        'Invalid schema at (root): an async function or a generator cannot give a verdict. Use a plain function.',
      ],
    ],
    (block) => ratify({ a: 1 }, block),
  );

  test('is thrown under not, too', () => {
    expect(() => conforms({}, not(rules((r) => r.choiceOf(2, ['a', 'b']))))).toThrow(/choiceOf/);
  });
});

test('a check made after its block has returned throws', () => {
  let kept = null;
  ratify({}, (r) => {
    kept = r;
  });
  expect(() => kept.requiredKey('a')).toThrowErrorMatchingInlineSnapshot(
    `[SchemaError: requiredKey(): called after its rule block returned, but checks are synchronous.]`,
  );
});
