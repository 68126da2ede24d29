import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const routes: Record<string, unknown> = {
  '/v1/authors/1': {
    id: 1,
    name: 'Ada',
    homepage: 'https://example.com/ada',
    posts: [
      { title: 'Notes on the engine', status: 'published', editor: 'Charles' },
      { title: 'Bernoulli numbers', status: 'draft' },
    ],
  },
  // The same author, after a change that broke the API's contract.
  '/v2/authors/1': {
    id: '1',
    name: 'Ada',
    home_page: 'https://example.com/ada',
    passwordHash: 'x1f9',
    posts: [
      { title: 'Notes on the engine', status: 'published', editor: 'Charles' },
      { title: 'Bernoulli numbers', status: 'pending' },
    ],
  },
};

/** Starts the API under test on a free loopback port. */
export async function startServer(): Promise<{ url: string; stop: () => void }> {
  const server = createServer((request, response) => {
    const body = routes[request.url ?? ''];
    response.writeHead(body ? 200 : 404, { 'content-type': 'application/json' });
    response.end(JSON.stringify(body ?? { error: 'Not found' }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, stop: () => server.close() };
}
