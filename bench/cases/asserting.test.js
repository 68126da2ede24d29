// Runs inside Vitest, so that every assertion goes through its real `expect`.
import 'ratify-schema/vitest';
import { writeFileSync } from 'node:fs';
import { matchers } from 'jest-json-schema';
import { expect, test } from 'vitest';
import * as ajv from '../libraries/ajv.js';
import * as ratify from '../libraries/ratify.js';
import * as zod from '../libraries/zod.js';
import { orders } from '../payloads.js';
import { race } from '../race.js';

expect.extend({ toMatchSchema: matchers.toMatchSchema });

const [text, number] = [() => expect.any(String), () => expect.any(Number)];
const asymmetric = () => {
  const line = { sku: text(), quantity: number(), price: number() };
  const order = {
    id: number(),
    reference: expect.stringMatching(/^ORD-\d{4}$/),
    status: expect.toBeOneOf(['new', 'paid', 'shipped', 'void']),
    total: number(),
    gift: expect.any(Boolean),
    note: expect.toBeOneOf([null, text()]),
    address: { street: text(), city: text(), zip: text() },
    lines: [line, line, line],
  };
  return { page: number(), orders: Array(10).fill(order) };
};

const WAYS = {
  Ratify: [ratify.schemas.orders, (value, schema) => expect(value).toConformToSchema(schema)],
  'jest-json-schema': [ajv.schemas.orders, (value, schema) => expect(value).toMatchSchema(schema)],
  'schemaMatching with Zod': [
    zod.schemas.orders,
    (value, schema) => expect(value).toEqual(expect.schemaMatching(schema)),
  ],
  toEqual: [asymmetric, (value, schema) => expect(value).toEqual(schema)],
};

test('a passing assertion', { timeout: 120_000 }, () => {
  const contenders = {};
  for (const [name, [build, assert]] of Object.entries(WAYS)) {
    const shared = process.env.BENCH_SCHEMA === 'shared' ? build() : undefined;
    expect(() => assert({ ...orders(10), page: '1' }, build())).toThrow();
    contenders[name] = (value) => {
      assert(value, shared ?? build());
      return true;
    };
  }
  writeFileSync(process.env.BENCH_OUTPUT, JSON.stringify(race(contenders, [orders(10), orders(10)])));
});
