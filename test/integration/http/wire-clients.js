import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import Fastify from 'fastify';
import StreamedForm from 'form-data';
import got from 'got';
import { Hono } from 'hono';
import ky from 'ky';
import nodeFetch, { Request as NodeRequest } from 'node-fetch';
import { ofetch } from 'ofetch';
import { request as playwright } from 'playwright-core';
import supertest from 'supertest';
import * as undici from 'undici';

// axios looks for XMLHttpRequest as it loads. Only the consumers install jsdom.
const JSDOM_NAME = 'jsdom';
const { JSDOM } = await import(JSDOM_NAME).catch(() => ({}));
if (JSDOM) globalThis.XMLHttpRequest = new JSDOM().window.XMLHttpRequest;
let page;
const { default: axios } = await import('axios');

// Each client sends `{ method, url, headers, body, isRaw }` as its own documentation would have it, through `wrap(client)`.
// A body is `{ kind, id }`. `isRaw` asks it not to decompress. A client gives `CANNOT` for what it has no way to send.

export const CANNOT = Symbol('cannot send');

const JSON_TYPE = 'application/json';

function filled(form, id) {
  form.append('id', String(id));
  return form;
}

/** Each kind of body, with the `Content-Type` that a caller has to give it. */
const BODIES = {
  json: (id) => [JSON.stringify({ id }), JSON_TYPE],
  bytes: (id) => [Buffer.from(JSON.stringify({ id })), JSON_TYPE],
  blob: (id) => [new Blob([JSON.stringify({ id })], { type: JSON_TYPE }), JSON_TYPE],
  stream: (id) => [Readable.from([Buffer.from(JSON.stringify({ id }))]), JSON_TYPE],
  form: (id) => [String(new URLSearchParams({ id })), 'application/x-www-form-urlencoded'],
  FormData: (id, Form = FormData) => [filled(new Form(), id)],
  'form-data'(id) {
    const form = filled(new StreamedForm(), id);
    return [form, form.getHeaders()['content-type']];
  },
};

function initOf({ method, headers, body: given }, Form) {
  const [body, type] = given ? BODIES[given.kind](given.id, Form) : [];
  return { method, body, headers: { ...headers, ...(type && { 'content-type': type }) } };
}

/** `lacks` names the kinds of body, and `raw`, that the client does not have. */
const sending = (lacks, send) => (wrap, call) =>
  lacks.includes(call.body?.kind) || (call.isRaw && lacks.includes('raw')) ? CANNOT : send(wrap, call);

const NOT_IN_FETCH = ['form-data', 'raw'];
const fetchInit = (call, Form) => ({ ...initOf(call, Form), duplex: 'half' });
const read = async (pending) => (await pending).arrayBuffer();

const viaAxios = (lacks, options) =>
  sending(lacks, (wrap, call) => {
    const { body, ...init } = initOf(call);
    const { origin, pathname, searchParams } = new URL(call.url);
    if (options?.adapter === 'xhr') {
      page ??= new JSDOM('', { url: origin });
      globalThis.XMLHttpRequest = page.window.XMLHttpRequest;
    }
    const adapter = JSDOM && { adapter: 'http' };
    const client = axios.create({ baseURL: origin, proxy: false, validateStatus: null, ...adapter, ...options });
    // Without this, the fetch adapter sends a FormData as form-urlencoded.
    if (call.body?.kind === 'FormData') init.headers['content-type'] = 'multipart/form-data';
    const raw = call.isRaw && { decompress: false, responseType: 'arraybuffer' };
    return wrap(client).request({ ...init, ...raw, url: pathname, params: searchParams, data: body });
  });

const viaSupertest = (lacks, options) =>
  sending(['blob', 'stream', 'form-data', 'raw', ...lacks], (wrap, call) => {
    const { origin, pathname, search } = new URL(call.url);
    const { body, headers } = initOf(call);
    const request = wrap(supertest(origin, options))[call.method.toLowerCase()](pathname + search);
    request.set(headers).redirects(1);
    return call.body?.kind === 'FormData' ? request.field('id', call.body.id) : request.send(body);
  });

/** An adapter of the user's own, as a mock is: it shows no request, and here the server gives it its answers. */
async function ownAdapter(config) {
  const { method, data: body } = config;
  const headers = Object.entries(config.headers).filter(([, value]) => typeof value === 'string');
  const response = await fetch(axios.getUri(config), { method: method.toUpperCase(), headers, body });
  const data = Buffer.from(await response.arrayBuffer()).toString();
  return { status: response.status, statusText: '', headers: Object.fromEntries(response.headers), data, config };
}

const isOldAxios = axios.VERSION.startsWith('0.');
const gotManifest = join(createRequire(import.meta.url).resolve('got'), '../../../package.json');
const gotMajor = Number.parseInt(JSON.parse(readFileSync(gotManifest, 'utf8')).version, 10);
const NOT_IN_GOT = ['blob', ...(gotMajor < 12 ? ['FormData'] : []), ...(gotMajor > 14 ? ['form-data'] : [])];
const context = await playwright.newContext();

