import { conforms, nullable, ratify } from '@ratify/core';
import { readResponse } from '@ratify/core/http';
import { jsonSchema, openApi } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { apiWith, content, exchange, integer, JSON_TYPE, listOf, objectOf, text } from './exchanges';
import { faults, heated, thrown } from './faults';

const user = objectOf({ id: integer }, { required: ['id'] });
const answered = (type, parts) => exchange({ status: 200, headers: type ? { 'Content-Type': type } : {}, ...parts });
const answering = (response, rest = {}) => apiWith({ responses: { 200: response }, ...rest });

describe('a whole response', () => {
  const headers = { 'X-Rate-Limit': { schema: integer }, ETag: { required: true, schema: text } };
  const api = openApi({
    openapi: '3.0.3',
    servers: [{ url: '/v1' }],
    paths: {
      '/users': { post: { responses: { 303: {}, 400: content(objectOf({})) } } },
      '/users/{id}': {
        parameters: [{ name: 'id', in: 'path', required: true, schema: integer }],
        get: {
          parameters: [{ name: 'limit', in: 'query', schema: { ...integer, maximum: 100 } }],
          responses: { 200: { headers, ...content(user) }, 304: content(user), '4XX': {} },
        },
        head: { responses: { 200: content(user) } },
      },
      '/files/{path}': { get: { responses: { 200: {} } }, put: { responses: { 200: {} } } },
    },
  });
  const good = {
    method: 'get',
    url: 'http://localhost:3000/v1/users/7?limit=100',
    status: 200,
    headers: { ...JSON_TYPE, etag: '"1"', 'x-rate-limit': '9', 'x-other': 'a' },
    body: { id: 7 },
  };
  const page = { headers: { 'content-type': 'text/html; charset=utf-8' }, body: '<h1>Internal Server Error</h1>' };

  test('conforms when all its parts do', () => {
    expect(faults(good, api)).toEqual([]);
    expect(faults({ ...good, body: undefined, text: '{"id":7}' }, api, { extraKeys: 'reject' })).toEqual([]);
    expect(faults([good, { ...good, body: {} }], [api])).toEqual(['/1/body/id: missing key, expected an integer']);
  });

  test('has a line for each fault, under its operation', () => {
    const bad = {
      ...good,
      url: '/users/x?limit=500',
      headers: { ...JSON_TYPE, 'x-rate-limit': 'soon' },
      body: { id: '7' },
    };
    expect(ratify(bad, api).message).toMatchInlineSnapshot(`
      "Response to GET /users/{id} (200) does not conform to the schema (5 mismatches)

        /headers/x-rate-limit: expected an integer, got "soon"
        /headers/etag: missing key, expected String
        /body/id: expected an integer, got "7"
        /request/path/id: expected an integer, got "x"
        /request/query/limit: expected an integer no more than 100, got 500"
    `);
  });

  test('has one line for the first thing that is not documented', () => {
    const bad = { ...good, ...page, url: '/users/x?limit=500' };
    const changes = [
      { url: 'http://localhost:3000/v1/user/7?token=abc', method: 'PUT', status: 500 },
      { url: '/v2/user' },
      { url: '/v1/files/a/b.txt' },
      { url: '//users/users/7' },
      { method: 'PUT', status: 500 },
      { status: 500 },
      {},
      { headers: {} },
    ];
    expect(changes.map((change) => ratify({ ...bad, ...change }, api).message)).toMatchInlineSnapshot(`
      [
        "Response does not conform to the schema (1 mismatch)

        /url: expected a documented path, got "/v1/user/7". The nearest are "/users/{id}", "/users" and "/files/{path}"",
        "Response does not conform to the schema (1 mismatch)

        /url: expected a documented path, got "/v2/user". The nearest are "/users", "/files/{path}" and "/users/{id}", under "/v1"",
        "Response does not conform to the schema (1 mismatch)

        /url: expected a documented path, got "/v1/files/a/b.txt". The nearest are "/files/{path}", "/users/{id}" and "/users"

      Hint: if this is /files/{path}, give openApi() the option multiSegment: ["path"].",
        "Response does not conform to the schema (1 mismatch)

        /url: expected a documented path, got "//users/users/7". The nearest are "/users/{id}", "/files/{path}" and "/users", under "/v1"",
        "Response does not conform to the schema (1 mismatch)

        /method: expected GET or HEAD for "/users/{id}", got "PUT"",
        "Response to GET /users/{id} (500) does not conform to the schema (1 mismatch)

        /status: expected 200, 304 or 4XX, got 500, with the body "<h1>Internal Server Error</h1>"",
        "Response to GET /users/{id} (200) does not conform to the schema (1 mismatch)

        /headers/content-type: expected "application/json", got "text/html", with the body "<h1>Internal Server Error</h1>"",
        "Response to GET /users/{id} (200) does not conform to the schema (1 mismatch)

        /headers/content-type: expected "application/json", got no such header, with the body "<h1>Internal Server Error</h1>"",
      ]
    `);
  });

  test('may answer a bad request with an error', () => {
    expect(faults({ method: 'GET', url: '/users/x?limit=500', status: 400, headers: {} }, api)).toEqual([]);
  });

  test('has no body after HEAD or with a 304', () => {
    expect(faults({ ...good, method: 'HEAD', body: undefined }, api)).toEqual([]);
    expect(faults({ ...good, status: 304, headers: {}, body: {} }, api)).toEqual([]);
    expect(faults({ ...good, ...page, method: 'HEAD' }, api)).toHaveLength(1);
  });

  test('needs the body that is documented, and no other', () => {
    const cases = [
      { body: undefined },
      { body: undefined, headers: { etag: 'a' } },
      { body: undefined, text: '{"id":' },
      { ...page, status: 404 },
    ];
    expect(cases.flatMap((change) => faults({ ...good, ...change }, api))).toMatchInlineSnapshot(`
      [
        "/body: expected Object, got no body",
        "/body: expected Object, got no body",
        "/body: expected well-formed JSON, got "{\\"id\\":"",
        "/body: expected no body, got "<h1>Internal Server Error</h1>"",
      ]
    `);
  });

  test('is judged by the request that a redirect ended in', () => {
    const followed = { ...good, method: 'POST', redirected: true, request: { headers: JSON_TYPE, body: { id: 1 } } };
    expect(faults(followed, api)).toEqual([]);
    expect(ratify({ ...followed, body: {} }, api).message).toContain('Response to GET /users/{id} (200)');
    expect(ratify({ ...followed, url: '/users' }, api).message).toContain('Response to POST /users (200)');
    expect(thrown(() => conforms({ ...followed, method: 'PUT', url: '/files/a' }, api))).toMatchInlineSnapshot(
      `"SchemaError: A redirect was followed to "/files/a", and the client does not show whether with PUT or GET. Both are documented. Send the request with { redirect: 'manual' }, and check each response on its own."`,
    );
  });

  test('must be one, with its method and URL', () => {
    for (const value of [
      { id: 7 },
      Promise.resolve(good),
      { ...good, method: undefined },
      { ...good, url: undefined },
    ]) {
      expect(thrown(() => conforms(value, api))).toMatch(/^SchemaError: /);
    }
  });
});

