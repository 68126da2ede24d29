import type { ServerResponse } from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import { ConformanceError, conforms, LimitError, SchemaError } from '@ratify/core';
import { assertCallsConformed, httpResponse, watch } from '@ratify/core/http';
import { openApi } from '@ratify/json-schema';
import axios from 'axios';
import Fastify from 'fastify';
import got from 'got';
import ky from 'ky';
import nodeFetch from 'node-fetch';
import { request as playwright } from 'playwright-core';
import supertest from 'supertest';
import * as undici from 'undici';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { api, BAD, GOOD, NOT_BOOLEAN, songServer } from './song.js';

// The ways of calling a client that the table in wire-table.js has no column for.

const server = await songServer();
const { song, answer, requests } = server;
afterAll(server.stop);
beforeEach(() => {
  try {
    assertCallsConformed();
  } catch {}
});

test.for(
  Object.entries({
    'pipe()': (schema) =>
      watch(supertest(server.url), ...schema)
        .get('/song')
        .pipe(new PassThrough()),
    'stream()': (schema) => watch(got, ...schema).stream.get(song),
    'paginate()': (schema) => watch(got, ...schema).paginate(song),
    "got's isStream": (schema) => watch(got, ...schema)(song, { isStream: true }),
  }),
)('%s is refused with a schema, and works without one', async ([what, call]) => {
  answer({ status: 200, text: '[1]' });
  expect(() => call([api])).toThrow(
    new SchemaError(
      `watch(): ${what} hides the response, which would go unchecked. Await the call instead, or use watchServers().`,
    ),
  );
  expect(await Readable.from(call([])).toArray()).toHaveLength(1);
});

test("what supertest's own parser makes of a body is not taken for it", async () => {
  answer(BAD);
  const parsing = (make) =>
    watch(supertest(server.url), api)
      .get('/song')
      .buffer()
      .parse(async (response, done) => done(null, make(Buffer.concat(await response.toArray()))));
  await expect(parsing(() => ({ live: true }))).rejects.toThrow('the client did not keep the body');
  await expect(parsing((bytes) => bytes)).rejects.toThrow(NOT_BOOLEAN);
});

test("inject's payloadAsStream is refused where the body is needed", async () => {
  const app = Fastify().get('/song', async () => ({ live: 1 }));
  const call = (schema) => watch(app.inject.bind(app), schema)({ url: '/song', payloadAsStream: true });
  await expect(call(api)).rejects.toThrow('the client gives the body as a stream');
  expect((await call(httpResponse({ status: 200 }))).statusCode).toBe(200);
});

test("Playwright's failOnStatusCode is refused with a schema, if it throws", async () => {
  const context = await playwright.newContext({ failOnStatusCode: true });
  const refusal = new SchemaError(
    'watch(): failOnStatusCode hides the response, which would go unchecked. Assert on the status instead, or use watchServers().',
  );
  answer({ status: 500, text: '' });
  await expect(watch(context).get(song)).rejects.toThrow('500 Internal Server Error');
  await expect(watch(context, api).get(song)).rejects.toThrow(refusal);
  expect(assertCallsConformed).toThrow(refusal);
  answer(GOOD);
  expect((await watch(context, api).get(song)).status()).toBe(200);
  await context.dispose();
});

test('a FormData is judged as the client encodes it, and as it was when the call was made', async () => {
  const requestBody = { content: { 'multipart/form-data': { schema: { required: ['id'] } } } };
  const forms = openApi({ openapi: '3.1.0', paths: { '/song': { put: { requestBody, responses: { 200: {} } } } } });
  const outcomes = [];
  for (const body of [new undici.FormData(), new FormData()]) {
    answer({ status: 200, text: '' });
    body.append('id', '7');
    const call = watch(undici.fetch)(song, { method: 'PUT', body });
    body.delete('id');
    outcomes.push([conforms(await call, forms), requests[0].text.includes('name="id"')]);
  }
  expect(outcomes).toEqual([
    [true, true],
    [false, false],
  ]);
});

