import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { ConformanceError, conforms, ratify, schema } from '@ratify/core';
import { httpResponse, readResponse, watch } from '@ratify/core/http';
import { openApi } from '@ratify/json-schema';
import axios from 'axios';
import got from 'got';
import ky1 from 'ky';
import ky2 from 'ky-2';
import { ofetch } from 'ofetch';
import { request as playwright } from 'playwright-core';
import supertest from 'supertest';
import { afterAll, describe, expect, test } from 'vitest';
import { api, BAD, DOWN, failure, GOOD, NOT_BOOLEAN, REFUSED, songServer, UNDOCUMENTED } from './song.js';

const superagent = createRequire(createRequire(import.meta.url).resolve('supertest'))('superagent');

const server = await songServer();
const { song, answer, requests } = server;
afterAll(server.stop);

const messageOf = (call) =>
  Promise.resolve(call).then(
    () => 'resolved',
    (error) => (error instanceof ConformanceError ? error.message : error),
  );

/** A schema that passes every response, and lists the status of each that it is asked about. */
function counting() {
  const statuses = [];
  return { statuses, counter: httpResponse({ status: (status) => statuses.push(status) > 0 }) };
}

/** `retryThrough` picks the client that the interceptor retries with. */
function retryingAxios(schema, when, retryThrough) {
  const instance = axios.create({ proxy: false });
  const intercept = () =>
    instance.interceptors.response.use(undefined, (error) =>
      error.response.status === 500 ? retryThrough({ instance, watched })(error.config) : Promise.reject(error),
    );
  if (when === 'before') intercept();
  const watched = watch(instance, schema);
  if (when === 'after') intercept();
  return watched.get(song);
}

const ONE_RETRY = { limit: 1, backoffLimit: 1, noise: 0 };
const retrying = {
  got: (schema) => watch(got, schema)(song, { retry: ONE_RETRY }),
  "a hook of got's": (schema) => {
    const afterResponse = [(response, retry) => (response.statusCode === 500 ? retry({}) : response)];
    return watch(got.extend({ hooks: { afterResponse } }), schema)({ url: song });
  },
  'ky 1': (schema) => watch(ky1, schema)(song, { retry: ONE_RETRY }),
  'ky 2': (schema) => watch(ky2, schema).get(song, { retry: ONE_RETRY }),
  "a hook of ky 1's": (schema) => {
    const afterResponse = [(request, _, response) => (response.status === 500 ? ky1(request) : response)];
    return watch(ky1.extend({ hooks: { afterResponse } }), schema)(song);
  },
  "a hook of ky 2's": (schema) => {
    const afterResponse = [({ request, response }) => (response.status === 500 ? ky2(request) : response)];
    return watch(ky2.extend({ hooks: { afterResponse } }), schema)(song);
  },
  'a ky that does not show its defaults': (schema) => {
    const old = Object.assign((...args) => ky1(...args), ky1, { extend: () => ky1 });
    return watch(old, schema)(song, { retry: ONE_RETRY });
  },
  ofetch: (schema) => watch(ofetch, schema)(song),
  'an ofetch that is watched again': (schema) => watch(watch(ofetch, schema))(song),
  supertest: (schema) => watch(supertest(server.url), schema).get('/song').retry(1),
  'an interceptor added before': (schema) => retryingAxios(schema, 'before', ({ instance }) => instance),
  'an interceptor added after': (schema) => retryingAxios(schema, 'after', ({ instance }) => instance),
  'an interceptor that calls the watched client': (schema) => retryingAxios(schema, 'after', ({ watched }) => watched),
  'an interceptor that makes a new call': (schema) =>
    retryingAxios(
      schema,
      'after',
      ({ instance }) =>
        () =>
          instance.get(song),
    ),
};

describe.for(Object.keys(retrying))('a retry by %s', (name) => {
  test('does not hide the first exchange', async () => {
    answer(DOWN, GOOD);
    expect(await messageOf(retrying[name](api))).toBe(UNDOCUMENTED);
    expect(requests).toHaveLength(2);
  });

  test('has each exchange judged once, and resolves if all conform', async () => {
    answer(DOWN, GOOD);
    const { statuses, counter } = counting();
    const result = await retrying[name](counter);
    expect(statuses.sort()).toEqual([200, 500]);
    expect(result.statusCode ?? result.status ?? result.live).toBeOneOf([200, true]);
  });
});