test('the document is a schema like any other, and keeps its methods', () => {
  const api = openApi('docs/fixtures/openapi.yaml', { requests: false });
  const { schema } = api;
  expect(conforms({ city: 'London' }, schema('Address'))).toBe(true);
  expect(String(api)).toBe('openApi("docs/fixtures/openapi.yaml", {"requests":false})');
  expect(new Function('openApi', `return ${api}`)(openApi).equals(api)).toBe(true);
  expect(api.equals(openApi('docs/fixtures/openapi.yaml'))).toBe(false);
});

describe('the media type that was sent', () => {
  const types = ['*/*', 'application/*', 'application/*+json', 'application/json', 'application/json; v=2', 'text/*'];
  types.push('Application/Problem+JSON; charset=utf-8', 'text/csv; header=present');
  const api = answering({ content: Object.fromEntries(types.map((type) => [type, { schema: { const: type } }])) });

  test.each([
    ['application/json', 'application/json'],
    ['APPLICATION/JSON;charset=UTF-8', 'application/json'],
    ['application/json; V="2"; charset=utf-8', 'application/json; v=2'],
    ['application/json; v=3', 'application/json'],
    ['application/problem+json', 'Application/Problem+JSON; charset=utf-8'],
    ['application/vnd.api+json', 'application/*+json'],
    ['application/javascript', 'application/*'],
    ['text/csv', 'text/*'],
    ['model/gltf+json', '*/*'],
  ])('%s has the schema of %s', (sent, documented) => {
    expect(types.filter((body) => conforms(answered(sent, { body }), api))).toEqual([documented]);
  });

  test('must have the parameters that the document names', () => {
    const versioned = answering(content(user, 'application/json; v=2'));
    const sent = ['application/json; v=1; charset=utf-8', 'multipart/form-data; boundary=83xk'];
    expect(sent.flatMap((type) => faults(answered(type, { body: { id: 1 } }), versioned))).toMatchInlineSnapshot(`
      [
        "/headers/content-type: expected "application/json; v=2", got "application/json; v=1", with the body {"id":1}",
        "/headers/content-type: expected "application/json; v=2", got "multipart/form-data", with the body {"id":1}",
      ]
    `);
  });

  test('may be unstated only for a file of any type', () => {
    const unstated = answered(undefined, { text: '{"id":"a"}' });
    expect(conforms(unstated, answering(content(user, '*/*')))).toBe(false);
    expect(conforms(unstated, answering({ content: { '*/*': null } }))).toBe(true);
  });

  test('is one that Swagger produces', () => {
    const produce = (produces) => answering({ schema: user }, { document: { swagger: '2.0', produces } });
    const verdicts = (api) =>
      ['application/json', 'text/json'].map((type) => conforms(answered(type, { body: { id: 1 } }), api));
    expect([verdicts(produce(['application/json'])), verdicts(produce(undefined))]).toEqual([
      [true, false],
      [true, true],
    ]);
    expect(conforms(answered('text/html', { text: '<p>' }), produce(undefined))).toBe(false);
  });
});

