import { conforms, SchemaError } from '@ratify/core';
import { openApi } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { faults, thrown } from './faults';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const body = (schema, type = 'application/json') => ({ content: { [type]: { schema } } });
const answering = (tag) => ({ responses: { 200: body({ enum: [tag] }) } });
const withBody = (schema, schemas = {}, openapi = '3.0.3') =>
  openApi({
    openapi,
    paths: { '/': { post: { requestBody: body(schema), responses: { 200: body(schema) } } } },
    components: { schemas },
  });
const response = (schema, schemas?, openapi?) => withBody(schema, schemas, openapi).response('POST', '/', 200);

describe('paths', () => {
  const templates = ['/', '/{a}/{b}', '/users', '/users/{id}', '/users/me', '/{kind}/me', '/files/{name}'];
  templates.push('/files/{name}.json', '/café', '/slash/', '/slash', '/jobs/{id}:cancel');
  const api = openApi({
    openapi: '3.1.0',
    servers: [
      { url: 'https://api.example.com/v1/' },
      { url: '{scheme}://example.com/api/{version}', variables: { version: { enum: ['a', 'b/c'], default: 'a' } } },
    ],
    paths: {
      ...Object.fromEntries(templates.map((template) => [template, { get: answering(template) }])),
      '/own/base/path': { servers: [{ url: '/other' }], get: answering('/own/base/path') },
    },
  });

  test.each([
    ['/users/42', '/users/{id}'],
    ['/users/me', '/users/me'],
    ['/teams/me', '/{kind}/me'],
    ['/users/{id}', '/users/{id}'],
    ['/users/42?full=1&next=/a/b#top', '/users/{id}'],
    ['/users/a%2Fb', '/users/{id}'],
    ['/users/100%', '/users/{id}'],
    ['/users/', '/users'],
    ['users', '/users'],
    ['/v1/users', '/users'],
    ['/v1', '/'],
    ['https://api.example.com/v1/users/42', '/users/{id}'],
    [new URL('http://localhost:3000/v1/users/me?a=1'), '/users/me'],
    ['/api/b/c/users/me', '/users/me'],
    ['/files/a.b.json', '/files/{name}.json'],
    ['/files/axjson', '/files/{name}'],
    ['/jobs/7:cancel', '/jobs/{id}:cancel'],
    ['/caf%C3%A9', '/café'],
    ['/slash/', '/slash/'],
    ['/slash', '/slash'],
    ['/other/own/base/path', '/own/base/path'],
  ])('%s is %s', (url, template) => {
    expect(faults(template, api.response('get', url, 200))).toEqual([]);
  });

  test.each(['/v2/users/42', '/api/z/users/42', '/v1/own/base/path', '/users//', '/Users', '/constructor'])(
    '%s is not documented',
    (url) => {
      expect(() => api.response('GET', url, 200)).toThrow('is not documented');
    },
  );
});

