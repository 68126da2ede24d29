import { conforms, ratify } from '@ratify/core';
import { openApi } from '@ratify/json-schema';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../core/test/support/runs';
import { apiWith, content, exchange, integer, JSON_TYPE, listOf, objectOf, text } from './exchanges';
import { faults, thrown } from './faults';

const REJECT = { extraKeys: 'reject' };
const SWAGGER = { swagger: '2.0' };
const FORM = 'application/x-www-form-urlencoded';

/** The response to a request that holds `sent` in that place. */
function sending(place, sent) {
  if (place === 'path') return exchange({ url: `/a/${sent}` });
  if (place === 'header') return exchange({ request: { headers: { Color: sent } } });
  return exchange(place === 'cookie' ? { request: { headers: { cookie: sent } } } : { url: `/a?${sent}` });
}

function taking(place, parameter, rest = {}) {
  const parameters = [{ name: 'color', in: place, required: true, ...parameter }];
  return apiWith({ path: place === 'path' ? '/a/{color}' : '/a', parameters, ...rest });
}

describe('each style', () => {
  // A schema that takes one value only shows that the text was read as exactly that.
  const schemas = [
    { ...integer, const: 7 },
    { ...listOf(integer), const: [1, 2] },
    objectOf({ R: integer, G: integer }, { const: { R: 1, G: 2 } }),
  ];
  const table = [
    ['path', 'simple', false, '7', '1,2', 'R,1,G,2'],
    ['path', 'simple', true, '7', '1,2', 'R=1,G=2'],
    ['path', 'label', false, '.7', '.1,2', '.R,1,G,2'],
    ['path', 'label', true, '.7', '.1.2', '.R=1.G=2'],
    ['path', 'matrix', false, ';color=7', ';color=1,2', ';color=R,1,G,2'],
    ['path', 'matrix', true, ';color=7', ';color=1;color=2', ';R=1;G=2'],
    ['query', 'form', false, 'color=7', 'color=1,2', 'color=R,1,G,2'],
    ['query', 'form', true, 'color=7', 'color=1&color=2', 'R=1&G=2'],
    ['query', undefined, undefined, 'color=7', 'color=1&color=2', 'R=1&G=2'],
    ['query', 'spaceDelimited', undefined, 'color=7', 'color=1%202', 'color=R%201%20G%202'],
    ['query', 'pipeDelimited', undefined, 'color=7', 'color=1%7C2', 'color=R|1|G|2'],
    ['query', 'deepObject', true, 'color=7', 'color[]=1&color[]=2', 'color%5BR%5D=1&color[G]=2'],
    ['header', undefined, undefined, '7', '1,2', 'R,1,G,2'],
    ['header', 'simple', true, '7', '1,2', 'R=1,G=2'],
    ['cookie', 'form', false, 'color=7', 'color=1,2', 'color=R,1,G,2'],
    ['cookie', undefined, undefined, 'color=7', 'color=1; color=2', 'R=1; G=2'],
    ['cookie', 'cookie', undefined, 'color=7', 'color=1; color=2', 'R=1; G=2'],
  ];

  test.each(table)('in the %s: %s, explode %s', (place, style, explode, ...written) => {
    for (const [index, schema] of schemas.entries()) {
      const api = taking(place, { style, explode, schema });
      expect(faults(sending(place, written[index]), api, REJECT)).toEqual([]);
      const others = [...written.filter((_, other) => other !== index), written[index].replace(/[17](?!C)/, '9')];
      for (const wrong of others) expect(faults(sending(place, wrong), api), wrong).not.toEqual([]);
    }
  });

  test.each([
    [undefined, 'color=1,2'],
    ['csv', 'color=1%2C2'],
    ['ssv', 'color=1+2'],
    ['tsv', 'color=1%092'],
    ['pipes', 'color=1|2'],
    ['multi', 'color=1&color=2'],
  ])("in Swagger's query and form: %s", (collectionFormat, sent) => {
    const parameter = { type: 'array', items: integer, enum: [[1, 2]], collectionFormat };
    const posted = (body) => exchange({ request: { headers: { 'content-type': FORM }, text: body } });
    const [query, form] = ['query', 'formData'].map((place) => taking(place, parameter, { document: SWAGGER }));
    expect([...faults(sending('query', sent), query), ...faults(posted(sent), form)]).toEqual([]);
    const wrong = collectionFormat === 'multi' ? 'color=1,2' : 'color=1&color=2';
    expect([conforms(sending('query', wrong), query), conforms(posted(wrong), form)]).toEqual([false, false]);
  });

  test("in Swagger's nested arrays", () => {
    const parameter = { type: 'array', collectionFormat: 'pipes', items: listOf(integer), enum: [[[1, 2], [3]]] };
    expect(faults(sending('path', '1,2|3'), taking('path', parameter, { document: SWAGGER }))).toEqual([]);
  });

  test('is shown by an example where the text is not in it', () => {
    const [scalar, list, object] = schemas;
    const cases = [
      ['query', { explode: false, schema: list }, 'color=1&color=2'],
      ['query', { explode: false, schema: object }, 'color=R,1,G'],
      ['query', { schema: object }, 'color={"R":1}'],
      ['path', { style: 'label', explode: true, schema: list }, '1,2'],
      ['path', { style: 'matrix', schema: scalar }, ';colour=7'],
      ['path', { style: 'matrix', explode: true, schema: list }, '1'],
      ['header', { explode: true, schema: object }, 'R,1'],
    ];
    expect(
      cases.flatMap(([place, parameter, sent]) => faults(sending(place, sent), taking(place, parameter))),
    ).toMatchInlineSnapshot(`
      [
        "/request/query/color: expected a value written as in "color=a,b", got "color=1&color=2"",
        "/request/query/color: expected a value written as in "color=key,value,key,value", got "color=R,1,G"",
        "/request/query/color: expected a value written as in "key=value&key=value", got "color={\\"R\\":1}"",
        "/request/path/color: expected a value written as in ".a.b", got "1,2"",
        "/request/path/color: expected a value written as in ";color=value", got ";colour=7"",
        "/request/path/color: expected a value written as in ";color=a;color=b", got "1"",
        "/request/headers/color: expected a value written as in "key=value,key=value", got "R,1"",
      ]
    `);
  });

  test('must be a known one', () => {
    expect(thrown(() => conforms(exchange(), taking('query', { style: 'csv' })))).toMatch(
      /^SchemaError: .*parameters\/0\/style/,
    );
  });
});

