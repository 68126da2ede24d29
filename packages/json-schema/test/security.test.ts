import { assertConforms, ratify } from '@ratify/core';
import { openApi } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { apiWith, content, exchange } from './exchanges';
import { faults, thrown } from './faults';

const securitySchemes = {
  header: { type: 'apiKey', in: 'header', name: 'X-Key' },
  query: { type: 'apiKey', in: 'query', name: 'key' },
  cookie: { type: 'apiKey', in: 'cookie', name: 'sid' },
  raw: { type: 'apiKey', in: 'header', name: 'Authorization' },
  bearer: { type: 'http', scheme: 'bearer' },
  basic: { type: 'http', scheme: 'Basic' },
  oauth: { type: 'oauth2', flows: {} },
  oidc: { type: 'openIdConnect', openIdConnectUrl: '/.well-known' },
  tls: { type: 'mutualTLS' },
  alias: { $ref: '#/components/securitySchemes/header' },
  nowhere: { type: 'apiKey', name: 'key' },
};
const document = { openapi: '3.2.0', components: { securitySchemes } };
const all = (...names) => Object.fromEntries(names.map((name) => [name, []]));
const needing = (...security) => apiWith({ document, security });
const sending = (headers, parts = {}) => exchange({ request: { headers }, ...parts });
const anonymous = sending({});

describe('a 2xx answer', () => {
  test.each([
    ['header', sending({ 'x-key': 'k' }), 'an API key in the header "X-Key"'],
    ['alias', sending({ 'X-KEY': 'k' }), 'an API key in the header "X-Key"'],
    ['#/components/securitySchemes/header', sending({ 'x-key': 'k' }), 'an API key in the header "X-Key"'],
    ['query', sending({}, { url: '/a?key=k' }), 'an API key in the query parameter "key"'],
    ['cookie', sending({ cookie: 'a=1; sid=k' }), 'an API key in the cookie "sid"'],
    ['raw', sending({ authorization: 'k' }), 'an API key in the header "Authorization"'],
    ['bearer', sending({ authorization: 'BEARER k' }), 'Bearer authorization'],
    ['basic', sending({ authorization: 'Basic YTpi' }), 'Basic authorization'],
    ['oauth', sending({ authorization: 'Bearer k' }), 'Bearer authorization'],
    ['oauth', sending({ authorization: 'DPoP k' }), 'Bearer authorization'],
    ['oauth', sending({ authorization: 'token k' }), 'Bearer authorization'],
    ['oidc', sending({ authorization: 'k' }), 'Bearer authorization'],
    ['oauth', sending({}, { url: '/a?access_token=k' }), 'Bearer authorization'],
    ['oidc', sending({ authorization: 'Bearer k' }), 'Bearer authorization'],
  ])('needs the credential of %s', (name, good, expected) => {
    const api = needing(all(name));
    expect(faults(good, api)).toEqual([]);
    expect(faults(anonymous, api)).toEqual([`/request: expected ${expected}, got no credentials`]);
  });

  test('may have an OAuth token in its form', () => {
    const type = 'application/x-www-form-urlencoded';
    const api = apiWith({ document, security: [all('oauth')], requestBody: content({}, type) });
    const posting = (text) => exchange({ request: { headers: { 'content-type': type }, text } });
    expect([faults(posting('access_token=k'), api).length, faults(posting('a=k'), api).length]).toEqual([0, 1]);
  });

  test('does not count an empty credential, or one in another place', () => {
    const api = needing(all('header'), all('query'), all('cookie'));
    const empty = sending({ 'x-key': ' ', cookie: 'sid=' }, { url: '/a?key=' });
    const elsewhere = sending({ key: 'k', cookie: 'X-Key=k; SID=k' }, { url: '/a?sid=k' });
    expect([faults(empty, api).length, faults(elsewhere, api).length]).toEqual([1, 1]);
    expect(faults(sending({ authorization: 'Bearer ' }), needing(all('oauth')))).toHaveLength(1);
  });

  test('names the scheme that came, and never a secret', () => {
    const api = needing(all('bearer'));
    const headers = ['Basic YTpi', 'hunter2 hunter2', 'hunter2', 'Bearer '];
    const reports = headers.map((authorization) => ratify(sending({ authorization }), api));
    expect(reports.flatMap(({ messages }) => messages)).toEqual([
      '/request: expected Bearer authorization, got only Basic authorization',
      ...Array(3).fill('/request: expected Bearer authorization, got only an Authorization header of another form'),
    ]);
    expect(JSON.stringify(reports)).not.toMatch(/hunter2|YTpi/);
  });

  test('needs one of the alternatives, and all of that one', () => {
    const api = needing(all('bearer'), all('header', 'cookie'));
    expect(faults(sending({ authorization: 'Bearer k' }), api)).toEqual([]);
    expect(faults(sending({ 'x-key': 'k', cookie: 'sid=k' }), api)).toEqual([]);
    expect(thrown(() => assertConforms(sending({ 'x-key': 'k' }), api))).toMatchInlineSnapshot(`
      "ConformanceError: Response to POST /a (204) does not conform to the schema (1 mismatch)

        /request: expected Bearer authorization, or an API key in the header "X-Key" and an API key in the cookie "sid", got only an API key in the header "X-Key""
    `);
  });

  test('needs nothing under {} or [], and the operation replaces the document', () => {
    const guarded = { ...document, security: [all('bearer')] };
    const count = (security) => faults(anonymous, apiWith({ document: guarded, security })).length;
    expect([undefined, null, [], [{}], [all('basic'), {}], [all('tls')]].map(count)).toEqual([1, 1, 0, 0, 0, 0]);
    const own = apiWith({ document: guarded, security: [all('header')] });
    expect(faults(sending({ authorization: 'Bearer k' }), own)).toHaveLength(1);
    expect(faults(sending({ 'x-key': 'k' }), own)).toEqual([]);
  });

  test('is judged in Swagger 2.0 too', () => {
    const swagger = { swagger: '2.0', securityDefinitions: { basic: { type: 'basic' } }, security: [all('basic')] };
    const api = apiWith({ document: swagger });
    expect(faults(sending({ authorization: 'Basic YTpi' }), api)).toEqual([]);
    expect(faults(anonymous, api)).toEqual(['/request: expected Basic authorization, got no credentials']);
  });
});

