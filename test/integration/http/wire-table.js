// One table of exchanges, sent by each client. What `watch` says of a call must be what `watchServers` says of the wire,
// or a refusal that the row expects. The consumers run it too, with other versions of Node and of the clients.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createHttp2Server } from 'node:http2';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { absent } from 'ratify-schema';
import { assertCallsConformed, httpResponse, watch, watchServers } from 'ratify-schema/http';
import { openApi } from 'ratify-schema/json-schema';
import { CANNOT, closeClients, inProcess, OVER_HTTP1, OVER_HTTP2 } from './wire-clients.js';

const thing = { schema: { type: 'object', required: ['id'], properties: { id: { type: 'integer' } } } };
const giving = (type, media) => ({ responses: { 200: { content: { [type]: media } } } });
const found = giving('application/json', thing);
const TYPES = ['application/json', 'application/x-www-form-urlencoded', 'multipart/form-data'];
const taking = {
  ...found,
  requestBody: { required: true, content: Object.fromEntries(TYPES.map((type) => [type, thing])) },
};
const needing = (place, name, type) => ({
  get: { ...found, parameters: [{ in: place, name, required: true, schema: { type } }] },
});

const api = openApi(
  {
    openapi: '3.2.0',
    components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
    paths: {
      '/thing': { get: found, delete: found, head: found },
      '/things': { post: taking, put: taking, patch: taking },
      '/private': { get: { ...found, security: [{ token: [] }] } },
      '/tenant': needing('header', 'x-tenant', 'integer'),
      '/page': needing('query', 'page', 'integer'),
      '/name': { get: giving('application/json', { schema: { type: 'string' } }) },
      '/events': { get: giving('text/event-stream', { itemSchema: { properties: { data: { const: 'a' } } } }) },
    },
  },
  { security: true },
);

const answering = (body, headers) => ({
  status: 200,
  body,
  headers: { 'content-type': 'application/json', ...headers },
});
const sized = (body, headers) => answering(body, { 'content-length': String(Buffer.byteLength(body)), ...headers });
const GOOD = sized('{"id":7}');
const BAD = sized('{"id":"7"}');
const GZIP = sized(gzipSync(GOOD.body), { 'content-encoding': 'gzip' });
const events = (text) => answering(text, { 'content-type': 'text/event-stream' });
const encoded = (value) => httpResponse({ headers: { 'content-encoding': value }, body: { id: 7 } });
const TOKEN = { authorization: 'Bearer a-long-token' };

/** These keep only the text that they make of a body. */
const AS_TEXT = /^(axios|supertest)/;

/** For each kind of body, the clients that do not show it. */
const HIDDEN_BODIES = {
  json: /node-fetch of/,
  form: /node-fetch of/,
  bytes: /node-fetch of/,
  blob: /^axios/,
  stream: /^(?!fetch of|ky)/,
  FormData: undefined,
  'form-data': /node-fetch|chain/,
};

const pair = (title, right, wrong, shared) => [
  { title, passes: true, ...shared, ...right },
  { title: `${title}, with a mismatch`, passes: false, ...shared, ...wrong },
];

const bodies = (title, kind, shared) =>
  pair(
    title,
    { body: { kind, id: 7 } },
    { body: { kind, id: 'x' } },
    { to: 'POST /things', refusedBy: HIDDEN_BODIES[kind], ...shared },
  );

/**
 * `to` is the request, `answer` what the server gives, and `passes` the verdict of the wire. `via` is the status of a
 * redirect that comes first. Only clients that match `refusedBy` may refuse, and only those that match `only` send.
 */
export const rows = [
  ...['GET', 'DELETE'].flatMap((method) => pair(method, {}, { answer: BAD }, { to: `${method} /thing` })),
  { title: 'HEAD', to: 'HEAD /thing', passes: true, only: /^(?!a handler)/ },
  { title: 'an undocumented status', answer: { ...GOOD, status: 500 }, passes: false },
  ...pair('a query', { to: 'GET /page?page=1' }, { to: 'GET /page?page=x' }),
  ...pair('a required header', { headers: { 'x-tenant': '1' } }, {}, { to: 'GET /tenant' }),
  {
    title: 'a header that is undefined',
    to: 'GET /tenant',
    headers: { 'x-tenant': undefined },
    passes: false,
    only: /^(fetch|undici|node-fetch|app)/,
  },
  ...pair('credentials', { headers: TOKEN }, {}, { to: 'GET /private' }),

  ...Object.keys(HIDDEN_BODIES).flatMap((kind) => bodies(`a body as ${kind}`, kind)),
  ...['PUT', 'PATCH'].flatMap((method) => bodies(method, 'json', { to: `${method} /things` })),
  { title: 'no body', to: 'POST /things', passes: false },

  ...pair('a 302', {}, { answer: BAD }, { via: 302 }),
  ...pair('a POST and a 303', {}, { answer: BAD }, { via: 303, to: 'POST /thing', body: { kind: 'json', id: 7 } }),
  ...[307, 308].flatMap((via) => bodies(`a body after a ${via}`, 'json', { via })),
  ...pair('credentials after a 307', { headers: TOKEN }, {}, { via: 307, to: 'GET /private' }),
  {
    title: 'credentials that a redirect drops',
    via: 307,
    host: 'other',
    to: 'GET /private',
    headers: TOKEN,
    passes: false,
    only: /^(fetch|undici|ky|ofetch|axios over fetch)/,
  },
  {
    title: 'credentials that node-fetch keeps for another port',
    via: 307,
    host: 'other',
    to: 'GET /private',
    headers: TOKEN,
    passes: true,
    only: /^node-fetch/,
  },

  ...pair(
    'gzip',
    { schema: encoded('gzip') },
    { schema: encoded(absent) },
    { answer: GZIP, refusedBy: /axios over HTTP/ },
  ),
  {
    title: 'Brotli',
    answer: sized(brotliCompressSync(GOOD.body), { 'content-encoding': 'br' }),
    passes: true,
    only: /^(?!axios$|axios in jsdom|supertest)/,
  },
  { title: 'gzip that is left as it is', answer: GZIP, isRaw: true, passes: true },
  ...pair(
    'a byte-order mark',
    { answer: sized('\ufeff"a"') },
    { answer: sized('\ufeffa') },
    { to: 'GET /name', only: /^(?!supertest)/ },
  ),
  ...pair('a chunked string', { answer: answering('"a"') }, { answer: answering('a') }, { to: 'GET /name' }),
  ...pair(
    'U+FFFD',
    { answer: sized('"\ufffd"') },
    { answer: sized(Buffer.of(0x22, 0xc3, 0x22)), refusedBy: AS_TEXT },
    { to: 'GET /name' },
  ),
  {
    title: 'Latin-1',
    to: 'GET /name',
    answer: sized(Buffer.from('"é"', 'latin1'), { 'content-type': 'application/json; charset=iso-8859-1' }),
    schema: httpResponse({ body: 'é' }),
    passes: true,
    refusedBy: AS_TEXT,
  },
  ...pair(
    'events',
    { answer: events('data: a\n\n') },
    { answer: events('data: a\n\ndata: b\n\n') },
    { to: 'GET /events', refusedBy: /node-fetch/, only: /^(?!a mock)/ },
  ),
];

