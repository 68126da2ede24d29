import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { routes } from './routes.js';

const answers = Object.entries(routes).map(([route, answer]) => {
  const [method, path] = route.split(' ');
  return { method: method.toLowerCase(), path, status: 200, headers: {}, ...answer };
});

/** Serves on a free loopback port. */
export async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${server.address().port}`, stop: () => server.close().closeAllConnections() };
}

export const servers = {
  express() {
    const app = express();
    for (const { method, path, status, headers, json, body } of answers) {
      app[method](path, (_, response) => {
        for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
        if (json) response.status(status).json(json);
        else response.status(status).end(body);
      });
    }
    return listen(app);
  },

  async fastify() {
    const app = Fastify();
    app.addContentTypeParser('*', { parseAs: 'buffer' }, (_, body, done) => done(null, body));
    for (const { method, path, status, headers, json, body } of answers) {
      app[method](path, (_, reply) =>
        reply
          .code(status)
          .headers(headers)
          .send(json ?? (body && Buffer.from(body))),
      );
    }
    await app.ready();
    return { app, ...(await listen(app.routing)) };
  },

  async hono() {
    const app = new Hono();
    for (const { method, path, status, headers, json, body } of answers) {
      app[method](path, (context) =>
        json ? context.json(json, status, headers) : context.body(body ?? null, status, headers),
      );
    }
    return { app, ...(await listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }))) };
  },
};
