import { absent, anyOf, coerce, equal, tuple } from '@ratify/core';
import { httpResponse } from '@ratify/core/http';
import { openApi } from '@ratify/json-schema';
import { PNG, SESSION } from './routes.js';

export const api = openApi(new URL('openapi.yaml', import.meta.url));

const PASSES = '';
/** The client itself throws, so there is no response to check. */
export const CLIENT_THROWS = Symbol('the client throws');
/** The client cannot make this exchange. */
export const NOT_SENT = Symbol('not sent');

const failure = (subject, ...lines) =>
  `${subject} does not conform to the schema (${lines.length} mismatch${lines.length > 1 ? 'es' : ''})\n\n  ${lines.join('\n  ')}`;
const fails = (...lines) => failure('Response', ...lines);
const failsAs = (operation, ...lines) => failure(`Response to ${operation}`, ...lines);
const withBody = (body) => httpResponse({ body });
const each = (names, outcome) => Object.fromEntries(names.map((name) => [name, outcome]));

const SUPERAGENT = ['supertest', 'chai-http'];
const AXIOS = ['axios', 'axios over fetch'];

const GARBLED = 'SchemaError: The response cannot be checked: the client decoded the body as UTF-8, which it is not.';
const BLOB = "Ask for the bytes with .responseType('blob').";
const BUFFER = "Ask for the bytes with { responseType: 'arraybuffer' }.";
const NOT_KEPT = `SchemaError: The response cannot be checked: the client did not keep the body. ${BLOB}`;
const IS_A_RESPONSE =
  'SchemaError: The schema describes a body, but the value is a whole response. Pass the body, or check the response with httpResponse({ body: schema }) from ratify-schema/http, or with what openApi() returns.';

const HIDDEN =
  "SchemaError: The response cannot be checked: the client does not show the request's body. Send text, bytes or a form through watch(client), or use watchServers(), or give openApi() { requests: false }.";
// These turn an upload into a stream, and keep nothing of it unless they are watched.
const UPLOADS = { 'node-fetch': NOT_SENT, ...each([...SUPERAGENT, 'got', 'inject'], HIDDEN) };

const user = { id: Number, name: String };
const TOKEN = 'k3y-to-the-kingdom';

