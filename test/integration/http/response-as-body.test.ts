import '@ratify/matchers/vitest';
import { chaiRatify } from '@ratify/chai';
import {
  anyOf,
  anything,
  array,
  conforms,
  not,
  nullable,
  object,
  optional,
  record,
  SchemaError,
  sanitize,
  schema,
} from '@ratify/core';
import { httpResponse, readResponse } from '@ratify/core/http';
import { jsonSchema, openApi } from '@ratify/json-schema';
import { matchers } from '@ratify/matchers';
import axios from 'axios';
import * as chai from 'chai';
import got from 'got';
import ky from 'ky';
import { afterAll, describe, expect, test } from 'vitest';
import { heated } from '../../../packages/json-schema/test/faults';
import { clients, closeClients, inProcess } from './clients.js';
import { api } from './exchanges.js';
import { servers } from './servers.js';

chai.use(chaiRatify);

const server = await servers.fastify();
afterAll(() => closeClients().then(server.stop));

const responses = {};
for (const [name, send] of Object.entries({ ...clients, ...inProcess.fastify })) {
  responses[name] = await send(server, { method: 'GET', path: '/users/8', headers: {} });
}
responses.readResponse = await readResponse(responses.supertest);

const ALLOW = { extraKeys: 'allow' };
const REFUSAL = new SchemaError(
  'The schema describes a body, but the value is a whole response. Pass the body, or check the response with httpResponse({ body: schema }) from ratify-schema/http, or with what openApi() returns.',
);

const lenient = { userId: optional(Number) };
const bodies = {
  'a literal': { userId: Number },
  'a literal whose keys are optional': lenient,
  'an array': [lenient],
  Object: Object,
  record: record(anything),
  nullable: nullable(lenient),
  anyOf: anyOf(lenient, String),
  not: not({ userId: Number }),
  jsonSchema: jsonSchema({ properties: { userId: { type: 'integer' } } }),
  'api.response': api.response('GET', '/users/8', 200),
  'api.request': api.request('POST', '/users'),
  'api.schema': api.schema('User'),
};

describe.for(Object.keys(responses))('%s', (client) => {
  const response = responses[client];

  test.for(Object.keys(bodies))('is refused by %s, however it is asserted', (name) => {
    const schema = bodies[name];
    for (const assertion of [
      () => expect(response).toConformToSchema(schema, ALLOW),
      () => expect(response).not.toConformToSchema(schema),
      () => expect({ response }).toEqual({ response: expect.toConformToSchema(schema, ALLOW) }),
      () => chai.expect(response).not.to.conformTo(schema),
      () => conforms(response, schema),
      () => conforms([response], [schema], ALLOW),
      () => sanitize(response, schema, ALLOW),
    ]) {
      expect(assertion).toThrow(REFUSAL);
    }
  });

  test("is refused by a document's schema at any depth", () => {
    expect(() => conforms({ first: response }, { first: api.schema('User') })).toThrow(REFUSAL);
  });

  test('may still be anything, or not null, or meet a predicate', () => {
    expect(response).toConformToSchema(anything);
    expect(response).toConformToSchema(not(null));
    expect(response).toConformToSchema((value) => 'headers' in value);
    expect(response).toConformToSchema(anyOf(httpResponse({ status: 200 }), { userId: Number }));
  });
});

test('a body in a union cannot let a response by', () => {
  expect(() => conforms(responses.supertest, anyOf(httpResponse({ status: 201 }), lenient), ALLOW)).toThrow(REFUSAL);
});

test('a schema that has been made fast refuses too', () => {
  const hot = object(lenient, ALLOW);
  for (let run = 0; run < 1000; run++) conforms({}, hot);
  expect(() => conforms(responses.axios, hot)).toThrow(REFUSAL);
});

test("a schema that names a response's own parts checks them, as it always has", () => {
  const body = { id: String, name: String };
  expect(responses.supertest).toConformToSchema({ status: 200, body }, ALLOW);
  expect(responses.supertest).not.toConformToSchema({ status: 201, body }, ALLOW);
  expect(responses.axios).toConformToSchema({ status: 200, data: body }, ALLOW);
  expect(responses.inject).toConformToSchema({ statusCode: 200 }, ALLOW);
  expect(responses.axios).toConformToSchema(jsonSchema({ allOf: [{ properties: { status: { const: 200 } } }] }));
  expect(responses.supertest).not.toConformToSchema(jsonSchema({ properties: { status: { const: 201 } } }));
  expect(responses.got).toConformToSchema(responses.got.constructor);
});

