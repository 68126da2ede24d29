import 'ratify-schema/vitest';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import axios from 'axios';
import * as chai from 'chai';
import { chaiRatify } from 'ratify-schema/chai';
import { openApi } from 'ratify-schema/json-schema';
import request from 'supertest';
import { afterAll, beforeAll, expect, vi } from 'vitest';
import { checkLists, checkUnchanged, FROM_ALL } from './check-lists.js';
import * as shared from './values.js';
import { number, object, string } from './values.js';

const require = createRequire(import.meta.url);
const jestOpenAPI = require('jest-openapi').default;
const chaiResponseValidator = require('chai-openapi-response-validator').default;

chai.use(chaiRatify);
vi.stubGlobal('expect', expect); // where jest-openapi looks for it

const JSON_TYPE = 'application/json';
const SCHEMAS = '#/components/schemas';
const ref = (name) => ({ $ref: `${SCHEMAS}/${name}` });
const reply = (schema, type = JSON_TYPE) => ({ description: '', content: { [type]: { schema } } });
const get = (schema) => ({ get: { responses: { 200: reply(schema) } } });
const info = { title: 'Test', version: '1' };

/** By default the document has `GET /a`, whose 200 is JSON that fits `schema`. */
function documentOf({ schema = string, named, responses, operation, paths, top, swagger, method = 'get' }) {
  if (swagger) {
    const responses = { 200: { description: '', schema } };
    return { swagger: '2.0', info, paths: { '/a': { get: { responses } } }, definitions: { ...named }, ...top };
  }
  return {
    openapi: '3.0.3',
    info,
    paths: paths ?? { '/a': { [method]: { responses: responses ?? { 200: reply(ref('Body')) }, ...operation } } },
    components: { schemas: { Body: schema, ...named } },
    ...top,
  };
}

let answer = {};
const server = createServer((_, response) => {
  const { status = 200, type = JSON_TYPE, value = 'a', text = JSON.stringify(value), chunked } = answer;
  const length = chunked ? {} : { 'content-length': Buffer.byteLength(text) };
  response.writeHead(status, { 'content-type': type, ...length }).end(text);
});
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close());

const CLIENTS = {
  supertest: (method, url) => request(server)[method](url),
  axios: (method, url) =>
    axios({ method, url, baseURL: `http://127.0.0.1:${server.address().port}`, validateStatus: null, proxy: false }),
};

/** What an example asserts on: a response, or with `alone` the value itself. */
function subjectOf(example) {
  const { alone, value, given, client = 'supertest', method = 'get', url = '/a' } = example;
  if (alone) return value;
  answer = example;
  return given ?? CLIENTS[client](method, url);
}

function schemaOf(example) {
  const api = openApi(documentOf(example), { strict: true, ...example.options });
  return example.alone ? api.schema('Body') : api;
}

const ways = {
  before: [
    async function jestOpenApi(example, negated) {
      jestOpenAPI(documentOf(example));
      const assertion = expect(await subjectOf(example));
      const chain = negated ? assertion.not : assertion;
      if (example.alone) chain.toSatisfySchemaInApiSpec('Body');
      else chain.toSatisfyApiSpec();
    },
    async function chaiOpenApi(example, negated) {
      chai.use(chaiResponseValidator(documentOf(example)));
      const assertion = chai.expect(await subjectOf(example));
      const chain = negated ? assertion.not : assertion;
      if (example.alone) chain.satisfySchemaInApiSpec('Body');
      else void chain.satisfyApiSpec;
    },
  ],
  after: [
    async function ratifyMatcher(example, negated) {
      const assertion = expect(await subjectOf(example));
      (negated ? assertion.not : assertion).toConformToSchema(schemaOf(example));
    },
    async function ratifyChai(example, negated) {
      const assertion = chai.expect(await subjectOf(example));
      (negated ? assertion.not : assertion).conformTo(schemaOf(example));
    },
  ],
};

const alone = (example) => ({ ...example, alone: true });
const secret = { ...string, writeOnly: true };
const twoTypes = {
  200: {
    description: '',
    content: { [JSON_TYPE]: { schema: number }, 'application/problem+json': { schema: string } },
  },
};
const twoPaths = { '/a/{x}': get(string), '/{x}/b': get(number) };
const pets = shared.pets(SCHEMAS);
const limit = { parameters: [{ name: 'limit', in: 'query', schema: { type: 'integer' } }] };

