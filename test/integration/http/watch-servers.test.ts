import 'reflect-metadata';
import { channel } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { get, request as httpRequest } from 'node:http';
import https from 'node:https';
import { connect } from 'node:net';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { getRequestListener } from '@hono/node-server';
import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { absent, array, ratify, SchemaError } from '@ratify/core';
import { assertCallsConformed, httpResponse, watch, watchServers } from '@ratify/core/http';
import { responseSchema } from '@ratify/core/responses';
import { openApi } from '@ratify/json-schema';
import axios from 'axios';
import compression from 'compression';
import express5 from 'express';
import express4 from 'express-4';
import Fastify from 'fastify';
import got from 'got';
import { Hono } from 'hono';
import Koa from 'koa';
import supertest from 'supertest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listen } from './servers.js';

const JSON_TYPE = { 'content-type': 'application/json' };
const json = (schema) => ({ content: { 'application/json': { schema } } });
const user = json({ required: ['id'], properties: { id: { type: 'integer' } } });

const api = openApi({
  openapi: '3.1.0',
  paths: {
    '/users/{id}': { get: { responses: { 200: user } } },
    '/users': {
      post: {
        parameters: [{ name: 'x-tenant', in: 'header', required: true }],
        requestBody: user,
        responses: { 204: {} },
      },
    },
  },
});

/** The mismatches that have been noted since it was last called. */
function mismatches() {
  try {
    assertCallsConformed();
    return [];
  } catch (error) {
    return error instanceof SchemaError ? [String(error)] : error.message.split('\n  ').slice(1);
  }
}

/** Serves and watches until the test ends. */
async function serve(handler, schema, options?) {
  const server = await listen(handler);
  const stop = watchServers(schema, options);
  onTestFinished(() => {
    stop();
    server.stop();
  });
  return server.url;
}

/** A schema that passes each exchange, and lists what `read` gives for it. */
function listing(read) {
  const seen = [];
  return [seen, responseSchema({ source: 'listing', label: 'listing', check: (each) => seen.push(read(each)) > 0 })];
}

/** Long enough to be compressed. The id is wrong for the user 8. */
const userOf = (path) => ({ id: path.endsWith('8') ? '8' : 7, bio: 'é'.repeat(2000) });

const viaExpress = (express) => () =>
  express()
    .use(compression())
    .get('/users/:id', (request, response) => response.json(userOf(request.path)));

async function nestApp() {
  class Users {
    find() {
      return userOf(String(++Users.calls));
    }
    static calls = 6;
  }
  Get(':id')(Users.prototype, 'find', Object.getOwnPropertyDescriptor(Users.prototype, 'find'));
  Controller('users')(Users);
  class App {}
  Module({ controllers: [Users] })(App);
  const app = await NestFactory.create(App, { logger: false });
  await app.init();
  return app.getHttpAdapter().getInstance();
}

const FRAMEWORKS = {
  'Express 4': viaExpress(express4),
  'Express 5': viaExpress(express5),
  NestJS: nestApp,
  Koa: () => new Koa().use((context) => Object.assign(context, { body: userOf(context.path) })).callback(),
  Fastify: async () =>
    (await Fastify().get('/users/:id', async ({ url }) => userOf(url))).ready().then((app) => app.routing),
  Hono() {
    const app = new Hono().get('/users/:id', (context) => context.json(userOf(context.req.path)));
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },
};

const CLIENTS = {
  fetch: async (url) => (await fetch(url)).json(),
  axios: async (url) => (await axios(url, { proxy: false })).data,
  got: (url) => got(url).json(),
  supertest: async (url) => (await supertest('').get(url)).body,
};

describe.for(Object.keys(FRAMEWORKS))('%s', (framework) => {
  test.for(Object.keys(CLIENTS))('is judged before %s has the response, which is unchanged', async (client) => {
    const url = await serve(await FRAMEWORKS[framework](), api);
    expect(await CLIENTS[client](`${url}/users/7`)).toEqual(userOf('7'));
    expect(mismatches()).toEqual([]);
    expect(await CLIENTS[client](`${url}/users/8`)).toEqual(userOf('8'));
    expect(assertCallsConformed).toThrow(
      'Response to GET /users/{id} (200) does not conform to the schema (1 mismatch)\n\n  /body/id: expected an integer, got "8"',
    );
  });
});

test('a response is seen after compression', async () => {
  const url = await serve(viaExpress(express5)(), httpResponse({ headers: { 'content-encoding': absent } }));
  await fetch(`${url}/users/7`, { headers: { 'accept-encoding': 'gzip' } }).then((response) => response.json());
  expect(mismatches()).toEqual([expect.stringMatching(/^\/headers\/content-encoding: .*"gzip"/)]);
});