describe('what is not documented', () => {
  const api = openApi('docs/fixtures/openapi.yaml');

  test('throws with the nearest that is', () => {
    expect([
      thrown(() => api.response('GET', '/v1/user/42?token=secret', 200)),
      thrown(() => api.response('GET', '/v2/users/42', 200)),
      thrown(() => api.response('PUT', '/users/42', 200)),
      thrown(() => api.response('parameters', '/users/42', 200)),
      thrown(() => api.response('GET', '/users/42', 500)),
      thrown(() => api.request('GET', '/users')),
      thrown(() => api.schema('Usr')),
      thrown(() => api.schema('constructor')),
    ]).toMatchInlineSnapshot(`
      [
        "SchemaError: The path "/v1/user/42" is not documented. The nearest are: "/users/{id}", "/users"",
        "SchemaError: The path "/v2/users/42" is not documented. The nearest are: "/users", "/users/{id}", under "/v1"",
        "SchemaError: The method "PUT" is not documented for "/users/{id}". Its methods are: GET, DELETE",
        "SchemaError: The method "parameters" is not documented for "/users/{id}". Its methods are: GET, DELETE",
        "SchemaError: The status 500 is not documented for GET "/users/{id}". Its statuses are: 200, 404",
        "SchemaError: The method "GET" is not documented for "/users". Its methods are: POST",
        "SchemaError: The schema "Usr" is not documented. The nearest are: "User", "Address"",
        "SchemaError: The schema "constructor" is not documented. The nearest are: "User", "Address"",
      ]
    `);
  });

  test('so do arguments that make no sense', () => {
    expect([
      thrown(() => api.response('GET', '/users/42')),
      thrown(() => api.response('GET', undefined, 200)),
      thrown(() => api.response('GET', '/users/42', 200, { extraKeys: 'reject' })),
      thrown(() => openApi({ type: 'object' })),
      thrown(() => openApi({ openapi: '4.0.0' })),
      thrown(() => openApi(undefined)),
      thrown(() => openApi({ openapi: '3.1.0' }, { dialect: 'draft-07' })),
    ]).toMatchInlineSnapshot(`
      [
        "SchemaError: response(): expected a status such as 200, "2XX" or "default", got undefined",
        "SchemaError: response(): expected a method and a URL, got "GET" and undefined",
        "SchemaError: response(method, url, status) takes no more arguments, got { extraKeys: "reject" }",
        "SchemaError: openApi(): expected a document with an "openapi" or "swagger" version, got { type: "object" }",
        "SchemaError: openApi(): version "4.0.0" is not supported. The versions are 2.0, 3.0, 3.1 and 3.2",
        "SchemaError: openApi(): expected a path, a file URL or a parsed document, got undefined",
        "SchemaError: openApi(): unknown option "dialect". The options are requests, multiSegment, security, drift, schemas, formats, extraKeys, strict, asSpecified.",
      ]
    `);
  });
});

describe('statuses and media types', () => {
  const responses = {
    200: body({ enum: ['exact'] }, 'application/json; charset=utf-8'),
    '2XX': body({ enum: ['range'] }, 'application/vnd.api+json'),
    default: body({ enum: ['default'] }, 'application/problem+json'),
    204: { description: 'None' },
    205: { content: {} },
    300: body({ enum: ['wildcard'] }, '*/*'),
    301: {
      content: {
        '*/*': {},
        'text/csv': {},
        ...body({ enum: ['a'] }).content,
        ...body({ enum: ['b'] }, 'a/b+json').content,
      },
    },
    303: { content: { 'application/json': {} } },
    305: { schema: { type: 'string' } },
  };
  const api = openApi({ openapi: '3.0.0', paths: { '/': { get: { responses } } } });
  const status = (code) => api.response('GET', '/', code);

  test.each([
    [200, ['exact']],
    ['200', ['exact']],
    [201, ['range']],
    ['2xx', ['range']],
    [500, ['default']],
    ['default', ['default']],
    [300, ['wildcard']],
    [301, ['a']],
  ])('%o takes %j', (code, taken) => {
    const all = ['exact', 'range', 'default', 'wildcard', 'a', 'b'];
    expect(all.filter((value) => conforms(value, status(code)))).toEqual(taken);
  });

  test('a body documented as none conforms only when there is none', () => {
    for (const schema of [status(204), status(205), api.request('GET', '/')]) {
      const values = [undefined, null, '', {}, [], 0, false, 'ok'];
      expect(values.filter((value) => conforms(value, schema))).toEqual([undefined, null, '']);
      expect(() => conforms(new Response(), schema)).toThrow('the value is a whole response');
    }
    expect(faults({ ok: true }, status(204))).toEqual(['(root): expected no body, got { ok: true }']);
  });

  test('JSON with no schema is any JSON, but must be there', () => {
    expect([conforms({ a: 1 }, status(303)), conforms(undefined, status(303))]).toEqual([true, false]);
  });

  test('a schema in the place that Swagger has for it throws', () => {
    expect(thrown(() => status(305))).toBe(
      'SchemaError: Invalid schema at "#/paths/~1/get/responses/305/schema": in OpenAPI 3 a schema belongs under "content" and a media type',
    );
  });
});