/** `[title, request, schema, outcome, outcomes of the clients that cannot give that one]` */
export const exchanges = [
  [
    'all three parts conform',
    'GET /users/7',
    httpResponse({ status: 200, headers: { 'X-Rate-Limit': coerce.integer() }, body: user }),
    PASSES,
  ],
  [
    'faults in the headers and the body',
    'GET /users/8',
    httpResponse({ status: 200, headers: { 'X-Rate-Limit': /^\d+$/, 'x-trace': String }, body: user }),
    fails(
      '/headers/x-rate-limit: expected a string matching /^\\d+$/, got "soon"',
      '/headers/x-trace: missing key, expected String',
      '/body/id: expected Number, got "8"',
    ),
  ],
  [
    'a wrong status with a page',
    'GET /users/11',
    httpResponse({ status: 200, body: user }),
    fails('/status: expected 200, got 500, with the body "<h1>Internal Server Error</h1>"'),
  ],
  [
    'a wrong status with JSON',
    'GET /users/12',
    httpResponse({ status: [200, 201] }),
    fails('/status: expected 200 or 201, got 404, with the body {"title":"No such user"}'),
  ],
  [
    'a union is blamed by its status',
    'GET /users/12',
    anyOf(httpResponse({ status: 200, body: user }), httpResponse({ status: 404, body: { title: Number } })),
    fails('/body/title: expected Number, got "No such user"'),
  ],
  ['a 204 has no body', 'DELETE /users/7', httpResponse({ status: 204, body: absent }), PASSES],
  ['a 204 is no empty object', 'DELETE /users/7', withBody({}), fails('/body: expected an object, got no body')],
  ['an empty 200 has no body', 'GET /nothing', withBody(absent), PASSES],
  ['HEAD has no body', 'HEAD /users/7', withBody(absent), PASSES],
  ['null is a body', 'GET /null', withBody(absent), fails('/body: expected no body, got null')],
  ['a JSON string', 'GET /json-string', withBody('123'), PASSES],
  ['an empty JSON string', 'GET /empty-string', withBody(''), PASSES],
  [
    'malformed JSON',
    'GET /users/13',
    withBody(String),
    fails('/body: expected well-formed JSON, got "{\\"id\\": 7,"'),
    each(SUPERAGENT, CLIENT_THROWS),
  ],
  ['text that looks like JSON', 'GET /text', withBody('123'), PASSES],
  ['XML', 'GET /xml', withBody('<name>Zoë</name>'), PASSES],
  ['NDJSON', 'GET /ndjson', withBody([{ id: Number }]), fails('/body/1/id: expected Number, got "2"')],
  ['NDJSON of one line', 'GET /ndjson-of-one', withBody(equal([{ id: 1 }])), PASSES],
  ['json-seq', 'GET /json-seq', withBody(equal([{ id: 1 }, { id: 2 }])), PASSES, { 'chai-http': NOT_KEPT }],
  [
    'an event stream',
    'GET /events',
    withBody(
      tuple([
        { event: 'tick', id: '1', data: 'a\nb' },
        { data: 'c', retry: 5 },
      ]),
    ),
    PASSES,
    // A server states the length of this stream, and an app that is called directly does not.
    {
      'app.request':
        'SchemaError: The response cannot be checked: watch() does not wait for an event stream. To read it to its end, use readResponse().',
    },
  ],
  ['a form', 'GET /form', withBody(equal({ name: 'Zoë B', tag: ['a', 'b'] })), PASSES],
  ['a multipart form', 'GET /multipart', withBody({ name: 'Ada' }), PASSES],
  ['gzip', 'GET /gzip', withBody({ id: 7 }), PASSES],
  [
    'Latin-1',
    'GET /latin-1',
    withBody('Zoë'),
    PASSES,
    { ...each(SUPERAGENT, `${GARBLED} ${BLOB}`), ...each(AXIOS, `${GARBLED} ${BUFFER}`) },
  ],
  ['Latin-1, as that error advises', ['GET /latin-1', { bytes: true }], withBody('Zoë'), PASSES],
  ['a byte-order mark', 'GET /marked', withBody({ id: 7 }), PASSES],
  ['an image', 'GET /image', withBody(new Uint8Array(PNG)), PASSES, each(AXIOS, `${GARBLED} ${BUFFER}`)],
  ['an image, as those errors advise', ['GET /image', { bytes: true }], withBody(new Uint8Array(PNG)), PASSES],
  [
    'each cookie is an item',
    'POST /logins',
    httpResponse({ headers: { 'Set-Cookie': equal([SESSION, 'seen=Wed, 21 Oct 2026']) } }),
    PASSES,
  ],
  [
    'a wrong cookie is not shown',
    'POST /logins',
    httpResponse({ headers: { 'set-cookie': tuple([/HttpOnly/, String]) } }),
    fails('/headers/set-cookie/0: expected a string matching /HttpOnly/, got a secret (not shown)'),
  ],
  [
    'a token that the server quotes is not shown',
    ['GET /echo', { headers: { authorization: `Bearer ${TOKEN}` } }],
    httpResponse({ status: 200 }),
    fails('/status: expected 200, got 401, with the body {"title":"[secret] is not a token"}'),
  ],
  ['a response where a body belongs', 'GET /users/8', api.response('GET', '/users/8', 200), IS_A_RESPONSE],

  ['api: conforms', 'GET /users/7', api, PASSES],
  ['api: a 204', 'DELETE /users/7', api, PASSES],
  ['api: HEAD on a route with a schema', 'HEAD /users/7', api, PASSES],
  ['api: a documented 404', 'GET /users/12', api, PASSES],
  ['api: an image', 'GET /image', api, PASSES],
  [
    'api: a wrong header and body',
    'GET /users/8',
    api,
    failsAs(
      'GET /users/{id} (200)',
      '/headers/x-rate-limit: expected an integer, got "soon"',
      '/body/id: expected an integer, got "8"',
    ),
  ],
  [
    'api: a missing header',
    'GET /users/9',
    api,
    failsAs('GET /users/{id} (200)', '/headers/x-rate-limit: missing key, expected an integer'),
  ],
  [
    'api: JSON sent as HTML',
    'GET /users/10',
    api,
    failsAs(
      'GET /users/{id} (200)',
      '/headers/content-type: expected "application/json", got "text/html", with the body "{\\"id\\":7,\\"name\\":\\"Ada\\"}"',
    ),
  ],
  [
    'api: an undocumented 500',
    'GET /users/11',
    api,
    failsAs(
      'GET /users/{id} (500)',
      '/status: expected 200 or 404, got 500, with the body "<h1>Internal Server Error</h1>"',
    ),
  ],
  [
    'api: an undocumented path',
    'GET /text',
    api,
    fails('/url: expected a documented path, got "/text". The nearest are "/users", "/image" and "/orders"'),
  ],
  ['api: the media type that was sent, with a charset', 'GET /versions/1', api, PASSES],
  [
    'api: the media type that was sent, with a version',
    'GET /versions/2',
    api,
    failsAs('GET /versions/{number} (200)', '/body/fullName: missing key'),
  ],
  [
    'api: each item of a stream',
    'GET /ndjson',
    api,
    failsAs('GET /ndjson (200)', '/body/1/id: expected an integer, got "2"'),
  ],
  [
    'api: a bad query that was taken',
    'GET /users?limit=500',
    api,
    failsAs('GET /users (200)', '/request/query/limit: expected an integer no more than 100, got 500'),
  ],
  ['api: a bad query that was refused', 'GET /refused?limit=500', api, PASSES],
  ['api: every style of query', 'GET /users?ids=1,2&id=1&id=2&piped=1|2&spaced=1%202&filter[age]=1', api, PASSES],
  [
    'api: a fault in every style of query',
    ['GET /users?ids=1,a&id=1&id=b&piped=1|c&spaced=1%20d&filter[age]=e', { headers: { 'X-Page': 'f' } }],
    api,
    failsAs(
      'GET /users (200)',
      '/request/query/ids/1: expected an integer, got "a"',
      '/request/query/id/1: expected an integer, got "b"',
      '/request/query/piped/1: expected an integer, got "c"',
      '/request/query/spaced/1: expected an integer, got "d"',
      '/request/query/filter/age: expected an integer, got "e"',
      '/request/headers/x-page: expected an integer, got "f"',
    ),
  ],
  ['api: a JSON request', ['POST /users', { json: { name: new Date(0) } }], api, PASSES],
  [
    'api: a wrong JSON request',
    ['POST /users', { json: { name: 1 } }],
    api,
    failsAs('POST /users (201)', '/request/body/name: expected String, got 1'),
  ],
  [
    'api: a request with no body',
    'POST /users',
    api,
    failsAs('POST /users (201)', '/request/body: expected Object, got no body'),
  ],
  ['api: a form', ['POST /users', { form: { name: 'Ada', age: '36' } }], api, PASSES],
  [
    'api: a wrong form',
    ['POST /users', { form: { name: 'Ada', age: 'old' } }],
    api,
    failsAs('POST /users (201)', '/request/body/age: expected an integer, got "old"'),
  ],
  ['api: an upload', ['POST /uploads', { upload: { width: '1' } }], api, PASSES, UPLOADS],
  [
    'api: a wrong upload',
    ['POST /uploads', { upload: { width: 'wide' } }],
    api,
    failsAs('POST /uploads (204)', '/request/body/width: expected an integer, got "wide"'),
    UPLOADS,
  ],
  [
    'api: a wrong key and cookie are not shown',
    ['GET /private', { headers: { 'x-api-key': TOKEN, cookie: `sid=${TOKEN}` } }],
    api,
    failsAs(
      'GET /private (204)',
      '/request/headers/x-api-key: expected a string of at most 4 characters, got a secret (not shown)',
      '/request/cookies/sid: expected an integer, got a secret (not shown)',
    ),
  ],
  [
    'api: a POST that is sent on to a GET',
    ['POST /orders', { json: { item: 1 } }],
    api,
    PASSES,
    // It shows nothing of a redirect.
    {
      'axios over fetch': failsAs(
        'POST /orders (200)',
        '/status: expected 303, got 200, with the body { id: Number, name: String }',
      ),
    },
  ],
];
