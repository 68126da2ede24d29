import { once } from 'node:events';
import { createServer } from 'node:http';
import { ratify } from '@ratify/core';
import { httpResponse, watch } from '@ratify/core/http';
import { Window } from 'happy-dom';
import { afterAll, expect, test, vi } from 'vitest';

const BODY = '{"name":"Zoë"}';
const JSON_TYPE = { 'content-type': 'application/json' };

const server = createServer((_, response) => response.writeHead(200, JSON_TYPE).end(BODY));
await once(server.listen(0, '127.0.0.1'), 'listening');
const window = new Window({ url: `http://127.0.0.1:${server.address().port}` });

afterAll(async () => {
  vi.unstubAllGlobals();
  await window.happyDOM.close();
  server.close().closeAllConnections();
});

async function polyfill() {
  for (const name of ['Blob', 'FileReader']) vi.stubGlobal(name, window[name]);
  const { Response } = await import('whatwg-fetch');
  return new Response(new window.Blob([BODY]), { headers: JSON_TYPE });
}

test.for([
  ['happy-dom', () => window.fetch('/')],
  ['whatwg-fetch', polyfill],
])('a watched response of %s is checked, and stays readable', async ([, send]) => {
  const response = await watch(send)('/');
  expect(ratify(response, httpResponse({ body: { name: Number } })).messages).toEqual([
    '/body/name: expected Number, got "Zoë"',
  ]);
  expect(await response.json()).toEqual({ name: 'Zoë' });
});