function intercepted(options, ...handlers) {
  const instance = axios.create({ proxy: false, ...options });
  instance.interceptors.response.use(...handlers);
  return watch(instance, api);
}
const rewriting = (ky) => ky.extend({ hooks: { afterResponse: [() => Response.json({ live: false })] } });
const overwrite = (response) => Object.assign(response, { body: '{}', rawBody: Buffer.from('{}') });

/** Each with what it gives for a good body. */
const transforming = {
  transformResponse: [
    async () => (await watch(axios, api).get(song, { proxy: false, transformResponse: () => ({}) })).data,
    {},
  ],
  'r => r.data': [() => intercepted({}, (response) => response.data).get(song), { live: true }],
  'r => r.data, over fetch': [
    () => intercepted({ adapter: 'fetch' }, ({ data }) => data)({ url: song }),
    { live: true },
  ],
  'a copy of the response': [
    async () => (await intercepted({}, (response) => ({ ...response, data: 1 }))(song)).data,
    1,
  ],
  resolveBodyOnly: [() => watch(got, api)(song, { resolveBodyOnly: true, responseType: 'json' }), { live: true }],
  "a hook of got's": [() => watch(got.extend({ hooks: { afterResponse: [overwrite] } }), api)(song).json(), {}],
  "a hook of ky 1's": [() => watch(rewriting(ky1), api)(song).json(), { live: false }],
  "a hook of ky 2's": [() => watch(rewriting(ky2), api)(song).json(), { live: false }],
  ofetch: [() => watch(ofetch, api).create({ baseURL: server.url })('/song'), { live: true }],
  'ofetch.raw': [async () => (await watch(ofetch, api).raw(song))._data, { live: true }],
  'ofetch.native': [async () => (await watch(ofetch, api).native(song)).json(), { live: true }],
};

test.for(Object.keys(transforming))('%s is judged by the wire, and gives what it would unwatched', async (name) => {
  const [call, result] = transforming[name];
  answer(BAD);
  expect(await messageOf(call())).toBe(NOT_BOOLEAN);
  answer(GOOD);
  expect(await call()).toEqual(result);
});

