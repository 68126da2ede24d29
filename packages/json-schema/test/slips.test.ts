import { ratify } from '@ratify/core';
import { openApi } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { apiWith, content, exchange, integer, JSON_TYPE, listOf, objectOf } from './exchanges';
import { faults, thrown } from './faults';

const U = objectOf({ id: integer }, { required: ['id'] });
const document = { openapi: '3.0.3', components: { schemas: { U } } };
const swagger = { swagger: '2.0', definitions: { U } };
const limit = { name: 'limit', in: 'query', schema: integer };

const answered = exchange({ url: '/a?limit=x', status: 200, headers: JSON_TYPE, body: { id: 'x' } });
const asked = exchange({ url: '/a?limit=x', request: { headers: {}, body: undefined } });
const short = (error) => error.replace('SchemaError: Invalid schema at ', '').replaceAll('#/paths/~1a/post', '…');
const refusal = (operation, response = asked) =>
  short(thrown(() => ratify(response, apiWith({ document, ...operation }))));
const answering = (response, rest = {}) => refusal({ responses: { 200: response }, ...rest }, answered);

describe('a slip whose meaning is plain is read', () => {
  test('the case of "in"', () => {
    expect(faults(asked, apiWith({ parameters: [{ ...limit, in: 'Query' }] }))).toEqual([
      '/request/query/limit: expected an integer, got "x"',
    ]);
  });

  test.each([
    ['true', 3],
    ['yes', 3],
    ['True', 3],
    ['false', 0],
    ['no', 0],
    [null, 0],
  ])('required: %j on a header, a parameter and a body', (required, count) => {
    const api = apiWith({
      parameters: [{ ...limit, name: 'page', required }],
      requestBody: { required, ...content(U) },
      responses: { 204: { headers: { ETag: { required } } } },
    });
    expect(faults(asked, api)).toHaveLength(count);
  });

  test('a path parameter that is spelt nearly as in the path', () => {
    const api = apiWith({ path: '/a/{user_id}', parameters: [{ name: 'userId', in: 'path', schema: integer }] });
    expect(faults(exchange({ url: '/a/x' }), api)).toEqual(['/request/path/user_id: expected an integer, got "x"']);
  });

  test.each(['{id:[0-9]}', '{id=*}', '{+id}'])('a path parameter that the path writes as %s', (part) => {
    const api = apiWith({ path: `/a/${part}`, parameters: [{ name: 'id', in: 'path', schema: integer }] });
    expect(faults(exchange({ url: '/a/x' }), api)).toEqual(['/request/path/id: expected an integer, got "x"']);
    expect(faults(exchange({ url: '/a/1' }), api)).toEqual([]);
  });

  test('one media type in place of a list', () => {
    const api = apiWith({ document: swagger, produces: 'text/csv', responses: { 200: { schema: {} } } });
    expect(faults(answered, api)).toEqual([expect.stringContaining('expected "text/csv", got "application/json"')]);
  });
});

