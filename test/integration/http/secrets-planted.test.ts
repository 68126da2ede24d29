// Secrets are planted all over random exchanges. Each is then sought in all that a test or a command prints or writes.

import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { runs } from '../../../packages/core/test/support/runs';
import { execute } from '../../support/execute.js';
import { linkedProject } from '../../support/linked-project.js';

/** Every secret starts with this, so a part that is left after clipping is found too. */
const MARK = 'hunter';
const secret = fc
  .tuple(fc.stringMatching(/^[a-zA-Z\d]{4,90}$/), fc.constantFrom('', '', '/+=', ' ü', '"\\'))
  .map(([tail, odd]) => `${MARK}2${odd}${tail}`);

const NAMES = ['password', 'password_hash', 'accessToken', 'client_secret', 'API-KEY'];
const name = fc.constantFrom(...NAMES);

/** The ways to make some text a secret. The document marks `pin`, `code`, `X-Key` and `k`. */
const PLANTS = [
  (exchange, text) =>
    Object.assign(exchange.request.headers, {
      authorization: `Basic ${Buffer.from(`ada:${text}`).toString('base64')}`,
    }),
  (exchange, text) => Object.assign(exchange.request.headers, { cookie: `a=1; sid=${encodeURIComponent(text)}` }),
  (exchange, text) => Object.assign(exchange.request.headers, { 'x-key': text }),
  (exchange, text, key) => Object.assign(exchange.request.headers, { [`x-${key}`]: text }),
  (exchange, text) => Object.assign(exchange.headers, { 'set-cookie': `sid=${encodeURIComponent(text)}; Path=/` }),
  (exchange, text, key) => exchange.query.push([key, text]),
  (exchange, text) => exchange.query.push(['k', text]),
  (exchange, text, key) => Object.assign(exchange.request.body, { user: { [key]: text } }),
  (exchange, text) => Object.assign(exchange.request.body, { pin: text }),
  (exchange, text) => Object.assign(exchange.request.body, { code: text }),
  (exchange, text, key) => Object.assign(exchange.body, { [key]: text }),
  (exchange, text, key) => Object.assign(exchange.body, { rows: [{ id: 'a', [key]: [text] }] }),
];

const ECHOES = [
  () => {},
  (exchange, text) => Object.assign(exchange.body, { id: text }),
  (exchange, text) => Object.assign(exchange.body, { role: text }),
  (exchange, text) => Object.assign(exchange.body, { error: { message: `${'bad '.repeat(text.length % 20)}${text}` } }),
  (exchange, text) => Object.assign(exchange.body, { [text]: { n: 1 } }),
  (exchange, text) => Object.assign(exchange.body, { by: { [text]: { n: 'a' } } }),
  (exchange, text) => Object.assign(exchange.headers, { location: `/next?from=${encodeURIComponent(text)}` }),
  (exchange, text) => Object.assign(exchange.request.body, { role: text }),
  (exchange, text) => exchange.query.push(['limit', text]),
  (exchange, text) => Object.assign(exchange, { path: `/other/${encodeURIComponent(text)}` }),
];

const exchange = fc
  .record({
    plant: fc.constantFrom(...PLANTS),
    echoes: fc.subarray(ECHOES.slice(0, -1), { maxLength: 3 }),
    isAstray: fc.integer({ min: 0, max: 7 }).map((n) => n === 0),
    text: secret,
    key: name,
    status: fc.constantFrom(200, 200, 200, 201, 400, 500),
    type: fc.constantFrom('application/json', 'application/json', 'application/json', 'text/html'),
  })
  .map(({ plant, echoes, isAstray, text, key, status, type }) => {
    const request = { headers: { 'content-type': 'application/json' }, body: {} };
    const made = {
      method: 'POST',
      path: '/users',
      query: [],
      status,
      headers: { 'content-type': type },
      body: {},
      request,
    };
    plant(made, text, key);
    // Only the operation can mark a key, so at an unknown path nothing does.
    const mayStray = isAstray && !('pin' in request.body || 'code' in request.body);
    for (const echo of mayStray ? [...echoes, ECHOES.at(-1)] : echoes) echo(made, text);
    const { path, query, ...rest } = made;
    return { ...rest, url: `${path}?${new URLSearchParams(query)}` };
  });

