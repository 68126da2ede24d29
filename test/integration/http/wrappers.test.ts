import '@ratify/matchers/vitest';
import { Readable } from 'node:stream';
import { createClient as heyApi } from '@hey-api/client-fetch';
import { anything, conforms, object, optional, ratify, SchemaError } from '@ratify/core';
import { httpResponse, watch } from '@ratify/core/http';
import { jsonSchema, openApi } from '@ratify/json-schema';
import { hc } from 'hono/client';
import { createResponse } from 'node-mocks-http';
import { ofetch } from 'ofetch';
import openapiFetch from 'openapi-fetch';
import { request as undiciRequest } from 'undici';
import { afterAll, describe, expect, test } from 'vitest';
import { heated } from '../../../packages/json-schema/test/faults';
import { api, BAD, REFUSED, songServer } from './song.js';

const server = await songServer();
const baseUrl = server.url;
afterAll(server.stop);

const ALLOW = { extraKeys: 'allow' };
const RECIPES = 'See docs/recipes.md in ratify-schema.';
const SDK = "an SDK's result. Pass its .data, or its .error";
const PLAIN = 'a result that holds one. Pass its .body, parsed if it is JSON text';

server.answer(REFUSED, BAD);
/** Each with one of its own keys, and what the refusal says of it. */
const wrappers = {
  "openapi-fetch's error": [await openapiFetch({ baseUrl }).GET('/song'), 'error', SDK],
  'openapi-fetch': [await openapiFetch({ baseUrl }).GET('/song'), 'data', SDK],
  'hey-api': [await heyApi({ baseUrl }).get({ url: '/song' }), 'data', SDK],
  undici: [
    await undiciRequest(server.song),
    'statusCode',
    'a result whose body has not been read. Pass await result.body.json()',
  ],
  'node-mocks-http': [
    createResponse().json({ live: 1 }),
    'statusCode',
    'a mock of a response. Pass its ._getJSONData()',
  ],
  // The keys that the documentation of cy.request() lists.
  Cypress: [
    {
      status: 200,
      statusText: 'OK',
      isOkStatusCode: true,
      headers: {},
      body: { live: 1 },
      duration: 5,
      requestHeaders: {},
    },
    'status',
    PLAIN,
  ],
  Lambda: [{ statusCode: 201, headers: {}, body: '{"live":1}' }, 'statusCode', PLAIN],
  'a Lambda result with no headers': [{ statusCode: 201, body: '{"live":1}' }, 'body', PLAIN],
  stream: [Readable.from(['{"live":1}']), 'readable', 'a stream. Read it, and pass what it holds'],
};

const literal = object({ live: optional(Boolean) }, ALLOW);
const hotLiteral = object({ live: optional(Boolean) }, ALLOW);
for (let run = 0; run < 1000; run++) conforms({}, hotLiteral);
const lenient = () => jsonSchema({ properties: { live: { type: 'boolean' } } });
const bodies = [literal, hotLiteral, lenient(), heated(lenient()), api.response('GET', '/song', 200)];

describe.for(Object.keys(wrappers))('%s', (name) => {
  const [wrapper, key, advice] = wrappers[name];
  const refusal = new SchemaError(`The schema describes a body, but the value is ${advice}. ${RECIPES}`);

  test('is refused by a schema of a body that would pass it', () => {
    for (const body of bodies) {
      expect(() => conforms(wrapper, body)).toThrow(refusal);
      expect(() => conforms([wrapper], [body])).toThrow(refusal);
      expect(() => expect(wrapper).toConformToSchema(body)).toThrow(refusal);
    }
    expect(() => expect(wrapper).not.toConformToSchema({ live: Boolean })).toThrow(refusal);
  });

  test('fails one that needs a key, as any other value would', () => {
    expect(ratify(wrapper, { live: Boolean }, ALLOW).messages[0]).toMatch(/^\/live: missing key, expected Boolean/);
  });

  test('is taken by a schema that names its own keys, and as a part of a larger value', () => {
    const Result = { properties: { [key]: {}, live: { type: 'boolean' } } };
    const document = openApi({ openapi: '3.1.0', components: { schemas: { Result } } });
    for (const own of [object({ [key]: anything }, ALLOW), jsonSchema(Result), document.schema('Result'), anything]) {
      expect(conforms(wrapper, own)).toBe(true);
    }
    expect(conforms({ wrapper }, { wrapper: Object })).toBe(true);
  });
});

test('a body that only looks like a wrapper is checked as a body', () => {
  const lookalikes = [
    { statusCode: 404, message: 'Not Found' },
    { data: {}, response: { ok: true, headers: {} } },
    { statusCode: 200, body: 'echo', live: true },
    { pipe: 'a', on: 'b' },
  ];
  expect(lookalikes.map((body) => conforms(body, literal))).toEqual([true, true, true, true]);
  expect(conforms(wrappers.Lambda[0], Object)).toBe(true);
  expect(conforms({ status: 200, body: wrappers.Lambda[0] }, httpResponse({ body: literal }))).toBe(true);
});

test("ofetch's error is not taken for a body", async () => {
  server.answer(REFUSED);
  const error = await ofetch(server.song).catch((thrown) => thrown);
  expect(() => conforms(error, lenient())).toThrow("the value is a client's error");
  expect(conforms(error.data, lenient())).toBe(true);
});

test('statusCode for status leads to the recipes, unless it is a part of a body', () => {
  for (const name of ['Lambda', 'undici', 'node-mocks-http']) {
    expect(() => conforms(wrappers[name][0], api)).toThrow(
      new SchemaError(
        `Expected an HTTP response, got an object with statusCode in place of status. Pass { method, url, status: statusCode, headers, text }, where text is the body as a string. ${RECIPES}`,
      ),
    );
  }
  expect(() => conforms({ statusCode: 404, message: 'Not Found' }, api)).toThrow(
    "got an object with no status code. Pass the client's whole response, not its body.",
  );
});

test('an SDK passed to watch leads to the recipes', async () => {
  const refusal = new SchemaError(
    `watch(): expected a client, such as fetch, Hono's app.request or Playwright's request. For an SDK, watch the fetch that it sends with, as in createClient({ fetch: watch(fetch, api) }). ${RECIPES}`,
  );
  class SongsApi {
    getSong() {}
  }
  for (const sdk of [openapiFetch({ baseUrl }), hc(baseUrl), new SongsApi()]) {
    expect(() => watch(sdk, api)).toThrow(refusal);
  }
  server.answer(BAD);
  await expect(watch(heyApi({ baseUrl }), api).get({ url: '/song' })).rejects.toThrow(refusal);
  await expect(watch(openapiFetch({ baseUrl }).GET, api)('/song')).rejects.toThrow(refusal);
});