describe('text', () => {
  const only = (value) => ({ const: value });
  const deep = { style: 'deepObject' };

  test.each([
    [
      { schema: integer },
      ['color=-7', 'color=007'],
      ['color=1.5', 'color=', 'color', 'color=0x10', 'color=+7', 'color=1&color=2'],
    ],
    [
      { schema: { type: 'number' } },
      ['color=1.5', 'color=1e3'],
      ['color=NaN', 'color=Infinity', 'color=1e999', 'color=1,5'],
    ],
    [{ schema: { type: 'boolean' } }, ['color=true', 'color=false'], ['color=1', 'color=True', 'color']],
    [{ schema: { ...text, enum: ['7', 'true', 'null'] } }, ['color=7', 'color=true', 'color=null'], ['color=7.0']],
    [{ schema: { enum: [1, 'all'] } }, ['color=1', 'color=all'], ['color=2']],
    [{ schema: { anyOf: [{ ...integer, maximum: 5 }, only('12')] } }, ['color=5', 'color=12'], ['color=13']],
    [{ schema: { type: ['integer', 'null'] } }, ['color=1', 'color=', 'color=null'], ['color=a']],
    [{ schema: { minimum: 5 } }, ['color=5'], ['color=4']],
    [{ schema: integer, allowEmptyValue: true }, ['color=', 'color', 'color=1'], ['color=a']],
    [{ schema: only('a b&é+') }, ['color=a+b%26%C3%A9%2B'], ['color=a+b%26%C3%A9+']],
    [{ schema: only('100% é') }, ['color=100%+%C3%A9'], []],
    [{ schema: { ...listOf(text), const: ['a,b', 'c'] }, explode: false }, ['color=a%2Cb,c'], ['color=a,b,c']],
    [
      { schema: listOf({ enum: ['a,b', 'c'] }), explode: false },
      ['color=a%2Cb', 'color=c%2Cc', 'color='],
      ['color=a,b'],
    ],
    [{ schema: { ...listOf(text), maxItems: 1 }, explode: false }, ['color=a'], ['color=a,b']],
    [{ schema: listOf(integer) }, ['color='], ['', 'color=&color=']],
    [{ schema: { oneOf: [integer, objectOf({ a: integer })] } }, ['color=1', 'a=1'], ['']],
    [
      { schema: { ...listOf(integer), minItems: 1 } },
      ['color=1', 'color[]=1', 'color[0]=1&color[1]=2'],
      ['color=1,2', 'color=', 'color[]=soon'],
    ],
    [{ explode: false, schema: listOf(integer) }, ['color[]=1&color[]=2'], ['color%5B%5D=1&color%5B%5D=soon']],
    [{ schema: integer }, ['color=1&color[hue]=soon'], ['color=1&color[]=2']],
    [{ schema: objectOf({ max: integer }) }, ['color[max]=1', 'max=1'], ['color[max]=soon']],
    [
      { schema: { oneOf: [integer, { ...listOf(integer), minItems: 2 }] } },
      ['color=1', 'color=1&color=2'],
      ['color=a'],
    ],
    [{ schema: { type: 'array', prefixItems: [text, integer] }, explode: false }, ['color=1,1'], ['color=1,a']],
    [{ schema: objectOf({ a: listOf(integer) }) }, ['a=1', 'a=1&a=2', '', 'other=a'], ['a=a']],
    [{ schema: objectOf({ a: integer }, { required: ['a'] }) }, ['a=1'], ['']],
    [{ schema: { type: 'object', additionalProperties: integer } }, ['a=1&__proto__=2'], ['a=a', '__proto__=a']],
    [
      { ...deep, schema: objectOf({ price: objectOf({ max: integer }), ids: listOf(integer) }) },
      ['color[price][max]=1', 'color[ids]=1', 'color[ids][1]=1&color[ids][0]=2', 'color[ids]=1&color[ids]=2'],
      ['color[price][max]=a', 'color[price]=1&color[price][max]=1', 'color[ids][a]=1', 'color=1', ''],
    ],
    [
      {
        ...deep,
        schema: {
          oneOf: [
            objectOf({ a: integer, b: text }),
            objectOf({ a: text, b: integer, c: only('c') }, { required: ['c'] }),
          ],
        },
      },
      ['color[a]=1&color[b]=1'],
      ['color[a]=a&color[b]=b'],
    ],
    [
      content(objectOf({ a: integer })),
      ['color={"a":1}', 'color=%7B%7D'],
      ['color={"a":"1"}', 'color={a:1}', 'color='],
    ],
    [content(integer, 'text/plain'), ['color=1'], ['color=a']],
    [{}, ['color=anything'], ['']],
  ])('is read as %j says', (parameter, good, bad) => {
    const api = taking('query', parameter);
    expect([...good, ...bad].filter((sent) => faults(sending('query', sent), api).length === 0)).toEqual(good);
  });

  test('in a path keeps its plus signs, and may share a segment', () => {
    const parameters = [
      { name: 'name', in: 'path', schema: only('a+b/é.c') },
      { name: 'page', in: 'path', schema: integer },
      { name: 'rest', in: 'path', schema: only('x/y z') },
    ];
    const api = apiWith({ path: '/é/{name}:{page}/{rest+}', parameters, servers: [{ url: '/v1/{tenant}' }] });
    const urls = ['/v1/t/%C3%A9/a+b%2F%C3%A9.c:1/x/y%20z', '/é/a+b%2Fé.c%3A1/x/y%20z', '/é/a+b%2Fé.c:one/x/y%20z'];
    expect(urls.map((url) => faults(exchange({ url }), api))).toEqual([
      [],
      [],
      ['/request/path/page: expected an integer, got "one"'],
    ]);
  });

  test.each([
    ['path', { style: 'label', schema: { ...listOf(integer), const: [1, 2] } }, '.1.2'],
    ['path', { style: 'matrix', schema: only('') }, ';color'],
    ['path', { style: 'matrix', schema: only(7) }, '%3Bcolor%3D7'],
    ['path', content(only({ a: 1 })), '%7B%22a%22:1%7D'],
    ['cookie', { schema: only('a+b c=') }, 'x=1; color="a+b%20c="'],
    ['cookie', { style: 'cookie', schema: only('a%20') }, 'color=a%20'],
  ])('in the %s is read as %j says', (place, parameter, sent) => {
    expect(faults(sending(place, sent), taking(place, parameter))).toEqual([]);
  });
});