test('unwatched axios is refused where U+FFFD in JSON may stand for a byte that is not valid', async () => {
  const check = async (text) => {
    answer({ status: 200, text });
    return conforms(await axios.get(song, { proxy: false }), httpResponse({ body: { a: String } }));
  };
  await expect(check(Buffer.from('{"a":"\xc3"}', 'latin1'))).rejects.toThrow(
    'decoded the body as UTF-8, which it is not',
  );
  expect(await check('{"a":"\ufffd"}')).toBe(true);
});

describe('a mock that gives one response to each call', () => {
  const headers = { 'content-type': 'application/json' };
  const NO_PATH = '/url: expected a documented path, got "/other"';

  test('of fetch has calls that are made at once judged apart', async () => {
    const response = new Response(GOOD.text, { headers });
    const client = watch(async () => response, api);
    const outcomes = await Promise.allSettled([client('/other'), client('/song')]);
    expect(outcomes.map(({ reason }) => reason?.message)).toEqual([expect.stringContaining(NO_PATH), undefined]);
  });

  test('of axios has each judged', async () => {
    const response = { status: 200, headers, data: { live: true } };
    const client = watch(axios.create({ adapter: async () => response }), api);
    await client.get('/song');
    await expect(client.get('/other')).rejects.toThrow(NO_PATH);
  });
});

test("a wrapper that adds a base URL is judged at the whole URL, and an app's own call is not", async () => {
  answer(GOOD);
  const paths = [];
  const skip = ({ path }) => paths.push(path) > 0;
  await watch((path) => fetch(`${server.url}/v1${path}&key=1`), api, { skip })('/song?a=1');
  await watch(() => fetch(`${server.url}/upstream`), api, { skip })('/song');
  expect(paths).toEqual(['/v1/song', '/song']);
});

test('node-fetch stops reading at the limit of 250 MB', async () => {
  const megabyte = Buffer.alloc(1e6);
  answer((response) =>
    new Readable({
      read() {
        this.push(megabyte);
      },
    }).pipe(response),
  );
  const response = await watch(nodeFetch)(song);
  await expect(response.text()).rejects.toThrow(new LimitError('The body goes past the limit of 250 MB'));
});

describe.for(Object.entries({ fetch, ky }))('events that are read through %s', ([, client]) => {
  const streaming = (schema) => ({ responses: { 200: { content: { 'text/event-stream': { schema } } } } });
  const items = { properties: { data: { const: 'a' } } };
  const events = openApi({
    openapi: '3.1.0',
    paths: { '/song': { get: streaming({ type: 'array', minItems: 2, items }) } },
  });

  /** `next` has the server write a piece, and reads it. */
  async function open(options?) {
    let stream: ServerResponse;
    answer((response) => {
      stream = response.writeHead(200, { 'content-type': 'text/event-stream' });
      stream.flushHeaders();
    });
    const reader = (await watch(client, events)(song, options)).body.getReader();
    const next = async (text) => stream.write(text) && Buffer.from((await reader.read()).value).toString();
    return { reader, next, stream };
  }

  test('reject the read that completes a bad one, and close the connection', async () => {
    const { next, stream } = await open();
    for (const piece of ['data: a\n\n', 'data: b\n']) expect(await next(piece)).toBe(piece);
    await expect(next('\n')).rejects.toThrow(/\(1 mismatch\)\n\n {2}\/body\/1\/data: expected "a", got "b"$/);
    expect(assertCallsConformed).toThrow(ConformanceError);
    if (!stream.closed) await new Promise((resolve) => stream.on('close', resolve));
  });

  test('are judged as a list when the caller cancels', async () => {
    const [short, long] = [await open(), await open()];
    await long.next('data: a\n\ndata: a\n\ndata: b');
    await long.reader.cancel();
    await short.next('data: a\n\n');
    await expect(short.reader.cancel()).rejects.toThrow('/body: expected');
  });

  test('are judged as a list when the caller aborts', async () => {
    const controller = new AbortController();
    const { next, reader } = await open({ signal: controller.signal });
    await next('data: a\n\n');
    controller.abort();
    await expect(reader.read()).rejects.toMatchObject({ name: 'AbortError' });
    expect(assertCallsConformed).toThrow('/body: expected');
  });
});
