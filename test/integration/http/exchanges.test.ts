import { ratify, SchemaError } from '@ratify/core';
import { afterAll, describe, expect, test } from 'vitest';
import { clients, closeClients, inProcess } from './clients.js';
import { CLIENT_THROWS, exchanges, NOT_SENT } from './exchanges.js';
import { servers } from './servers.js';

const started = await Promise.all(Object.entries(servers).map(async ([name, start]) => ({ name, ...(await start()) })));

afterAll(async () => {
  await closeClients();
  for (const server of started) server.stop();
});

async function outcomeOf(sending, schema) {
  const response = await Promise.resolve(sending).catch(() => CLIENT_THROWS);
  if (response === CLIENT_THROWS) return response;
  try {
    return ratify(response, schema).message;
  } catch (error) {
    if (error instanceof SchemaError) return String(error);
    throw error;
  }
}

describe.for(started)('$name', (server) => {
  const senders = Object.entries({ ...clients, ...inProcess[server.name] });

  test.for(exchanges)('%s', async ([, request, schema, usual, unusual = {}]) => {
    const [route, parts] = [request].flat();
    const [method, path] = route.split(' ');
    const [outcomes, expected] = [{}, {}];
    for (const [client, send] of senders) {
      if (unusual[client] === NOT_SENT) continue;
      outcomes[client] = await outcomeOf(send(server, { method, path, headers: {}, ...parts }), schema);
      expected[client] = unusual[client] ?? usual;
    }
    expect(outcomes).toEqual(expected);
  });
});