describe('a request', () => {
  const places = ['query', 'header', 'cookie'];
  const parameters = places.map((place) => ({ name: 'Need', in: place, required: true, schema: integer }));
  const requestBody = { required: true, ...content(objectOf({ id: { readOnly: true }, age: integer })) };
  const responses = { 204: {}, 302: {}, 400: {} };
  const api = apiWith({ parameters, requestBody, responses });
  const bare = exchange({ request: { headers: {}, body: undefined } });

  test('must have all that is required, as far as the client shows it', () => {
    expect(faults(bare, api)).toMatchInlineSnapshot(`
      [
        "/request/query/Need: missing key, expected an integer",
        "/request/headers/need: missing key, expected an integer",
        "/request/cookies/Need: missing key, expected an integer",
        "/request/body: expected Object, got no body",
      ]
    `);
    expect(faults(exchange({ url: '/a?Need=1' }), api)).toEqual([]);
  });

  test('is checked only if the server took it, and requests are not turned off', () => {
    expect([302, 400].map((status) => conforms({ ...bare, status }, api))).toEqual([false, true]);
    expect(faults(bare, apiWith({ parameters, requestBody, options: { requests: false } }))).toEqual([]);
  });

  test('has its body checked by its own media type', () => {
    const requests = [
      { headers: JSON_TYPE, body: { age: 1 } },
      { headers: JSON_TYPE, body: { id: 1, age: '1' } },
      { body: { age: '1' } },
      { headers: JSON_TYPE, text: '{' },
      { headers: { 'content-type': FORM }, text: 'age=1' },
      { headers: {}, text: '{}' },
    ];
    expect(requests.map((request) => faults(exchange({ request }), apiWith({ requestBody })))).toMatchInlineSnapshot(`
      [
        [],
        [
          "/request/body/id: unexpected read-only key in a request, holding 1",
          "/request/body/age: expected an integer, got "1"",
        ],
        [
          "/request/body/age: expected an integer, got "1"",
        ],
        [
          "/request/body: expected well-formed JSON, got "{"",
        ],
        [
          "/request/headers/content-type: expected "application/json", got "application/x-www-form-urlencoded"",
        ],
        [
          "/request/headers/content-type: expected "application/json", got no such header",
        ],
      ]
    `);
    expect(faults(exchange({ request: requests[0] }), apiWith({}))).toEqual([
      '/request/body: expected no body, got {"age":1}',
    ]);
    expect(faults(bare, apiWith({ requestBody: content(integer) }))).toEqual([]);
  });

  test("has the operation's parameter in place of the path's", () => {
    const limit = (maximum) => [{ name: 'limit', in: 'query', schema: { ...integer, minimum: 1, maximum } }];
    const post = { parameters: [{ $ref: '#/components/parameters/0' }], responses };
    const document = {
      openapi: '3.0.0',
      components: { parameters: limit(9) },
      paths: { '/a': { parameters: limit(1), post } },
    };
    expect(
      ['9', '10', '0'].flatMap((sent) => faults(exchange({ url: `/a?limit=${sent}` }), openApi(document))),
    ).toEqual([
      '/request/query/limit: expected an integer no more than 9, got 10',
      '/request/query/limit: expected an integer no less than 1, got 0',
    ]);
  });

  test('need not have the headers that OpenAPI 3 ignores as parameters', () => {
    const reserved = ['Accept', 'Content-Type', 'Authorization'].map((name) => ({
      name,
      in: 'header',
      required: true,
      type: 'string',
    }));
    const missing = (document) => faults(bare, apiWith({ parameters: reserved, document })).length;
    expect([missing({ openapi: '3.0.0' }), missing(SWAGGER)]).toEqual([0, 3]);
  });

  test('may have undocumented query parameters unless extra keys are rejected, and any header or cookie', () => {
    const api = apiWith({
      path: '/a?beta=true',
      document: { swagger: '2.0', securityDefinitions: { key: { type: 'apiKey', in: 'query', name: 'key' } } },
      parameters: [{ name: 'limit', in: 'query', type: 'integer' }],
    });
    const response = exchange({
      url: '/a?beta=true&key=k&limt=1&x=1&x=2',
      request: { headers: { a: 'b', cookie: 'a=b' } },
    });
    expect(faults(response, api)).toEqual([]);
    expect(ratify(response, api, REJECT).message).toMatchInlineSnapshot(`
      "Response to POST /a?beta=true (204) does not conform to the schema (2 mismatches)

        /request/query/limt: unexpected key, holding "1" (did you mean "limit"?)
        /request/query/x: unexpected key, holding ["1", "2"]

      Hint: to accept keys that the schema does not name, pass { extraKeys: 'allow' }."
    `);
  });

  test('gives a free-form object only the fields that nothing else owns', () => {
    const free = { name: 'counts', in: 'query', schema: { additionalProperties: integer } };
    const others = [
      { name: 'q', in: 'query', schema: text },
      { name: 'page', in: 'query', schema: objectOf({ sort: text }) },
      { name: 'f', in: 'query', style: 'deepObject' },
    ];
    const response = exchange({ url: '/a?q=a&sort=a&f[a]=a&b=a' });
    expect(faults(response, apiWith({ parameters: [free, ...others] }), REJECT)).toEqual([
      '/request/query/counts/b: expected an integer, got "a"',
    ]);
  });

  test.each([
    [content(objectOf({ a: integer }, { required: ['a'] }), FORM), ['a=1', 'a=1&key=k'], ['a=a', 'a=1&b=1', '']],
    [content(objectOf({ a: listOf(integer) }), FORM, { encoding: { a: { explode: false } } }), ['a=1,2'], ['a=1&a=2']],
    [content(objectOf({ a: integer })), ['%7B%22a%22%3A1%7D', '{"a":1}&key=k'], ['{"a":"1"}', 'a=1']],
    [content({ ...text, pattern: '^\\$' }, 'application/jsonpath'), ['%24.a'], ['a']],
  ])('has its whole query described by the querystring %j', (parameter, good, bad) => {
    const document = {
      openapi: '3.2.0',
      components: { securitySchemes: { key: { type: 'apiKey', in: 'query', name: 'key' } } },
    };
    const api = taking('querystring', parameter, { document });
    expect([...good, ...bad].filter((sent) => faults(sending('query', sent), api, REJECT).length === 0)).toEqual(good);
  });
});

