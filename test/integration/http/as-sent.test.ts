import { ratify } from '@ratify/core';
import { watch } from '@ratify/core/http';
import { openApi } from '@ratify/json-schema';
import axios from 'axios';
import got from 'got';
import ky from 'ky';
import { request as playwright } from 'playwright-core';
import supertest from 'supertest';
import { afterAll, expect, test } from 'vitest';
import { listen } from './servers.js';

const { url, stop } = await listen((request, response) =>
  request.resume().on('end', () => {
    if (request.method === 'POST') response.writeHead(204).end();
    else response.writeHead(200, { 'content-type': 'application/json' }).end('{"n":"x","n":9223372036854775900}');
  }),
);
const context = await playwright.newContext();
afterAll(async () => {
  stop();
  await context.dispose();
});

const form = {
  schema: { properties: { live: { type: 'boolean' }, avatar: { type: 'string', format: 'binary' } } },
  encoding: { avatar: { contentType: 'image/png' } },
};
const json = { schema: { properties: { n: { type: 'integer', format: 'int64' } } } };
const get = { responses: { 200: { content: { 'application/json': json } } } };
const post = { requestBody: { content: { 'multipart/form-data': form } }, responses: { 204: {} } };
const api = openApi({ openapi: '3.1.0', paths: { '/': { get, post } } }, { strict: true });

const getters = {
  fetch: () => watch(fetch)(url),
  supertest: () => supertest(url).get('/'),
  axios: () => watch(axios.create({ proxy: false })).get(url),
  got: () => got(url, { responseType: 'json' }),
  ky: () => watch(ky).get(url),
  playwright: () => watch(context).get(url),
};

test.for(Object.keys(getters))('%s shows long integers and repeated keys', async (client) => {
  expect(ratify(await getters[client](), api).messages).toEqual([
    '/body/n: repeated key, which parsers read in different ways',
    '/body/n: expected an integer in "int64" format, got 9223372036854775900',
  ]);
});

function formData(live, type) {
  const data = new FormData();
  data.append('live', new Blob([live], { type: 'application/json' }));
  data.append('avatar', new Blob(['x'], { type }), 'a');
  return data;
}

const senders = {
  fetch: (...parts) => watch(fetch)(url, { method: 'POST', body: formData(...parts) }),
  supertest: (live, contentType) =>
    watch(supertest(url))
      .post('/')
      .field('live', live, { contentType: 'application/json' })
      .attach('avatar', Buffer.from('x'), { filename: 'a', contentType }),
  axios: (...parts) => watch(axios.create({ proxy: false })).post(url, formData(...parts)),
  got: (...parts) => watch(got).post(url, { body: formData(...parts) }),
  ky: (...parts) => watch(ky).post(url, { body: formData(...parts) }),
  playwright: (...parts) => watch(context).post(url, { multipart: formData(...parts) }),
};

const WRONG_TYPE = '/request/body/avatar: expected a part of type "image/png", got one of type "text/html"';

test.for(Object.keys(senders))('%s shows the types of the parts that it sends', async (client) => {
  const faults = async (...parts) => ratify(await senders[client](...parts), api).messages;
  expect(await faults('true', 'image/png')).toEqual([]);
  expect(await faults('"true"', 'text/html')).toEqual([WRONG_TYPE, '/request/body/live: expected Boolean, got "true"']);
  expect(await faults('{oops', 'image/png')).toEqual(['/request/body: expected well-formed JSON, got "{oops"']);
});

test("so does Playwright's own way to write a file", async () => {
  const multipart = { avatar: { name: 'a', mimeType: 'text/html', buffer: Buffer.from('x') } };
  expect(ratify(await watch(context).post(url, { multipart }), api).messages).toEqual([WRONG_TYPE]);
});
