import 'ratify-schema/vitest';
import express from 'express';
import { ratify } from 'ratify-schema';
import { httpResponse } from 'ratify-schema/http';
import request from 'supertest';
import { expect, test } from 'vitest';
import { api } from './api.js';
import { createApp } from './app.js';

const app = createApp();

test('lists the authors', async () => {
  const response = await request(app).get('/authors?limit=1');

  // The document says what is allowed: any documented status, with its headers and its body.
  expect(response).toConformToSchema(api);
  // The test says what this call should give.
  expect(response).toConformToSchema(
    httpResponse({ status: 200, body: [{ id: 1, name: 'Ada', homepage: /^https:/ }] }),
  );
});

test('refuses a limit that is too high', async () => {
  const response = await request(app).get('/authors?limit=500');

  expect(response).toConformToSchema(api);
  expect(response).toConformToSchema(httpResponse({ status: 400 }));
});

test('gives one author, or says that there is none', async () => {
  const [found, missing] = [await request(app).get('/authors/2'), await request(app).get('/authors/99')];

  expect([found, missing]).toConformToSchema([api]);
  expect([found.status, missing.status]).toEqual([200, 404]);
});

test('drift that is not accepted fails, and the message says where', async () => {
  const drifted = express().get('/authors', (_, response) => {
    response.json([{ id: '1', name: 'Ada', homepage: 'ada dot com' }]);
  });
  const response = await request(drifted).get('/authors?limit=500');

  // This is what `expect(response).toConformToSchema(api)` would fail with.
  const { message } = ratify(response, api);
  console.log(message);
  expect(message).toMatchInlineSnapshot(`
    "Response to GET /authors (200) does not conform to the schema (4 mismatches)

      /headers/x-total-count: missing key, expected an integer
      /body/0/id: expected an integer, got "1"
      /body/0/homepage: expected a string in "uri" format, got "ada dot com"
      /request/query/limit: expected an integer no more than 100, got 500"
  `);
});
