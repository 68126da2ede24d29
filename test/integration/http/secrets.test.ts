import { inspect } from 'node:util';
import { absent, allOf, array, assertConforms, equal, not, ratify, record, rules, tuple } from '@ratify/core';
import { judge, label } from '@ratify/core/adapter';
import { assertCallsConformed, httpResponse, readResponse, watchServers } from '@ratify/core/http';
import { openApi } from '@ratify/json-schema';
import express from 'express';
import request from 'supertest';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { clients, closeClients } from './clients.js';
import { api } from './exchanges.js';
import { SESSION } from './routes.js';
import { servers } from './servers.js';

const SECRET = 'k3y-to-the-kingdom';
const server = await servers.express();
afterAll(() => closeClients().then(server.stop));

const headers = { authorization: `Bearer ${SECRET}`, 'x-api-key': SECRET, cookie: `sid=${SECRET}` };
const responses = async (method, path) => {
  const sent = Object.entries(clients).map(async ([name, send]) => [
    name,
    await send(server, { method, path, headers }),
  ]);
  const all = Object.fromEntries(await Promise.all(sent));
  const data = await readResponse(all.supertest);
  return { ...all, readResponse: data, 'plain data': structuredClone(data) };
};
const [logins, privates] = [await responses('POST', '/logins'), await responses('GET', '/private')];

const everything = (value) =>
  inspect(value, { depth: Infinity, showHidden: true, getters: true, maxStringLength: null });

/** All that a runner or a user could print of a failure. */
function traces(value, schema) {
  const judgement = judge(value, schema);
  expect(judgement.pass).toBe(false);
  const report = ratify(value, schema);
  let error: unknown;
  try {
    assertConforms(value, schema);
  } catch (thrown) {
    error = thrown;
  }
  return everything([
    judgement.message(),
    judgement.reason(),
    judgement.diff(),
    label(schema),
    report,
    report.toJSON(),
    error,
  ]);
}

const cookies = (schema) => httpResponse({ headers: { 'Set-Cookie': schema } });
const quoting = (value) => {
  throw new Error(`bad ${value}`);
};

describe.for(Object.keys(logins))('%s', (client) => {
  const login = logins[client];

  test.for([
    ['a type', cookies(String)],
    ['absent', cookies(absent)],
    ['a length', cookies(array(String, { length: 1 }))],
    ['the value that it nearly is', cookies(equal([`${SESSION}!`, 'b']))],
    ['not the value that it is', cookies([not(SESSION)])],
    ['a predicate that throws it', cookies([quoting])],
    [
      'a Standard Schema that quotes it',
      cookies(z.array(z.string().refine(() => false, { error: ({ input }) => input }))),
    ],
    ['a rule block that quotes it', cookies([rules(quoting)])],
    ['a message that quotes it', cookies(array(/^x/).withMessage(({ actual }) => `bad ${actual}`))],
    ['a neighbouring header', httpResponse({ headers: { etag: String } })],
    ['all headers at once', httpResponse({ headers: () => false })],
    ['a record of headers', httpResponse({ headers: record(Number) })],
    ['the status', httpResponse({ status: 200 })],
    ['not() round the response', not(httpResponse({ status: 204 }))],
    ['a union', [httpResponse({ status: 200 }), httpResponse({ status: 201 })]],
  ])('keeps no secret when it fails %s', ([, schema]) => {
    expect(traces(login, schema)).not.toContain(SECRET);
  });

  test('keeps none of a request', () => {
    expect(traces(privates[client], api)).not.toContain(SECRET);
  });

  test('keeps none when it is within a larger value', () => {
    expect(traces({ login, id: 1 }, { login: httpResponse({ status: 204 }), id: String })).not.toContain(SECRET);
    expect(traces([login], not([httpResponse({ status: 204 })]))).not.toContain(SECRET);
  });

  test('shows none under .not', () => {
    expect(judge(login, cookies(tuple([SESSION, String]))).message()).toBe(
      "Response conforms to the schema, but was expected not to\n\n  value:  a response (204)\n  schema: httpResponse({ headers: { 'Set-Cookie': '[secret]' } })",
    );
  });
});

test('the search finds a secret where there is one', () => {
  expect(traces({ note: SECRET }, { note: Number })).toContain(SECRET);
});

