import { watch } from '@ratify/core/http';
import axios from 'axios';
import { request as chaiRequest } from 'chai-http';
import got from 'got';
import ky from 'ky';
import nodeFetch from 'node-fetch';
import { request as playwright } from 'playwright-core';
import supertest from 'supertest';
import { PNG } from './routes.js';

// Each client sends `{ method, path, headers, json, form, upload }` as its own documentation would have it.
// `upload` is the text fields that go with one image. `bytes` asks a client that decodes by default not to.

function formData(upload) {
  const data = new FormData();
  for (const [name, value] of Object.entries(upload)) data.append(name, value);
  data.append('image', new Blob([PNG], { type: 'image/png' }), 'a.png');
  return data;
}

const formBody = ({ form, upload }) => (form ? new URLSearchParams(form) : upload && formData(upload));

function fetchInit({ method, headers, json, ...rest }) {
  if (!json) return { method, headers, body: formBody(rest) };
  return { method, headers: { ...headers, 'content-type': 'application/json' }, body: JSON.stringify(json) };
}

function superagent(agent, { method, path, headers, json, form, upload, bytes }) {
  const request = agent[method.toLowerCase()](path).set(headers).redirects(1);
  if (bytes) request.responseType('blob');
  if (upload) return request.field(upload).attach('image', PNG, 'a.png');
  return form ? request.type('form').send(form) : request.send(json);
}

const refusal = (error) => error.response ?? Promise.reject(error);

// Without this, the fetch adapter sends a FormData as form-urlencoded.
const MULTIPART = { 'content-type': 'multipart/form-data' };

const viaAxios =
  (adapter) =>
  ({ url }, { method, path, headers, json, bytes, ...rest }) =>
    axios
      .create({ baseURL: url, adapter, proxy: false, ...(bytes && { responseType: 'arraybuffer' }) })
      .request({
        method,
        url: path,
        headers: { ...headers, ...(rest.upload && MULTIPART) },
        data: json ?? formBody(rest),
      })
      .catch(refusal);

const context = await playwright.newContext();

export const closeClients = () => context.dispose();

export const clients = {
  supertest: ({ url }, request) => superagent(supertest(url), request),
  'chai-http': ({ url }, request) => superagent(chaiRequest.execute(url), request),
  axios: viaAxios('http'),
  'axios over fetch': viaAxios('fetch'),
  got: ({ url }, { method, path, headers, json, form, upload }) =>
    got(url + path, { method, headers, json, form, body: upload && formData(upload), retry: { limit: 0 } }).catch(
      refusal,
    ),
  fetch: ({ url }, request) => watch(fetch)(url + request.path, fetchInit(request)),
  'fetch of a Request': ({ url }, request) => watch(fetch)(new Request(url + request.path, fetchInit(request))),
  'node-fetch': ({ url }, request) => watch(nodeFetch)(url + request.path, fetchInit(request)),
  ky: ({ url }, { method, path, headers, json, ...rest }) =>
    ky(url + path, { method, headers, json, body: formBody(rest), retry: 0, fetch: watch(fetch) }).catch(refusal),
  playwright: ({ url }, { method, path, headers, json, form, upload }) =>
    watch(context)[method.toLowerCase()](url + path, {
      headers,
      data: json,
      form,
      multipart: upload && { ...upload, image: { name: 'a.png', mimeType: 'image/png', buffer: PNG } },
    }),
};

/** These call their own framework's app, with no socket. */
export const inProcess = {
  fastify: {
    inject: ({ app }, { method, path, headers, json, form, upload }) =>
      app.inject({
        method,
        url: path,
        headers: { ...headers, ...(form && { 'content-type': 'application/x-www-form-urlencoded' }) },
        payload: json ?? (form ? String(new URLSearchParams(form)) : upload && formData(upload)),
      }),
  },
  hono: { 'app.request': ({ app }, request) => watch(app.request)(request.path, fetchInit(request)) },
};
