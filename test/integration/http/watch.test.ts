import { absent, ConformanceError, conforms, LimitError, ratify, SchemaError } from '@ratify/core';
import { httpResponse, readResponse, watch } from '@ratify/core/http';
import { openApi } from '@ratify/json-schema';
import axios from 'axios';
import { request as chaiRequest } from 'chai-http';
import express from 'express';
import got from 'got';
import { Hono } from 'hono';
import ky from 'ky';
import nodeFetch from 'node-fetch';
import { request as playwright } from 'playwright-core';
import supertest from 'supertest';
import { afterAll, describe, expect, test } from 'vitest';
import { api } from './exchanges.js';
import { listen, servers } from './servers.js';

const shop = await servers.hono();
const odd = await listen(
  express()
    .get('/endless', (_, response) => void response.type('text/event-stream').write('data: 1\n\n'))
    .get('/events', (_, response) => void response.type('text/event-stream').end('data: 1\n\n'))
    .get('/huge', (_, response) => void response.set('content-length', '300000000').write('a'))
    .get('/long', (_, response) => void response.json('a'.repeat(1e6)))
    .get('/cut', (_, response) => void response.type('json').write('[', () => response.destroy()))
    .post('/basket', (_, response) => response.redirect(303, '/orders'))
    .get('/orders', (_, response) => void response.status(204).end()),
);
const context = await playwright.newContext({ baseURL: shop.url, extraHTTPHeaders: { 'x-tenant': 'a' } });

afterAll(async () => {
  await context.dispose();
  shop.stop();
  odd.stop();
});

const FAULTS = `Response to GET /users/{id} (200) does not conform to the schema (2 mismatches)

  /headers/x-rate-limit: expected an integer, got "soon"
  /body/id: expected an integer, got "8"`;

const checkedCalls = {
  fetch: async (path) => (await watch(fetch, api)(new URL(path, shop.url))).json(),
  'app.request': async (path) => (await watch(shop.app.request, api)(path)).json(),
  playwright: async (path) => (await watch(context, api).get(path.slice(1))).json(),
  "playwright's fetch": async (path) => (await watch(context, api).fetch(path)).json(),
  supertest: async (path) => (await watch(supertest(shop.url), api).get(path).accept('json').expect(200)).body,
  'a supertest agent': async (path) => (await watch(supertest.agent(shop.url), api).set('a', 'b').get(path)).body,
  'chai-http': async (path) => (await watch(chaiRequest.execute(shop.url), api).get(path)).body,
  axios: async (path) => (await watch(axios, api).create({ baseURL: shop.url, proxy: false }).get(path)).data,
  got: (path) => watch(got, api)(shop.url + path).json(),
  ky: (path) => watch(ky, api).extend({ prefixUrl: shop.url }).get(path.slice(1)).json(),
};

describe.for(Object.keys(checkedCalls))('watched with a schema, %s', (client) => {
  test('gives a response that conforms, still readable', async () => {
    expect(await checkedCalls[client]('/users/7')).toEqual({ id: 7, name: 'Ada' });
  });

  test('rejects for one that does not', async () => {
    const error = await checkedCalls[client]('/users/8').catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ConformanceError);
    expect(error.message).toBe(FAULTS);
  });
});

test.for(['axios', 'ky'])('%s keeps its own error for a refusal that conforms', async (client) => {
  await expect(checkedCalls[client]('/users/12')).rejects.toMatchObject({ response: { status: 404 } });
  await expect(checkedCalls[client]('/users/11')).rejects.toThrow(ConformanceError);
});

test.for(['fetch', 'supertest', 'chai-http'])("a failure's stack leads to the call of %s", async (client) => {
  async function theCaller() {
    await checkedCalls[client]('/users/8');
  }
  expect((await theCaller().catch((error) => error)).stack).toContain('theCaller');
});

test("the response is the client's own, and can be checked after it is read", async () => {
  const own = Response.json({ id: 7 });
  const response = await watch(async () => own)('/');
  expect(response).toBe(own);
  await response.text();
  expect(conforms(response, httpResponse({ body: { id: 7 } }))).toBe(true);
  expect((await readResponse(response)).body).toEqual({ id: 7 });
});

test("a client's other methods work", async () => {
  const watched = watch(await playwright.newContext());
  expect(await watched.storageState()).toMatchObject({ cookies: [] });
  await watched.dispose();
});

test('a long body from node-fetch does not stall', async () => {
  expect(await (await watch(nodeFetch)(`${odd.url}/long`)).json()).toHaveLength(1e6);
});

test('an event stream that never ends is handed on at once, with its status checked', async () => {
  const response = await watch(fetch, httpResponse({ status: 200, body: [{ data: String }] }))(`${odd.url}/endless`);
  expect(new TextDecoder().decode((await response.body.getReader().read()).value)).toBe('data: 1\n\n');
  await expect(watch(fetch, httpResponse({ status: 201 }))(`${odd.url}/endless`)).rejects.toThrow(ConformanceError);
});

test('a body that a call could not check is still refused by an assertion on its response', async () => {
  const events = httpResponse({ body: [{ data: String }] });
  const response = await watch(fetch, events)(`${odd.url}/endless`);
  expect(() => conforms(response, events)).toThrow('watch() does not wait for an event stream');
});