describe('null', () => {
  const schemas = { User: { type: 'object', required: ['id'] } };

  test.each([
    [{ nullable: true, allOf: [ref('User')] }],
    [{ nullable: true, oneOf: [ref('User'), { type: 'string' }] }],
    [{ nullable: true, ...ref('User') }],
    [{ allOf: [ref('User'), { nullable: true }] }],
    [{ nullable: true, type: 'string', enum: ['a'] }],
  ])('passes %j in 3.0', (schema) => {
    expect(faults(null, response(schema, schemas))).toEqual([]);
    expect(faults({}, response(schema, schemas))).toHaveLength(1);
  });

  test('fails where nothing allows it', () => {
    expect([
      ...faults(null, response({ allOf: [ref('User')] }, schemas)),
      ...faults(null, response({ allOf: [ref('User'), { type: 'object', nullable: true }] }, schemas)),
      ...faults(1, response({ nullable: true, allOf: [ref('User')] }, schemas)),
    ]).toMatchInlineSnapshot(`
      [
        "(root): expected Object, got null",
        "(root): expected Object, got null",
        "(root): expected Object or null, got 1",
      ]
    `);
  });

  test('passes a type list in 3.1', () => {
    const schema = response({ type: ['integer', 'null'] }, {}, '3.1.0');
    expect([null, 1, 'a'].map((value) => conforms(value, schema))).toEqual([true, true, false]);
  });
});

describe('readOnly and writeOnly', () => {
  const properties = { id: { type: 'integer', readOnly: true }, password: ref('Secret') };
  const Secret = { type: 'string', writeOnly: true };
  const required = ['id', 'password'];

  test.each([
    [{ properties, required }],
    [{ allOf: [{ properties }, { required }] }],
    [{ allOf: [ref('Both')], properties }],
    [{ properties, oneOf: [{ required }, { type: 'string' }] }],
    [{ properties: { ...properties, password: { allOf: [ref('Secret')] } }, required }],
    [{ properties: { ...properties, password: { ...ref('Text'), writeOnly: true } }, required }],
    [{ properties: { ...properties, password: { anyOf: [ref('Secret'), { type: 'null' }] } }, required }],
  ])('bar and excuse a key in %j', (user) => {
    const api = withBody({ items: user }, { Secret, Both: { required }, Text: { type: 'string' } });
    const [sent, received] = [api.request('POST', '/'), api.response('POST', '/', 200)];
    const both = [{ id: 1, password: 'hunter2' }];
    expect(faults([{ id: 1 }], received)).toEqual([]);
    expect(faults([{ password: 'a' }], sent)).toEqual([]);
    expect(faults(both, received)).toEqual(['/0/password: unexpected write-only key in a response']);
    expect(faults(both, sent)).toEqual(['/0/id: unexpected read-only key in a request, holding 1']);
    expect([conforms([{}], received), conforms([{}], sent)]).toEqual([false, false]);
  });

  test('excuse nothing where a shared schema is used without them', () => {
    const schema = { properties: { a: { allOf: [ref('Both')], properties }, b: ref('Both') } };
    expect(faults({ a: { id: 1 }, b: { id: 1 } }, response(schema, { Secret, Both: { required } }))).toHaveLength(1);
  });

  test('make no difference to a named schema', () => {
    const user = withBody({}, { Secret, User: { properties, required } }).schema('User');
    expect([conforms({ id: 1, password: 'a' }, user), conforms({ id: 1 }, user)]).toEqual([true, false]);
  });
});

describe('a discriminator', () => {
  const Base = { type: 'object', properties: { pet: { type: 'string' } } };
  const pets = (base) => ({
    Base,
    Cat: { allOf: [ref(base), { properties: { lives: { type: 'integer' } } }] },
    Dog: { allOf: [ref(base), { properties: { bark: { type: 'string' } } }] },
    Pet: { ...Base, oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'pet', mapping: { dog: 'Dog' } } },
  });

  test.each(['Base', 'Pet'])('picks the member, where members extend %s', (base) => {
    const schema = response(ref('Pet'), pets(base));
    expect(faults({ pet: 'Cat', lives: 9 }, schema, { extraKeys: 'reject' })).toEqual([]);
    expect([{ pet: 'dog', bark: 1 }, { pet: 'fish' }, {}].flatMap((value) => faults(value, schema))).toEqual([
      '/bark: expected String, got 1',
      '/pet: expected "Cat" or "dog", got "fish"',
      '/pet: missing key, expected "Cat" or "dog"',
    ]);
  });
});

