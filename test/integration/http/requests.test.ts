import { fileURLToPath } from 'node:url';
import { conforms, ratify, SchemaError } from '@ratify/core';
import { readResponse, watch } from '@ratify/core/http';
import { openApi } from '@ratify/json-schema';
import axios from 'axios';
import { request as chaiRequest } from 'chai-http';
import Fastify from 'fastify';
import got from 'got';
import { Hono } from 'hono';
import ky from 'ky';
import supertest from 'supertest';
import { afterAll, describe, expect, test } from 'vitest';
import { listen } from './servers.js';

const server = await listen((request, response) =>
  request.resume().on('end', () => {
    const isMoved = request.url === '/moved';
    response.writeHead(isMoved ? 303 : 204, isMoved ? { location: '/' } : {}).end();
  }),
);
const { url } = server;
const fastify = Fastify().post('/', (_, reply) => reply.code(204).send());
fastify.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body));
const inject = fastify.inject.bind(fastify);
afterAll(server.stop);

const responses = { 204: { description: 'Done' } };
const apiOf = (operations) => openApi({ openapi: '3.1.0', paths: { '/': operations } });
const faults = (response, api) => ratify(response, api).message.split('\n  ').slice(1);

describe('an upload', () => {
  const taking = (file) => {
    const schema = { required: ['width', 'file'], properties: { width: { type: 'integer' }, file } };
    return apiOf({
      get: { responses },
      post: { requestBody: { content: { 'multipart/form-data': { schema } } }, responses },
    });
  };
  const api = taking({ type: 'string', pattern: '^%PDF' });

  function form(width, text) {
    const data = new FormData();
    data.append('width', width);
    data.append('file', new Blob([text]), 'a.pdf');
    return data;
  }
  const attaching = (agent) => (width, text) =>
    watch(agent).post('/').field('width', width).attach('file', Buffer.from(text), 'a.pdf');
  const senders = {
    supertest: attaching(supertest(url)),
    'chai-http': attaching(chaiRequest.execute(url)),
    axios: (...parts) => watch(axios).post(url, form(...parts), { proxy: false }),
    got: (...parts) => watch(got).post(url, { body: form(...parts) }),
    inject: (...parts) => watch(inject)({ method: 'POST', url: '/', payload: form(...parts) }),
  };

  test.for(Object.keys(senders))('is checked when %s is watched', async (client) => {
    expect(faults(await senders[client]('1', '%PDF-1'), api)).toEqual([]);
    const wrong = await senders[client]('wide', 'GIF');
    for (const response of [wrong, await readResponse(wrong)]) {
      expect(faults(response, api)).toEqual([
        '/request/body/width: expected an integer, got "wide"',
        '/request/body/file: expected a string matching /^%PDF/u, got a file of 3 bytes',
      ]);
    }
  });

  test('may be a file that supertest streams from disk', async () => {
    const sending = watch(supertest(url), taking({ pattern: '^import ' })).post('/');
    await expect(sending.attach('file', fileURLToPath(import.meta.url))).rejects.toThrow(
      /\(1 mismatch\)\n\n {2}\/request\/body\/width: missing key, expected an integer$/,
    );
  });

  test('may be a JSON Blob with no name, where a file is documented', async () => {
    const body = form('1', '');
    body.set('file', new Blob(['{"a":1}'], { type: 'application/json' }));
    const response = await watch(fetch)(url, { method: 'POST', body });
    const files = [
      { type: 'string', format: 'binary' },
      { type: 'string', maxLength: 6 },
      { required: ['a'] },
      { required: ['b'] },
    ];
    expect(files.map((file) => conforms(response, taking(file)))).toEqual([true, false, true, false]);
  });

  test('is no part of the GET that a redirect leads to', async () => {
    expect(faults(await watch(got).post(`${url}/moved`, { body: form('wide', '') }), api)).toEqual([]);
  });

  test('that is known only as a Blob has a length, and no text to judge', async () => {
    const response = await axios.post(url, form('1', '%PDF-1'), { proxy: false });
    const unread = new SchemaError(
      'The schema says what a file holds, and a Blob cannot be read without waiting. Wrap the client with watch() from ratify-schema/http, or give the file as a Uint8Array.',
    );
    expect(() => conforms(response, api)).toThrow(unread);
    expect(() => conforms(response, taking({ pattern: '^[^%]*$' }))).toThrow(unread);
    expect(() => conforms(form('1', '%PDF-1'), api.request('POST', '/'))).toThrow(unread);
    const files = [{ maxLength: 6 }, { maxLength: 5 }, { anyOf: [{ format: 'binary' }, { format: 'uri' }] }];
    expect(files.map((file) => conforms(response, taking(file)))).toEqual([true, false, true]);
  });
});

describe('a required header', () => {
  const needing = (...names) =>
    apiOf({ get: { parameters: names.map((name) => ({ name, in: 'header', required: true })), responses } });
  const senders = {
    fetch: () => watch(fetch)(url),
    readResponse: () => readResponse(watch(fetch)(url)),
    got: () => got(url),
    'axios over fetch': () => axios.get(url, { adapter: 'fetch' }),
  };

  test.for(Object.keys(senders))('is not missing if %s adds it unseen', async (client) => {
    const response = await senders[client]();
    expect(conforms(response, needing('Host', 'User-Agent', 'Accept-Encoding'))).toBe(true);
    expect(conforms(response, needing('X-Tenant'))).toBe(false);
  });

  test('is missing where nothing adds it', async () => {
    const app = new Hono().get('/', (context) => context.body(null, 204));
    for (const response of [await supertest(url).get('/'), await watch(app.request)('/')]) {
      expect(conforms(response, needing('User-Agent'))).toBe(false);
    }
  });
});

test("ky is judged by the request that its instance and hooks make, and not by the call's", async () => {
  const requestBody = { content: { 'application/json': { schema: { required: ['id'] } } } };
  const parameters = [{ name: 'page', in: 'header', schema: { type: 'integer' } }];
  const api = apiOf({ get: { responses }, put: { parameters, requestBody, responses } });
  const hooks = { beforeRequest: [(request) => request.headers.set('page', 'last')] };
  expect(faults(await watch(ky.create({ method: 'put', json: {}, hooks }))(url), api)).toEqual([
    '/request/headers/page: expected an integer, got "last"',
    '/request/body/id: missing key',
  ]);
  expect(faults(await watch(ky).put(url, { json: { id: 1 } }), api)).toEqual([]);
});

describe('with a schema, no way to send goes unchecked', () => {
  const api = apiOf({});

  test.for(
    Object.entries({
      "axios's postForm": () => watch(axios, api).postForm(url, { a: 1 }, { proxy: false }),
      "axios's putForm": () => watch(axios, api).putForm(url, { a: 1 }, { proxy: false }),
      "axios's patchForm": () => watch(axios, api).patchForm(url, { a: 1 }, { proxy: false }),
      "supertest's trace": () => watch(supertest(url), api).trace('/'),
      "an agent's propfind": () => watch(supertest.agent(url), api).set('a', 'b').propfind('/'),
      'supertest itself': () => watch(supertest, api)(url).get('/'),
      'an agent that it makes': () => watch(supertest, api).agent(url).get('/'),
      inject: () => watch(inject, api)('/'),
    }),
  )('%s', async ([, send]) => {
    await expect(send()).rejects.toThrow('/method: expected no request for "/"');
  });
});
