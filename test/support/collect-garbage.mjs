// Run with --expose-gc. Prints what is left of a watched response's body after a garbage collection.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { readResponse, watch } from 'ratify-schema/http';

const server = createServer((_, response) => response.end('still here'));
await once(server.listen(0, '127.0.0.1'), 'listening');
const url = `http://127.0.0.1:${server.address().port}`;

const [watched, read] = [await watch(fetch)(url), await fetch(url)];
await readResponse(read);
// Finalizers run some time after the collection.
for (let round = 0; round < 5; round++) {
  globalThis.gc();
  await setTimeout(10);
}
console.log(await watched.text(), await read.text());
server.close().closeAllConnections();