export const closeClients = () => context.dispose();

export const OVER_HTTP1 = {
  fetch: sending(NOT_IN_FETCH, (wrap, call) => read(wrap(fetch)(call.url, fetchInit(call)))),
  'fetch of a Request': sending(NOT_IN_FETCH, (wrap, call) =>
    read(wrap(fetch)(new Request(call.url, fetchInit(call)))),
  ),
  undici: sending(NOT_IN_FETCH, (wrap, call) => read(wrap(undici.fetch)(call.url, fetchInit(call, undici.FormData)))),
  'node-fetch': sending(['FormData', 'blob'], (wrap, call) =>
    read(wrap(nodeFetch)(call.url, { ...initOf(call), compress: !call.isRaw })),
  ),
  'node-fetch of a Request': sending(['FormData', 'blob'], (wrap, call) =>
    read(wrap(nodeFetch)(new NodeRequest(call.url, { ...initOf(call), compress: !call.isRaw }), {})),
  ),
  ky: sending(NOT_IN_FETCH, (wrap, call) =>
    read(wrap(ky)(call.url, { ...fetchInit(call), retry: 0, throwHttpErrors: false })),
  ),
  ofetch: sending([...NOT_IN_FETCH, 'bytes'], (wrap, call) =>
    wrap(ofetch)(call.url, { ...fetchInit(call), retry: 0, ignoreResponseError: true, responseType: 'arrayBuffer' }),
  ),
  axios: viaAxios(isOldAxios ? ['FormData', 'blob'] : []),
  ...(!isOldAxios && { 'axios over fetch': viaAxios([...NOT_IN_FETCH, 'stream'], { adapter: 'fetch' }) }),
  ...(JSDOM && { 'axios in jsdom': viaAxios([...NOT_IN_FETCH, 'stream', 'FormData', 'blob'], { adapter: 'xhr' }) }),
  'axios with its own adapter': viaAxios([...NOT_IN_FETCH, 'stream', 'FormData'], { adapter: ownAdapter }),
  got: sending(NOT_IN_GOT, (wrap, call) => {
    const options = { ...initOf(call), decompress: !call.isRaw, retry: { limit: 0 }, throwHttpErrors: false };
    const fields = ['json', 'form'].includes(call.body?.kind) && {
      body: undefined,
      [call.body.kind]: { id: call.body.id },
    };
    return wrap(got)(call.url, { ...options, ...fields });
  }),
  supertest: viaSupertest([]),
  playwright: sending(['blob', 'stream', ...NOT_IN_FETCH], (wrap, call) => {
    const { body, ...init } = initOf(call);
    return wrap(context).fetch(call.url, { ...init, [call.body?.kind === 'FormData' ? 'multipart' : 'data']: body });
  }),
};

export const OVER_HTTP2 = {
  'supertest over HTTP/2': viaSupertest([], { http2: true }),
  ...(!isOldAxios && { 'axios over HTTP/2': viaAxios([], { httpVersion: 2, http2Options: { sessionTimeout: 1 } }) }),
};

/** These open no socket. `answer` gives what the server would. */
export function inProcess(answer) {
  const fastify = Fastify();
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body));
  fastify.all('/*', (request, reply) => {
    Object.assign(request.headers, { 'x-tenant': 'by a hook', authorization: 'Bearer by-a-hook' });
    const { status, headers, body } = answer();
    reply.raw.writeHead(status, headers).end(body);
  });
  const inject = fastify.inject.bind(fastify);
  const injecting = (send) =>
    sending(['blob', 'FormData'], (wrap, call) => {
      const { body, ...init } = initOf(call);
      return send(wrap(inject), { ...init, url: call.url, payload: body });
    });
  const hono = new Hono().all('*', () => new Response(answer().body, answer()));
  const pathOf = ({ url }) => url.slice(new URL(url).origin.length);
  const proxy = new Hono().all('*', (each) => fetch(new URL('/upstream', each.req.url)));
  const same = new Map();
  /** As `mockResolvedValue` does, it gives one response for any request. */
  const mock = async () =>
    same.get(answer()) ?? same.set(answer(), new Response(answer().body, answer())).get(answer());
  return {
    inject: injecting((send, options) => send(options)),
    'inject with a callback': injecting(
      (send, options) =>
        new Promise((resolve, reject) => send(options, (error) => (error ? reject(error) : resolve()))),
    ),
    'inject as a chain': injecting((send, { method, url, headers, payload }) =>
      send()[method.toLowerCase()](url).headers(headers).payload(payload).end(),
    ),
    'app.request': sending(NOT_IN_FETCH, (wrap, call) => read(wrap(hono.request)(pathOf(call), fetchInit(call)))),
    'a handler that returns a fetch': sending(NOT_IN_FETCH, (wrap, call) =>
      read(wrap(proxy.request)(call.url, fetchInit(call))),
    ),
    'a mock of fetch': sending(NOT_IN_FETCH, async (wrap, call) => {
      await wrap(mock)('/first');
      await wrap(mock)(call.url, fetchInit(call));
    }),
  };
}
