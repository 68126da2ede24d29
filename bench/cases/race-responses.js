import { writeFileSync } from 'node:fs';
import jestOpenApi from 'jest-openapi';
import { openApi } from 'ratify-schema/json-schema';
import request from 'supertest';
import * as ajv from '../libraries/ajv.js';
import { orders } from '../payloads.js';
import { race } from '../race.js';

const schema = ajv.schemas.orders();
// jest-openapi reads no OpenAPI 3.1, and 3.0 has no lists of types.
schema.properties.orders.items.properties.note = { type: 'string', nullable: true };
const content = { 'application/json': { schema } };
const parameters = [
  { name: 'shop', in: 'path', required: true, schema: { type: 'integer' } },
  { name: 'limit', in: 'query', schema: { type: 'integer', maximum: 100 } },
];
const headers = { 'X-Rate-Limit': { required: true, schema: { type: 'integer' } } };
const document = {
  openapi: '3.0.3',
  info: { title: 'Shop', version: '1' },
  paths: {
    '/shops/{shop}/orders': { get: { parameters, responses: { 200: { description: 'Orders', headers, content } } } },
  },
};

function responseWith(body) {
  const app = (_, response) => {
    response.writeHead(200, { 'Content-Type': 'application/json', 'X-Rate-Limit': '9' }).end(JSON.stringify(body));
  };
  return request(app).get('/shops/7/orders?limit=10');
}

/** Asserts on supertest's own responses, in Jest. Ratify also checks the header and the parameters, and its rival does not. */
export async function raceResponses(expect) {
  (jestOpenApi.default ?? jestOpenApi)(structuredClone(document));
  const api = openApi(document);
  const ways = {
    Ratify: (response) => expect(response).toConformToSchema(api),
    'jest-openapi': (response) => expect(response).toSatisfyApiSpec(),
  };
  const wrong = await responseWith({ ...orders(10), page: '1' });
  const contenders = {};
  for (const [name, assert] of Object.entries(ways)) {
    expect(() => assert(wrong)).toThrow('page');
    contenders[name] = (response) => {
      assert(response);
      return true;
    };
  }
  const responses = [await responseWith(orders(10)), await responseWith(orders(10))];
  writeFileSync(process.env.BENCH_OUTPUT, JSON.stringify(race(contenders, responses)));
}