describe('axios', () => {
  test('cannot turn a bad status into a value, though it can a documented one', async () => {
    const client = intercepted({}, undefined, () => 'fallback');
    answer(DOWN);
    expect(await messageOf(client.get(song))).toBe(UNDOCUMENTED);
    answer(REFUSED);
    expect(await client.get(song)).toBe('fallback');
  });

  test('sends the same request when watched, and its instance stays unwatched', async () => {
    const instance = axios.create({
      baseURL: server.url,
      proxy: false,
      params: { a: [1] },
      headers: { 'x-drop': '1' },
    });
    instance.interceptors.request.use((config) => {
      config.headers.delete('x-drop');
      return Object.assign(config, { tries: 1 });
    });
    answer(BAD);
    const options = { auth: { username: 'a', password: 'b' }, params: { b: 2 } };
    const watched = await watch(instance, httpResponse({ status: 200 })).put('/song', { at: new Date(0) }, options);
    watch(instance, api);
    const plain = await instance.put('/song', { at: new Date(0) }, options);
    expect(requests[0]).toEqual(requests[1]);
    expect({ ...watched.config, adapter: 0 }).toEqual({ ...plain.config, adapter: 0 });
  });

  test('keeps an adapter of its own, such as a mock', async () => {
    const adapter = async (config) => ({
      status: 200,
      headers: { 'content-type': 'application/json' },
      data: { live: 1 },
      config,
    });
    expect(await messageOf(watch(axios, httpResponse({ body: { live: Boolean } }))(song, { adapter }))).toContain(
      '/body/live: expected Boolean, got 1',
    );
  });

  test("shows a schema of the client's own object its parsed data", async () => {
    answer(GOOD);
    const own = schema({ status: 200, data: { live: true } }, { extraKeys: 'allow' });
    expect((await watch(axios, own).get(song, { proxy: false })).status).toBe(200);
  });

  describe.for(['http', 'fetch'])('with the %s adapter, a body that is one JSON string', (adapter) => {
    const get = (client) => client.get(`${server.url}/title`, { adapter, proxy: false });
    const MALFORMED = failure('GET /title (200)', '/body: expected well-formed JSON, got "pong"');

    const UNKNOWN = 'axios does not show whether the body was a JSON string or bare text. Wrap it with watch().';

    test.for(['"pong"\r\n', '"pong"', '"a\\u003cb"'])('may be written %j', async (text) => {
      answer({ status: 200, text });
      for (const client of [axios, watch(axios)]) {
        expect(conforms(await get(client), httpResponse({ body: JSON.parse(text) }))).toBe(true);
      }
    });

    test('needs its quotes', async () => {
      answer({ status: 200, text: 'pong' });
      for (const client of [axios, watch(axios)]) expect(ratify(await get(client), api).message).toBe(MALFORMED);
    });

    test.for([
      [{ text: '"pong"\n' }, ''],
      [{ text: '\ufeffpong' }, MALFORMED],
      [{ text: gzipSync('pong'), headers: { 'content-encoding': 'gzip' } }, MALFORMED],
    ])('is refused unwatched where its length cannot tell: %#', async ([sent, message]) => {
      answer({ status: 200, ...sent });
      expect(ratify(await get(watch(axios)), api).message).toBe(message);
      await expect(get(axios).then((response) => ratify(response, api))).rejects.toThrow(UNKNOWN);
    });

    test('may be compressed, if the client is watched', async () => {
      answer({ status: 200, text: gzipSync('"pong"'), headers: { 'content-encoding': 'gzip' } });
      expect((await get(watch(axios, api))).data).toBe('pong');
    });
  });
});

describe.for(Object.entries({ 'ky 1': ky1, 'ky 2': ky2 }))('%s', ([, ky]) => {
  test('keeps its own error for a refusal that conforms, whose response can be asserted on', async () => {
    answer(REFUSED);
    const error = await messageOf(watch(ky, api)(song));
    expect(error.name).toBe('HTTPError');
    expect(conforms(error.response, httpResponse({ status: 403, body: { live: false } }))).toBe(true);
  });

  test("has its instance's headers, method and body checked", async () => {
    answer(GOOD);
    expect(await messageOf(watch(ky.extend({ headers: { 'x-take': 'maybe' } }), api)(song))).toBe(
      failure('GET /song (200)', '/request/headers/x-take: expected Boolean, got "maybe"'),
    );
    expect(await messageOf(watch(ky, api).extend({ method: 'put', json: 1 })(song))).toBe(
      failure('PUT /song (200)', '/request/body: expected String, got 1'),
    );
    expect(await watch(ky.create({ method: 'put', json: 'encore' }), api)(song).json()).toEqual({ live: true });
  });

  test("sends with its instance's fetch, and is not blamed for a header that may add", async () => {
    const parameters = [{ name: 'x-tenant', in: 'header', required: true }];
    const withTenant = openApi({
      openapi: '3.1.0',
      paths: { '/song': { get: { parameters, responses: { 204: {} } } } },
    });
    answer({ status: 204, text: '' });
    await watch(ky.create({ fetch: (request) => fetch(request, { headers: { 'x-tenant': 'a' } }) }), withTenant)(song);
    expect(requests[0].headers['x-tenant']).toBe('a');
    expect(await messageOf(watch(ky, withTenant)(song))).toContain('/request/headers/x-tenant: missing key');
  });

  test('has a response that a hook gives in place of a request checked', async () => {
    const hooks = { beforeRequest: [() => Response.json({ live: 1 })] };
    expect(await messageOf(watch(ky.create({ hooks }), api)(song))).toBe(NOT_BOOLEAN);
  });

  test("has a hook's own call judged, though its status is the same, and a hook's copy only once", async () => {
    answer(GOOD, BAD);
    expect(await messageOf(watch(ky, api)(song, { hooks: { afterResponse: [() => fetch(song)] } }))).toBe(NOT_BOOLEAN);
    const { statuses, counter } = counting();
    const copy = (first, _, response = first.response) => response;
    await watch(ky, counter)(song, { hooks: { afterResponse: [copy] }, onDownloadProgress() {} });
    await watch(ky, counter)(song, { hooks: { afterResponse: [copy] } });
    expect(statuses).toEqual([200, 200]);
  });

  test('reaches its hooks before the body has ended, as it does unwatched', async () => {
    let finish: () => void;
    answer((response) => {
      response.writeHead(200, { 'content-type': 'application/json' }).write('{"live":');
      finish = () => void response.end('true}');
    });
    expect(await watch(ky, api)(song, { hooks: { afterResponse: [() => finish()] } }).json()).toEqual({ live: true });
  });
});