describe('a form', () => {
  const address = objectOf({ zip: integer }, { required: ['zip'] });
  const json = { contentType: 'application/json' };

  test.each([
    [listOf(integer), undefined, ['a=1', 'a=1&a=2', 'a[]=1', 'a[0]=1&a[1]=2'], ['a=1,2', 'a=[1]', 'a[]=x']],
    [listOf(integer), { style: 'form', explode: false }, ['a=1,2'], ['a=1&a=2', 'a[]=1']],
    [listOf(text), { explode: false }, ['a=x,y'], ['a=x&a=y']],
    [listOf(integer), json, ['a=[1,2]', 'a=1&a=2'], ['a=["1"]']],
    [address, undefined, ['a={"zip":1}', 'a[zip]=1', 'zip=1'], ['a={"zip":"1"}', 'a={', 'a[zip]=x', 'zip=x']],
    [address, json, ['a={"zip":1}'], ['a[zip]=1', 'zip=1']],
    [address, { style: 'deepObject' }, ['a[zip]=1'], ['a={"zip":1}', 'zip=1']],
    [address, { style: 'form' }, ['zip=1'], ['a={"zip":1}', 'a[zip]=1']],
    [listOf(address), undefined, ['a={"zip":1}', 'a={"zip":1}&a={"zip":2}', 'a=[{"zip":1}]', 'a[0][zip]=1'], ['a={}']],
    [{ ...text, maxLength: 3 }, undefined, ['a=123', 'a={}', 'a='], ['a=1234', 'a=1&a=2']],
    [{ anyOf: [text, listOf(text)] }, { explode: false }, ['a=x', 'a=x,y'], ['a=x&a=y']],
  ])('has a field of %j with the encoding %j', (a, encoding, good, bad) => {
    const api = apiWith({
      requestBody: content(objectOf({ a }, { required: ['a'] }), FORM, { encoding: { a: encoding } }),
    });
    const posted = (sent) => exchange({ request: { headers: { 'content-type': FORM }, text: sent } });
    expect([...good, ...bad].filter((sent) => faults(posted(sent), api, REJECT).length === 0)).toEqual(good);
  });

  test('has a style only once it is written out', () => {
    const requestBody = content(objectOf({ a: listOf(text) }), FORM, { encoding: { a: { explode: false } } });
    const schema = apiWith({ requestBody }).request('POST', '/a');
    expect([{ a: ['x', 'y'] }, 'a=x,y', 'a=x&a=y'].map((form) => faults(form, schema))).toEqual([
      [],
      [],
      ['/a: expected a value written as in "a=a,b", got "a=x&a=y"'],
    ]);
  });

  test('is read as the member of a union that suits it', () => {
    const member = (kind, id, code) => objectOf({ kind: { const: kind }, id, code });
    const api = apiWith({
      requestBody: content({ oneOf: [member('a', integer, text), member('b', text, integer)] }, FORM),
    });
    const bodies = ['kind=a&id=1&code=1', 'kind=b&id=1&code=1', 'kind=b&id=1&code=x'];
    expect(bodies.map((body) => conforms(body, api.request('POST', '/a')))).toEqual([true, true, false]);
  });

  test("may have an empty field where Swagger's allowEmptyValue says so", async () => {
    const field = { name: 'id', in: 'formData', ...integer };
    const apis = [field, { ...field, allowEmptyValue: true }].map((one) =>
      apiWith({ parameters: [one], document: SWAGGER }),
    );
    const [empty, wrong] = [await uploading(['id', '']), await uploading(['id', 'a'])];
    expect(apis.flatMap((api) => [conforms(empty, api), conforms(wrong, api)])).toEqual([false, false, true, false]);
  });

  async function uploading(...entries) {
    const form = new FormData();
    for (const [name, value] of entries) form.append(name, value);
    const sent = new Response(form);
    return exchange({ request: { headers: sent.headers, body: await sent.arrayBuffer() } });
  }

  test('may hold files and JSON parts', async () => {
    const file = { ...text, format: 'binary', maxLength: 4 };
    const schema = objectOf({ id: integer, address, photo: file, scans: listOf({}) }, { required: ['photo'] });
    const api = apiWith({ requestBody: content(schema, 'multipart/form-data') });
    const png = (size) => new File([new Uint8Array(size).fill(0xff)], 'a.png', { type: 'image/png' });
    const part = (body) => new Blob([body], { type: 'application/json' });
    const good = await uploading(
      ['id', '1'],
      ['address', part('{"zip":1}')],
      ['photo', png(4)],
      ['scans', png(1)],
      ['scans', png(1)],
    );
    const named = await uploading(['address', new File(['{"zip":1}'], 'a.json')], ['photo', png(1)]);
    expect([...faults(good, api, REJECT), ...faults(named, api, REJECT)]).toEqual([]);
    const bad = [
      await uploading(['id', png(1)], ['address', part('{"zip":"1"}')], ['foto', png(1)]),
      await uploading(['photo', png(5)]),
    ];
    expect(bad.flatMap((response) => faults(response, api))).toMatchInlineSnapshot(`
      [
        "/request/body/id: expected an integer, got "(a file)"",
        "/request/body/address/zip: expected an integer, got "1"",
        "/request/body/photo: missing key, expected a string of at most 4 characters",
        "/request/body/photo: expected a string of at most 4 characters, got a file of 5 bytes",
      ]
    `);
  });

  test("is described by Swagger's formData", async () => {
    const parameters = [
      { name: 'file', in: 'formData', type: 'file', required: true },
      { name: 'id', in: 'formData', type: 'integer' },
    ];
    const api = apiWith({ parameters, document: { ...SWAGGER, consumes: ['application/json'] } });
    expect(faults(await uploading(['file', new File(['a'], 'a')], ['id', '1']), api, REJECT)).toEqual([]);
    expect(faults(await uploading(['id', 'a']), api)).toEqual([
      '/request/body/file: missing key, expected String',
      '/request/body/id: expected an integer, got "a"',
    ]);
    expect([{ file: new Blob([]), id: 1 }, { id: 1 }].map((body) => conforms(body, api.request('POST', '/a')))).toEqual(
      [true, false],
    );
  });
});

