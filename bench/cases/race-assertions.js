import { writeFileSync } from 'node:fs';
import { matchers } from 'jest-json-schema';
import * as ajv from '../libraries/ajv.js';
import * as ratify from '../libraries/ratify.js';
import * as zod from '../libraries/zod.js';
import { orders } from '../payloads.js';
import { race } from '../race.js';

function asymmetric(expect) {
  const [text, number] = [() => expect.any(String), () => expect.any(Number)];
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
}

const ways = (expect) => ({
  Ratify: [ratify.schemas.orders, (value, schema) => expect(value).toConformToSchema(schema)],
  'jest-json-schema': [ajv.schemas.orders, (value, schema) => expect(value).toMatchSchema(schema)],
  ...(expect.schemaMatching && {
    'schemaMatching with Zod': [
      zod.schemas.orders,
      (value, schema) => expect(value).toEqual(expect.schemaMatching(schema)),
    ],
  }),
  toEqual: [() => asymmetric(expect), (value, schema) => expect(value).toEqual(schema)],
});

/** Runs inside a test, so that every assertion goes through the runner's real `expect`. */
export function raceAssertions(expect) {
  expect.extend({ toMatchSchema: matchers.toMatchSchema });
  const contenders = {};
  for (const [name, [build, assert]] of Object.entries(ways(expect))) {
    const shared = process.env.BENCH_SCHEMA === 'shared' ? build() : undefined;
    expect(() => assert({ ...orders(10), page: '1' }, build())).toThrow();
    contenders[name] = (value) => {
      assert(value, shared ?? build());
      return true;
    };
  }
  writeFileSync(process.env.BENCH_OUTPUT, JSON.stringify(race(contenders, [orders(10), orders(10)])));
}