describe('a body', () => {
  const event = objectOf({ event: { enum: ['tick'] }, data: text }, { required: ['event'] });
  const binary = { type: 'string', format: 'binary' };

  test.each([
    ['text/plain', { schema: { ...text, maxLength: 2 } }, 'ab', 'abc', '/body'],
    ['text/plain', { schema: { ...text, maxLength: 2 } }, '', 'abc', '/body'],
    ['text/plain', { schema: { ...text, minLength: 1 } }, '7', '', '/body'],
    ['text/plain', { schema: integer }, '7', 'seven', '/body'],
    ['text/plain', { schema: { oneOf: [integer, user] } }, '7', '{"id":7}', '/body'],
    ['application/xml', { schema: { ...text, pattern: '^<a' } }, '<a/>', '<b/>', '/body'],
    ['application/x-www-form-urlencoded', { schema: user }, 'id=7', 'id=a', '/body/id'],
    ['application/x-ndjson', { schema: user }, '{"id":1}\n{"id":2}\n', '{"id":1}\n{"id":"2"}\n', '/body/1/id'],
    ['application/x-ndjson', { schema: user }, '', '{"id":1}\n{', '/body'],
    ['application/jsonl', { schema: { ...listOf(user), maxItems: 1 } }, '{"id":1}', '{"id":1}\n{"id":2}', '/body'],
    ['application/jsonl', { itemSchema: listOf(integer) }, '[1]\n[2]', '1', '/body/0'],
    ['application/jsonl', { schema: { maxItems: 1 }, itemSchema: user }, '{"id":1}', '{"id":1}\n{"id":2}', '/body'],
    ['application/jsonl', { schema: listOf({}), itemSchema: user }, '{"id":1}', '{}', '/body/0/id'],
    ['application/json-seq', { itemSchema: user }, '\x1e{"id":1}\n', '\x1e{}\n', '/body/0/id'],
    ['application/json', { itemSchema: user }, '[{"id":1}]', '[{}]', '/body/0/id'],
    [
      'text/event-stream',
      { itemSchema: event },
      'event: tick\ndata: 1\n\n',
      'event: tock\ndata: 1\n\n',
      '/body/0/event',
    ],
    ['text/event-stream', { schema: event }, 'event: tick\ndata: 1\n\n', 'event: tock\ndata: 1\n\n', '/body/0/event'],
    [
      'text/event-stream',
      { schema: text, itemSchema: event },
      'event: tick\ndata: 1\n\n',
      'event: a\ndata: 1\n\n',
      '/body/0/event',
    ],
    ['text/event-stream', { schema: { ...text, pattern: '^data' } }, 'data: 1\n\n', 'id: 1\ndata: 1\n\n', '/body'],
  ])('of %s is held to %j', (type, media, good, bad, path) => {
    const api = answering({ content: { [type]: media } });
    expect(faults(answered(type, { text: good }), api)).toEqual([]);
    expect(faults(answered(type, { text: bad }), api)).toEqual([expect.stringMatching(`^${path}: `)]);
  });

  test.each([
    ['image/png', user, new Uint8Array([1])],
    ['image/png', binary, undefined],
    ['application/xml', user, '<user/>'],
    ['application/json', binary, { any: 'file' }],
    ['text/event-stream', text, [{ data: 'a' }]],
  ])('of %s against %j is checked only for its type', (type, schema, body) => {
    const api = answering(content(schema, type));
    expect([type, 'text/html'].map((sent) => conforms(answered(sent, { body }), api))).toEqual([true, false]);
  });

  test("whose text is gone cannot be held to a string's limits", () => {
    const api = answering(content({ ...text, maxLength: 9 }, 'application/x-ndjson'));
    expect(thrown(() => conforms(answered('application/x-ndjson', { body: [1] }), api))).toMatch(
      /^SchemaError: .*only its items/,
    );
  });

  test('may be described under components.mediaTypes', () => {
    const document = { openapi: '3.2.0', components: { mediaTypes: { User: { schema: user } } } };
    const api = answering({ content: { 'application/json': { $ref: '#/components/mediaTypes/User' } } }, { document });
    expect(faults(answered('application/json', { body: {} }), api)).toHaveLength(1);
    expect([{ id: 1 }, {}].map((body) => conforms(body, api.response('POST', '/a', 200)))).toEqual([true, false]);
  });

  test('must not hold a writeOnly key', () => {
    const api = answering(content(objectOf({ password: { writeOnly: true } })));
    expect(faults(answered('application/json', { body: { password: 'a' } }), api)).toEqual([
      '/body/password: unexpected write-only key in a response',
    ]);
  });
});

