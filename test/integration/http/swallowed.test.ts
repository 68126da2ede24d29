import { createClient as heyApi } from '@hey-api/client-fetch';
import { ConformanceError, SchemaError } from '@ratify/core';
import { assertCallsConformed, httpResponse, watch } from '@ratify/core/http';
import axios from 'axios';
import ky from 'ky';
import supertest from 'supertest';
import { afterAll, expect, test } from 'vitest';
import { api, BAD, DOWN, GOOD, NOT_BOOLEAN, REFUSED, songServer, UNDOCUMENTED } from './song.js';

const server = await songServer();
const { song, answer } = server;
afterAll(server.stop);

const swallow = (call) => Promise.resolve(call).catch(() => {});

function thrown() {
  try {
    assertCallsConformed();
  } catch (error) {
    return error;
  }
}

test.for(
  Object.entries({
    fetch: () => watch(fetch, api)(song),
    axios: () => watch(axios, api).get(song, { proxy: false }),
    supertest: () => watch(supertest(server.url), api).get('/song'),
    'an SDK': () => heyApi({ baseUrl: server.url, fetch: watch(fetch, api) }).get({ url: '/song' }),
    'a retry above the watched fetch': () => ky(song, { fetch: watch(fetch, api), retry: { backoffLimit: 1 } }),
  }),
)('a failure swallowed through %s is thrown, once', async ([, call]) => {
  answer(BAD, GOOD);
  await swallow(call());
  const error = thrown();
  expect(error).toBeInstanceOf(ConformanceError);
  expect(error.message).toBe(NOT_BOOLEAN);
  expect(thrown()).toBeUndefined();
});

test("a client's own error is no failure, for a refusal that conforms or from the network", async () => {
  answer(REFUSED, (response) => response.destroy());
  await expect(watch(axios, api).get(song, { proxy: false })).rejects.toThrow('status code 403');
  await expect(watch(fetch, api)(song)).rejects.toThrow('fetch failed');
  expect(thrown()).toBeUndefined();
});

test('a response that could not be checked is one', async () => {
  answer(GOOD);
  await swallow(watch(fetch, api.response('GET', '/song', 200))(song));
  expect(thrown()).toBeInstanceOf(SchemaError);
});

test('several are listed, each once, whatever their order', async () => {
  for (const answers of [
    [BAD, DOWN, BAD],
    [DOWN, BAD],
  ]) {
    answer(...answers);
    for (const _ of answers) await swallow(watch(fetch, api)(song));
    expect(thrown().message).toBe(`Watched calls failed in 2 ways\n\n${NOT_BOOLEAN}\n\n${UNDOCUMENTED}`);
  }
});

test('no more than ten are kept', async () => {
  const client = watch(async (id) => Response.json({ id }), httpResponse({ body: { id: String } }));
  for (let id = 0; id < 50; id++) await swallow(client(id));
  const { message } = thrown();
  expect(message).toMatch(/^Watched calls failed in more than 10 ways\n/);
  expect(message.match(/expected String/g)).toHaveLength(10);
});