checkLists(
  ['From jest-openapi and chai-openapi-response-validator', FROM_ALL],
  {
    'Only a range': [
      { status: 404, responses: { '4XX': reply(string) } },
      { status: 500, responses: { default: reply(string) }, remedy: { responses: { 200: reply(string) } } },
    ],
    'lacks the base path': [
      { top: { servers: [{ url: '/v1' }] }, remedy: { paths: { '/v1/a': get(string) }, top: {} } },
      { swagger: true, top: { basePath: '/v1' } },
    ],
    'server variable': [
      {
        url: '/v2/a',
        top: { servers: [{ url: '/{v}', variables: { v: { default: 'v1' } } }] },
        remedy: { top: { servers: [{ url: '/{v}', variables: { v: { default: 'v1', enum: ['v1'] } } }] } },
      },
    ],
    'could not find': [
      { url: '/v2/a', operation: { servers: [{ url: '/v2' }] } },
      { paths: { '/a': { $ref: '#/paths/~1b' }, '/b': get(string) } },
      { url: '/a/f(x)!', paths: { '/a/{x}': get(string) } },
      {
        url: '/a/b/c',
        paths: {
          '/a/{x}': {
            ...get(string),
            parameters: [{ name: 'x', in: 'path', required: true, schema: string, 'x-multi-segment': true }],
          },
        },
      },
    ],
    'fits only the more literal': [{ url: '/a/b', paths: twoPaths }],
    'fits its own media type': [{ responses: twoTypes, type: 'application/problem+json' }],
    'media type has no schema': [
      {
        responses: { 200: { description: '', content: { [JSON_TYPE]: {} } } },
        remedy: { responses: { 200: { description: '' } } },
      },
    ],
    'body is not JSON': [
      { responses: { 200: reply(object({}), 'application/xml') }, type: 'application/xml', text: '<a/>' },
      { responses: { 200: reply(number, 'text/plain') }, type: 'text/plain', text: '7' },
      {
        responses: { 200: reply(object({}), 'application/x-ndjson') },
        type: 'application/x-ndjson',
        text: '{}\n{}\n',
        client: 'axios',
      },
    ],
    '`format: binary`': [
      { schema: { ...string, format: 'binary' }, value: { error: 'oops' }, remedy: { schema: string } },
    ],
    'after `HEAD`': [{ method: 'head' }, { status: 304, responses: { 304: reply(string) } }],
    'It misread': [
      { schema: object({}), text: '{ }' },
      { value: '', client: 'axios' },
      { responses: { 200: reply(string, 'text/plain') }, type: 'text/plain', text: '7', client: 'axios' },
    ],
    'It overlooked': [
      {
        schema: { ...string, allOf: [string], nullable: true },
        value: null,
        remedy: { schema: { ...string, allOf: [string] } },
      },
      { schema: { ...string, oneOf: [string], nullable: true }, value: null },
      { schema: { allOf: [string, { nullable: true }] }, value: null },
      { schema: { not: { enum: [null] }, nullable: true }, value: null },
      { schema: { enum: ['a', null], nullable: true }, value: null },
      { schema: { ...string, 'x-nullable': true }, swagger: true, value: null },
    ],
    'several members of a `oneOf`': [{ ...pets, value: { kind: 'Cat' } }, shared.untypedMember],
    'A response lacks a required key': [
      { schema: object({ pin: ref('Pin') }, { required: ['pin'] }), named: { Pin: secret }, value: {} },
      { schema: { allOf: [object({ pin: secret }), { required: ['pin'] }] }, value: {} },
    ],
    '`default` breaks': [{ schema: object({ n: { ...number, minimum: 1, default: 0 } }), value: {} }],
    '`multipleOf`': [{ schema: { multipleOf: 0.1 }, value: 0.3 }],
    'inherited or holds `undefined`': [shared.getterOfWrongType, shared.undefinedKey, shared.absentConstructor].map(
      alone,
    ),

    'breaks its `format`': [
      { schema: { ...string, format: 'date-time' }, remedy: { options: { formats: false } } },
      { schema: { type: 'integer', format: 'int32' }, value: 2 ** 31 },
    ],
    'The request breaks': [{ url: '/a?limit=all', operation: limit, remedy: { options: { requests: false } } }],
    'lacks documented credentials': [
      {
        top: {
          security: [{ key: [] }],
          components: { schemas: { Body: string }, securitySchemes: { key: { type: 'http', scheme: 'bearer' } } },
        },
        remedy: { options: { security: false } },
      },
    ],
    'documented header': [
      { responses: { 200: { ...reply(string), headers: { etag: { required: true, schema: string } } } } },
    ],
    '`Content-Type` is not documented': [
      { type: 'text/html' },
      { type: 'text/html', swagger: true, top: { produces: [JSON_TYPE] } },
    ],
    'fits only the first media type': [{ responses: twoTypes, type: 'application/problem+json', value: 7 }],
    'fits only the last': [{ url: '/a/b', paths: twoPaths, value: 7 }],
    'differs from the path': [{ url: '/A' }, { url: '/a,' }, { url: '/a-b', paths: { '/a.b': get(string) } }],
    'empty body': [
      { schema: { ...string, nullable: true }, text: '' },
      { responses: { 200: { description: '' } }, value: null },
    ],
    'malformed JSON': [{ client: 'axios', text: 'oops' }],
    'repeats a key': [{ schema: object({ n: number }), text: '{"n":"x","n":1}' }],
    'one JSON string': [{ client: 'axios', chunked: true }],
    'has a `default`': [{ schema: object({ n: { ...number, default: 0 } }, { required: ['n'] }), value: {} }],
    'holds a `writeOnly` key': [{ schema: object({ pin: secret }), value: { pin: '1' } }],
    'last key in `required`': [{ schema: object({ pin: secret }, { required: ['id'] }), value: {} }],
    'missing under `api.schema': [alone({ schema: object({ pin: secret }, { required: ['pin'] }), value: {} })],
    'is not an object': shared.untyped,
    "`discriminator`'s tag": [
      { ...pets, named: { ...pets.named, Dog: object({}, { required: ['bark'] }) }, value: { kind: 'Fish' } },
      { ...pets, named: { ...pets.named, Dog: object({}, { required: ['bark'] }) }, value: { kind: 'Dog' } },
      {
        schema: object({ kind: string }, { discriminator: { propertyName: 'kind' } }),
        named: { Dog: { allOf: [ref('Body'), { required: ['bark'] }] } },
        value: { kind: 'Dog' },
      },
    ],
    'union member': [{ schema: { anyOf: [number, { nullable: true }] } }],
    'JSON cannot hold': [...shared.notJson, { schema: number, value: Number.NaN }, shared.requiredGetter].map(alone),

    'unknown format': [shared.unknownFormat],
    'made by hand': [
      {
        given: { status: 200, body: 'a', req: { method: 'GET', path: '/a' } },
        remedy: { given: { method: 'GET', url: '/a', status: 200, headers: { 'content-type': JSON_TYPE }, body: 'a' } },
      },
    ],
    'not UTF-8': [
      {
        responses: { 200: reply(string, 'text/plain') },
        type: 'text/plain; charset=iso-8859-1',
        text: Buffer.from([0xe9]),
      },
    ],
    '1,000 levels': [shared.tooDeep(`${SCHEMAS}/Body`)],
  },
  ways,
);

checkUnchanged(
  {
    'a good response': ['passes', { schema: object({ id: number }), value: { id: 7, more: true } }],
    'a good response from axios': ['passes', { client: 'axios' }],
    'a bad body': ['fails', { value: 7 }],
    'a bad body from axios': ['fails', { value: 7, client: 'axios' }],
    'a bad object': ['fails', alone({ value: 7 })],
    'an undocumented path': ['fails', { url: '/b' }],
    'an undocumented method': ['fails', { paths: { '/a': get(string) }, method: 'put' }],
    'an undocumented status': ['fails', { status: 500 }],
    'an undocumented body': ['fails', { responses: { 200: { description: '' } } }],
    'a trailing slash': ['passes', { url: '/a/' }],
    'a keyword beside a $ref': [
      'fails',
      { swagger: true, schema: { $ref: '#/definitions/Name', minLength: 2 }, named: { Name: string } },
    ],
    'null with nullable': ['passes', { schema: { ...string, enum: ['a'], nullable: true }, value: null }],
    'null without nullable': ['fails', { value: null }],
    'a bad request that is refused': [
      'passes',
      { url: '/a?limit=all', operation: limit, status: 400, responses: { 400: reply(string) } },
    ],
  },
  ways,
);
