import { conforms, integer, nullable, nullish, ratify, rule, schema, string } from '@ratify/core';
import { expect, test } from 'vitest';

const address = schema({ street: string({ nonBlank: true }), floor: nullish(integer()) });
const prime = rule('prime', (n) => [2, 3, 5, 7].includes(n), 'must be a small prime');
const parcel = schema({ to: address, fragile: Boolean, contents: { weights: [nullable(integer())] }, lane: prime });
const valid = { to: { street: 'High St' }, fragile: false, contents: { weights: [1, null] }, lane: 3 };

test('nested keys, array values and nulls', () => {
  expect(ratify(valid, parcel).valid).toBe(true);
});

test('full messages with paths, through composed and custom validators', () => {
  const wrong = {
    to: { street: '  ', floor: 1.5 },
    fragile: null,
    contents: { weights: [1, null, '3'], gift: true },
    lane: 4,
  };
  expect(ratify(wrong, parcel).messages).toMatchInlineSnapshot(`
    [
      "/to/street: expected a non-blank string, got "  "",
      "/to/floor: expected an integer, got 1.5",
      "/fragile: expected Boolean, got null",
      "/contents/weights/2: expected an integer or null, got "3"",
      "/contents/gift: unexpected key, holding true",
      "/lane: must be a small prime",
    ]
  `);
});

test('either kind of key, at any depth', () => {
  const mixed = { ...valid, to: { [Symbol.for('street')]: 'High St' } };
  expect(conforms(mixed, parcel)).toBe(false);
  expect(conforms(mixed, parcel, { indifferentAccess: true })).toBe(true);
});
