import assert from 'node:assert/strict';
import { ratify } from 'ratify-schema';
import { openApi } from 'ratify-schema/json-schema';
import { DRIFT, drifted, ordersApi } from '../orders-api.js';
import { faultyOrders, orders } from '../payloads.js';
import { race } from '../race.js';
import { atTwoSizes } from './scaling.js';

const responseWith = (body) => ({
  method: 'GET',
  url: '/orders?page=1',
  status: 200,
  headers: { 'content-type': 'application/json' },
  body,
});

/** What is asserted on, and which of an API's schemas takes it. */
const SUBJECTS = {
  body: { wrap: (body) => body, schemaOf: (api) => api.response('GET', '/orders', 200) },
  response: { wrap: responseWith, schemaOf: (api) => api },
};

/** Ten orders that conform, with a drift file of 5,000 entries and with none. */
export function conforming(subject) {
  const { wrap, schemaOf } = SUBJECTS[subject];
  const [withFile, without] = [ordersApi({ drift: DRIFT }), ordersApi()].map(schemaOf);
  const verdicts = (body) => [withFile, without].map((schema) => ratify(wrap(body), schema).valid);
  assert.deepEqual(verdicts(drifted(orders(10))), [true, false]);
  assert.deepEqual(verdicts(faultyOrders(10)), [false, false]);
  return race(
    { Ratify: (value) => ratify(value, withFile).valid, 'no file': (value) => ratify(value, without).valid },
    [1, 2, 3].map(() => wrap(orders(10))),
    { warmUpMs: 1000 },
  );
}

/** Rows that each have an accepted mismatch, and a last one with a new mismatch, which alone must be reported. */
export function drifting() {
  const Row = { type: 'object', properties: { id: { type: 'integer' }, name: { type: 'string' } } };
  const Rows = { type: 'array', items: { $ref: '#/components/schemas/Row' } };
  const content = { 'application/json': { schema: Rows } };
  const document = {
    openapi: '3.1.0',
    paths: { '/rows': { get: { responses: { 200: { content } } } } },
    components: { schemas: { Row } },
  };
  const accepted = [{ at: '#/components/schemas/Row/properties/name', in: 'response', rule: 'type', found: 'null' }];
  const schema = openApi(document, { drift: { version: 1, accepted } }).response('GET', '/rows', 200);
  return atTwoSizes({
    makeRow: (id, size) => ({ id, name: id < size - 1 ? null : 7 }),
    check: (rows) => ratify(rows, schema),
    total: () => 1,
    rowsTimed: 1_000_000,
    reportsHeld: 1,
  });
}