describe('schemas', () => {
  test('have the bounds of their version', () => {
    expect(conforms(0, response({ minimum: 0, exclusiveMinimum: true }))).toBe(false);
    expect(conforms(0, response({ exclusiveMinimum: 0 }, {}, '3.1.0'))).toBe(false);
    expect(() => response({ exclusiveMinimum: true }, {}, '3.1.0')).toThrow(SchemaError);
  });

  test('may use $id, anchors and another dialect in 3.1', () => {
    const schemas = { A: { $id: 'urn:a', type: 'string' }, B: { $anchor: 'b', minLength: 2 } };
    const schema = response({ allOf: [{ $ref: 'urn:a' }, { $ref: '#b' }] }, schemas, '3.1.0');
    expect(['ab', 'a', 1].map((value) => conforms(value, schema))).toEqual([true, false, false]);
    const jsonSchemaDialect = 'http://json-schema.org/draft-07/schema#';
    const api = openApi({ openapi: '3.1.0', jsonSchemaDialect, components: { schemas: { T: { items: [false] } } } });
    expect(conforms([1], api.schema('T'))).toBe(false);
  });

  test('may be true or false behind a $ref in 3.1', () => {
    expect([true, false].map((R) => conforms(1, response(ref('R'), { R }, '3.1.0')))).toEqual([true, false]);
  });

  test('that are broken throw each time, and only when asked for', () => {
    const api = withBody({ type: 'string', examples: 5 }, { A: { items: ref('B') }, B: { items: ref('Lost') } });
    expect(conforms('a', api.response('POST', '/', 200))).toBe(true);
    for (const name of ['A', 'A', 'B']) expect(() => api.schema(name)).toThrow('"#/components/schemas/Lost"');
  });

  test('that are sample data throw', () => {
    expect(() => response({ id: { type: 'integer' }, name: { type: 'string' } })).toThrow('under "properties"');
    expect(() => response({ id: 1, name: 'Ada' })).toThrow('would accept every value');
    expect(conforms(1, response({ description: 'Anything', example: 5 }))).toBe(true);
  });

  test('that are not asked for are never read', () => {
    const schemas = {
      User: { type: 'object' },
      get Other() {
        throw new Error('read');
      },
    };
    expect(conforms({}, response(ref('User'), schemas, '3.1.0'))).toBe(true);
  });

  test('leave a frozen document as it is', () => {
    const freeze = (part) => (Object(part) === part ? Object.freeze(Object.values(part).map(freeze) && part) : part);
    const user = { nullable: true, required: ['a'], properties: { a: { writeOnly: true } }, allOf: [ref('B')] };
    const schema = response(freeze(user), freeze({ B: { minimum: 0, exclusiveMinimum: true } }));
    expect([{}, null, 0].map((value) => conforms(value, schema))).toEqual([true, true, false]);
  });

  test('print as the call that gives them', () => {
    const schema = openApi('docs/fixtures/openapi.yaml').response('get', '/v1/users/42', 200);
    expect(String(schema)).toBe('openApi("docs/fixtures/openapi.yaml").response("GET", "/users/{id}", "200")');
    expect(new Function('openApi', `return ${schema}`)(openApi).equals(schema)).toBe(true);
  });
});

describe('far into a long chain of schemas', () => {
  const chain = (last) => {
    const schemas = { S1000: last };
    for (let index = 0; index < 1000; index++) schemas[`S${index}`] = { properties: { next: ref(`S${index + 1}`) } };
    return withBody(ref('S0'), schemas);
  };
  const reaching = (leaf) => Array.from({ length: 999 }).reduce((next) => ({ next }), { next: leaf });

  test('a $ref that leads nowhere throws at once', () => {
    const api = chain({ items: ref('Lost') });
    for (let ask = 0; ask < 2; ask++) expect(() => api.schema('S0')).toThrow('"#/components/schemas/Lost"');
  });

  test('another mistake throws whenever a value gets there', () => {
    const schema = chain({ type: 'text' }).schema('S0');
    expect(conforms({ next: {} }, schema)).toBe(true);
    for (let ask = 0; ask < 2; ask++) expect(() => conforms(reaching(1), schema)).toThrow(SchemaError);
  });

  test('writeOnly is heeded', () => {
    const schema = chain({ type: 'string', writeOnly: true }).response('POST', '/', 200);
    expect(faults(reaching('secret'), schema)).toEqual([expect.stringContaining('write-only')]);
  });
});

