import { anyOf, array, assertConforms, conforms, nullish, ratify, schema } from '@ratify/core';
import { expect, test } from 'vitest';

const reply = schema({ ok: true, user: { name: String, nickname: nullish(String) } });

test('the boolean form', () => {
  expect(conforms({ ok: true, user: { name: 'Ada' } }, reply)).toBe(true);
  expect(conforms({ ok: true, user: { name: 'Ada', nickname: null } }, reply)).toBe(true);
  expect(conforms({ ok: false, user: { name: 'Ada' } }, reply)).toBe(false);
});

test('the throwing form', () => {
  expect(assertConforms({ ok: true, user: { name: 'Ada' } }, reply)).toBeUndefined();
  expect(() => assertConforms({ ok: true, user: { name: 3 } }, reply)).toThrowErrorMatchingInlineSnapshot(`
    [ConformanceError: Value does not conform to the schema (1 mismatch)

      /user/name: expected String, got 3]
  `);
});

test('optional, one of and many nest in any way', () => {
  const sheet = { cells: nullish(array(anyOf(Number, /^=/, array(nullish({ note: String }))))) };
  expect(conforms({}, sheet)).toBe(true);
  expect(conforms({ cells: [1, '=A1', [null, { note: 'a' }]] }, sheet)).toBe(true);
  expect(ratify({ cells: [true, [{ note: 1 }]] }, sheet).messages).toMatchInlineSnapshot(`
    [
      "/cells/0: expected Number, a string matching /^=/ or an array, got true",
      "/cells/1/0/note: expected String, got 1",
    ]
  `);
});

test('a shape is reused inside another', () => {
  expect(ratify({ replies: [{ ok: true, user: {} }] }, { replies: [reply] }).messages).toMatchInlineSnapshot(`
    [
      "/replies/0/user/name: missing key, expected String",
    ]
  `);
});
