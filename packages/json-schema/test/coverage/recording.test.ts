import { appendFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { anyOf, conforms, not, optional, ratify, SchemaError, sanitize } from '@ratify/core';
import { httpResponse, watch } from '@ratify/core/http';
import '@ratify/matchers/vitest';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { fromRecords } from '../../src/cli/coverage/from-records';
import { merge } from '../../src/cli/coverage/merge';
import { readRecords } from '../../src/cli/run/read-records';
import { openApi } from '../../src/index';

const json = (schema) => ({ description: '', content: { 'application/json': { schema } } });
const needing = (key) => json({ type: 'object', required: [key], properties: { [key]: { type: 'integer' } } });
const shop = (more = {}) => ({
  openapi: '3.1.0',
  info: { title: 'Shop' },
  paths: { '/users/{id}': { get: { responses: { 200: needing('id'), '4XX': needing('code') } } } },
  components: { schemas: { Id: { type: 'integer' } } },
  ...more,
});
const answer = (status, body, more = {}) => ({
  method: 'GET',
  url: '/users/7',
  status,
  headers: { 'content-type': 'application/json' },
  body,
  ...more,
});

let folder: string;
let api: ReturnType<typeof openApi>;
let user: unknown;
let problem: unknown;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'ratify-records-'));
  writeFileSync(join(folder, 'RATIFY_COVERAGE_DIR.json'), '{}');
  vi.stubEnv('RATIFY_COVERAGE_DIR', folder);
  api = openApi(shop());
  [user, problem] = [200, 404].map((status) => api.response('GET', '/users/7', status));
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true, force: true });
});

const documents = () => merge(fromRecords(readRecords(folder)).map((document) => ({ document })));
const stored = () =>
  readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('');

/** `[passed, failed]` for each status that has either. */
const counts = () =>
  Object.fromEntries(
    documents()[0]
      .responses.filter(({ passed, failed }) => passed + failed > 0)
      .map(({ status, passed, failed }) => [status, [passed, failed]]),
  );

describe('one assertion counts once', () => {
  const twice = (value) => ({ kind: 'a', first: value, second: value });

  test.for([
    ['a pass', () => conforms({ id: 1 }, user), { 200: [1, 0] }],
    ['a failure', () => ratify({}, user), { 200: [0, 1] }],
    ['a status in a range', () => ratify({ code: 1 }, problem), { '4XX': [1, 0] }],
    ['a whole response', () => ratify(answer(200, { id: 1 }), api), { 200: [1, 0] }],
    ['a whole response with a bad body', () => ratify(answer(404, {}), api), { '4XX': [0, 1] }],
    [
      'an undocumented media type',
      () => ratify(answer(200, 'hi', { headers: { 'content-type': 'text/html' } }), api),
      { 200: [0, 1] },
    ],
    ['a body in httpResponse', () => ratify(answer(200, { id: 1 }), httpResponse({ body: user })), { 200: [1, 0] }],
    ['a bad body in httpResponse', () => ratify(answer(200, {}), httpResponse({ body: user })), { 200: [0, 1] }],
    ['a failure that indifferent access would pass', () => ratify(new Map([['id', 1]]), user), { 200: [0, 1] }],
    ['a look at one part', () => ratify({ id: 'x' }, user, { maxMismatches: 0 }).at('id'), { 200: [0, 1] }],
    ['the branch of a union that fits', () => ratify({ code: 1 }, anyOf(user, problem)), { '4XX': [1, 0] }],
    ['a union that nothing fits', () => ratify({}, anyOf(user, problem)), { 200: [0, 1], '4XX': [0, 1] }],
    ['a failure that was wanted', () => ratify({}, not(user)), {}],
    ['two values in one', () => ratify(twice({ id: 1 }), twice(user)), { 200: [1, 0] }],
    ['sanitizing', () => sanitize({ id: 1 }, anyOf(user, problem)), { 200: [1, 0] }],
    ['a default', () => optional(user, { default: { id: 1 } }), {}],
    [
      'a check within a check',
      () =>
        ratify(
          twice({}),
          twice((value) => conforms(value, user)),
        ),
      { 200: [0, 1] },
    ],
    ['a named schema', () => conforms(1, api.schema('Id')), {}],
  ])('%s', ([, check, expected]) => {
    check();
    expect(counts()).toEqual(expected);
  });

  test('a matcher that asks for a second opinion', () => {
    expect(() => expect({ id: 'x' }).toConformToSchema(user)).toThrow('/id');
    expect(counts()).toEqual({ 200: [0, 1] });
  });

  test('a negated matcher', () => {
    expect(new Map([['id', 1]])).not.toConformToSchema(user);
    expect(counts()).toEqual({ 200: [0, 1] });
  });

  test('a failure that stands, though a trailing call would have withdrawn it', async () => {
    await expect(expect(Promise.resolve(new Map([['id', 1]]))).resolves.toConformToSchema(user)).rejects.toThrow();
    expect(counts()).toEqual({ 200: [0, 1] });
  });

  test.for([{ id: 1 }, new Map([['id', 1]])])('a trailing call on %o', (value) => {
    expect(value).toConformToSchema(user).withIndifferentAccess();
    expect(counts()).toEqual({ 200: [1, 0] });
  });

  test('a call through a watched client', async () => {
    const client = watch(async () => Response.json({ id: 1 }), api);
    await client('http://127.0.0.1/users/7');
    expect(counts()).toEqual({ 200: [1, 0] });
  });

  test('a check that throws leaves the next one counted', () => {
    expect(() => ratify([{ id: 1 }], [() => api.schema('Nope')])).toThrow('not documented');
    conforms({ id: 1 }, user);
    expect(counts()).toEqual({ 200: [1, 0] });
  });
});

