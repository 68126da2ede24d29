import { ratify } from '@ratify/core';
import { watch } from '@ratify/core/http';
import { openApi } from '@ratify/json-schema';
import axios from 'axios';
import got from 'got';
import { request as playwright } from 'playwright-core';
import supertest from 'supertest';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { clients, closeClients } from './clients.js';
import { listen } from './servers.js';

// The server asks nobody for credentials.
const server = await listen((request, response) => {
  const isMoved = request.url === '/moved';
  response.writeHead(isMoved ? 302 : 204, isMoved ? { location: '/login' } : { 'set-cookie': 'sid=k' }).end();
});
const { url } = server;
afterAll(() => Promise.all([server.stop(), closeClients()]));

const securitySchemes = {
  basic: { type: 'http', scheme: 'basic' },
  header: { type: 'apiKey', in: 'header', name: 'X-Key' },
  query: { type: 'apiKey', in: 'query', name: 'key' },
  cookie: { type: 'apiKey', in: 'cookie', name: 'sid' },
};
const security = Object.keys(securitySchemes).map((name) => ({ [name]: [] }));
const paths = { '/': { get: { responses: { 204: { description: 'Done' } } } } };
const api = openApi({ openapi: '3.1.0', security, paths, components: { securitySchemes } }, { security: true });
const pointers = async (call) => ratify(await call, api).mismatches.map(({ pointer }) => pointer);

describe.each(Object.entries(clients))('%s', (name, send) => {
  const get = (path, headers = {}) => send(server, { method: 'GET', path, headers });

  test('shows a call that had no credentials', async () => {
    expect(await pointers(get('/'))).toEqual(['/request']);
  });

  test('shows a credential in each place', async () => {
    const headers = [{ authorization: 'Basic YTpi' }, { 'x-key': 'k' }, { cookie: 'sid=k' }];
    const calls = [get('/?key=k'), ...headers.map((one) => get('/', one))];
    expect(await Promise.all(calls.map(pointers))).toEqual([[], [], [], []]);
  });

  test('shows that a redirect led to an undocumented path', async () => {
    // That adapter shows nothing of a redirect.
    const found = name === 'axios over fetch' ? '"/moved"' : '"/login" after a redirect';
    expect(ratify(await get('/moved'), api).messages).toEqual([
      `/url: expected a documented path, got ${found}. The nearest is "/"`,
    ]);
  });
});

describe('a credential that the client adds by itself counts', () => {
  const auth = { username: 'a', password: 'b' };
  const withUser = url.replace('//', '//a:b@');
  const inContext = async (options) => {
    const context = await playwright.newContext(options);
    onTestFinished(() => context.dispose());
    return watch(context);
  };
  const twice = async (call) => {
    await call();
    return call();
  };

  test.each(
    Object.entries({
      "supertest's auth": () => supertest(url).get('/').auth('a', 'b'),
      "supertest's URL": () => supertest(withUser).get('/'),
      "supertest's cookie jar": (agent = supertest.agent(url)) => twice(() => agent.get('/')),
      "axios's auth": () => axios.get(url, { auth, proxy: false }),
      "axios's auth over fetch": () => axios.get(url, { auth, adapter: 'fetch' }),
      "axios's URL": () => axios.get(withUser, { proxy: false }),
      "a watched axios's auth": () => watch(axios.create({ proxy: false })).get(url, { auth }),
      "got's username": () => got(url, auth),
      "got's URL": () => got(withUser),
      "got's cookie jar": () =>
        got(url, { cookieJar: { getCookieString: async () => 'sid=k', setCookie: async () => {} } }),
      "Playwright's headers": async () => (await inContext({ extraHTTPHeaders: { 'x-key': 'k' } })).get(url),
      "Playwright's credentials": async () =>
        (await inContext({ httpCredentials: { ...auth, send: 'always' } })).get(url),
      "Playwright's cookies": () => inContext().then((context) => twice(() => context.get(url))),
    }),
  )('%s', async (_, call) => {
    expect(await pointers(call())).toEqual([]);
  });
});