test('an event stream that ends is read by readResponse, with the method that watch saw', async () => {
  expect(await readResponse(watch(fetch)(`${odd.url}/events`))).toMatchObject({
    method: 'GET',
    body: [{ data: '1' }],
  });
});

describe('a body past the limit', () => {
  const megabyte = new Uint8Array(1e6);
  const unending = () => new Response(new ReadableStream({ pull: (controller) => controller.enqueue(megabyte) }));
  const LIMIT = new LimitError('The body goes past the limit of 250 MB');

  test('is a LimitError from readResponse, with or without a length', async () => {
    await expect(readResponse(fetch(`${odd.url}/huge`))).rejects.toThrow(LIMIT);
    await expect(readResponse(unending())).rejects.toThrow(LIMIT);
  });

  test('is handed on unread by watch', async () => {
    for (const response of [await watch(fetch)(`${odd.url}/huge`), await watch(unending)('/')]) {
      expect(() => conforms(response, httpResponse({ body: absent }))).toThrow(
        new SchemaError('The response cannot be checked: watch() does not read a body of more than 250 MB.'),
      );
      expect((await response.body.getReader().read()).done).toBe(false);
    }
  });

  test('does not count for HEAD, which has only the length', async () => {
    const response = new Response('', { headers: { 'content-length': '300000000' } });
    expect((await readResponse(response, { method: 'HEAD' })).body).toBeUndefined();
  });
});

describe('a network error', () => {
  test('passes through unchanged', async () => {
    const error = new TypeError('fetch failed');
    await expect(watch(() => Promise.reject(error), api)('/users/7')).rejects.toBe(error);
  });

  test('within the body is met on reading it, or at once if the body must be checked', async () => {
    const response = await watch(fetch)(`${odd.url}/cut`);
    await expect(response.text()).rejects.toThrow('terminated');
    await expect(watch(fetch, httpResponse({ body: [] }))(`${odd.url}/cut`)).rejects.toThrow('terminated');
  });
});

describe('a request', () => {
  const done = { responses: { 204: { description: '' } } };

  test('that is a stream reaches the server whole', async () => {
    const app = new Hono().post('/', async (call) => call.text(await call.req.text()));
    const body = new Blob(['whole']).stream();
    expect(await (await watch(app.request)('/', { method: 'POST', body, duplex: 'half' })).text()).toBe('whole');
  });

  test('has no method guessed after a redirect', async () => {
    const both = openApi({ openapi: '3.1.0', paths: { '/orders': { get: done, post: done } } });
    const url = `${odd.url}/basket`;
    const response = await watch(fetch)(url, { method: 'POST' });
    expect(() => conforms(response, both)).toThrow(SchemaError);
    await expect(readResponse(response).then((data) => conforms(data, both))).rejects.toThrow(SchemaError);
    // Playwright's log has the method.
    expect(await readResponse(watch(context, both).post(url))).toMatchObject({ method: 'GET', status: 204 });
  });

  test("is not blamed for a header that Playwright's context may have added", async () => {
    const parameters = [{ name: 'X-Tenant', in: 'header', required: true }];
    const withTenant = openApi({ openapi: '3.1.0', paths: { '/orders': { get: { ...done, parameters } } } });
    const response = await watch(context).get(`${odd.url}/orders`);
    expect([conforms(response, withTenant), conforms(await readResponse(response), withTenant)]).toEqual([true, true]);
    expect(conforms(await watch(fetch)(`${odd.url}/orders`), withTenant)).toBe(false);
  });
});

describe('readResponse', () => {
  test('leaves the original readable, and gives data that survives JSON', async () => {
    const response = await fetch(`${shop.url}/users/8`);
    const data = await readResponse(response, { method: 'get' });
    expect(await response.json()).toEqual(data.body);
    expect(ratify(JSON.parse(JSON.stringify(data)), api).message).toBe(FAULTS);
  });

  test('guesses no method and no URL', async () => {
    const checking = (request) =>
      readResponse(shop.app.request('/users/7'), request).then((data) => conforms(data, api));
    await expect(checking({ url: '/users/7' })).rejects.toThrow(
      new SchemaError(
        "The response does not show the method of its request. Wrap the client with watch(), or use readResponse(response, { method: 'GET' }). Both are in ratify-schema/http.",
      ),
    );
    await expect(checking({ method: 'GET' })).rejects.toThrow('does not show the URL of its request');
    expect(await checking({ method: 'GET', url: '/users/7' })).toBe(true);
  });

  test('refuses a body that is used up, and a wrong call', async () => {
    const response = new Response('a');
    await expect(readResponse(response, { mehtod: 'GET' })).rejects.toThrow('Did you mean "method"?');
    await response.text();
    await expect(readResponse(response)).rejects.toThrow(
      new SchemaError(
        'readResponse(): the body has been read already. Call readResponse() first, or wrap the client with watch().',
      ),
    );
  });
});

test('watch refuses what is no client, a schema that is undefined, and a result that is no response', async () => {
  for (const other of [undefined, 'url', {}, express(), shop.app, new Response()]) {
    expect(() => watch(other)).toThrow(
      "watch(): expected a client, such as fetch, Hono's app.request or Playwright's request.",
    );
  }
  expect(() => watch(fetch, undefined)).toThrow('watch(): the schema is undefined.');
  await expect(watch(async () => ({ id: 7 }), api)('/')).rejects.toThrow('Expected an HTTP response');
});