describe('a header', () => {
  const pair = objectOf({ a: integer, b: integer }, { required: ['a', 'b'] });

  test.each([
    [{ schema: { type: 'boolean' } }, 'true', 'yes'],
    [{ schema: { enum: ['a, b'] } }, 'a, b', 'a'],
    [{ schema: { enum: ['%20'] } }, '%20', '+'],
    [{ schema: listOf(integer) }, '1, 2', '1, a'],
    [{ schema: listOf(integer) }, ['1', '2'], ['1', 'a']],
    [{ schema: pair }, 'a,1,b,2', 'a=1,b=2'],
    [{ schema: pair, explode: true }, 'a=1, b=2', 'a,1,b,2'],
    [content(pair), '{"a":1,"b":2}', '{"a":1,"b":"2"}'],
    [{ type: 'array', items: integer, collectionFormat: 'pipes' }, '1|2', '1,2'],
  ])('that is %j', (header, good, bad) => {
    const api = answering({ headers: { 'X-Thing': header } });
    const verdicts = [good, undefined, bad].map((value) =>
      faults(answered(undefined, { headers: { 'x-thing': value } }), api),
    );
    expect(verdicts.map((lines) => lines.length > 0)).toEqual([false, false, true]);
  });

  test.each([
    [{ ...text, pattern: '^[ab]=' }],
    [{ ...listOf(text), maxItems: 2 }],
    [objectOf({ a: { pattern: '^1; Expires' }, b: integer }, { additionalProperties: false })],
  ])('named Set-Cookie is read as %j says', (schema) => {
    const api = answering({ headers: { 'Set-Cookie': { schema } } });
    const cookies = ['a=1; Expires=Wed, 09 Jun 2021 10:18:14 GMT', 'b=2'];
    const verdicts = [cookies, [...cookies, 'c=3']].map((list) =>
      conforms(answered(undefined, { headers: { 'set-cookie': list } }), api),
    );
    expect(verdicts).toEqual([true, false]);
  });

  test('named Set-Cookie is one text, with a line for each cookie, to its content', () => {
    const api = answering({ headers: { 'Set-Cookie': content({ pattern: '^a=1\nb=2$' }, 'text/plain') } });
    const verdicts = [['a=1', 'b=2'], ['a=1']].map((list) =>
      conforms(answered(undefined, { headers: { 'set-cookie': list } }), api),
    );
    expect(verdicts).toEqual([true, false]);
  });

  test('in a format that is not parsed need only be there, unless it is described as text', () => {
    const link = (schema) =>
      answering({ headers: { Link: { required: true, ...content(schema, 'application/linkset') } } });
    const linked = answered(undefined, { headers: { link: '</a>; rel="next"' } });
    const api = link(objectOf({}, { required: ['linkset'] }));
    expect([
      conforms(linked, api),
      conforms(answered(), api),
      conforms(linked, link({ ...text, maxLength: 1 })),
    ]).toEqual([true, false, false]);
  });

  test('named Content-Type is left to the content', () => {
    expect(faults(answered(), answering({ headers: { 'Content-Type': { required: true, schema: text } } }))).toEqual(
      [],
    );
  });
});

