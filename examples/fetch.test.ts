import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { assertCallsConformed, watch } from 'ratify-schema/http';
import { afterAll, afterEach, expect, test } from 'vitest';
import { api } from './api.js';
import { createApp } from './app.js';

const server = createApp().listen(0, '127.0.0.1');
await once(server, 'listening');
afterAll(() => void server.close());

const base = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

// Every call is held to the document, so the tests below say only what is special to them.
const fetch = watch(globalThis.fetch, api);
afterEach(assertCallsConformed);

const post = (path: string, body: unknown) =>
  fetch(base + path, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) });

test('creates an author, and deletes her', async () => {
  const created = await post('/authors', { name: 'Grace' });
  expect(await created.json()).toMatchObject({ name: 'Grace' });

  const url = base + created.headers.get('Location');
  expect((await fetch(url, { method: 'DELETE' })).status).toBe(204);
  expect((await fetch(url)).status).toBe(404);
});

test('refuses an author with no name', async () => {
  expect((await post('/authors', {})).status).toBe(422);
});
