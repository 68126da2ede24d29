import { openApi } from 'ratify-schema/json-schema';
import { schemas } from './libraries/ajv.js';

const TOTAL = '#/components/schemas/Page/properties/orders/items/properties/total';
const otherKeys = Array.from({ length: 4999 }, (_, index) => `key${index}`);
const nullAt = (at) => ({ at, in: 'response', rule: 'type', found: 'null' });

/** A drift file of 5,000 entries. One accepts a null for an order's total, and the rest lie in another schema. */
export const DRIFT = {
  version: 1,
  accepted: [TOTAL, ...otherKeys.map((key) => `#/components/schemas/Other/properties/${key}`)].map(nullAt),
};

/** An API whose `GET /orders` gives a page of orders. */
export function ordersApi(options) {
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Page' } } };
  const parameters = [{ name: 'page', in: 'query', schema: { type: 'integer' } }];
  const Other = { properties: Object.fromEntries(otherKeys.map((key) => [key, { type: 'string' }])) };
  const paths = { '/orders': { get: { parameters, responses: { 200: { content } } } } };
  return openApi({ openapi: '3.1.0', paths, components: { schemas: { Page: schemas.orders(), Other } } }, options);
}

/** The same page with a null for every total. */
export const drifted = (page) => ({ ...page, orders: page.orders.map((order) => ({ ...order, total: null })) });