const json = (properties) => ({
  content: { 'application/json': { schema: { type: 'object', additionalProperties: false, properties } } },
});
const role = { enum: ['admin'] };
const by = { type: 'object', additionalProperties: { type: 'object', properties: { n: { type: 'integer' } } } };
const DOCUMENT = {
  openapi: '3.1.0',
  info: { title: 'Users', version: '1' },
  components: {
    securitySchemes: {
      a: { type: 'apiKey', in: 'header', name: 'X-Key' },
      b: { type: 'apiKey', in: 'query', name: 'k' },
    },
  },
  paths: {
    '/users': {
      post: {
        parameters: [{ name: 'limit', in: 'query', schema: { type: 'integer' } }],
        requestBody: json({ role, pin: { format: 'password', maxLength: 4 }, code: { writeOnly: true, enum: ['a'] } }),
        responses: {
          200: {
            description: '',
            headers: { location: { schema: { format: 'uri' } } },
            ...json({ id: { type: 'integer' }, role, by }),
          },
          400: { description: '', ...json({ error: { type: 'string' } }) },
        },
      },
    },
  },
};

/** Stands for a test suite. It prints all that a runner could, and keeps the records that a command would delete. */
const SUITE = `
const { cpSync } = require('node:fs');
const { inspect } = require('node:util');
const { assertConforms } = require('ratify-schema');
const { openApi } = require('ratify-schema/json-schema');
const { apiSnapshot } = require('ratify-schema/snapshot');
const [out, showSecrets] = process.argv.slice(2);
const api = openApi('api.json', { drift: 'drift.json', extraKeys: 'reject' });
for (const exchange of require('./exchanges.json')) {
  for (const schema of [api, apiSnapshot('snapshot.yaml', { document: api })]) {
    try {
      assertConforms(exchange, schema, { showSecrets: Boolean(showSecrets) });
    } catch (error) {
      if (error.name !== 'ConformanceError') throw error;
      if (out === 'printed') console.log(inspect([error, error.report, error.report.toJSON()], { depth: 9 }));
    }
  }
}
const records = process.env.RATIFY_DRIFT_DIR ?? process.env.RATIFY_COVERAGE_DIR;
if (records) process.on('exit', () => cpSync(records, out, { recursive: true }));`;

const GIVEN = {
  'api.json': JSON.stringify(DOCUMENT),
  'exchanges.json': JSON.stringify(fc.sample(exchange, runs(150))),
  'suite.cjs': SUITE,
};
const cwd = linkedProject(GIVEN);
afterAll(() => rmSync(cwd, { recursive: true }));

const leaksIn = (text) => text.match(new RegExp(`.{0,80}${MARK}.{0,20}`, 'g')) ?? [];
const run = async (...command) => (await execute(['node', ...command], cwd)).output;
const ratify = (...given) => run('node_modules/.bin/ratify-schema', ...given);

test('no message, diff, error or report holds a planted secret, unless showSecrets asks', async () => {
  const printed = await run('suite.cjs', 'printed');
  expect(printed).toContain('[secret]');
  expect(leaksIn(printed)).toEqual([]);
  expect(leaksIn(await run('suite.cjs', 'printed', 'show')).length).toBeGreaterThan(100);
});

test('no list, record or file of a command holds one, even under showSecrets', async () => {
  const suite = (out) => ['--', 'node', 'suite.cjs', out, 'show'];
  const printed = [
    await ratify('coverage', '--fields', '--out', 'out/coverage', ...suite('out/coverage-records')),
    await ratify('drift', '--out', 'out/drift', ...suite('out/drift-records')),
    await ratify('drift', '--accept', ...suite('out/accept-records')),
  ];
  const files = readdirSync(join(cwd, 'out'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  expect(files.filter((file) => /records|index.html|drift-report/.test(file)).length).toBeGreaterThanOrEqual(5);
  const written = [...files, join(cwd, 'drift.json'), join(cwd, 'snapshot.yaml')].map((file) =>
    readFileSync(file, 'utf8'),
  );
  expect([...printed, ...written].flatMap(leaksIn)).toEqual([]);
}, 60_000);
