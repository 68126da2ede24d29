import { writeFileSync } from 'node:fs';
import { openApi } from '@ratify/json-schema';
import { apiSnapshot } from '@ratify/json-schema/snapshot';
import { expect, test } from 'vitest';
import { json, project } from './project';

const ADA = { id: 1, email: 'ada@example.com' };

function recorded(options?) {
  const api = project(options);
  api.accept([json(ADA, '/users/1'), json([], '/teams/red'), { method: 'DELETE', url: '/users/1', status: 200 }]);
  return api;
}

test('each way to differ', () => {
  const { message } = recorded();
  const responses = [
    json({ id: 1, nickname: 'Ada' }, '/users/2'),
    json({ ...ADA, passwordHash: 'hunter2hunter2' }, '/users/2'),
    json({ ...ADA, stack: 'Error' }, '/users/2'),
    json([], '/orders/17'),
    json([], '/teams/blue'),
    json(ADA, '/users/2', 200, 'PUT'),
    json({ message: 'Down' }, '/users/2', 500),
    { ...json(0, '/users/2'), headers: { 'content-type': 'text/html' }, text: '<p>' },
    { method: 'GET', url: '/users/2', status: 200 },
    json(true, '/users/2', 200, 'DELETE'),
  ];
  expect(responses.map(message).join('\n\n----\n')).toMatchInlineSnapshot(`
    "Response to GET /users/{id} (200) does not conform to the snapshot (2 mismatches)

      /body/email: missing key, expected String
      /body/nickname: unexpected key, holding "Ada"

    Hint: if the change is meant, run your tests under "ratify-schema drift --accept".

    ----
    Response to GET /users/{id} (200) does not conform to the snapshot (1 mismatch)

      /body/passwordHash: unexpected key, holding "[secret]"

    ----
    Response to GET /users/{id} (200) does not conform to the snapshot (1 mismatch)

      /body/stack: unexpected key, holding "Error"

    ----
    Response to GET /orders/{id} (200) does not conform to the snapshot (1 mismatch)

      /url: expected a recorded path, got "/orders/{id}"

    Hint: if the change is meant, run your tests under "ratify-schema drift --accept".

    ----
    Response to GET /teams/blue (200) does not conform to the snapshot (1 mismatch)

      /url: expected a recorded path, got "/teams/blue". If it is "/teams/red" with another value, pass { routes: ['/teams/{name}'] }

    Hint: if the change is meant, run your tests under "ratify-schema drift --accept".

    ----
    Response to PUT /users/{id} (200) does not conform to the snapshot (1 mismatch)

      /method: expected DELETE or GET for "/users/{id}", got "PUT"

    Hint: if the change is meant, run your tests under "ratify-schema drift --accept".

    ----
    Response to GET /users/{id} (500) does not conform to the snapshot (1 mismatch)

      /status: expected 200, got 500, with the body {"message":"Down"}

    Hint: if the change is meant, run your tests under "ratify-schema drift --accept".

    ----
    Response to GET /users/{id} (200) does not conform to the snapshot (1 mismatch)

      /headers/content-type: expected "application/json", got "text/html", with the body "<p>"

    Hint: if the change is meant, run your tests under "ratify-schema drift --accept".

    ----
    Response to GET /users/{id} (200) does not conform to the snapshot (1 mismatch)

      /body: expected Object, got no body

    Hint: if the change is meant, run your tests under "ratify-schema drift --accept".

    ----
    Response to DELETE /users/{id} (200) does not conform to the snapshot (1 mismatch)

      /body: expected no body, got true

    Hint: if the change is meant, run your tests under "ratify-schema drift --accept"."
  `);
});

test('with no file, every response fails', () => {
  expect(project().message(json(1))).toMatchInlineSnapshot(`
    "Response to GET /things (200) does not conform to the snapshot (1 mismatch)

      /url: expected a recorded path, got "/things". There is no file "api.yaml"

    Hint: if the change is meant, run your tests under "ratify-schema drift --accept"."
  `);
});

test("a document's fault is told once, and the snapshot guards what the document leaves open", () => {
  const schema = { type: ['object', 'array'], properties: { id: { type: 'number' } } };
  const item = { get: { responses: { 200: { content: { 'application/json': { schema } } } } } };
  const paths = { '/users/{id}': { ...item, delete: { responses: { 200: {} } } }, '/teams/{name}': item };
  const { message } = recorded({ document: openApi({ openapi: '3.1.0', paths }) });
  expect(message(json({ id: '1' }, '/users/1'))).toMatchInlineSnapshot(`
    "Response to GET /users/{id} (200) does not conform to the schema (1 mismatch)

      /body/id: expected Number, got "1""
  `);
  expect(message(json({ id: 1 }, '/users/1'))).toContain('the snapshot (1 mismatch)\n\n  /body/email: missing key');
});

test('text that the document marks as a secret is not shown', () => {
  const schema = { properties: { pin: { type: 'string', format: 'password' } } };
  const paths = { '/things': { get: { responses: { 200: { content: { 'application/json': { schema } } } } } } };
  const api = project({ document: openApi({ openapi: '3.1.0', paths }) });
  api.accept([json({})]);
  expect(api.message(json({ pin: 'hunter2hunter2' }))).toMatch(/\/body\/pin: unexpected key(?!.*hunter2)/);
});

test.each([
  ['openapi: 3.1.0\npaths: {}', 'Cannot read "api.yaml" as a snapshot: it lacks the mark "x-ratify-snapshot"'],
  ['x-ratify-snapshot: 2', 'it is of version 2, and this release reads version 1. Upgrade ratify-schema'],
  ['a: 1\n<<<<<<< HEAD\nb: 1\n=======\n', 'Cannot read "api.yaml": line 2 is a marker of a merge conflict'],
  ['x-ratify-snapshot: 1\npaths: { /a: { get: { responses: { 4XX: {} } } } }', 'in GET /a, /responses/4XX'],
  ['x-ratify-snapshot: 1\npaths: { /a: { get: { responses: { 200: { $ref: a } } } } }', '/responses/200/$ref'],
  ['', 'it is empty'],
])('the file %j is refused', (text, message) => {
  const api = project();
  writeFileSync(api.file, text);
  expect(api.open).toThrow(message);
});

test("a slip in a user's edit is a mistake, and names the file", () => {
  const api = recorded();
  api.edit('id: { type: number }', 'id: { type: numbr }');
  expect(() => api.passes(json(ADA, '/users/1'))).toThrow(/^In "api.yaml": .*numbr/s);
});

test.each([
  [['api.txt'], 'the file must be a path or a file URL that ends in .yaml, .yml or .json, got "api.txt"'],
  [['a.yaml', { document: 'openapi.yaml' }], '"document" must be what openApi() gave, got "openapi.yaml"'],
  [['a.yaml', { routes: ['/users/:name'] }], `"routes" must be a list of templates, such as ['/users/{name}']`],
  [['a.yaml', { route: [] }], 'routes'],
])('apiSnapshot(...%j) is a mistake', (given, message) => {
  expect(() => apiSnapshot(...given)).toThrow(message);
});