test.for([
  ['a whole response', (broken) => ratify(answer(200, {}), broken)],
  ['its body', (broken) => ratify({}, broken.response('GET', '/users/7', 200))],
])('a check of %s that meets a mistake in the document counts as unreadable', ([, check]) => {
  const paths = { '/users/{id}': { get: { responses: { 200: json({ $ref: '#/nowhere' }) } } } };
  expect(() => check(openApi(shop({ info: { title: 'Broken' }, paths })))).toThrow('leads nowhere');
  expect(documents()[0].responses).toMatchObject([{ passed: 0, failed: 0, unreadable: 1 }]);
});

test("a mistake in the test is not the document's", () => {
  const unread = Object.defineProperty(Response.json({ id: 1 }), 'url', { value: 'http://127.0.0.1/users/7' });
  expect(() => ratify(unread, api)).toThrow(SchemaError);
  expect(documents()[0].responses[0].unreadable).toBeUndefined();
});

test('undocumented responses are kept by method, path and status alone', () => {
  const secrets = { headers: { 'x-key': 'SECRET' }, request: { headers: { 'x-key': 'SECRET' }, body: 'SECRET' } };
  for (const more of [
    { url: '/users/SECRET?key=SECRET' },
    { url: '/users/8' },
    { method: 'put' },
    { url: 'https://name:SECRET@example.com:8443/nowhere;session=SECRET?key=SECRET#SECRET' },
  ]) {
    ratify(answer(500, 'SECRET', { ...secrets, ...more }), api);
  }
  ratify(answer(200, { id: 'SECRET' }, { url: '/users/7?key=SECRET' }), api);
  expect(documents()[0].undocumented).toEqual([
    { method: 'GET', path: '/nowhere', status: '500', count: 1 },
    { method: 'GET', path: '/users/{id}', status: '500', count: 2 },
    { method: 'PUT', path: '/users/{id}', status: '500', count: 1 },
  ]);
  expect(stored()).not.toMatch(/SECRET|example\.com/);
});