test('HTTPS is watched', async () => {
  // A shared key needs no certificate.
  const psk = Buffer.alloc(16, 1);
  const tls = { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2', checkServerIdentity() {} };
  const server = https.createServer({ ...tls, pskCallback: () => psk }, viaExpress(express5)());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `https://127.0.0.1:${server.address().port}`;
  const skip = vi.fn(() => false);
  onTestFinished(watchServers(api, { skip }));
  const options = { ...tls, agent: false, pskCallback: () => ({ psk, identity: 'test' }) };
  await text((await once(https.get(`${origin}/users/8?a=1`, options), 'response'))[0]);
  server.close();
  expect(mismatches()).toEqual(['/body/id: expected an integer, got "8"']);
  expect(skip.mock.calls).toEqual([[{ method: 'GET', path: '/users/8', origin, status: 200 }]]);
});

describe('a response', () => {
  test('may be written in pieces, in any encoding, from a buffer that is used again', async () => {
    const [seen, schema] = listing(({ status, headers, body }) => [status, headers['set-cookie'], body.value]);
    const url = await serve((_, response) => {
      const buffer = Buffer.from('["\xc3', 'latin1');
      response.writeHead(201, ['Content-Type', 'application/json', 'Set-Cookie', 'a=1', 'Set-Cookie', 'b=2']);
      response.write(buffer, () => {
        buffer.fill(0);
        response.statusCode = 500;
        response.write('a922', 'hex');
        response.write(']');
        response.end(() => {});
      });
    }, schema);
    expect(await CLIENTS.fetch(url)).toEqual(['é']);
    expect(seen).toEqual([[201, ['a=1', 'b=2'], ['é']]]);
  });

  test('is as long as its Content-Length, whatever the app writes, and is judged with no call of end', async () => {
    const url = await serve(
      (_, response) => response.writeHead(200, { ...JSON_TYPE, 'content-length': 3 }).write('"é"'),
      httpResponse({ body: String }),
    );
    await once(
      get(url).on('error', () => {}),
      'response',
    );
    expect(mismatches()).toEqual(['/body: expected well-formed JSON, got "\\"é"']);
  });

  test('is judged once, on a connection that is kept alive or pipelined', async () => {
    const [seen, schema] = listing(({ body }) => body.value);
    const url = await serve(
      (request, response) => setImmediate(() => response.writeHead(200, JSON_TYPE).end(request.url.slice(1)).end()),
      schema,
    );
    const socket = connect(new URL(url).port, '127.0.0.1');
    const numbers = Array.from({ length: 20 }, (_, index) => index);
    for (const each of numbers)
      socket.write(`GET /${each} HTTP/1.1\r\nHost: a\r\n${each < 19 ? '' : 'Connection: close\r\n'}\r\n`);
    await text(socket);
    expect(seen).toEqual(numbers);
  });

  test('has the same bytes on the wire as it has unwatched', async () => {
    const app = express5().use((request, response) => {
      response.sendDate = false;
      response.write(Object.keys(request).sort().join());
      response.end(Object.keys(response).sort().join());
    });
    const { url, stop } = await listen(app);
    const read = () => text(connect(new URL(url).port, '127.0.0.1').end('GET / HTTP/1.1\r\nHost: a\r\n\r\n'));
    const unwatched = await read();
    onTestFinished(watchServers(httpResponse({ status: 200 })));
    expect(await read()).toBe(unwatched);
    stop();
  });

  test('that is cut off has its status checked, and not its body', async () => {
    const url = await serve(
      (request, response) =>
        response.writeHead(Number(request.url.slice(1)), JSON_TYPE).write('[', () => response.destroy()),
      httpResponse({ status: 200, body: Array }),
    );
    for (const status of [200, 500]) await expect(CLIENTS.fetch(`${url}/${status}`)).rejects.toThrow();
    await vi.waitFor(() => expect(mismatches()).toEqual(['/status: expected 200, got 500']));
  });

  test('past 250 MB has its headers checked, and is sent whole', async () => {
    const megabytes = Array(251).fill(Buffer.alloc(1e6));
    const url = await serve(
      (_, response) => Readable.from(megabytes).pipe(response),
      httpResponse({ headers: { etag: String }, body: absent }),
    );
    let size = 0;
    for await (const chunk of (await once(get(url), 'response'))[0]) size += chunk.length;
    expect([size, mismatches()]).toEqual([251e6, ['/headers/etag: missing key, expected String']]);
  });

  test('that never starts is not judged, and nor is an upgrade', async () => {
    const [seen, schema] = listing(({ status }) => status);
    const server = await listen((request) => request.destroy());
    server.server.on('upgrade', (_, socket) =>
      socket.end('HTTP/1.1 101 OK\r\nConnection: Upgrade\r\nUpgrade: a\r\n\r\nhi'),
    );
    const stop = watchServers(schema);
    await expect(fetch(server.url)).rejects.toThrow();
    const [, socket, head] = await once(
      get(server.url, { headers: { connection: 'upgrade', upgrade: 'a' } }),
      'upgrade',
    );
    expect(head + (await text(socket))).toBe('hi');
    stop();
    server.stop();
    expect(seen).toEqual([]);
  });
});

describe('an endless stream', () => {
  const STREAMS = {
    'text/event-stream': ['data: 1\n\ndata: 2\r\n\r\ndata: 3\n', [{ data: '1' }, { data: '2' }]],
    'application/x-ndjson': ['1\n2\n{"a":', [1, 2]],
    'application/json-seq': ['\x1e1\n\x1e2\n\x1e{\n"a":', [1, 2]],
  };
  const streaming = (type) =>
    express5()
      .use(compression({ filter: () => true }))
      .use((_, response) => {
        response.writeHead(200, { 'content-type': type }).write(STREAMS[type][0]);
        response.flush();
      });

  describe.for(['identity', 'gzip', 'br'])('sent as %s', (encoding) => {
    test.for(Object.keys(STREAMS))('of %s is judged on its whole items when the client leaves', async (type) => {
      const [seen, schema] = listing(({ body }) => body.value);
      const response = await fetch(await serve(streaming(type), schema), { headers: { 'accept-encoding': encoding } });
      const reader = response.body.getReader();
      await reader.read();
      expect(seen).toEqual([]);
      await reader.cancel();
      await vi.waitFor(() => expect(seen).toEqual([STREAMS[type][1]]), { interval: 2 });
    });
  });

  test('is judged when the watching stops, after which nothing is', async () => {
    const server = await listen(streaming('application/x-ndjson'));
    onTestFinished(server.stop);
    const stop = watchServers(httpResponse({ body: array(1) }));
    await (await fetch(server.url)).body.getReader().read();
    stop();
    expect(mismatches()).toEqual(['/body/1: expected 1, got 2']);
    expect(channel('http.server.request.start').hasSubscribers).toBe(false);
  });
});

describe('a request', () => {
  test('is judged as it arrived, whatever the app makes of it', async () => {
    const app = express5()
      .use(express5.json())
      .use((request, response) => {
        Object.assign(request, { url: '/', method: 'PUT', body: { id: 1 } }).headers['x-tenant'] = 'a';
        response.sendStatus(204);
      });
    await supertest(await serve(app, api))
      .post('/users')
      .send({ id: 'a' });
    expect(mismatches()).toEqual([
      '/request/headers/x-tenant: missing key',
      '/request/body/id: expected an integer, got "a"',
    ]);
  });

  test('has its body checked though the app answers first and never reads it', async () => {
    const chunks = [];
    const url = await serve((request, response) => {
      response.writeHead(204).end(() => setImmediate(() => request.on('data', (chunk) => chunks.push(chunk))));
    }, api);
    // A second watcher that missed a chunk would add a mismatch of its own.
    onTestFinished(watchServers(api));
    const request = httpRequest(`${url}/users`, { method: 'POST', headers: { ...JSON_TYPE, 'x-tenant': 'a' } });
    request.flushHeaders();
    await once(request, 'response');
    request.end(JSON.stringify({ bio: 'a'.repeat(1e6), id: 'a' }));
    await vi.waitFor(() => expect(mismatches()).toEqual(['/request/body/id: expected an integer, got "a"']));
    expect(chunks).toEqual([]);
  });

  test('that is cut off after its answer is judged without its body', async () => {
    const url = await serve((_, response) => response.writeHead(204).end(), api);
    const request = httpRequest(`${url}/users`, { method: 'POST', headers: JSON_TYPE });
    request.write('{');
    await once(request, 'response');
    request.destroy();
    await vi.waitFor(() => expect(mismatches()).toEqual(['/request/headers/x-tenant: missing key']));
  });
});

describe.for([
  [4, express4, { optional: '/files/:name?', wildcard: '/files/*', limited: '/files/:name(\\d{1,3})' }],
  [5, express5, { optional: '/files{/:name}', wildcard: '/files/*rest', limited: '/files/:name' }],
])('the route of Express %i', ([, express, patterns]) => {
  const end = (_, response) => response.end();
  const router = (options?) => express.Router(options);
  const nested = (options?) =>
    express().use('/users/:id', router(options).use('/posts/:post', router(options).get('/tags/:id', end)));

  test.for([
    ['plain', express().get('/users/:id', end), '/Users/7/?a=1', '/users/{id}'],
    ['the root', express().get('/', end), '/', '/'],
    ["a router's root", express().use('/api/users', router().get('/', end)), '/api/users', '/api/users'],
    ['nested', nested(), '/users/users/posts/a%20b/tags/1', '/users/{id}/posts/{post}/tags/{id2}'],
    ['merged', nested({ mergeParams: true }), '/users/1/posts/1/tags/1', '/users/{id}/posts/{post}/tags/{id2}'],
    ['an app in an app', express().use('/v:n', express().get('/:a.:b', end)), '/v2/x.y', '/v{n}/{a}.{b}'],
    ['past a router', express().use('/:a', router()).use('/b', router().get('/c', end)), '/b/c', '/b/c'],
    [
      'with an error',
      express().use(
        '/:a',
        router().get('/:b', (_, __, next) => next('no')),
      ),
      '/1/2',
      '/{a}/{b}',
    ],
    ['one of several', express().get(['/a/:id', '/b/:id'], end), '/b/1', '/b/{id}'],
    ['with its option', express().get(patterns.optional, end), '/files/a', '/files/{name}'],
    ['without its option', express().get(patterns.optional, end), '/files', '/files'],
    ['with a limit', express().get(patterns.limited, end), '/files/12', '/files/{name}'],
    ['a wildcard', express().get(patterns.wildcard, end), '/files/a/b', undefined],
    ['a regexp', express().get(/a/, end), '/a', undefined],
    ['under a regexp', express().use(/^\/(\d+)/, router().get('/a', end)), '/1/a', undefined],
    ['none', express(), '/a', undefined],
  ])('%s', async ([, app, path, route]) => {
    const [seen, schema] = listing((exchange) => exchange.route);
    await fetch((await serve(app, schema)) + path);
    expect(seen).toEqual([route]);
  });
});

test("NestJS's route is known, to each of two watchers", async () => {
  const [seen, schema] = listing((exchange) => exchange.route);
  onTestFinished(watchServers(schema));
  await fetch(`${await serve(await nestApp(), schema)}/users/ada`);
  expect(seen).toEqual(['/users/{id}', '/users/{id}']);
});

describe('skip', () => {
  const app = viaExpress(express5)();
  const skip = ({ path }) => path === '/users/8';

  test('leaves out the exchanges that it picks, and no others', async () => {
    const url = await serve(app, api, { skip });
    await CLIENTS.fetch(`${url}/users/8?page=1`);
    expect(mismatches()).toEqual([]);
    await CLIENTS.fetch(`${url}/users/88`);
    expect(mismatches()).toHaveLength(1);
  });

  test.for(Object.entries({ fetch, axios: axios.create({ proxy: false }), got, supertest: supertest('') }))(
    'is an option of a watched %s, whose response can still be asserted on',
    async ([, client]) => {
      const { url, stop } = await listen(app);
      onTestFinished(stop);
      const spy = vi.fn(skip);
      const watched = watch(client, api, { skip: spy });
      const response = await (watched.get ?? watched)(`${url}/users/8?page=1`);
      expect(spy.mock.calls).toEqual([[{ method: 'GET', path: '/users/8', origin: url, status: 200 }]]);
      expect(ratify(response, api).messages).toEqual(['/body/id: expected an integer, got "8"']);
    },
  );

  test('must return a boolean', async () => {
    await CLIENTS.fetch(`${await serve(app, api, { skip: async () => false })}/users/7`);
    expect(mismatches()).toEqual([expect.stringMatching(/^SchemaError: skip: its result must be true or false, got /)]);
  });
});

test('misuse is refused', async () => {
  expect(() => watchServers()).toThrow('watchServers(): the schema is undefined.');
  expect(() => watchServers(api, { skip: '/a' })).toThrow('watchServers(): skip must be a function, got "/a".');
  expect(() => watch(fetch, api, { skipp() {} })).toThrow('watch(): unknown option "skipp". Did you mean "skip"?');
  await CLIENTS.fetch(`${await serve(viaExpress(express5)(), { id: Number })}/users/7`);
  expect(mismatches()).toEqual([
    expect.stringContaining('The schema describes a body, but the value is a whole response'),
  ]);
});