test('secrets are neither printed nor kept', () => {
  const secret = 'hunter2-hunter2';
  const short = { schema: { ...text, maxLength: 3 } };
  const places = ['header', 'query', 'cookie'];
  const securitySchemes = Object.fromEntries(
    places.map((place) => [place, { type: 'apiKey', in: place, name: 'Key' }]),
  );
  const api = answering(
    { headers: { 'Set-Cookie': short } },
    {
      document: {
        openapi: '3.1.0',
        components: { securitySchemes: { ...securitySchemes, broken: { $ref: '#/lost' } } },
      },
      parameters: places.map((place) => ({ name: 'Key', in: place, ...short })),
    },
  );
  const response = exchange({
    url: `/a?Key=${secret}`,
    status: 200,
    headers: { 'set-cookie': ['a=b', `session=${secret}`] },
    request: { headers: { key: secret, cookie: `Key=${secret}` } },
  });
  const reports = [
    response,
    { ...response, status: 401, text: `Bad key ${secret}`, headers: { 'content-type': 'text/plain' } },
  ].map((one) => ratify(one, api));
  expect(reports.flatMap((report) => report.messages)).toMatchInlineSnapshot(`
    [
      "/headers/set-cookie/1: expected a string of at most 3 characters, got a secret (not shown)",
      "/request/query/Key: expected a string of at most 3 characters, got a secret (not shown)",
      "/request/headers/key: expected a string of at most 3 characters, got a secret (not shown)",
      "/request/cookies/Key: expected a string of at most 3 characters, got a secret (not shown)",
      "/status: expected 200, got 401, with the body "Bad key [secret]"",
    ]
  `);
  expect(JSON.stringify(reports.map((report) => [report, report.mismatches, report.message]))).not.toContain('hunter2');
});

describe('the extraKeys option', () => {
  const strict = answering(content(user), {
    options: { extraKeys: 'reject' },
    document: { openapi: '3.1.0', components: { schemas: { User: user } } },
    requestBody: content(user),
  });
  const body = { id: 1, debug: true };

  test.each([
    ['a whole response', strict, answered('application/json', { body })],
    ['its query', strict, answered('application/json', { body: { id: 1 }, url: '/a?debug' })],
    ['response()', strict.response('POST', '/a', 200), body],
    ['request()', strict.request('POST', '/a'), body],
    ['schema()', strict.schema('User'), body],
  ])('holds for %s, unless the assertion has its own', (_, schema, value) => {
    expect(faults(value, schema)).toEqual([expect.stringContaining('/debug: unexpected key')]);
    expect(ratify(value, schema).message).toContain("pass { extraKeys: 'allow' }");
    expect(faults(value, schema, { extraKeys: 'allow' })).toEqual([]);
  });

  test('still holds once the check is hot', () => {
    const schema = strict.schema('User');
    for (let run = 0; run < 3000; run++) conforms({ id: run }, schema, run % 2 ? { extraKeys: 'allow' } : undefined);
    expect(conforms(body, schema)).toBe(false);
  });

  test('is checked, as is requests', () => {
    expect(
      [{ extraKeys: true }, { requests: 'no' }].map((options) => thrown(() => apiWith({ options }))),
    ).toMatchInlineSnapshot(`
      [
        "SchemaError: openApi(): "extraKeys" must be 'allow' or 'reject', got true",
        "SchemaError: openApi(): "requests" must be true or false, got "no"",
      ]
    `);
  });
});

