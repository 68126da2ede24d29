import { randomUUID } from 'node:crypto';
import { contains, equal, range, ratify, record, string } from '@ratify/core';
import { judge } from '@ratify/core/adapter';
import { httpResponse } from '@ratify/core/http';
import { expect, test } from 'vitest';
import { z } from 'zod';

const options = { quoteValues: false };

function failure(time: number) {
  const [id, other] = [randomUUID(), randomUUID()];
  const at = new Date(time);
  const value = {
    id,
    name: id,
    at: at.toISOString(),
    owner: other,
    by: { [id]: { n: id } },
    rows: [{ id }],
    extra: time,
  };
  const wanted = {
    id: Number,
    name: string({ maxLength: 3 }),
    at,
    owner: id,
    by: record({ n: Number }),
    rows: contains({ id: other }),
    next: `order_${id.slice(0, 8)}`,
  };
  return { judgement: judge(value, wanted, options), report: ratify(value, wanted, options), id, other };
}

test('values are given by their types, and generated keys and constants by their kinds', () => {
  expect(failure(1e12).judgement.message()).toMatchInlineSnapshot(`
    "Value does not conform to the schema (8 mismatches)

      /id: expected Number, got a string
      /name: expected a string of at most 3 characters, got a string
      /at: expected (time), got a string
      /owner: expected (uuid), got a string
      /by/(uuid)/n: expected Number, got a string
      /rows: missing item, expected { id: (uuid) } (nearest of 1 item: an object at 0)
      /next: missing key, expected "order_(id)"
      /extra: unexpected key, holding a number"
  `);
});

test('two runs give the same message, diff and JSON', () => {
  const [first, second] = [1e12, 2e12].map(failure).map(({ judgement, report }) => [judgement.diff(), report.toJSON()]);
  expect(first).toEqual(second);
});

test('a report still has the values, and finds a part by its real key', () => {
  const { report, id, other } = failure(1e12);
  expect(report.mismatches[0].actual).toBe(id);
  expect([report.at('by', id).valid, report.at('by', other).valid]).toEqual([false, true]);
});

test.for([
  [{ n: 3 }, { n: 2 }, '/n: expected 2, got a number'],
  [{ n: null }, { n: 'on' }, '/n: expected "on", got null'],
  [new Map(), { n: Number }, '(root): expected an object, got a Map'],
  [1, range(new Date(0), new Date(5)), '(root): expected a date from (time) to (time), got a number'],
  ['ada', z.string().refine(() => false, { error: ({ input }) => `no ${input}` }), '(root): no (value) (got a string)'],
  [
    { status: 500, headers: {}, body: { trace: 'abc' } },
    httpResponse({ status: 200 }),
    '/status: expected 200, got 500, with the body { trace: String }',
  ],
])('%j', ([value, wanted, line]) => {
  expect(ratify(value, wanted, options).messages).toEqual([line]);
});

test('it holds under .not', () => {
  const value = { id: randomUUID(), n: 1 };
  expect(judge(value, equal(value), options).message()).toMatchInlineSnapshot(`
    "Value conforms to the schema, but was expected not to

      value:  an object
      schema: equal({ id: '(uuid)', n: 1 })"
  `);
});
