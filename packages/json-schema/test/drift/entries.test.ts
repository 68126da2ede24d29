import { describe, expect, test } from 'vitest';
import { ref } from '../documents';
import { content, integer, JSON_TYPE, listOf, objectOf, text } from '../exchanges';
import { faults } from '../faults';
import { accepting, answer, documentOf, entriesFor, entry, MEDIA, newIn, recorded } from './recorded';

const USER = '#/components/schemas/User';
const FIELD = `${USER}/properties/x`;
const withField = (x, rest?, version?) => documentOf(ref('User'), { User: objectOf({ x }, rest) }, version);

/** The entries for some responses, which must then conform by those entries, and by no fewer. */
function accepted(document, responses, options?) {
  const entries = entriesFor(document, responses, options);
  const left = (some) => responses.flatMap((response) => faults(response, accepting(document, some, options)));
  expect(left(entries)).toEqual([]);
  for (const one of entries) expect(left(entries.filter((other) => other !== one))).not.toEqual([]);
  return entries;
}

describe('a value has the place where its schema is used', () => {
  const time = { type: 'string' };
  test.each([
    ['a reference', ref('Time')],
    ['one object that is written twice', time],
  ])('and not that of %s', (_, shared) => {
    const schemas = { Time: time, User: objectOf({ x: shared }), Order: objectOf({ x: shared }) };
    const document = documentOf(objectOf({ users: listOf(ref('User')), order: ref('Order') }), schemas);
    const entries = accepted(document, [answer({ users: [{ x: null }, { x: null }] })]);
    expect(entries).toEqual([entry(FIELD, 'type', 'null')]);
    expect(faults(answer({ order: { x: null } }), accepting(document, entries))).toEqual([
      '/body/order/x: expected String, got null',
    ]);
  });

  test('which is the same by whichever way a shared object is first reached', () => {
    const User = objectOf({ x: text });
    const document = documentOf(objectOf({ one: objectOf({ user: User }), two: listOf(User) }), { User });
    for (const body of [{ one: { user: { x: 1 } } }, { two: [{ x: 1 }] }]) {
      expect(accepted(document, [answer(body)])).toEqual([entry(FIELD, 'type', 'number')]);
    }
  });

  test('also for the keys of a shared object', () => {
    const closed = { type: 'object', additionalProperties: false, required: ['x'] };
    const get = { responses: { 200: content(closed) } };
    const document = {
      openapi: '3.0.3',
      paths: { '/a': { get }, '/b': { get: { responses: { 200: content(closed) } } } },
    };
    for (const url of ['/a', '/b']) {
      expect(accepted(document, [answer({ y: 1 }, { url })])).toEqual([
        entry(`${MEDIA}/schema`, 'additionalProperties', 'y'),
        entry(`${MEDIA}/schema`, 'required', 'x'),
      ]);
    }
  });

  test('also in a parsed document that has grown since it was last opened', () => {
    const document = withField(text);
    accepted(document, [answer({ x: 1 })]);
    document.components.schemas.User = objectOf({ x: text });
    expect(accepted(document, [answer({ x: 1 })])).toEqual([entry(FIELD, 'type', 'number')]);
  });

  test.each([
    [text, 1, MEDIA],
    [listOf(text), [1, 2], `${MEDIA}/schema/items`],
    [{ additionalProperties: text }, { a: 1, b: 2 }, `${MEDIA}/schema/additionalProperties`],
    [{ patternProperties: { '^a/': text } }, { 'a/b': 1 }, `${MEDIA}/schema/patternProperties/^a~1`],
    [{ prefixItems: [integer, text] }, [1, 1], `${MEDIA}/schema/prefixItems/1`],
    [{ type: 'array', items: [integer], additionalItems: text }, [1, 1], `${MEDIA}/schema/additionalItems`],
    [{ unevaluatedProperties: text }, { a: 1 }, `${MEDIA}/schema/unevaluatedProperties`],
    [{ allOf: [objectOf({ a: {} }), objectOf({ a: text })] }, { a: 1 }, `${MEDIA}/schema/allOf/1/properties/a`],
    [{ oneOf: [text, objectOf({ 'a~b': text })] }, { 'a~b': 1 }, `${MEDIA}/schema/oneOf/1/properties/a~0b`],
  ])('in %j', (schema, body, at) => {
    expect(accepted(documentOf(schema, {}, '3.1.0'), [answer(body)])).toEqual([entry(at, 'type', 'number')]);
  });
});

