import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'expect';
import { conforms } from 'ratify-schema';
import { openApi } from 'ratify-schema/json-schema';
import { matchers } from 'ratify-schema/matchers';
import request from 'supertest';
import { median, race } from '../race.js';
import { REAL_SCHEMAS } from '../real-schemas.js';

const REQUESTS = 1000;

expect.extend(matchers);

/** As in an API test: one assertion follows each request, and has a write to itself. Only the assertion is timed. */
async function afterRequests(contenders, server) {
  const times = Object.entries(contenders).map(([name, assertOn]) => ({ name, assertOn, samples: [] }));
  for (let round = 0; round < REQUESTS; round++) {
    for (const { assertOn, samples } of times) {
      const response = await request(server).get(`/things/${round}`);
      const start = performance.now();
      assertOn(response);
      await undefined;
      samples.push((performance.now() - start) * 1000);
    }
  }
  return Object.fromEntries(times.map(({ name, samples }) => [name, median(samples)]));
}

/** An assertion on supertest's response with coverage recorded, against the same without. */
export async function recording({ size, inLoop }) {
  const { document, examples } = REAL_SCHEMAS[size]();
  const { $schema, definitions, ...schema } = document;
  const paths = { '/things/{id}': { get: { responses: { 200: { content: { 'application/json': { schema } } } } } } };
  const open = () => openApi({ openapi: '3.1.0', paths, definitions }, { formats: false });
  const asserting = (api) => (response) => expect(response).toConformToSchema(api) ?? true;

  const unrecorded = open();
  // A few of GitHub's own examples do not conform.
  const body = JSON.stringify(
    examples.find((example) => conforms(example, unrecorded.response('GET', '/things/1', 200))),
  );
  const server = createServer((_, response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end(body),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const folder = mkdtempSync(join(tmpdir(), 'ratify-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'RATIFY_COVERAGE_DIR.json'), '{}');
  process.env.RATIFY_COVERAGE_DIR = folder;
  const contenders = { Ratify: asserting(open()), unrecorded: asserting(unrecorded) };
  try {
    if (!inLoop) return await afterRequests(contenders, server);
    return race(contenders, await Promise.all([1, 2, 3].map((id) => request(server).get(`/things/${id}`))));
  } finally {
    server.close();
  }
}
