import { conforms, not, SchemaError } from '@ratify/core';
import { jsonSchema } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { component, linesFor, verdictsFor } from './documents';
import { heated, thrown } from './faults';

// A pattern, text that it matches and text that it does not.
test.each([
  ['\\Aabc\\z', 'abc', 'Aabcz'],
  ['\\Aabc\\Z', 'abc', 'abc\n'],
  ['\\A\\\\A', '\\A', 'A'],
  ['(?i)^abc$', 'ABC', 'abd'],
  ['^(?i)abc$', 'ABC', 'xabc'],
  ['(?s)^a.b$', 'a\nb', 'ab'],
  ['(?m)\\Aa$', 'a\nb', 'b\na'],
  ['(?-mix:\\A\\d+\\z)', '12', '1a'],
  ['^(?P<quote>["\'])a(?P=quote)$', '"a"', '"a\''],
  ['^a(?#one letter)$', 'a', 'b'],
  ['^\\p{Alnum}+$', 'a1', 'p{Alnum}'],
  ['^[\\p{Alnum}-_]+$', 'a-_', '='],
  ['^\\P{XDigit}$', 'g', 'f'],
  ['^\\p{Punct}+$', '[-]\\`~', 'a'],
  ['^\\pL\\p{IsLatin}\\p{Han}$', 'éa漢', 'éaa'],
  ['^[[:alpha:][:digit:]]+$', 'a1', ':]'],
  ['^[\\w-.]\\p{L}$', '-é', '-1'],
  ['^[\\p{Print}&&[^|:]]+$', 'a b', 'a:b'],
  ['^a{,2}$', 'aa', 'a{,2}'],
  ['^\\x{41}$', 'A', 'x'.repeat(41)],
  ['^\\Q1+1\\E$', '1+1', '11'],
  ['^[^]]+$', 'ab', 'a]'],
  ['\\A{a}\\-\\z', '{a}-', 'a-'],
])('%s matches %j and not %j', (pattern, good, bad) => {
  expect(verdictsFor(jsonSchema({ pattern }), good, bad)).toEqual([true, false]);
  const keyed = jsonSchema({ patternProperties: { [pattern]: true }, additionalProperties: false });
  expect(verdictsFor(keyed, { [good]: 1 }, { [bad]: 1 })).toEqual([true, false]);
});

test('a message quotes a pattern as it was written', () => {
  const patterns = ['^a/b$', '^[\\w-.]$', '^a\\-b$', '(?i)\\Aa\\z'];
  expect(
    patterns.flatMap((pattern) => linesFor(jsonSchema({ type: 'string', pattern }), '!', 1)),
  ).toMatchInlineSnapshot(`
    [
      "(root): expected a string matching /^a\\/b$/u, got "!"",
      "(root): expected a string matching /^a\\/b$/u, got 1",
      "(root): expected a string matching /^[\\w-.]$/, got "!"",
      "(root): expected a string matching /^[\\w-.]$/, got 1",
      "(root): expected a string matching /^a\\-b$/u, got "!"",
      "(root): expected a string matching /^a\\-b$/u, got 1",
      "(root): expected a string matching /(?i)\\Aa\\z/u, got "!"",
      "(root): expected a string matching /(?i)\\Aa\\z/u, got 1",
    ]
  `);
});

describe.each(['^a++$', '(?>a)', '\\h', '(?x) a', '[^a-z&&[^b]]', '\\p{InGreek}', '[\\p{L}[0-9]]', '*.txt'])(
  '%s, which cannot be translated,',
  (pattern) => {
    test('does no harm until text reaches it', () => {
      const schema = jsonSchema({ properties: { a: { type: ['string', 'null'], pattern } } });
      expect(verdictsFor(schema, {}, { a: null }, { a: 1 })).toEqual([true, true, false]);
    });

    test.each([
      [{ pattern }, 'a'],
      [{ not: { pattern } }, 'a'],
      [{ if: { pattern }, else: true }, 'a'],
      [{ oneOf: [{ pattern }, { type: 'string' }] }, 'a'],
      [{ enum: ['a', null], pattern }, 'a'],
      [{ items: { not: { pattern } } }, ['a']],
      [{ patternProperties: { [pattern]: false } }, { a: 1 }],
      [{ propertyNames: { pattern } }, { a: 1 }],
    ])('throws in %j, before and after code is generated', (document, value) => {
      for (const schema of [jsonSchema(document), heated(jsonSchema(document))]) {
        expect(() => conforms(value, schema)).toThrow(SchemaError);
        expect(() => conforms(value, not(schema))).toThrow('is not a JavaScript regular expression');
      }
    });
  },
);

test('a pattern with an open bracket is refused at once, but in an API when it is reached', () => {
  expect(() => jsonSchema({ pattern: '[a' })).toThrow(SchemaError);
  const schema = component({ It: { pattern: '(a' } });
  expect(thrown(() => conforms('a', schema))).toMatchInlineSnapshot(
    `"SchemaError: Invalid schema at "#/components/schemas/It/pattern": "(a" is not a JavaScript regular expression"`,
  );
});