describe('any text at all', () => {
  const pieces = [
    'color',
    'R',
    '=',
    '&',
    ';',
    ',',
    '.',
    '|',
    '[',
    ']',
    '][',
    '%',
    '%2C',
    '%ff',
    '+',
    ' ',
    '"',
    '1',
    '{',
    '__proto__',
    'é',
  ];
  const noise = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 14 }).map((list) => list.join(''));
  const styles = {
    path: ['simple', 'label', 'matrix'],
    query: ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'],
    header: ['simple'],
    cookie: ['form', 'cookie'],
  };
  const places = Object.entries(styles).flatMap(([place, names]) => names.map((style) => [place, style]));
  // Whatever is sent, it cannot hold a 5.
  const five = { ...integer, const: 5 };
  const schemas = [five, { ...listOf(five), minItems: 1 }, objectOf({ R: five }, { required: ['R'] })];

  test.each(places)('in the %s, as %s, gives a mismatch and nothing else', (place, style) => {
    const apis = schemas.flatMap((schema) => [true, false].map((explode) => taking(place, { style, explode, schema })));
    const property = fc.property(noise, (sent) => apis.every((api) => faults(sending(place, sent), api).length > 0));
    fc.assert(property, runs(60));
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  test('in a form gives a mismatch and nothing else', () => {
    const encodings = [undefined, { style: 'deepObject' }, { explode: false }, { contentType: 'application/json' }];
    const forms = schemas.flatMap((color) =>
      encodings.map((encoding) => {
        const requestBody = content(objectOf({ color }, { required: ['color'] }), FORM, {
          encoding: { color: encoding },
        });
        return apiWith({ requestBody }).request('POST', '/a');
      }),
    );
    fc.assert(
      fc.property(noise, (sent) => forms.every((form) => faults(`color${sent}=1&${sent}`, form).length > 0)),
      runs(100),
    );
  });

  test('comes back as it was encoded', () => {
    const items = fc.array(fc.string({ unit: 'grapheme', minLength: 1, maxLength: 4 }), { minLength: 2, maxLength: 4 });
    const property = fc.property(items, (list) => {
      const schema = { ...listOf(text), const: list };
      const encoded = list.map((item) => encodeURIComponent(item).replaceAll('.', '%2E'));
      const cases = [
        ['query', { explode: false }, `color=${encoded.join(',')}`],
        ['query', {}, String(new URLSearchParams(list.map((item) => ['color', item])))],
        ['cookie', {}, encoded.map((item) => `color=${item}`).join('; ')],
        ['path', { style: 'label', explode: true }, `.${encoded.join('.')}`],
        ['path', { style: 'matrix', explode: true }, encoded.map((item) => `;color=${item}`).join('')],
      ];
      for (const [place, style, sent] of cases)
        expect(faults(sending(place, sent), taking(place, { ...style, schema }))).toEqual([]);
    });
    fc.assert(property, { ...runs(60), examples: [[['a,b', 'c.d', ';=&%+" ']]] });
  });

  test('may nest brackets without end', () => {
    const api = taking('query', { style: 'deepObject', schema: { additionalProperties: objectOf({}) } });
    expect(faults(sending('query', `color${'[a]'.repeat(20_000)}=1`), api)).toHaveLength(1);
  });
});