describe('an entry for one schema excuses nothing in another with the same base', () => {
  const extending = (more) => ({ allOf: [more, ref('User')] });
  const extended = (more) => ({ allOf: [ref('User'), more] });
  const A = '#/components/schemas/A';

  test.each([
    [extended, { required: ['x'] }, {}, entry(`${A}/allOf/1`, 'required', 'x')],
    [extended, objectOf({ x: text }), { x: null }, entry(`${A}/allOf/1/properties/x`, 'type', 'null')],
    [extending, objectOf({ y: text }), { z: 1 }, entry(A, 'additionalProperties', 'z')],
  ])('%#', (build, more, value, expected) => {
    const options = { extraKeys: 'reject' };
    const schemas = { User: objectOf({ x: text }), A: build(more), B: build(structuredClone(more)) };
    const document = documentOf(objectOf({ a: ref('A'), b: ref('B') }), schemas);
    expect(accepted(document, [answer({ a: value })], options)).toEqual([expected]);
    expect(faults(answer({ b: value }), accepting(document, [expected], options))).toHaveLength(1);
  });
});

test.each([
  ['#/Node', { Node: objectOf({ x: text }) }, 'Node.x'],
  ['#/node', { node: objectOf({ x: text }) }, 'tree node.x'],
  ['', objectOf({ x: text }), 'tree.x'],
])('a place at tree.json%s is named for people', (pointer, tree, name) => {
  const document = documentOf({ $ref: `https://example.com/tree.json${pointer}` });
  const [found] = newIn(document, [answer({ x: 1 })], { schemas: { 'https://example.com/tree.json': tree } });
  expect(found.name).toBe(name);
});

