import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { succeed } from '../support/execute.js';

const SHARED = ['form-data@4.0.7', 'hono@4.13.27', 'playwright-core@1.66.1'];

/** The workspace has the versions between these two. */
export const OLDEST_CLIENTS = [
  ...SHARED,
  ...['axios@0.36.0', 'fastify@4.29.1', 'got@11.8.6', 'ky@0.33.3', 'node-fetch@2.7.0'],
  ...['ofetch@1.4.1', 'supertest@6.3.4', 'undici@6.29.2'],
];

export const NEWEST_CLIENTS = [
  ...SHARED,
  ...['axios@1.23.0', 'fastify@5.12.10', 'got@16.3.2', 'ky@2.2.0', 'node-fetch@3.3.2'],
  ...['ofetch@1.5.1', 'supertest@7.3.2', 'undici@8.14.1', 'jsdom@26.1.0'],
];

const RUN = `import assert from 'node:assert/strict';
import { differences, rows, stop } from './wire-table.js';

const wrong = [];
for (const row of rows) {
  for (const [client, verdicts] of Object.entries(await differences(row))) wrong.push([row.title, client, verdicts]);
}
await stop();
assert.deepEqual(wrong, []);
`;

export const checkClients = {
  title: 'each watched client gives the verdict of the wire, or refuses',
  async run({ directory, node }) {
    const folder = join(directory, 'wire');
    for (const name of ['wire-table.js', 'wire-clients.js']) {
      cpSync(new URL(`../integration/http/${name}`, import.meta.url), join(folder, name));
    }
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(folder, 'run.js'), RUN);
    await succeed([node, 'run.js'], folder);
  },
};