test("such a schema does not list a client's internals as unexpected keys", () => {
  expect(() => expect(responses.supertest).toConformToSchema({ status: 200 })).toThrow(
    new SchemaError(
      'The value is a whole response, and the schema rejects the keys that its client added. Pass the body, or check the response with httpResponse({ status, headers, body }) from ratify-schema/http.',
    ),
  );
});

test('a body that only looks like a response is checked as a body', () => {
  const echo = JSON.parse(JSON.stringify(responses.readResponse));
  expect(echo).toConformToSchema(lenient, ALLOW);
  expect({ status: 200, statusText: 'OK', headers: {}, config: {}, data: {} }).toConformToSchema(lenient, ALLOW);
});

test('an unwatched fetch Response keeps its advice, and does not pass under .not', () => {
  const response = Response.json({ userId: 1 });
  expect(() => expect(response).toConformToSchema(lenient)).toThrow(
    '(root): expected an object, got a Response (read its body first: await response.json())',
  );
  expect(response).toConformToSchema(Response);
  for (const assertion of [
    () => expect(response).not.toConformToSchema({ status: String }),
    () => expect(response).toEqual(expect.not.toConformToSchema(lenient)),
    () => expect(response).toConformToSchema(not(lenient)),
    () => matchers.toConformToSchema.call({ isNot: true }, response, lenient),
    () => chai.expect(response).not.to.conformTo(lenient),
  ]) {
    expect(assertion).toThrow(REFUSAL);
  }
});

describe.for(['supertest', 'axios', 'got', 'inject'])('further into a value, a response of %s', (client) => {
  const value = { results: [{ first: responses[client] }] };
  const around = (first) => ({ results: [{ first }] });
  const schemaAround = (first) => ({ results: array({ first }) });

  test('is refused by a literal that would pass it, when new and when hot', () => {
    const literal = schema(around(lenient));
    expect(() => conforms(value, literal, ALLOW)).toThrow(REFUSAL);
    for (let use = 0; use < 1000; use++) expect(conforms(around({ headers: 1 }), literal, ALLOW)).toBe(true);
    expect(() => conforms(value, literal, ALLOW)).toThrow(REFUSAL);
  });

  test('passes one that names its own parts, or no key at all', () => {
    const literals = [{ headers: Object }, {}, Object];
    expect(literals.map((literal) => conforms(value, schemaAround(literal), ALLOW))).toEqual([true, true, true]);
  });
});

test("an unwatched fetch Response is refused by a document's schema, with advice", () => {
  const response = Response.json({ id: 7 });
  for (const name of ['jsonSchema', 'api.response', 'api.request', 'api.schema']) {
    expect(() => conforms(response, bodies[name])).toThrow(REFUSAL);
    expect(() => conforms([response], [bodies[name]])).toThrow(REFUSAL);
    expect(() => conforms({ response }, { response: bodies[name] })).toThrow(REFUSAL);
  }
});

describe.for(
  Object.entries({
    axios: (url) => axios.get(url, { proxy: false }),
    got,
    ky,
  }),
)('the error that %s rejects with', ([, get]) => {
  test('is not taken for a body, though it has a message', async () => {
    const error = await get(`${server.url}/users/12`).catch((thrown) => thrown);
    const Problem = { type: 'object', required: ['message'] };
    const problem = openApi({ openapi: '3.1.0', components: { schemas: { Problem } } }).schema('Problem');
    const refusal = new SchemaError(
      "The schema describes a body, but the value is a client's error. Pass the body of its .response, or check that response with httpResponse({ body: schema }) from ratify-schema/http, or with what openApi() returns.",
    );
    for (const schema of [problem, jsonSchema({ properties: { title: { type: 'string' } } })]) {
      expect(() => conforms(error, schema)).toThrow(refusal);
      expect(() => conforms(error, heated(schema))).toThrow(refusal);
      expect(() => expect(error).toConformToSchema(schema)).toThrow(refusal);
    }
    expect(error).toConformToSchema(Error);
    expect(error).toConformToSchema(jsonSchema({ properties: { response: {} } }));
  });
});
