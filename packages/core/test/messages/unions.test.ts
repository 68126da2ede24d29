import { anyOf, lazy, nullable, nullish, optional, ratify, record, tuple } from '@ratify/core';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const lines = (value, schema, options) => ratify(value, schema, options).messages.join('\n');

describe('a tagged union', () => {
  const payment = [
    { kind: 'card', last4: String },
    { kind: 'bank', iban: String },
  ];

  test('blames the branch that the tag names', () => {
    expect(lines({ kind: 'card', last4: 42 }, payment)).toMatchInlineSnapshot(`"/last4: expected String, got 42"`);
  });

  test('follows the tag even when the other keys suggest another branch', () => {
    expect(lines({ kind: 'card', iban: 'NO93' }, payment)).toMatchInlineSnapshot(`
      "/last4: missing key, expected String
      /iban: unexpected key, holding "NO93""
    `);
  });

  test('blames a tag that no branch has', () => {
    expect(lines({ kind: 'cash' }, payment)).toMatchInlineSnapshot(`"/kind: expected "card" or "bank", got "cash""`);
    expect(lines({ kind: 'cash', last4: '4242' }, payment)).toMatchInlineSnapshot(
      `"/kind: expected "card" or "bank", got "cash""`,
    );
  });

  test('blames a tag that is missing or misspelt', () => {
    expect(lines({ last4: '4242' }, payment)).toMatchInlineSnapshot(`"/kind: missing key, expected "card" or "bank""`);
    expect(lines({ Kind: 'card', last4: '4242' }, payment)).toMatchInlineSnapshot(
      `"/kind: missing key (found "Kind")"`,
    );
  });

  test('uses a second tag where the first is shared', () => {
    const shapes = [
      { family: 'round', form: 'circle', radius: Number },
      { family: 'round', form: 'oval', radii: [Number] },
      { family: 'angular', form: 'square', side: Number },
    ];
    expect(lines({ family: 'round', form: 'oval', radii: 1 }, shapes)).toMatchInlineSnapshot(
      `"/radii: expected an array, got 1"`,
    );
  });

  test('finds tags through nested unions, lazy and Booleans', () => {
    const result = anyOf(
      lazy(() => ({ ok: true, data: [Number] })),
      [{ ok: false, error: String }, null],
    );
    expect(lines({ ok: true, data: [1, '2'] }, result)).toMatchInlineSnapshot(`"/data/1: expected Number, got "2""`);
  });
});

describe('a union with no tag', () => {
  const contact = [
    { email: String, verified: Boolean },
    { phone: String, country: String },
  ];

  test('blames the clearly closest branch', () => {
    expect(lines({ phone: 5, country: 'NO' }, contact)).toMatchInlineSnapshot(`"/phone: expected String, got 5"`);
    expect(lines([1, 2, '3'], [[Number], [Boolean]])).toMatchInlineSnapshot(`"/2: expected Number, got "3""`);
    expect(lines({ a: 1, b: '2' }, [record(Number), tuple([Number])])).toMatchInlineSnapshot(
      `"/b: expected Number, got "2""`,
    );
  });

  test('names the alternatives when none is closest', () => {
    expect(lines({ fax: 1 }, contact)).toMatchInlineSnapshot(
      `"(root): expected { email: String, verified: Boolean } or { phone: String, country: String }, got { fax: 1 }"`,
    );
    expect(lines({ email: 'a', phone: 'b' }, contact)).toMatchInlineSnapshot(
      `"(root): expected { email: String, verified: Boolean } or { phone: String, country: String }, got { email: "a", phone: "b" }"`,
    );
    expect(lines(5, contact)).toMatchInlineSnapshot(
      `"(root): expected { email: String, verified: Boolean } or { phone: String, country: String }, got 5"`,
    );
  });

  test('names many alternatives briefly', () => {
    const codes = Array.from({ length: 200 }, (_, index) => `C${index}`);
    expect(lines('X', codes)).toMatchInlineSnapshot(
      `"(root): expected "C0", "C1", "C2", "C3", "C4", "C5", "C6", "C7" or 192 others, got "X""`,
    );
  });
});

test.each([
  ['nullable', nullable({ id: Number })],
  ['nullish', nullish({ id: Number })],
  ['optional', optional({ id: Number })],
  ['[null, …]', [null, { id: Number }]],
  ['[String, …]', [String, { id: Number }, [Number]]],
])('a wrong field inside %s is blamed, and not the union', (_, owner) => {
  expect(lines({ owner: { id: '1' } }, { owner })).toBe('/owner/id: expected Number, got "1"');
});

describe("a fault inside another library's union has the inner path and the value found", () => {
  const value = { pay: { kind: 'card', last4: 42 } };

  test('Zod', () => {
    const branches = [
      z.object({ kind: z.literal('card'), last4: z.string() }),
      z.object({ kind: z.literal('bank'), iban: z.string() }),
    ];
    expect(lines(value, { pay: z.union(branches) })).toMatchInlineSnapshot(
      `"/pay/last4: Invalid input: expected string, received number (got 42)"`,
    );
    expect(lines(value, { pay: z.discriminatedUnion('kind', branches) })).toMatchInlineSnapshot(
      `"/pay/last4: Invalid input: expected string, received number (got 42)"`,
    );
    expect(lines({ pay: true }, { pay: z.union(branches) })).toMatchInlineSnapshot(
      `"/pay: Invalid input [Invalid input: expected object, received boolean] (got true)"`,
    );
    expect(lines({ pay: { kind: 'cash' } }, { pay: z.union(branches) })).toMatchInlineSnapshot(
      `"/pay: Invalid input [/kind: Invalid input: expected "card" | /kind: Invalid input: expected "bank"] (got { kind: "cash" })"`,
    );
  });

  test('Valibot', () => {
    const pay = v.union([
      v.object({ kind: v.literal('card'), last4: v.string() }),
      v.object({ kind: v.literal('bank'), iban: v.string() }),
    ]);
    expect(lines(value, { pay })).toMatchInlineSnapshot(
      `"/pay: Invalid type: Expected Object but received Object [/last4: Invalid type: Expected string but received 42 | /kind: Invalid type: Expected "bank" but received "card" | /iban: Invalid key: Expected "iban" but received undefined] (got { kind: "card", last4: 42 })"`,
    );
  });

  test('ArkType', () => {
    const pay = type({ kind: "'card'", last4: 'string' }).or({ kind: "'bank'", iban: 'string' });
    expect(lines(value, { pay })).toMatchInlineSnapshot(`"/pay/last4: must be a string (got 42)"`);
  });
});