describe('any other slip is refused, with its place and its mend', () => {
  test('in a parameter', () => {
    expect([
      refusal({ parameters: [{ name: 'limit', schema: integer }] }),
      refusal({ parameters: [{ ...limit, in: 'formData' }] }),
      refusal({ parameters: [{ ...limit, in: 'body' }] }),
      refusal({ parameters: { limit } }),
      refusal({ parameter: [limit] }),
      refusal({ parameters: [{ name: 'limit', in: 'query', shema: integer }] }),
      refusal({ parameters: [{ ...limit, maximum: 9 }] }),
      refusal({ parameters: [{ ...limit, name: 'page', required: 'always' }] }),
      refusal({ parameters: [{ name: 'X-Page', in: 'header', schema: { required: true } }] }),
      refusal({ parameters: [{ $ref: null }] }),
      refusal({ path: '/{name}', parameters: [{ name: 'id', in: 'path' }] }),
    ]).toMatchInlineSnapshot(`
      [
        ""…/parameters/0/in": expected one of path, query, querystring, header, cookie, got undefined",
        ""…/parameters/0/in": "formData" is how Swagger 2.0 had it. In OpenAPI 3, describe the body under "requestBody"",
        ""…/parameters/0/in": "body" is how Swagger 2.0 had it. In OpenAPI 3, describe the body under "requestBody"",
        ""…/parameters": expected a list, got { limit: { in: "query", name: "limit", … 1 more } }. In YAML, start each item with "- "",
        ""…/parameter": unknown key "parameter". Write "parameters"",
        ""…/parameters/0/shema": unknown key "shema". Write "schema"",
        ""…/parameters/0/maximum": "maximum" is not read here. Move it into the schema at "…/parameters/0/schema"",
        ""…/parameters/0/required": expected true or false, got "always"",
        ""…/parameters/0/schema/required": "required" is not read here. Move it into the parameter at "…/parameters/0"",
        ""…/parameters/0/$ref": expected String, got null. In YAML, a reference that starts with # needs quotes",
        ""#/paths/~1{name}/post/parameters/0/name": expected "name", as in the path "/{name}", got "id"",
      ]
    `);
  });

  test('in a response', () => {
    const json = (media, beside = {}) => ({ content: { 'application/json': media, ...beside } });
    expect([
      answering(json({ shema: U })),
      answering(json(U)),
      answering(json({ $ref: '#/components/schemas/U' })),
      answering(json('U')),
      answering(json(null, { schema: U })),
      answering({ ...json(null), schema: U }),
      answering({ content: { schema: U } }),
      answering(json({ schema: { type: 'object' }, required: ['id'] })),
      answering({ $ref: '#/components/schemas/U' }),
      answering({ 'application/json': { schema: U } }),
      answering({ headers: null, ETag: { schema: integer } }),
      answering(content(U), { document: swagger }),
      refusal({ responses: { '200 OK': content(U), default: content({}) } }, answered),
    ]).toMatchInlineSnapshot(`
      [
        ""…/responses/200/content/application~1json/shema": unknown key "shema". Write "schema"",
        ""…/responses/200/content/application~1json": "type" is a keyword of a schema. Put the schema, or its $ref, under "schema"",
        ""…/responses/200/content/application~1json": "type" is a keyword of a schema. Put the schema, or its $ref, under "schema"",
        ""…/responses/200/content/application~1json": expected an object, got "U"",
        ""…/responses/200/content/schema": "schema" is not read here. Move it into the media type at "…/responses/200/content/application~1json"",
        ""…/responses/200/schema": in OpenAPI 3 a schema belongs under "content" and a media type",
        ""…/responses/200/content/schema": a schema belongs under a media type, such as "application/json"",
        ""…/responses/200/content/application~1json/required": "required" is not read here. Move it into the schema at "…/responses/200/content/application~1json/schema"",
        ""…/responses/200": in OpenAPI 3 a schema belongs under "content" and a media type",
        ""…/responses/200/application~1json": unknown key "application/json" in the response. Check its spelling and indentation, or start it with "x-" if it is your own",
        ""…/responses/200/ETag": unknown key "ETag" in the response. Check its spelling and indentation, or start it with "x-" if it is your own",
        ""…/responses/200/content": in Swagger 2.0 a response has a "schema", and no "content"",
        ""…/responses/200 OK": expected a status such as 200, "2XX" or "default", got "200 OK"",
      ]
    `);
  });

  test('in a key that is like no field', () => {
    const opening = (key, value) => short(thrown(() => openApi({ ...document, [key]: value })));
    expect([
      refusal({ params: [limit] }),
      opening('sevrers', []),
      opening('parameters', [limit]),
    ]).toMatchInlineSnapshot(`
      [
        ""…/params": unknown key "params" in the operation. Check its spelling and indentation, or start it with "x-" if it is your own",
        ""#/sevrers": unknown key "sevrers". Write "servers"",
        ""#/parameters": a list of parameters is not read here. Move it into a path or an operation",
      ]
    `);
  });

  test('in the place of a path, since another path could take its URLs', () => {
    const item = { post: { responses: { 204: {} } } };
    expect([
      short(
        thrown(() => openApi({ ...document, paths: { '/{id}': { ...item, '/me': item } } }).request('POST', '/me')),
      ),
      short(thrown(() => openApi({ ...document, paths: { '/{id}': item }, '/me': item }))),
    ]).toMatchInlineSnapshot(`
      [
        ""#/paths/~1{id}/~1me": "/me" is not read here. Move it into "paths" at "#/paths"",
        ""#/~1me": unknown key "/me" in the document. Check its spelling and indentation, or start it with "x-" if it is your own",
      ]
    `);
  });

  test('when a body alone is asked for', () => {
    const ask = (operation) => short(thrown(() => apiWith(operation).request('POST', '/a')));
    expect([
      ask({ requestBody: { content: { 'application/json': { shema: U } } } }),
      ask({ parameters: [{ name: 'user', in: 'body', schema: U }] }),
      ask({ document: swagger, requestBody: content(U) }),
    ]).toMatchInlineSnapshot(`
      [
        ""…/requestBody/content/application~1json/shema": unknown key "shema". Write "schema"",
        ""…/parameters/0/in": "body" is how Swagger 2.0 had it. In OpenAPI 3, describe the body under "requestBody"",
        ""…/requestBody": in Swagger 2.0 a body is a parameter with "in: body"",
      ]
    `);
  });
});