let current;
const answer = () => current.answer ?? GOOD;

function handle(request, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://a');
  const respond = () => {
    if (pathname === '/moved') return response.writeHead(current.via, { location: searchParams.get('to') }).end();
    response.writeHead(answer().status, answer().headers).end(answer().body);
  };
  // After a 303, jsdom sends a GET with the POST's Content-Length and no body.
  if (request.method !== 'GET' || !request.headers['content-length']) return request.resume().on('end', respond);
  response.setHeader('connection', 'close');
  return respond();
}

const servers = [createServer(handle), createServer(handle), createHttp2Server(handle)];
const [ORIGIN, OTHER_ORIGIN, HTTP2_ORIGIN] = await Promise.all(
  servers.map(async (server) => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${server.address().port}`;
  }),
);
const originFor = (send) => (Object.values(OVER_HTTP2).includes(send) ? HTTP2_ORIGIN : ORIGIN);
const IN_PROCESS = inProcess(answer);

export async function stop() {
  await closeClients();
  for (const server of servers) {
    server.close();
    server.closeAllConnections?.();
  }
}

function takeVerdict() {
  try {
    assertCallsConformed();
    return 'passes';
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

// A client shows only the last response of a redirect. `/first` and `/upstream` are no part of the exchange in hand.
const skip = ({ path }) => ['/moved', '/first', '/upstream'].includes(path);

function callOf({ to = 'GET /thing', via, host, ...row }, origin) {
  const [method, path] = to.split(' ');
  return { ...row, method, url: origin + (via ? `/moved?to=${host ? OTHER_ORIGIN : ''}${path}` : path) };
}

/** A client's own error, as for a body that it cannot parse, is no verdict. */
const settled = async (send, ...args) => Promise.resolve(send(...args)).catch(() => {});

async function verdictOfWire(row, send, origin) {
  const stopWatching = watchServers(row.schema ?? api, { skip });
  await settled(send, (client) => client, callOf(row, origin));
  stopWatching();
  return takeVerdict();
}

const SHOWS_HTTP2 = Number.parseInt(process.versions.node, 10) >= 24;

/** The client, or one that sends the same bytes where `watchServers` can see them. */
function standInFor(name, row) {
  if (name in OVER_HTTP2) return SHOWS_HTTP2 ? OVER_HTTP2[name] : OVER_HTTP1[name.split(' ')[0]];
  return OVER_HTTP1[name] ?? OVER_HTTP1[row.body?.kind === 'form-data' || row.isRaw ? 'node-fetch' : 'fetch'];
}

/** What is wrong in a row, by client. */
export async function differences(row) {
  current = row;
  const wrong = {};
  const onWire = new Map();
  const clients = { ...OVER_HTTP1, ...(!row.via && { ...OVER_HTTP2, ...IN_PROCESS }) };
  for (const [name, send] of Object.entries(clients)) {
    if (row.only?.test(name) === false || (row.via && name.includes('own adapter'))) continue;
    const wrap = (client) => watch(client, row.schema ?? api, { skip });
    if ((await settled(send, wrap, callOf(row, originFor(send)))) === CANNOT) continue;
    const watched = takeVerdict();
    const standIn = standInFor(name, row);
    if (!onWire.has(standIn)) onWire.set(standIn, await verdictOfWire(row, standIn, originFor(standIn)));
    const wire = onWire.get(standIn);
    const isRefused = watched.startsWith('SchemaError: The response cannot be checked') && row.refusedBy?.test(name);
    // supertest sends a Buffer with a JSON type as the JSON of a Buffer.
    const passes = row.passes && !(row.body?.kind === 'bytes' && name.startsWith('supertest'));
    if ((wire === 'passes') !== passes || (watched !== wire && !isRefused)) wrong[name] = { wire, watched };
  }
  return wrong;
}
