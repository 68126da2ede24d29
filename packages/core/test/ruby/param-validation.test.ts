import {
  absent,
  array,
  assertConforms,
  ConformanceError,
  coerce,
  conforms,
  integer,
  not,
  ratify,
  rule,
  schema,
} from '@ratify/core';
import { expect, test } from 'vitest';
import { thrownBy } from '../language/cases';

const donation = {
  donor: not(null),
  admin: absent,
  currency: ['usd', 'eur'],
  campaign: not(['closed', 'draft']),
  zip: /^\d{5}$/,
  cents: coerce.integer({ min: 100, max: 1_000_000 }),
  fee: coerce.number(),
  tags: array(String, { minLength: 1, maxLength: 3 }),
  terms: 'accepted',
};
const params = {
  donor: 7,
  currency: 'eur',
  campaign: 'spring',
  zip: '10001',
  cents: '500',
  fee: '0.3',
  tags: ['web'],
  terms: 'accepted',
};

test('the built-in validators', () => {
  expect(ratify(params, donation).valid).toBe(true);
  const wrong = {
    donor: null,
    admin: true,
    currency: 'gbp',
    campaign: 'draft',
    zip: '1',
    cents: '99',
    fee: 'low',
    tags: [],
    terms: 'no',
  };
  expect(ratify(wrong, donation).message).toMatchInlineSnapshot(`
    "Value does not conform to the schema (9 mismatches)

      /donor: expected anything but null, got null
      /admin: expected null or nothing, got true
      /currency: expected "usd" or "eur", got "gbp"
      /campaign: expected anything but "closed" or "draft", got "draft"
      /zip: expected a string matching /^\\d{5}$/, got "1"
      /cents: expected an integer from 100 to 1000000 (or its digits as text), got "99"
      /fee: expected a number (or its digits as text), got "low"
      /tags: expected 1 to 3 items, got []
      /terms: expected "accepted", got "no""
  `);
});

test('a custom rule takes arguments, calls other rules and sees the whole input', () => {
  const atMost = (key) =>
    rule('atMost', (value, { root }) => conforms(value, integer({ max: root[key] })), `must not exceed ${key}`);
  const refund = { paid: Number, refund: { cents: atMost('paid') } };
  expect(conforms({ paid: 5, refund: { cents: 5 } }, refund)).toBe(true);
  expect(ratify({ paid: 5, refund: { cents: 6 } }, refund).messages).toEqual(['/refund/cents: must not exceed paid']);
});

test('messages for a key and for a kind of fault', () => {
  const form = { zip: schema(/^\d{5}$/).withMessage('Enter five digits'), city: String };
  const messages = { 'missing-key': ({ path }) => `Fill in the ${path.at(-1)}` };
  expect(ratify({ zip: '1' }, form, { messages }).messages).toEqual([
    '/zip: Enter five digits',
    '/city: Fill in the city',
  ]);
});

test('the exception carries key, value and rule name, ready for a 422 reply', () => {
  const error = thrownBy(() =>
    assertConforms({ cents: 150 }, { cents: rule('whole dollars', (cents) => cents % 100 === 0) }),
  );
  expect(error).toBeInstanceOf(ConformanceError);
  expect(error.report.mismatches).toMatchObject([{ path: ['cents'], actual: 150, rule: 'whole dollars' }]);
  expect(JSON.stringify(error.report)).toMatchInlineSnapshot(
    `"{"valid":false,"total":1,"message":"Value does not conform to the schema (1 mismatch)\\n\\n  /cents: expected a value that passes the rule \\"whole dollars\\", got 150","mismatches":[{"code":"custom","path":["cents"],"pointer":"/cents","expected":"a value that passes the rule \\"whole dollars\\"","message":"expected a value that passes the rule \\"whole dollars\\", got 150","rule":"whole dollars","actual":150}]}"`,
  );
});