describe('no harm is done', () => {
  test('by an extension, an annotation, or a key that repeats its schema', () => {
    const api = apiWith({
      document: { ...document, $schema: 'x', shared: { limit }, parameters: {} },
      title: 'x',
      produces: ['text/csv'],
      parameters: [
        { ...limit, type: 'integer', default: 1, 'x-schema': {}, nullable: true },
        { name: 'page', in: 'query', schema: { style: 'form' } },
        { name: 'unused', in: 'path' },
      ],
      'x-other': { $ref: '#/shared/limit' },
      responses: { 200: { example: 1, headers: [], ...content(U, 'application/json', { required: true }) } },
    });
    expect(faults({ ...answered, url: '/a?limit=1', body: { id: 1 } }, api)).toEqual([]);
  });

  test("by the keywords of a Swagger parameter's items", () => {
    const parameters = [{ name: 'limit', in: 'query', ...listOf({ type: 'string', enum: ['x'] }) }];
    expect(faults(asked, apiWith({ document: swagger, parameters }))).toEqual([]);
  });

  test('by components that have the names of fields', () => {
    const parameters = { limit: { name: 'limit', in: 'query' }, schema: { ...limit, name: 'schema' } };
    const responses = {
      Done: { description: 'Done' },
      content: content(U),
      'all-done': { $ref: '#/components/responses/Done' },
    };
    const api = apiWith({
      document: { ...document, components: { parameters, responses } },
      parameters: [{ $ref: '#/components/parameters/limit' }],
      responses: { 204: { $ref: '#/components/responses/all-done' } },
    });
    expect(faults(asked, api)).toEqual([]);
  });

  test('by a slip in a part that the verdict does not read', () => {
    const types = { 'application/json': { schema: U }, 'text/csv': { shema: {} } };
    const post = {
      parameters: [{ name: 'X-Page', in: 'header', shema: integer }],
      responses: { 200: { content: types }, 404: U, '5OO': {} },
    };
    const api = openApi({ ...document, paths: { '/a': { post, get: { parameters: { limit } } } } });
    expect(faults(answered, api)).toEqual(['/body/id: expected an integer, got "x"']);
  });
});

describe('items that is a list of one schema', () => {
  const list = (schema, options) =>
    openApi({ openapi: '3.0.3', components: { schemas: { schema } } }, options).schema('schema');

  test('is refused', () => {
    expect(thrown(() => list(listOf([U])))).toMatchInlineSnapshot(
      `"SchemaError: Invalid schema at "#/components/schemas/schema/items": a list of one schema checks only the first item. Write the schema without the list, or for a tuple add "maxItems: 1""`,
    );
  });

  test('is still a tuple under asSpecified, and where its length shows it to be one', () => {
    expect(faults([{ id: 1 }, { id: 'x' }], list(listOf([U]), { asSpecified: true }))).toEqual([]);
    expect(faults([{ id: 1 }], list({ ...listOf([U]), maxItems: 1 }))).toEqual([]);
    expect(faults([{ id: 1 }, 2], list(listOf([U, integer])))).toEqual([]);
  });
});