test('no other status needs credentials', () => {
  const api = apiWith({ document, security: [all('bearer')], responses: { default: {} } });
  const counts = [200, 299, 302, 401, 500].map((status) => faults(sending({}, { status }), api).length);
  expect(counts).toEqual([1, 1, 0, 0, 0]);
});

test('headers that the client hides are not demanded, but the URL is always shown', () => {
  const counts = ['bearer', 'header', 'cookie', 'query'].map((name) => faults(exchange(), needing(all(name))).length);
  expect(counts).toEqual([0, 0, 0, 1]);
});

test('security is checked unless it is turned off, even if requests are not', () => {
  const count = (given) => faults(anonymous, apiWith({ document, options: given, security: [all('bearer')] })).length;
  expect([undefined, { security: false }, { requests: false }].map(count)).toEqual([1, 0, 1]);
  expect(thrown(() => openApi(document, { security: 'yes' }))).toBe(
    'SchemaError: openApi(): "security" must be true or false, got "yes"',
  );
});

test('a mistake in the requirements throws, unless security is turned off', () => {
  const mistakes = [[all('baerer')], ['bearer'], all('bearer'), [all('nowhere')]];
  expect(
    mistakes.flatMap((security) => faults(anonymous, apiWith({ document, options: { security: false }, security }))),
  ).toEqual([]);
  const errors = mistakes.map((security) => thrown(() => ratify(anonymous, apiWith({ document, security }))));
  expect(errors).toMatchInlineSnapshot(`
    [
      "SchemaError: Invalid schema at "#/paths/~1a/post/security/0/baerer": "#/components/securitySchemes" has no "baerer" (the nearest is "bearer")",
      "SchemaError: Invalid schema at "#/paths/~1a/post/security/0": expected the names of schemes, as in { bearer: [] }, got "bearer"",
      "SchemaError: Invalid schema at "#/paths/~1a/post/security": expected a list, got { bearer: [] }. In YAML, start each item with "- "",
      "SchemaError: Invalid schema at "#/components/securitySchemes/nowhere/in": expected one of header, query, cookie, got undefined",
    ]
  `);
});