describe('what is stored', () => {
  test('does not grow with the repeats in a long loop', async () => {
    for (let time = 0; time < 1000; time++)
      conforms({ id: time }, openApi(shop()).response('GET', `/users/${time}`, 200));
    const { length } = stored();
    for (let time = 0; time < 9000; time++) conforms({ id: time }, user);
    await undefined;
    expect(counts()).toEqual({ 200: [10_000, 0] });
    expect(stored().length - length).toBeLessThan(100);
  });

  test('is not spoilt by a record that was cut short anywhere', () => {
    conforms({ id: 1 }, user);
    const [counted, listed] = ['.counts', '.listing.json'].map((end) =>
      join(
        folder,
        readdirSync(folder).find((name) => name.endsWith(end)),
      ),
    );
    const line = readFileSync(counted, 'utf8').trimEnd();
    for (let length = 0; length < line.length; length++)
      writeFileSync(join(folder, `${length}.counts`), line.slice(0, length));
    appendFileSync(counted, line.slice(0, 30));
    writeFileSync(join(folder, 'cut.listing.json'), readFileSync(listed).subarray(0, 40));
    expect([documents().length, counts()]).toEqual([1, { 200: [1, 0] }]);
  });

  test('is nothing without the variable', () => {
    const before = stored();
    vi.stubEnv('RATIFY_COVERAGE_DIR', undefined);
    const untouched = {
      '/other': {
        get get() {
          throw new Error('The paths were listed');
        },
      },
    };
    openApi(shop({ paths: untouched }));
    expect(conforms(answer(200, { id: 1 }), openApi(shop()))).toBe(true);
    expect(stored()).toBe(before);
  });

  test('changes no verdict when it cannot be written', () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    rmSync(folder, { recursive: true });
    expect([conforms({ id: 1 }, user), conforms({}, user)]).toEqual([true, false]);
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/^Ratify cannot record to RATIFY_COVERAGE_DIR in this process: ENOENT/)],
    ]);
  });
});

describe('a document', () => {
  test('that is parsed is one whatever its order of keys and its servers', () => {
    openApi(Object.fromEntries(Object.entries(shop({ servers: [{ url: 'http://127.0.0.1:4321' }] })).reverse()));
    expect(documents()).toMatchObject([{ file: null, title: 'Shop' }]);
  });

  test('that is parsed is another if its title or a schema differs', () => {
    openApi(shop({ info: { title: 'Bank' } }));
    openApi(shop({ components: { schemas: { Id: { type: 'string' } } } }));
    expect(documents().map(({ title }) => title)).toEqual(['Bank', 'Shop', 'Shop']);
  });

  test('that is parsed is one whatever its notes hold', () => {
    for (const now of ['12:00', '12:01']) {
      const notes = { example: { now }, examples: [now], default: now, description: now, 'x-made': now };
      const Id = { type: 'object', properties: { properties: notes, example: notes }, ...notes };
      openApi(shop({ info: { title: 'Noted', version: now }, components: { schemas: { Id } } }));
    }
    expect(documents().map(({ title }) => title)).toEqual(['Noted', 'Shop']);
  });

  test.for([
    ['a property named like a note', (type) => ({ properties: { example: { type } } })],
    ['a value with such a key', (type) => ({ enum: [{ a: { description: type } }] })],
    ['a flag', (type) => ({ 'x-nullable': type === 'string' })],
    ["a subtype's tag", (type) => ({ 'x-discriminator-value': type })],
  ])('that is parsed is another if %s differs', ([, schemaOf]) => {
    for (const type of ['string', 'number']) openApi(shop({ components: { schemas: { Id: schemaOf(type) } } }));
    expect(documents()).toHaveLength(3);
  });

  test('may have cycles', () => {
    const tree = { type: 'object', properties: {} };
    tree.properties.parent = tree;
    openApi(shop({ info: { title: 'Trees' }, components: { schemas: { tree } } }));
    expect(documents().map(({ title }) => title)).toEqual(['Shop', 'Trees']);
  });

  test('in a file is one by every name', () => {
    const [file, link] = ['api.json', 'link.json'].map((name) => join(folder, name));
    writeFileSync(file, JSON.stringify(shop()));
    symlinkSync(file, link);
    for (const name of [file, link]) conforms({ id: 1 }, openApi(name).response('GET', '/users/1', 200));
    expect(documents().map((document) => document.file)).toEqual([expect.stringMatching(/^\.\..*\/api\.json$/), null]);
    expect(counts()).toEqual({ 200: [2, 0] });
  });

  test('is listed through its references, with the paths that cannot be read apart', () => {
    const get = { tags: ['Pets'], summary: 'List pets', responses: { 200: json({}), 'x-note': 1 } };
    const paths = { '/pets': { $ref: '#/x-pets' }, '/lost': { $ref: '#/nowhere' }, 'x-note': {} };
    openApi(shop({ info: { title: 'Pets' }, paths, 'x-pets': { parameters: [], get } }));
    expect(documents()[0]).toMatchObject({
      responses: [{ method: 'GET', path: '/pets', status: '200' }],
      operations: [{ method: 'GET', path: '/pets', tags: ['Pets'], summary: 'List pets' }],
      unreadable: ['/lost'],
    });
  });
});