describe('a secret that the server quotes', () => {
  const answering = (response) =>
    openApi({
      openapi: '3.1.0',
      components: { securitySchemes: { key: { type: 'apiKey', in: 'query', name: 'key' } } },
      paths: { '/': { get: { responses: { 200: response } } } },
    });
  const quoted = {
    method: 'GET',
    url: `/?key=${SECRET}%2F1`,
    status: 200,
    headers: { 'content-type': 'application/json', location: `/next?key=${SECRET}%2F1` },
    body: { id: '7', session: `s:${SECRET}`, echo: { key: `${SECRET}/1` } },
    request: { headers: { cookie: `sid=s%3A${SECRET}` } },
  };
  const json = (schema) => answering({ content: { 'application/json': { schema } } });

  test.for([
    ['in the start of a body', httpResponse({ status: 201, body: {} }), { ...quoted, body: quoted.body.session }],
    ['in a body where none belongs', answering({})],
    ['in another header', answering({ headers: { Location: { schema: { format: 'uri' } } } })],
    ['in a value of the wrong type', json({ properties: { session: { type: 'integer' } } })],
    ['deep in one', json({ type: 'array' })],
    ['beside a fault', json({ properties: { id: { type: 'integer' } } })],
    ['in an unexpected key', json({ additionalProperties: false })],
    [
      'to a predicate that throws it',
      httpResponse({ body: { session: quoting } }),
      { ...quoted, body: { session: quoted.body.session } },
    ],
  ])('is kept nowhere: %s', ([, schema, response = quoted]) => {
    expect(traces(response, schema)).not.toContain(SECRET);
  });

  test('is blanked, and the rest of the value is shown', () => {
    expect(ratify(quoted, json({ properties: { echo: { type: 'string' } } })).message).toContain(
      '/body/echo: expected String, got { key: "[secret]" }',
    );
  });

  const bearing = (parts) => ({ ...quoted, request: { headers: { authorization: `Bearer ${SECRET}` } }, ...parts });
  const asKey = bearing({ body: { sessions: { [SECRET]: { id: '7' } } } });
  const sessions = (schema) => json({ properties: { sessions: schema } });

  test.for([
    ['an unexpected one', httpResponse({ body: { sessions: {} } }), '/body/sessions/[secret]: unexpected key'],
    [
      'one on the way to a fault',
      httpResponse({ body: { sessions: record({ id: Number }) } }),
      '/body/sessions/[secret]/id:',
    ],
    [
      'one in a value of the wrong type',
      httpResponse({ body: { sessions: String } }),
      'got { "[secret]": { id: "7" } }',
    ],
    ['one like a missing key', httpResponse({ body: { sessions: { [SECRET.toUpperCase()]: Object } } }), 'missing key'],
    [
      'one that a document forbids',
      sessions({ additionalProperties: false }),
      '/body/sessions/[secret]: unexpected key',
    ],
    ['one of the wrong form', sessions({ propertyNames: { maxLength: 3 } }), '/body/sessions/[secret]:'],
  ])('is kept nowhere as a key: %s', ([, schema, line]) => {
    expect(traces(asKey, schema)).not.toContain(SECRET);
    expect(ratify(asKey, schema).message).toContain(line);
  });

  test("is still the way to its faults in a report, which keeps it out of that part's message", () => {
    const wrong = httpResponse({ body: { sessions: record({ id: Number }) } });
    for (const schema of [wrong, allOf(wrong, httpResponse({ status: Number }))]) {
      const report = ratify(asKey, schema);
      const part = report.at('body', 'sessions', SECRET);
      expect(part.messages).toEqual(['/body/sessions/[secret]/id: expected Number, got "7"']);
      expect(part.message).not.toContain(SECRET);
      expect(report.at('body', 'sessions').at(SECRET).at('id').valid).toBe(false);
      expect(report.at('body', 'sessions', 'another').valid).toBe(true);
    }
  });

  test('does not blank a key that is a plain word, though a cookie holds it', () => {
    const response = { status: 200, headers: { 'set-cookie': 'role=customer' }, body: { customer: 1 } };
    expect(ratify(response, httpResponse({ body: { customer: String } })).messages).toEqual([
      '/body/customer: expected String, got 1',
    ]);
  });

  test.for([
    [`/?q=why?&key=${SECRET}`, SECRET],
    [`/?key=${SECRET}#top`, SECRET],
    [`/?key=${SECRET}+%2f`, `${SECRET}+%2f`],
  ])('is found in the query %s', ([url, body]) => {
    expect(ratify({ method: 'GET', url, status: 500, body }, answering({})).messages).toEqual([
      '/status: expected 200, got 500, with the body "[secret]"',
    ]);
  });

  test('is blanked in a header that is malformed JSON', () => {
    const response = bearing({ headers: { 'x-echo': `[${SECRET}` }, body: undefined });
    const schema = answering({ headers: { 'x-echo': { content: { 'application/json': {} } } } });
    expect(traces(response, schema)).not.toContain(SECRET);
    expect(ratify(response, schema).messages).toEqual(['/headers/x-echo: expected well-formed JSON, got "[[secret]"']);
  });

  test("is only a cookie's value, and not its name or its domain", () => {
    const headers = { 'set-cookie': [`connect.sid=${SECRET}; Domain=example.com`] };
    const response = { status: 400, headers, body: `connect.sid ${SECRET} example.com` };
    expect(ratify(response, httpResponse({ status: 200 })).message).toContain('"connect.sid [secret] example.com"');
  });
});

test("the start of a body holds neither the server's port nor the working directory", () => {
  const body = `GET ${server.url}/a: cannot open ${process.cwd()}/a.json`;
  expect(ratify({ status: 500, body }, httpResponse({ status: 200 })).message).toContain(
    'with the body "GET http://[host]/a: cannot open ./a.json"',
  );
});

test("a parameter of Express's route is a secret by its name", async () => {
  const app = express().get('/:user/reset/:token', ({ params }, response) =>
    response.status(400).json(Object.values(params)),
  );
  onTestFinished(watchServers(httpResponse({ status: 200 })));
  await request(app).get(`/ada-lovelace/reset/${SECRET}`);
  expect(assertCallsConformed).toThrow('with the body ["ada-lovelace","[secret]"]');
});