test("got's promise can still be cancelled", async () => {
  answer(GOOD);
  const call = watch(got, api)(song);
  call.cancel();
  await expect(call).rejects.toThrow('Promise was canceled');
});

test('supertest has malformed JSON judged, though it makes no response of it', async () => {
  answer({ status: 403, text: '{"live":' });
  expect(await messageOf(watch(supertest(server.url), api).get('/song'))).toBe(
    failure('GET /song (403)', '/body: expected well-formed JSON, got "{\\"live\\":"'),
  );
  await expect(watch(supertest(server.url)).get('/song')).rejects.toThrow(SyntaxError);
});

test('superagent is judged where it is given a callback in place of .end()', async () => {
  const errorOf = () => new Promise((resolve) => watch(superagent, api).get(song, resolve));
  answer(BAD);
  expect(await errorOf()).toHaveProperty('message', NOT_BOOLEAN);
  answer(GOOD);
  expect(await errorOf()).toBeNull();
  expect(requests).toHaveLength(1);
});

test('an event stream that states its length is not endless, so a watched fetch has it judged', async () => {
  const headers = { 'content-type': 'text/event-stream' };
  const client = watch(fetch, httpResponse({ body: Array }));
  answer({ status: 200, headers, text: 'Service down' });
  expect(await messageOf(client(song))).toContain('/body: expected well-formed events, got "Service down"');
  answer({ status: 200, headers, text: 'data: 1\n\n' });
  expect(await (await client(song)).text()).toBe('data: 1\n\n');
});

test.for(
  Object.entries({
    fetch: (schema, url) => watch(fetch, schema)(url),
    axios: (schema, url) => watch(axios, schema)(url, { proxy: false, params: { a: 1 } }),
    got: (schema, url) => watch(got, schema)(url),
    ky: (schema, url) => watch(ky2, schema)(url),
    ofetch: (schema, url) => watch(ofetch, schema)(url),
    supertest: (schema, url) => watch(supertest(''), schema).get(url),
  }),
)('%s has its operation picked by a fragment, though that is not sent', async ([, call]) => {
  const giving = (status) => ({ get: { responses: { [status]: {} } } });
  const suffixed = openApi({ openapi: '3.1.0', paths: { '/song': giving(200), '/song#again': giving(201) } });
  answer({ status: 200, text: '' });
  expect(await messageOf(call(suffixed, song))).toBe('resolved');
  expect(await messageOf(call(suffixed, `${song}#again`))).toContain('/status: expected 201, got 200');
});

test('a body that is cut off rejects a client that is watched twice, in either order', async () => {
  answer((response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).write('{', () => response.destroy()),
  );
  for (const client of [
    watch(watch(fetch), api),
    watch(watch(fetch, api)),
    watch(ky1.create({ fetch: watch(fetch) }), api),
  ]) {
    await expect(client(song)).rejects.toThrow('terminated');
  }
  answer(GOOD);
  expect(await (await watch(watch(fetch), api)(song)).json()).toEqual({ live: true });
});

test.for(
  Object.entries({
    axios: (wrap) => wrap(axios).get(song, { proxy: false }),
    got: (wrap) => wrap(got)(song, { retry: { limit: 0 } }),
    ofetch: (wrap) => wrap(ofetch)(song),
  }),
)('%s gives its own error for a body that is cut off', async ([, call]) => {
  answer((response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).write('{', () => response.destroy()),
  );
  const { name, message } = await messageOf(call((client) => client));
  expect(await messageOf(call((client) => watch(client, api)))).toMatchObject({ name, message });
});

