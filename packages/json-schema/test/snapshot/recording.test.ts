import { assertConforms, conforms, SchemaError } from '@ratify/core';
import { openApi } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { json, project } from './project';

const UUID = '9c732fd5-ea74-4a16-a0cf-194366152ae2';
const typed = (type, text, more?) => ({ ...json(0), headers: { 'content-type': type }, text, ...more });

test('the file, whole', () => {
  const api = project();
  const { list } = api.accept([
    json({ id: UUID, bio: null, at: '2024-01-31T10:00:00Z', tags: ['a'], notes: [], stock: { 101: 1 } }, '/users/1'),
    json({ id: UUID, bio: 'Hi', at: '2024-02-01T10:00:00Z', tags: [], notes: [], stock: {}, token: 'a' }, '/users/2'),
    typed('text/html; charset=utf-8', '<p>Down', { url: '/users/3', status: 503 }),
    { method: 'DELETE', url: '/users/4?force=1', status: 204 },
  ]);
  expect(api.text()).toMatchInlineSnapshot(`
    "# The shapes of the responses of an API. "ratify-schema drift --accept" updates it, and keeps your edits.
    openapi: "3.1.0"
    x-ratify-snapshot: 1
    info:
      title: API snapshot
      version: "1"
    paths:
      /users/{id}:
        parameters:
          - { name: id, in: path, required: true, schema: { type: string } }
        delete:
          responses:
            "204":
              description: ""
        get:
          responses:
            "200":
              description: ""
              content:
                application/json:
                  schema:
                    type: object
                    additionalProperties: false
                    required: [at, bio, id, notes, stock, tags]
                    properties:
                      at: { type: string, format: date-time }
                      bio: { type: [string, "null"] }
                      id: { type: string, format: uuid }
                      notes: { type: array }
                      stock: { type: object, x-ratify-keys: generated, additionalProperties: { type: number } }
                      tags: { type: array, items: { type: string } }
                      token: { type: string }
            "503":
              description: ""
              content:
                text/html: {}
    "
  `);
  expect(list).toMatchInlineSnapshot(`
    "
    API snapshot: api.yaml
      3 new responses

      Server errors
        GET /users/{id} (503)  text/html

      Keys with a secret's name, or a stack trace
        token
          GET /users/{id} (200)  /body/token

      Not checked: the items of 1 list, recorded only when empty
        GET /users/{id} (200)  /body/notes"
  `);
});

test.each([
  ['mixed types', [1, 'a', null, true], { type: ['string', 'number', 'boolean', 'null'] }],
  ['a format that all strings have', ['2024-01-31', null], { type: ['string', 'null'], format: 'date' }],
  ['formats that differ', ['2024-01-31', UUID, '2024-01-31'], { type: 'string' }],
  ['an empty list beside a full one', [[], [1]], { type: 'array', items: { type: 'number' } }],
  ['an empty object', [{}], { type: 'object', additionalProperties: false }],
  [
    'keys that hold an id',
    [{ movies_10802cc0: 1 }],
    { type: 'object', 'x-ratify-keys': 'generated', additionalProperties: { type: 'number' } },
  ],
  [
    'more than 500 keys, over all responses',
    Array.from({ length: 501 }, (_, index) => ({ [`line${index}`]: 1 })),
    { type: 'object', additionalProperties: { type: 'number' } },
  ],
])('%s', (_, bodies, schema) => {
  const api = project();
  api.accept(bodies.map((body) => json(body)));
  expect(api.schema()).toEqual(schema);
});

test('500 keys are still named', () => {
  const api = project();
  api.accept([json(Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`line${index}`, 1])))]);
  expect(api.schema().required).toHaveLength(500);
});

test.each(['api.yaml', 'api.json'])('odd keys stay text in %s', (name) => {
  const keys = [
    '__proto__',
    'constructor',
    '$ref',
    '$id',
    'no',
    '1.0',
    '+1',
    'a\nb',
    '',
    '<<',
    'type',
    'x-a',
    '\u00a0',
  ];
  const api = project(undefined, name);
  const without = (missing?) =>
    json(Object.fromEntries(keys.filter((key) => key !== missing).map((key) => [key, 'a'])));
  api.accept([without()]);
  expect(api.passes(without())).toBe(true);
  expect(keys.filter((key) => api.passes(without(key)))).toEqual([]);
});

test('a body that is nested too deeply for the file is checked as far as it goes', () => {
  const nest = (levels) => json(Array.from({ length: levels }).reduce((a) => ({ a }), 1));
  const api = project();
  expect(api.accept([nest(900)]).list).toContain(
    'Not checked: 1 part more than 64 levels deep\n    GET /things (200)  application/json',
  );
  expect(project().accept([nest(64)]).list).not.toContain('Not checked');
  expect([api.passes(nest(900)), api.passes(nest(60))]).toEqual([true, false]);
});

