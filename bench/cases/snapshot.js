import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { assertConforms } from 'ratify-schema';
import { assertCallsConformed, watchServers } from 'ratify-schema/http';
import { apiSnapshot } from 'ratify-schema/snapshot';
import { orders } from '../payloads.js';
import { medians } from '../race.js';

const COMMAND = fileURLToPath(new URL('../../bin/ratify-schema.js', import.meta.url));
const HEADERS = { 'content-type': 'application/json' };
const [ROUNDS, WARM_UP, CALLS] = [60, 20, 50];

/** Stands for a suite under the command. Each response has new ids in its path and its map, and the same shape. */
export function suite(file, calls) {
  const snapshot = apiSnapshot(file);
  const page = JSON.stringify(orders(10));
  const start = performance.now();
  for (let call = 0; call < calls; call++) {
    const text = `{"page":${page},"stock":{"${call}":1}}`;
    assertConforms({ method: 'GET', url: `/shops/${call}`, status: 200, headers: HEADERS, text }, snapshot);
  }
  const microseconds = (performance.now() - start) * 1000;
  globalThis.gc();
  console.log(JSON.stringify({ microseconds, heap: process.memoryUsage().heapUsed }));
}

function record(calls) {
  const folder = mkdtempSync(join(tmpdir(), 'ratify-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const file = join(folder, 'api.snapshot.yaml');
  const script = `(await import(${JSON.stringify(import.meta.url)})).suite(${JSON.stringify(file)}, ${calls})`;
  const tests = [process.execPath, '--expose-gc', '--input-type=module', '-e', script];
  const printed = execFileSync(process.execPath, [COMMAND, 'drift', '--accept', '--', ...tests], { encoding: 'utf8' });
  return { file, ...JSON.parse(printed.split('\n')[0]) };
}

/** Ten times the calls, in time and in the memory that is still held at the end. */
export function recording() {
  const [few, many] = [record(3000), record(30_000)];
  return {
    ratio: many.microseconds / few.microseconds,
    'a call': many.microseconds / 30_000,
    'times the heap': many.heap / few.heap,
  };
}

/** A call for ten orders to a bare server in this process, with the server watched and not. */
export async function watching() {
  const snapshot = apiSnapshot(record(1).file);
  const body = JSON.stringify({ page: orders(10), stock: { 1: 1 } });
  const server = createServer(({ url }, response) =>
    response.writeHead(200, HEADERS).end(url.endsWith('/0') ? '{}' : body),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const get = async (shop) => (await fetch(`http://127.0.0.1:${server.address().port}/shops/${shop}`)).json();
  const time = async (isWatched) => {
    const stop = isWatched ? watchServers(snapshot) : undefined;
    const start = performance.now();
    for (let call = 1; call <= CALLS; call++) await get(call);
    const microseconds = ((performance.now() - start) * 1000) / CALLS;
    stop?.();
    return microseconds;
  };
  try {
    const stop = watchServers(snapshot);
    await get(0);
    assert.throws(assertCallsConformed, /does not conform to the snapshot/);
    stop();
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++)
      rounds.push({ Ratify: await time(true), unwatched: await time(false) });
    assertCallsConformed();
    const figures = medians(rounds.slice(WARM_UP));
    return { ...figures, ratio: figures.Ratify / figures.unwatched };
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