describe('Playwright', () => {
  const JSON_TYPE = { 'content-type': 'application/json' };
  const put = async (extraHTTPHeaders, options) => {
    answer(GOOD);
    const context = await playwright.newContext({ extraHTTPHeaders });
    const message = await messageOf(watch(context, api).put(song, options));
    await context.dispose();
    return [requests[0].headers['content-type'], requests[0].text, message];
  };
  const wrongType = (type) =>
    failure('PUT /song (200)', `/request/headers/content-type: expected "application/json", got "${type}"`);

  test('sends text and bytes with no type as octet-stream', async () => {
    const type = 'application/octet-stream';
    for (const data of ['oops', Buffer.from('oops')])
      expect(await put({}, { data })).toEqual([type, 'oops', wrongType(type)]);
  });

  test('quotes text where the call says JSON', async () => {
    expect(await put({}, { data: 'encore', headers: JSON_TYPE })).toEqual(['application/json', '"encore"', 'resolved']);
  });

  test('sends the type of its context, and the text as it is', async () => {
    expect(await put(JSON_TYPE, { data: '"encore"' })).toEqual(['application/json', '"encore"', 'resolved']);
    const malformed = failure('PUT /song (200)', '/request/body: expected well-formed JSON, got "encore"');
    expect(await put(JSON_TYPE, { data: 'encore' })).toEqual(['application/json', 'encore', malformed]);
    expect(await put({ 'content-type': 'text/csv' }, { data: [] })).toEqual(['text/csv', '[]', wrongType('text/csv')]);
  });

  test("has its context's headers checked, and their secrets hidden", async () => {
    const context = await playwright.newContext({
      extraHTTPHeaders: { 'x-take': 'maybe', authorization: 'Bearer hunter2hunter2' },
    });
    answer(GOOD);
    expect(await messageOf(watch(context, api).get(song))).toBe(
      failure('GET /song (200)', '/request/headers/x-take: expected Boolean, got "maybe"'),
    );
    answer({ status: 500, text: '"bad hunter2hunter2"' });
    const hidden = failure('GET /song (500)', '/status: expected 200 or 403, got 500, with the body "bad [secret]"');
    expect(await messageOf(watch(context, api).get(song))).toBe(hidden);
    expect(ratify(await readResponse(context.get(song)), api).message).toBe(hidden);
    await context.dispose();
  });

  test('is refused where it has no log', async () => {
    const context = await playwright.newContext();
    const withoutLog = {
      storageState() {},
      get() {},
      fetch: async (...args) => Object.assign(await context.fetch(...args), { _fetchLog: undefined }),
    };
    answer(GOOD);
    await expect(watch(withoutLog, api).fetch(song)).rejects.toThrow(
      'watch(): the client does not show its request. Use readResponse(response, { method, url }).',
    );
    await context.dispose();
  });
});

describe('readResponse, given a Request', () => {
  const putting = (body) => new Request(song, { method: 'PUT', body, headers: { 'content-type': 'application/json' } });

  test('takes its method, URL, headers and body, and leaves it readable', async () => {
    const request = putting('1');
    expect(ratify(await readResponse(Response.json({}), request), api).message).toBe(
      failure('PUT /song (200)', '/request/body: expected String, got 1'),
    );
    expect(await request.text()).toBe('1');
    const taking = new Request(song, { headers: { 'x-take': 'maybe' } });
    expect(ratify(await readResponse(Response.json({}), taking), api).messages).toEqual([
      '/request/headers/x-take: expected Boolean, got "maybe"',
    ]);
  });

  test('refuses one whose body is used up, and takes it as that error advises', async () => {
    answer(GOOD);
    const [used, kept] = [putting('"encore"'), putting('"encore"')];
    await expect(readResponse(await fetch(used), used)).rejects.toThrow(
      "readResponse(): the request's body has been read already, and would go unchecked. Send or handle request.clone(), and pass the request itself here.",
    );
    expect(conforms(await readResponse(fetch(kept.clone()), kept), api)).toBe(true);
  });
});