describe('bodies that are not one JSON value', () => {
  test('JSON Lines has the shape of its items, and may have none', () => {
    const api = project();
    const lines = (text) => typed('application/x-ndjson', text);
    api.accept([lines('{"n":1}\n{"n":2}\n')]);
    expect(['', '{"n":3}', '{"n":1}\n{"n":"2"}'].map((text) => api.passes(lines(text)))).toEqual([true, true, false]);
  });

  test('text may hold anything, but must keep its media type', () => {
    const api = project();
    api.accept([typed('text/csv', 'a,b')]);
    expect([typed('text/csv', ''), typed('text/plain', 'a,b')].map(api.passes)).toEqual([true, false]);
  });

  test('a status may come with a body and with none, until one is pruned', () => {
    const api = project();
    const [full, empty] = [json(1), typed('application/json', '')];
    api.accept([full]);
    expect(api.passes(empty)).toBe(false);
    api.accept([empty]);
    expect([full, empty].map(api.passes)).toEqual([true, true]);
    api.accept([empty], { prune: true });
    expect([full, empty].map(api.passes)).toEqual([false, true]);
  });

  test('an empty text is not the same as no body', () => {
    const api = project();
    api.accept([{ method: 'GET', url: '/things', status: 200 }]);
    expect(api.message(typed('text/csv', ''))).toContain('/headers/content-type: unexpected key');
  });

  test('a body that is left unchecked must still be there', () => {
    const api = project();
    api.accept([json(1)]);
    api.edit('{ type: number }', '{}');
    expect([json('a'), typed('application/json', '')].map(api.passes)).toEqual([true, false]);
  });

  test('malformed JSON is never recorded', () => {
    expect(() => project().accept([typed('application/json', '{')])).toThrow('expected well-formed JSON');
  });

  test('a value that no JSON gives is a mistake in the test', () => {
    expect(() => project().accept([{ ...json(0), text: undefined, body: { at: new Date() } }])).toThrow(SchemaError);
  });
});

describe('paths', () => {
  const pathsOf = (urls, options?) => {
    const api = project(options);
    api.accept(urls.map((url) => json(1, url)));
    expect(urls.filter((url) => !api.passes(json(1, url)))).toEqual([]);
    return Object.keys(api.root().paths);
  };

  test('a segment that looks generated is a parameter', () => {
    const urls = ['/', `/v2/users/7/keys/${UUID}`, '/v2/users/me', '/s3/a%20b/', '//x', '/a/%7Bb%7D', '/*'];
    expect(pathsOf(urls)).toEqual([
      '/',
      '/*',
      '//x',
      '/a/{id}',
      '/s3/a%20b/',
      '/v2/users/me',
      '/v2/users/{id}/keys/{id2}',
    ]);
  });

  test('routes name a path, or keep it literal', () => {
    const routes = ['/users/{name}', '/users/me', '/years/2024'];
    expect(pathsOf(['/users/ada', '/users/me', '/years/2024'], { routes })).toEqual(routes.toSorted());
  });

  test("a document's operation comes first, with its base path", () => {
    const paths = { '/users/{login}': { get: { responses: { 200: { content: { 'application/json': {} } } } } } };
    const document = openApi({ openapi: '3.1.0', servers: [{ url: '/v1' }], paths });
    expect(pathsOf(['/v1/users/ada'], { document, routes: ['/v1/users/{name}'] })).toEqual(['/v1/users/{login}']);
  });

  test('a recorded path takes a new value', () => {
    const api = project();
    api.accept([json(1, '/users/7')]);
    expect(api.passes(json(1, '/users/ada'))).toBe(true);
  });

  test('a method that OpenAPI 3.1 lacks is kept under an extension', () => {
    const api = project();
    api.accept([json(1, '/things', 207, 'PROPFIND')]);
    expect(Object.keys(api.root().paths['/things'])).toEqual(['x-method-propfind']);
    expect([1, 'a'].map((body) => api.passes(json(body, '/things', 207, 'PROPFIND')))).toEqual([true, false]);
  });
});

test('records hold no value, and do not grow with the calls', () => {
  const calls = Array.from({ length: 200 }, (_, id) =>
    json({ name: 'Lovelace', by: { [id + 90_000]: 1 } }, `/users/${id}`),
  );
  const { lines, listings } = project().run([calls]).records;
  expect(lines).toHaveLength(1);
  expect(JSON.stringify([lines, [...listings.values()].map(({ snapshot }) => snapshot.digest)])).not.toMatch(
    /Lovelace|900/,
  );
});

test('under the command, only an assertion that fails by the snapshot alone is recorded', () => {
  const { seen } = project().run([[json(1)]], (response, snapshot) => {
    expect(conforms(response, snapshot)).toBe(false);
    expect(() => assertConforms({ response, n: 1 }, { response: snapshot, n: 2 })).toThrow('2 mismatches');
  });
  expect(seen.seen).toEqual([]);
});
