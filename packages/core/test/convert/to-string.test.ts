import { LimitError, lazy, rule, rules, schema, transform } from '@ratify/core';
import { expect, test } from 'vitest';
import { evaluate } from '../support/evaluate';

test.each([
  "'it\\'s'",
  '-1n',
  'NaN',
  'null',
  '/^a\\/b$/i',
  '[]',
  '{}',
  '[String]',
  "['a', 'b']",
  '[[String, Number]]',
  "{ id: Number, 'x-tag': optional(String), at: Date }",
  "{ ['__proto__']: String }",
  "new Map([['a', String]])",
  'anything',
  'absent',
  'nullish(String)',
  "optional([String], { default: ['a'] })",
  "string({ minLength: 1, format: 'email' })",
  'integer({ min: 1 })',
  'number()',
  "range('a', 'z')",
  'array(String, { unique: true })',
  'tuple([String, optional(Number)], { rest: Boolean })',
  "object({ a: 1 }, { extraKeys: 'allow' })",
  'record(Number, { keys: /^a/ })',
  "allOf(String, not(''))",
  'equal([1, { a: 2 }], { floatTolerance: 0.1 })',
  "like({ a: 'b' })",
  'coerce.integer({ min: 1 })',
  "string().withDoc('Name').withMessage('bad')",
  'schema({ a: 1 }).withIndifferentAccess()',
  "schema({ a: 1 }, { extraKeys: 'allow' })",
])('%s prints as it is written', (source) => {
  expect(schema(evaluate(source)).toString()).toBe(source);
});

test.each([
  "Symbol.for('a')",
  '{ [Symbol.iterator]: Function }',
  'new Date(0)',
  "new URL('https://example.com/')",
  "new Set(['a'])",
  'new Set([{ a: 1 }, [1]])',
  'anyOf(String)',
  '[anyOf(String)]',
  'tuple([])',
  'equal([1, , undefined])',
  'equal(new Map([[{ a: 1 }, new Set([1])]]))',
  'equal(new Uint8Array([1, 2]))',
  'range(undefined, 1n)',
  "{ 'a\\n\\u2028`$b': '\\\\\\ud800</script>' }",
  "schema({ a: 1 }, { ignoreKeyCase: true, messages: { 'missing-key': 'gone' } })",
  'schema(1).withDoc(false)',
  "schema(schema({}, { extraKeys: 'allow' }), { indifferentAccess: true })",
  `'${'long '.repeat(500)}'`,
  `[${Array.from({ length: 500 }, (_, index) => index)}]`,
])('%s evaluates back to an equal schema', (source) => {
  const original = schema(evaluate(source));
  expect(original.equals(evaluate(original.toString())), original.toString()).toBe(true);
});

test('a long schema has a key on each line', () => {
  const address = { street: String, city: String };
  expect(
    schema({ id: Number, billingAddress: address, shippingAddress: address, previousAddresses: [address] }).toString(),
  ).toBe(`{
  id: Number,
  billingAddress: { street: String, city: String },
  shippingAddress: { street: String, city: String },
  previousAddresses: [{ street: String, city: String }],
}`);
});

test("users' functions and classes print by name", () => {
  class Place {}
  const isEven = (value) => value % 2 === 0;
  const toPlace = () => new Place();
  const checkOrder = () => {};
  const names = { Place, isEven, toPlace, checkOrder };
  const printed = [Place, isEven, rule('even', isEven), transform(String, toPlace), rules(checkOrder)].map(
    (literal) => {
      const source = schema(literal).toString();
      expect(schema(literal).equals(evaluate(source, names))).toBe(true);
      return source;
    },
  );
  expect(printed).toEqual([
    'Place',
    'isEven',
    "rule('even', isEven)",
    'transform(String, toPlace)',
    'rules(checkOrder)',
  ]);
});

test('a recursive schema prints source that evaluates to an equal one', () => {
  const tree = schema({ children: [lazy(() => tree)] });
  expect(tree.equals(evaluate(tree.toString(), { tree })), tree.toString()).toBe(true);
});

test('a schema nested to the limit prints', () => {
  const nest = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], String);
  expect(schema(nest(1000)).toString().replace(/[\s,]/g, '')).toBe(`${'['.repeat(1000)}String${']'.repeat(1000)}`);
  expect(() => schema(nest(1001)).toString()).toThrow(LimitError);
});
