import 'ratify-schema/vitest';
import { optional, ratify } from 'ratify-schema';
import { afterAll, expect, test } from 'vitest';
import { startServer } from './server.js';

const author = {
  id: Number,
  name: String,
  homepage: /^https?:\/\//,
  posts: [{ title: String, status: ['draft', 'published'], editor: optional(String) }],
};

const server = await startServer();
afterAll(() => server.stop());

async function get(path: string): Promise<unknown> {
  const response = await fetch(server.url + path);
  expect(response.status).toBe(200);
  return response.json();
}

test('a response that conforms', async () => {
  const body = await get('/v1/authors/1');
  console.log(JSON.stringify(body, null, 2));

  expect(body).toConformToSchema(author);
});

test('a response that does not', async () => {
  const body = await get('/v2/authors/1');
  console.log(ratify(body, author).message);

  // Without `.not` this test fails, with the message printed above.
  expect(body).not.toConformToSchema(author);
});
