import { object, optional, ratify, record } from '@ratify/core';
import { describe, expect, test } from 'vitest';

const message = (value, schema, options) => ratify(value, schema, options).message;

describe('a missing key and an extra one', () => {
  test.each(['user_name', 'UserName', 'user-name', 'username', 'userNmae', 'usrName', 'userNames'])(
    'are one mismatch when the extra one is %s',
    (key) => {
      const { mismatches, messages } = ratify({ [key]: 'a' }, { userName: String });
      expect(messages).toEqual([`/userName: missing key (found "${key}")`]);
      expect(mismatches[0].code).toBe('missing-key');
    },
  );

  test('are two when they do not look alike', () => {
    expect(message({ y: 1, title: 'a' }, { x: Number, name: String })).toMatchInlineSnapshot(`
      "Value does not conform to the schema (4 mismatches)

        /x: missing key, expected Number
        /name: missing key, expected String
        /title: unexpected key, holding "a"
        /y: unexpected key, holding 1"
    `);
  });

  test('are paired where extra keys are allowed too', () => {
    expect(message({ user_name: 'a' }, { userName: String }, { extraKeys: 'allow' })).toMatchInlineSnapshot(`
      "Value does not conform to the schema (1 mismatch)

        /userName: missing key (found "user_name")

      Hint: to accept keys that differ only by case or separators, pass { ignoreKeyCase: true }."
    `);
  });

  test('leave the extra one to blame when the missing one is optional', () => {
    expect(message({ nick_name: 'a' }, { nickName: optional(String) })).toMatchInlineSnapshot(`
      "Value does not conform to the schema (1 mismatch)

        /nick_name: unexpected key, holding "a" (did you mean "nickName"?)

      Hint: to accept keys that the schema does not name, pass { extraKeys: 'allow' }."
    `);
  });
});

describe('extra keys', () => {
  test('are named, sorted, with one mention of the option', () => {
    const value = { trace: [], id: 1, debug: true, owner: { age: 3 } };
    expect(message(value, { id: Number, owner: {} })).toMatchInlineSnapshot(`
      "Value does not conform to the schema (3 mismatches)

        /owner/age: unexpected key, holding 3
        /debug: unexpected key, holding true
        /trace: unexpected key, holding []

      Hint: to accept keys that the schema does not name, pass { extraKeys: 'allow' }."
    `);
  });

  test('get no hint beside another kind of fault', () => {
    expect(message({ id: '1', debug: true }, { id: Number })).toMatchInlineSnapshot(`
      "Value does not conform to the schema (2 mismatches)

        /id: expected Number, got "1"
        /debug: unexpected key, holding true"
    `);
  });

  test('get no advice to pass an option that would not help', () => {
    expect(message({ debug: true }, object({}, { extraKeys: 'reject' }))).toMatchInlineSnapshot(`
      "Value does not conform to the schema (1 mismatch)

        /debug: unexpected key, holding true

      Hint: the schema itself rejects keys that it does not name, whatever the extraKeys option says."
    `);
  });
});

test("the order is the schema's, whatever the data's", () => {
  const entries = Object.entries({ z: 1, b: 1, a: 1, y: 1, map: { n: '1', m: '2' } });
  const schema = { b: String, map: record(Number), a: String };
  const text = message(Object.fromEntries(entries), schema);
  expect(message({ ...Object.fromEntries(entries.reverse()), map: { m: '2', n: '1' } }, schema)).toBe(text);
  expect(text).toMatchInlineSnapshot(`
    "Value does not conform to the schema (6 mismatches)

      /b: expected String, got 1
      /map/m: expected Number, got "2"
      /map/n: expected Number, got "1"
      /a: expected String, got 1
      /y: unexpected key, holding 1
      /z: unexpected key, holding 1"
  `);
});

describe('awkward text', () => {
  test('is escaped in keys', () => {
    const keys = ['a/b', 'a~b', '', ' ', '*', 'one\n  /id: expected', '\u001b[31m', '\u202e', '\ud800'];
    const report = ratify(Object.fromEntries(keys.map((key) => [key, 1])), {});
    expect(report.messages.join('\n')).toMatchInlineSnapshot(`
      "/: unexpected key, holding 1
      /\\u001b[31m: unexpected key, holding 1
      / : unexpected key, holding 1
      /*: unexpected key, holding 1
      /a~1b: unexpected key, holding 1
      /a~0b: unexpected key, holding 1
      /one\\n  ~1id: expected: unexpected key, holding 1
      /\\u202e: unexpected key, holding 1
      /\\ud800: unexpected key, holding 1"
    `);
    expect(report.mismatches.map(({ path }) => path[0]).sort()).toEqual(keys.sort());
  });

  test('stays as RFC 6901 has it in a pointer', () => {
    expect(ratify({ 'a/b~\n': 1 }, {}).mismatches[0].pointer).toBe('/a~1b~0\n');
  });

  const forged = 'x\n\r\u2028\u2029\u0085\u001b[2K\u009b  /forged: fine';
  const throwIt = () => {
    throw new Error(forged);
  };

  test.each([
    ['a value', { a: forged }, { a: Number }],
    ['a nested value', { a: { [forged]: [forged] } }, { a: Number }],
    ['a key of the value', { [forged]: 1, a: 1 }, { a: String }],
    ['a key of the schema', {}, { [forged]: Number }],
    ['a constant', { a: 1 }, { a: forged }],
    ['a pattern', { a: '' }, { a: new RegExp(forged.replace('[', '')) }],
    ['a symbol', { a: Symbol(forged) }, { a: Number }],
    ['an error', { a: 1 }, { a: throwIt }],
    ['the name of a class', { a: new { [forged]: class {} }[forged]() }, { a: Number }],
    ['the name of a predicate', { a: 1 }, { a: { [forged]: () => false }[forged] }],
    ['a message of your own', { a: 1 }, { a: String }, { messages: { type: () => forged } }],
  ])('cannot forge a line from %s', (_, value, schema, options) => {
    const { message, total } = ratify(value, schema, options);
    expect(message.split('\n')).toHaveLength(2 + total);
    expect(message.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Zl}\p{Zp}]/u);
  });
});
