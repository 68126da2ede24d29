import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import axios from 'axios';
import { watch } from 'ratify-schema/http';
import { DRIFT, ordersApi } from '../orders-api.js';
import { faultyOrders, orders } from '../payloads.js';
import { medians } from '../race.js';

const WARM_UP = 500;
const CALLS = 1500;

/** The least that any check of a fetch must do, if the caller is still to read the body. */
async function readingCopy(url) {
  const response = await fetch(url);
  await response.clone().json();
  return response;
}

/** How to make a client, and how to get a body with it. */
const CLIENTS = {
  fetch: {
    make: () => fetch,
    get: async (client, url) => (await client(url)).json(),
    others: { 'only reading a copy': readingCopy },
  },
  axios: { make: () => axios.create({ proxy: false }), get: async (client, url) => (await client.get(url)).data },
};

/** A call for ten orders to a bare server in this process, which is as quick as a call can be, watched and not. */
export async function watching({ client, drift }) {
  const { make, get, others } = CLIENTS[client];
  const [right, wrong] = [orders(10), faultyOrders(10)].map((page) => JSON.stringify(page));
  const server = createServer(({ url }, response) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end(url.endsWith('=0') ? wrong : right),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const urlOf = (page) => `http://127.0.0.1:${server.address().port}/orders?page=${page}`;
  const clients = {
    Ratify: watch(make(), ordersApi(drift ? { drift: DRIFT } : undefined)),
    unwatched: make(),
    ...others,
  };
  try {
    await assert.rejects(get(clients.Ratify, urlOf(0)), /does not conform/);
    const rounds = [];
    for (let page = 1; page <= WARM_UP + CALLS; page++) {
      const round = {};
      const names = Object.keys(clients);
      for (const name of page % 2 ? names : names.reverse()) {
        const start = performance.now();
        const body = await get(clients[name], urlOf(page));
        round[name] = (performance.now() - start) * 1000;
        assert.equal(body.orders.length, 10);
      }
      rounds.push(round);
    }
    const figures = medians(rounds.slice(WARM_UP));
    return { ...figures, ratio: figures.Ratify / figures.unwatched };
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
