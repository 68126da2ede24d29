import { once } from 'node:events';
import { readFile, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';

/** While `run` runs, serves `/a/b` from `a/b.json` under `files`, on loopback, as the project's Playwright `baseURL`. */
export async function withApi(files, directory, run) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const body = await readFile(new URL(`.${pathname}.json`, files)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { 'content-type': 'application/json' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const config = { workers: 1, use: { baseURL: `http://127.0.0.1:${server.address().port}` } };
    await writeFile(join(directory, 'playwright.config.mjs'), `export default ${JSON.stringify(config)};`);
    return await run();
  } finally {
    server.close();
  }
}
