import { openApi } from '@ratify/json-schema';
import { listen } from './servers.js';

const json = (schema) => ({ content: { 'application/json': { schema } } });
const song = json({ type: 'object', properties: { live: { type: 'boolean' } } });

export const api = openApi({
  openapi: '3.1.0',
  components: { securitySchemes: { key: { type: 'apiKey', in: 'query', name: 'apikey' } } },
  paths: {
    '/song': {
      get: {
        parameters: [{ name: 'x-take', in: 'header', schema: { type: 'boolean' } }],
        responses: { 200: song, 403: song },
      },
      put: { requestBody: json({ type: 'string' }), responses: { 200: song } },
    },
    '/title': { get: { responses: { 200: json({ type: 'string' }) } } },
  },
});

export const GOOD = { status: 200, text: '{"live":true}' };
export const BAD = { status: 200, text: '{"live":1}' };
export const DOWN = { status: 500, text: '{"down":true}' };
export const REFUSED = { status: 403, text: '{"live":false}' };

export const failure = (operation, line) =>
  `Response to ${operation} does not conform to the schema (1 mismatch)\n\n  ${line}`;
export const NOT_BOOLEAN = failure('GET /song (200)', '/body/live: expected Boolean, got 1');
export const UNDOCUMENTED = failure(
  'GET /song (500)',
  '/status: expected 200 or 403, got 500, with the body {"down":true}',
);

/** A server that gives the answers it is told to, in order, and then the last one again. An answer may be a handler. */
export async function songServer() {
  let answers = [];
  const requests = [];
  const server = await listen(async (request, response) => {
    const { method, url, headers } = request;
    requests.push({ method, url, headers, text: Buffer.concat(await request.toArray()).toString() });
    const answer = answers.length > 1 ? answers.shift() : answers[0];
    if (typeof answer === 'function') return answer(response);
    const length = Buffer.byteLength(answer.text);
    response.writeHead(answer.status, {
      'content-type': 'application/json',
      'content-length': length,
      ...answer.headers,
    });
    response.end(answer.text);
  });
  const answer = (...given) => {
    answers = given;
    requests.length = 0;
  };
  return { ...server, song: `${server.url}/song`, requests, answer };
}