describe('a body alone', () => {
  const form = 'application/x-www-form-urlencoded';
  const both = (body) => {
    const api = answering(body, { requestBody: body });
    return [(...rest) => api.response('POST', '/a', 200, ...rest), (...rest) => api.request('POST', '/a', ...rest)];
  };
  const formData = (fields) =>
    Object.entries(fields).reduce((data, [name, value]) => data.append(name, value) ?? data, new FormData());

  test.each([
    ['text/plain', { ...text, maxLength: 2 }, ['ab'], ['abc', 1, undefined, new Uint8Array(9)]],
    ['text/plain', integer, ['7', 7], ['a']],
    ['application/xml', user, [{ id: 1 }], ['<user/>']],
    ['image/png', { type: 'string', format: 'binary' }, [Buffer.from('a'), new Blob(['a']), 'a'], [{}, undefined]],
    ['application/msgpack', user, [{ id: 1 }], [Buffer.from('a')]],
    ['application/x-ndjson', user, [[{ id: 1 }], []], [[{}], { id: 1 }]],
    [
      form,
      user,
      [{ id: 7 }, { id: '7' }, 'id=7', new URLSearchParams('id=7')],
      [{ id: 'a' }, 'id=a', '', [], new URLSearchParams()],
    ],
    [
      'multipart/form-data',
      objectOf({ id: integer, file: text }),
      [formData({ id: 7, file: new Blob(['a']) })],
      [formData({ id: new Blob(['1']) }), new Date(0), new Map([['id', 'a']])],
    ],
  ])('that is documented only as %s has that schema', (type, schema, good, bad) => {
    for (const make of both(content(schema, type))) {
      expect([...good, ...bad].filter((value) => conforms(value, make()))).toEqual(good);
    }
  });

  test('has the schema of the media type that is named', () => {
    const media = { ...content({ const: 'a' }).content, ...content({ const: 'b' }, 'text/*').content };
    for (const make of both({ content: media })) {
      const taken = (options) => ['a', 'b'].filter((value) => conforms(value, make(options)));
      const choices = [
        undefined,
        {},
        { mediaType: 'application/json; charset=utf-8' },
        { mediaType: 'text/csv' },
        { mediaType: 'text/*' },
      ];
      expect(choices.map(taken)).toEqual([['a'], ['a'], ['a'], ['b'], ['b']]);
      expect(String(make({ mediaType: 'text/csv' }))).toMatch(/, \{ mediaType: "text\/csv" \}\)$/);
      expect(make({ mediaType: 'text/csv' }).equals(make())).toBe(false);
    }
  });

  test('needs a choice only where the schemas differ', () => {
    const [same] = both({ content: { 'text/csv': { schema: { ...text } }, 'text/html': { schema: { ...text } } } });
    expect(conforms('a', same())).toBe(true);
    const [response, request] = both({ content: { 'text/csv': { schema: text }, [form]: { schema: user } } });
    const calls = [
      () => response(),
      () => request({ mediaType: 'application/json' }),
      () => response({ mediaType: 'csv' }),
      () => response({ mediaType: 'text/csv', extraKeys: 'reject' }),
      () => response('text/csv'),
      () => apiWith({}).response('POST', '/a', 204, { mediaType: 'text/csv' }),
    ];
    expect(calls.map(thrown)).toMatchInlineSnapshot(`
      [
        "SchemaError: The 200 response of POST "/a" is not documented as JSON, only as "text/csv", "application/x-www-form-urlencoded". Choose one with { mediaType }",
        "SchemaError: The request of POST "/a" is not documented as "application/json", only as "text/csv", "application/x-www-form-urlencoded"",
        "SchemaError: response(method, url, status): expected a media type such as "text/csv", got "csv"",
        "SchemaError: response(method, url, status) takes no more arguments, got { extraKeys: "reject", mediaType: "text/csv" }",
        "SchemaError: response(method, url, status) takes no more arguments, got "text/csv"",
        "SchemaError: The 204 response of POST "/a" is not documented as "text/csv", as it has no body",
      ]
    `);
  });

  test('with one schema under several JSON types has the faults against that schema', () => {
    const media = () => ({ schema: listOf({ $ref: '#/components/schemas/User' }) });
    const types = ['text/plain', 'application/json', 'text/json', 'application/*+json'];
    const document = { openapi: '3.0.1', components: { schemas: { User: user } } };
    const api = answering({ content: Object.fromEntries(types.map((type) => [type, media()])) }, { document });
    expect(faults([{ id: 'a' }], api.response('POST', '/a', 200))).toEqual(['/0/id: expected an integer, got "a"']);
  });

  test('is never a whole response, even where the schema names its parts', async () => {
    const schema = objectOf({ status: integer, body: {} });
    const document = { openapi: '3.1.0', components: { schemas: { Reply: schema } } };
    const api = answering(content(schema), { document, requestBody: content(schema) });
    const response = await readResponse(Response.json({}));
    const schemas = [api.response('POST', '/a', 200), api.request('POST', '/a'), api.schema('Reply')];
    expect(schemas.map((one) => thrown(() => conforms(response, one)))).toMatchInlineSnapshot(`
      [
        "SchemaError: The schema describes a body, but the value is a whole response. Pass the body, or check the response with httpResponse({ body: schema }) from ratify-schema/http, or with what openApi() returns.",
        "SchemaError: The schema describes a body, but the value is a whole response. Pass the body, or check the response with httpResponse({ body: schema }) from ratify-schema/http, or with what openApi() returns.",
        "SchemaError: The schema describes a body, but the value is a whole response. Pass the body, or check the response with httpResponse({ body: schema }) from ratify-schema/http, or with what openApi() returns.",
      ]
    `);
    expect(schemas.map((one) => conforms({ status: 200, headers: {}, body: {} }, one))).toEqual([true, true, true]);
  });

  test('is refused a response in plain data that it would pass unread', () => {
    const schema = { type: 'object', properties: { id: integer } };
    const document = { openapi: '3.1.0', components: { schemas: { User: schema } } };
    const api = answering(content(schema), { document, requestBody: content(schema) });
    const response = answered('application/json', { body: { id: 'bad' } });
    const bodies = [api.response('POST', '/a', 200), api.request('POST', '/a'), api.schema('User')];
    for (const one of [...bodies, jsonSchema(schema), nullable(jsonSchema(schema)), heated(jsonSchema(schema))]) {
      expect(thrown(() => conforms(response, one))).toMatch(/^SchemaError: The schema describes a body, but/);
      expect(thrown(() => ratify(response, one))).toMatch(/^SchemaError: The schema describes a body, but/);
      expect(thrown(() => ratify([response], [one]))).toMatch(/^SchemaError: The schema describes a body, but/);
    }
  });

  test('may still have the form of a response', () => {
    const reply = { status: 200, headers: {}, body: { id: 'a' } };
    const user = { properties: { id: integer } };
    expect([
      conforms(reply, jsonSchema({ type: 'object' })),
      conforms(reply, jsonSchema({ properties: { id: integer, status: integer } })),
      conforms({ ...reply, took: 5 }, jsonSchema(user)),
      conforms({ reply }, { reply: jsonSchema(user) }),
      conforms(answered('application/json', { body: reply }), answering(content(user))),
    ]).toEqual([true, true, true, true, true]);
    expect(faults(reply, jsonSchema({ ...user, required: ['id'] }))).toEqual(['/id: missing key, expected an integer']);
  });

  test("that is supertest's {} gets advice where none is documented", () => {
    const api = apiWith({});
    expect([
      ...faults({}, api.response('POST', '/a', 204)),
      ...faults({}, api.request('POST', '/a')),
    ]).toMatchInlineSnapshot(`
      [
        "(root): expected no body, got {} (supertest gives {} for an empty body: assert on the whole response instead)",
        "(root): expected no body, got {}",
      ]
    `);
  });
});
