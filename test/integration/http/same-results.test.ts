import { ConformanceError } from '@ratify/core';
import { httpResponse, watch } from '@ratify/core/http';
import axios from 'axios';
import got from 'got';
import ky1 from 'ky';
import ky2, { replaceOption } from 'ky-2';
import nodeFetch from 'node-fetch';
import { afterAll, describe, expect, test } from 'vitest';
import { api, BAD, GOOD, songServer } from './song.js';

const server = await songServer();
const { song, answer, requests } = server;
afterAll(server.stop);

const begin = (response, then?) => response.writeHead(200, { 'content-type': 'application/json' }).write('{', then);
const CUT_OFF = (response) => begin(response, () => response.destroy());
const RESET = (response) => response.destroy();

/** Makes the call unwatched, watched, and watched with a schema. All must send the same and end the same. */
async function outcomeOf(call, ...answers) {
  const outcomes = [];
  for (const wrap of [(client) => client, (client) => watch(client), (client) => watch(client, api)]) {
    answer(...answers);
    const outcome = await call(wrap).catch(({ name, message }) => ({ name, message }));
    outcomes.push({ outcome, requests: [...requests] });
  }
  expect(outcomes[1]).toEqual(outcomes[0]);
  expect(outcomes[2]).toEqual(outcomes[0]);
  return outcomes[0].outcome;
}

describe.for(Object.entries({ fetch, 'node-fetch': nodeFetch }))('%s', ([, client]) => {
  test('gives its own error for a body that is aborted', async () => {
    let controller: AbortController;
    const call = async (wrap) => {
      controller = new AbortController();
      return (await wrap(client)(song, { signal: controller.signal })).json();
    };
    const abortLater = (response) => begin(response, () => setTimeout(() => controller.abort(), 50));
    expect(await outcomeOf(call, abortLater)).toMatchObject({ name: 'AbortError' });
  });

  test('gives its own error for a body that is cut off', async () => {
    const { message } = await outcomeOf(async (wrap) => (await wrap(client)(song)).json(), CUT_OFF);
    expect(message).toMatch(/terminated|Premature close/);
  });

  test('sends headers that are given as an iterator', async () => {
    await outcomeOf(async (wrap) => (await wrap(client)(song, { headers: [['a', '1']].values() })).json(), GOOD);
    expect(requests[0].headers.a).toBe('1');
  });
});

describe.for(Object.entries({ RESET, CUT_OFF }))("after a network error (%s), axios's interceptor", ([, broken]) => {
  const recovering = (recover) => (wrap) => {
    const instance = axios.create({ proxy: false });
    instance.interceptors.response.use(
      (response) => response.data,
      (error) => recover(instance, error),
    );
    return wrap(instance).get(song);
  };

  test('may give a value', async () => {
    const call = recovering(() => 'offline');
    expect(await outcomeOf(call, broken)).toBe('offline');
  });

  test('may retry, and that exchange is judged', async () => {
    const call = recovering((instance, { config }) => instance(config));
    expect(await outcomeOf(call, broken, GOOD)).toEqual({ live: true });
    answer(broken, BAD);
    await expect(call((client) => watch(client, api))).rejects.toThrow(ConformanceError);
  });
});

test('a result that is no response is refused where no request was seen', async () => {
  const instance = axios.create({ proxy: false });
  instance.interceptors.request.use((config) => Object.assign(config, { adapter: 'http' }));
  instance.interceptors.response.use((response) => response.data);
  answer(BAD);
  await expect(watch(instance, api).get(song)).rejects.toThrow('Expected an HTTP response');
});

describe.for(Object.entries({ 'ky 1': ky1, 'ky 2': ky2 }))('%s', ([, ky]) => {
  const signing = ky.extend({ hooks: { beforeRequest: [(sent) => (sent.request ?? sent).headers.set('a', '1')] } });
  const resets = [
    undefined,
    { beforeRequest: undefined },
    ...(ky === ky2 ? [{ beforeRequest: replaceOption([]) }] : []),
  ];

  test.for(resets)("lets a call drop its instance's hooks with %j", async (hooks) => {
    await outcomeOf((wrap) => wrap(signing)(song, { hooks }).json(), GOOD);
    expect(requests[0].headers.a).toBeUndefined();
  });

  test('may be stopped after a network error', async () => {
    const options = { retry: { limit: 1, backoffLimit: 1 }, hooks: { beforeRetry: [() => ky.stop] } };
    expect(await outcomeOf((wrap) => wrap(ky)(song, options), RESET)).toBeUndefined();
  });

  test('gives the error of .json() for a body that is cut off', async () => {
    const { name } = await outcomeOf((wrap) => wrap(ky)(song, { retry: 0 }).json(), CUT_OFF);
    expect(name).toMatch(/TypeError|NetworkError/);
  });
});

describe('got', () => {
  test('has its events on the promise of .json()', async () => {
    const call = async (wrap) => {
      let status: number;
      const body = wrap(got)(song).json();
      body.on('response', ({ statusCode }) => (status = statusCode));
      return [await body, status];
    };
    expect(await outcomeOf(call, GOOD)).toEqual([{ live: true }, 200]);
  });

  test('under an async handler, is judged however its promise is used', async () => {
    const handlers = [async (options, next) => await next(options)];
    const client = watch(got.extend({ handlers }), httpResponse({ body: { live: Boolean } }));
    answer(BAD);
    await expect(client(song).then(() => 'resolved')).rejects.toThrow(ConformanceError);
    await expect(client(song).on('response', () => {})).rejects.toThrow(ConformanceError);
    answer(GOOD);
    expect(await client(song).json()).toEqual({ live: true });
  });
});