test('Swagger 2.0', () => {
  const user = { $ref: '#/definitions/User' };
  const responses = { 200: { $ref: '#/responses/User' }, 204: {}, 206: { schema: { type: 'file' } } };
  const api = openApi({
    swagger: '2.0',
    basePath: '/v2',
    produces: ['application/json'],
    paths: { '/users/{id}': { put: { parameters: [{ in: 'body', name: 'user', schema: user }], responses } } },
    responses: { User: { schema: user } },
    definitions: { User: { type: 'object', properties: { name: { type: 'string', 'x-nullable': true } } } },
  });
  for (const schema of [api.response('PUT', '/v2/users/1', 200), api.request('PUT', '/users/1'), api.schema('User')]) {
    expect([null, 'a', 1].map((name) => conforms({ name }, schema))).toEqual([true, true, false]);
  }
  expect(conforms({}, api.response('PUT', '/users/1', 204))).toBe(false);
  const file = api.response('PUT', '/users/1', 206);
  expect([new Uint8Array(2), 'text', {}].map((value) => conforms(value, file))).toEqual([true, true, false]);
});

describe('past the properties that are prepared up front', () => {
  const filler = Object.fromEntries(Array.from({ length: 150 }, (_, index) => [`field${index}`, { type: 'string' }]));
  const farOff = (schema) => response({ properties: { ...filler, far: schema } });

  test('a writeOnly property is neither demanded nor let through', () => {
    const account = farOff({ required: ['password'], properties: { password: { type: 'string', writeOnly: true } } });
    expect(conforms({ far: {} }, account)).toBe(true);
    expect(conforms({ far: { password: 'x' } }, account)).toBe(false);
  });

  test('a $ref that leads nowhere throws at once', () => {
    expect(() => farOff({ properties: { list: { items: ref('Nothing') } } })).toThrow(
      /"#\/components\/schemas\/Nothing".*leads nowhere/,
    );
  });
});

describe('a generic schema', () => {
  const binding = (schema) => ({ $defs: { item: { $dynamicAnchor: 'item', ...schema } } });
  const list = { ...binding({}), type: 'array', items: { $dynamicRef: '#item' } };

  test.each([
    ['no $id', list, ref('List')],
    ['an $id', { ...list, $id: 'list' }, { $ref: 'list' }],
  ])('with %s takes the anchor of each schema that uses it', (_, List, use) => {
    const schemas = {
      List,
      Numbers: { ...binding({ type: 'number' }), ...use },
      Words: { ...binding({ type: 'string' }), allOf: [use] },
      Both: { properties: { numbers: ref('Numbers'), words: ref('Words') } },
    };
    const api = openApi({ openapi: '3.1.0', components: { schemas } });
    expect(faults([1, 'a'], api.schema('List'))).toEqual([]);
    expect(faults({ numbers: [1, 'a'], words: [1, 'a'] }, api.schema('Both'))).toEqual([
      '/numbers/1: expected Number, got "a"',
      '/words/0: expected String, got 1',
    ]);
  });

  test('that is recursive is extended at every level', () => {
    const schemas = {
      Named: { $dynamicAnchor: 'node', ...ref('Tree'), required: ['name'] },
      Tree: { $dynamicAnchor: 'node', type: 'object', properties: { next: { $dynamicRef: '#node' } } },
    };
    const api = openApi({ openapi: '3.1.0', components: { schemas } });
    const value = { name: 'a', next: {} };
    expect(['Tree', 'Named'].map((name) => faults(value, api.schema(name)))).toEqual([[], ['/next/name: missing key']]);
  });
});
