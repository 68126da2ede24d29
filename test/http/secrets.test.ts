import { inspect } from 'node:util';
import { absent, array, assertConforms, equal, not, ratify, record, rules, tuple } from '@ratify/core';
import { judge, label } from '@ratify/core/adapter';
import { httpResponse, readResponse } from '@ratify/core/http';
import { afterAll, describe, expect, test } from 'vitest';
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
  expect(traces({ headers }, { headers: { cookie: Number } })).toContain(SECRET);
});