describe('what was found', () => {
  test.each([
    [integer, 1.5, 'type', 'number'],
    [text, [], 'type', 'array'],
    [{ anyOf: [text, integer] }, null, 'type', 'null'],
    [{ type: 'string', format: 'uuid' }, 'nope', 'format', '(other text)'],
    [{ type: 'string', format: 'uuid' }, '', 'format', ''],
    [{ minimum: 1 }, 0, 'minimum', 'number'],
    [{ pattern: '^a' }, 'b', 'pattern', 'string'],
    [{ oneOf: [{ minimum: 0 }, { maximum: 9 }] }, 5, 'oneOf', 'number'],
    [{ anyOf: [{ enum: ['a'] }, integer] }, 'b', 'enum', 'b'],
    [{ const: 'a' }, 'b', 'enum', 'b'],
    [{ writeOnly: true }, 'a', 'writeOnly', 'string'],
  ])('for %j and %j', (schema, x, rule, found) => {
    expect(accepted(withField(schema), [answer({ x })])).toEqual([entry(FIELD, rule, found)]);
  });

  test.each([
    ['archived', 'archived'],
    ['ecdsa-sha2-nistp256', 'ecdsa-sha2-nistp256'],
    ['v1beta1', 'v1beta1'],
    [7, '7'],
    ['7', '"7"'],
    [true, 'true'],
    [null, 'null'],
    ['string', '"string"'],
    ['(uuid)', '"(uuid)"'],
    [{}, 'object'],
    ['0b9f5c1e-4a57-4c3e-9d0a-6f1f0c2b7a11', '(uuid)'],
    ['2024-02-29T10:00:00Z', '(time)'],
    [1709200800, '(long number)'],
    ['user-920c35a1', 'user-(id)'],
    ['1.2.3', '1.2.3'],
    ['http://localhost:4100', '(address)'],
    ['word '.repeat(9), '(long text)'],
  ])('for %j outside an enum', (x, found) => {
    const document = withField({ enum: ['a'] });
    const entries = accepted(document, [answer({ x })]);
    expect(entries).toEqual([entry(FIELD, 'enum', found)]);
    expect(faults(answer({ x: 'other' }), accepting(document, entries))).toHaveLength(1);
  });

  test('is never a secret, as a value or as a key', () => {
    const request = { headers: { authorization: 'Bearer open-sesame' } };
    const document = withField({ enum: ['a'] }, { additionalProperties: false });
    const response = answer({ x: 'open-sesame', 'open-sesame': 1 }, { request });
    expect(accepted(document, [response])).toEqual([
      entry(USER, 'additionalProperties', '(secret)'),
      entry(FIELD, 'enum', '(secret)'),
    ]);
    const lost = answer({}, { url: '/b/open-sesame', request });
    expect(accepted(document, [lost])).toEqual([entry('/b/*', 'path', 'GET')]);
    expect(JSON.stringify(newIn(document, [response, lost]))).not.toContain('open-sesame');
  });

  test('is the type, past ten values at one place', () => {
    const responses = [...'bcdefghijklmnop'].map((x) => answer({ x }));
    const document = withField({ enum: ['a'] });
    expect(accepted(document, responses.slice(0, 10))).toHaveLength(10);
    for (const some of [responses.slice(0, 11), responses]) {
      expect(accepted(document, some)).toEqual([entry(FIELD, 'enum', 'string')]);
    }
    const earlier = entriesFor(document, responses.slice(0, 8));
    expect(entriesFor(document, responses.slice(0, 11), {}, earlier)).toEqual([entry(FIELD, 'enum', 'string')]);
  });

  test('for a key is its name', () => {
    const document = withField(text, { required: ['x', 'y'] });
    expect(accepted(document, [answer({ other: 1 })], { extraKeys: 'reject' })).toEqual([
      entry(USER, 'additionalProperties', 'other'),
      entry(USER, 'required', 'y'),
      entry(FIELD, 'required', 'x'),
    ]);
  });

  test('for an unknown tag is the tag, at the place of the union', () => {
    const pet = { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind' } };
    const member = objectOf({ kind: text }, { required: ['kind'] });
    const document = documentOf(listOf(pet), { Cat: member, Dog: { ...member } });
    expect(accepted(document, [answer([{ kind: 'Eel' }])])).toEqual([
      entry(`${MEDIA}/schema/items`, 'discriminator', 'Eel'),
    ]);
  });

  test('for a missing tag is none, which no entry for a member excuses', () => {
    const member = (kind) => objectOf({ kind: { enum: [kind] }, age: integer }, { required: ['kind'] });
    const schema = objectOf({ cat: ref('Cat'), pet: { oneOf: [ref('Cat'), ref('Dog')] } });
    const document = documentOf(schema, { Cat: member('cat'), Dog: member('dog') });
    const pet = `${MEDIA}/schema/properties/pet`;
    expect(accepted(document, [answer({ pet: {} })])).toEqual([entry(pet, 'discriminator', '(none)')]);
    const others = [...accepted(document, [answer({ cat: {} })]), entry(pet, 'discriminator', 'string')];
    expect(faults(answer({ pet: { age: 'old' } }), accepting(document, others))).toEqual([
      '/body/pet/kind: missing key, expected "cat" or "dog"',
    ]);
  });
});

describe('the rest of an exchange', () => {
  const parameters = [
    { name: 'limit', in: 'query', schema: { type: 'integer', maximum: 9 } },
    { name: 'X-Key', in: 'header', required: true, schema: text },
  ];
  const ok = { ...content(objectOf({})), headers: { 'X-Count': { required: true, schema: integer } } };
  const get = { parameters, responses: { 200: ok, 202: {} } };
  const post = { requestBody: { required: true, ...content(objectOf({})) }, responses: { 202: {} } };
  const document = { openapi: '3.0.3', servers: [{ url: '/v1' }], paths: { '/users/{id}': { get, post } } };
  const GET = '#/paths/~1users~1{id}/get';
  const call = (parts) => ({
    method: 'GET',
    url: '/v1/users/7',
    status: 202,
    headers: {},
    request: { headers: { 'x-key': 'a' } },
    ...parts,
  });
  const counted = { ...JSON_TYPE, 'x-count': '1' };

  test.each([
    [{ status: 403 }, entry('GET /users/{id}', 'status', '403')],
    [{ method: 'PUT' }, entry('/users/{id}', 'method', 'PUT')],
    [{ url: '/v1/users/ada/keys/19/v2' }, entry('/users/{id}/keys/*/v2', 'path', 'GET')],
    [{ url: '/v1/mail/ada@example.com/@all' }, entry('/mail/*/@all', 'path', 'GET')],
    [{ url: '/v1/**' }, entry('/%2A%2A', 'path', 'GET')],
    [{ headers: JSON_TYPE, body: {} }, entry(`${GET}/responses/202`, 'body', 'application/json')],
    [
      { status: 200, headers: { ...counted, 'content-type': 'text/html; charset=utf-8' }, text: 'Hi' },
      entry(`${GET}/responses/200`, 'mediaType', 'text/html'),
    ],
    [
      { status: 200, headers: JSON_TYPE, body: {} },
      entry(`${GET}/responses/200/headers/X-Count`, 'required', 'x-count'),
    ],
    [{ status: 200, headers: counted }, entry(`${GET}/responses/200/content/application~1json`, 'required', 'body')],
    [
      { status: 200, headers: counted, text: '{' },
      entry(`${GET}/responses/200/content/application~1json`, 'malformed', 'application/json'),
    ],
    [{ url: '/v1/users/7?limit=10' }, entry(`${GET}/parameters/query:limit`, 'maximum', 'number', 'request')],
    [{ url: '/v1/users/7?limit=all' }, entry(`${GET}/parameters/query:limit`, 'type', 'string', 'request')],
    [{ url: '/v1/users/7?page=1' }, entry('GET /users/{id}', 'parameters', 'page', 'request')],
    [{ request: { headers: {} } }, entry(`${GET}/parameters/header:X-Key`, 'required', 'x-key', 'request')],
    [
      { method: 'POST', request: { headers: { 'content-type': 'text/csv' }, text: 'a' } },
      entry('POST /users/{id}', 'mediaType', 'text/csv', 'request'),
    ],
  ])('%j', (parts, expected) => {
    expect(accepted(document, [call(parts)], { extraKeys: 'reject' })).toEqual([expected]);
  });

  test('other credentials do not excuse none', () => {
    const securitySchemes = { token: { type: 'http', scheme: 'bearer' } };
    const secured = { ...document, security: [{ token: [] }], components: { securitySchemes } };
    const response = call({ request: { headers: { 'x-key': 'a', authorization: 'Token open-sesame' } } });
    const entries = accepted(secured, [response], { security: true });
    expect(entries).toEqual([entry('GET /users/{id}', 'security', 'Token', 'request')]);
    expect(faults(call({}), accepting(secured, entries, { security: true }))).toHaveLength(1);
  });

  test.each([
    ['/users/*/keys', { '/v1/users/ada/keys': true, '/v1/users/ada/keys/1': false }],
    ['/oauth2/keys', { '/v1/oauth2/keys': true, '/v1/oauth2/keys/': true, '/v1/oauth3/keys': false }],
    ['/users/**', { '/v1/users/ada/keys/1': true, '/v1/teams': false }],
  ])('a user may write %s', (at, verdicts) => {
    const api = accepting(document, [entry(at, 'path', 'GET')]);
    for (const [url, passes] of Object.entries(verdicts)) expect(faults(call({ url }), api).length === 0).toBe(passes);
    expect(faults(call({ url: '/v1/users/ada/keys', method: 'PUT' }), api)).toHaveLength(1);
    expect(faults(call({ status: 500 }), api)).toEqual(['/status: expected 200 or 202, got 500, with no body']);
  });
});

describe('the mend is in the dialect of the document', () => {
  const mendFor = (document, response) => newIn(document, [response])[0].mend;
  const swagger = {
    swagger: '2.0',
    paths: { '/a': { get: { responses: { 200: { schema: objectOf({ x: text }) } } } } },
  };
  const referring = (version) => documentOf(objectOf({ x: ref('Name') }), { Name: text }, version);

  test.each([
    [swagger, null, 'add x-nullable: true'],
    [withField(text), null, 'add nullable: true'],
    [referring('3.0.3'), null, 'put the $ref in an allOf, and nullable: true beside that'],
    [referring('3.1.0'), null, 'put its schema in an anyOf with { type: "null" }'],
    [withField(text, {}, '3.1.0'), null, 'write type: ["string", "null"]'],
    [withField({ enum: ['a'] }), 'b', 'add "b" to its enum'],
    [withField({ const: 'a' }, {}, '3.1.0'), 'b', 'write enum: ["a", "b"] in place of const'],
    [withField({ ...text, const: 'a' }, {}, '3.1.0'), null, 'put its schema in an anyOf with { type: "null" }'],
    [withField(text), 1.5, 'make its type number'],
    [withField(text, { required: ['x'] }), undefined, 'take "x" out of required'],
  ])('%#', (document, x, mend) => {
    expect(mendFor(document, answer({ x }))).toBe(`If the server is right, ${mend}`);
  });

  test('and there is none for a type that is not written at the place', () => {
    expect(mendFor(referring('3.0.3'), answer({ x: 1 }))).toBeNull();
    expect(mendFor(withField({ anyOf: [text, listOf(text)] }), answer({ x: 1 }))).toBeNull();
  });

  test('and gives a new status the body that came with it', () => {
    expect(
      [answer({}, { status: 404 }), answer(undefined, { status: 404 })].map((one) => mendFor(withField(text), one)),
    ).toEqual([
      'If the server is right, add "404" to its responses, with content for "application/json"',
      'If the server is right, add "404" to its responses',
    ]);
  });

  test('and names the response that a $ref leads to', () => {
    const paths = { '/a': { get: { responses: { 200: { $ref: '#/responses/Empty' } } } } };
    const document = { swagger: '2.0', paths, responses: { Empty: {} } };
    expect(mendFor(document, answer({}))).toBe('If the server is right, give #/responses/Empty a schema');
  });

  test('and takes the field of a Swagger form for the parameter that it is', () => {
    const parameters = ['a', 'b'].map((name) => ({ name, in: 'formData', type: 'string', required: true }));
    const document = { swagger: '2.0', paths: { '/a': { parameters, post: { responses: { 200: {} } } } } };
    const request = { headers: { 'content-type': 'application/x-www-form-urlencoded' }, text: 'a=1' };
    const [{ entry, mend }] = newIn(document, [answer(undefined, { method: 'POST', headers: {}, request })]);
    expect(mend).toBe('If the request is right, take out required: true');
    expect(recorded(() => accepting(document, [entry]))[0].accepted[0].state).toBe('unreached');
  });

  test('and well-known causes are named', () => {
    const file = { parameters: [{ name: 'name', in: 'path', schema: text }], responses: { 200: {} } };
    const files = { openapi: '3.0.3', paths: { '/files/{name}': { get: file }, '/jobs/:id': { get: file } } };
    const headers = { 'content-type': 'text/plain', 'x-powered-by': 'Express' };
    expect([
      mendFor(withField({ format: 'time' }), answer({ x: '10:30:00' })),
      mendFor(files, answer({}, { url: '/files/a/b' })),
      mendFor(files, answer({}, { url: '/jobs/7' })),
      mendFor(files, answer('OK', { url: '/files/a', headers })),
      mendFor(files, answer({}, { url: '/files/a', status: 500 })),
    ]).toEqual([
      'A time ends in an offset, such as Z. If the server is right, take out format: time',
      'If this is /files/{name}, give openApi() the option multiSegment: ["name"]',
      'If the server is right, write /jobs/:id as /jobs/{id}',
      "Express's res.sendStatus(200) sends the status's name as a body. res.status(200).end() sends none",
      null,
    ]);
  });
});
