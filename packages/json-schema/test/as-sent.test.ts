import { integer as anInteger, array, conforms, number, ratify } from '@ratify/core';
import { judge } from '@ratify/core/adapter';
import { httpResponse, readResponse } from '@ratify/core/http';
import { jsonSchema } from '@ratify/json-schema';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../core/test/support/runs';
import { HOT } from '../src/schema/check/engine-for';
import { apiWith, content, exchange, integer, listOf, objectOf } from './exchanges';
import { faults } from './faults';

const JSON_TYPE = 'application/json';
const answering = (schema, options?, type = JSON_TYPE) =>
  apiWith({ responses: { 200: content(schema, type) }, options });
const answer = (text, type = JSON_TYPE) => exchange({ status: 200, headers: { 'content-type': type }, text });

/** The mismatches of some text. They must be the same once the response is plain data. */
async function linesFor(schema, text, type?) {
  const found = faults(answer(text, type), schema);
  expect(faults(await readResponse(answer(text, type)), schema)).toEqual(found);
  return found;
}

describe('an integer past 2^53', () => {
  const int64 = { ...integer, format: 'int64' };
  const unique = { type: 'array', uniqueItems: true };

  test('equals the bigint of its own digits, and no other', () => {
    const schema = httpResponse({ body: { id: 9007199254740993n } });
    expect(['9007199254740993', '9007199254740992'].map((id) => faults(answer(`{"id":${id}}`), schema))).toEqual([
      [],
      ['/body/id: expected 9007199254740993n, got 9007199254740992'],
    ]);
  });

  test.each([
    [
      int64,
      '9223372036854775807',
      '9223372036854775900',
      ': expected an integer in "int64" format, got 9223372036854775900',
    ],
    [
      int64,
      '-9223372036854775808',
      '-9223372036854775809',
      ': expected an integer in "int64" format, got -9223372036854775809',
    ],
    [
      unique,
      '[18014398509481985, 18014398509481984]',
      '[18014398509481985, 18014398509481985.0]',
      '/1: duplicate of item 0, holding 18014398509481985',
    ],
    [
      unique,
      '[{"a":[18014398509481985]},{"a":[18014398509481984]}]',
      '[1e23, 100000000000000000000000]',
      '/1: duplicate of item 0, holding 100000000000000000000000',
    ],
    [
      { multipleOf: 5 },
      '18014398509481985',
      '18014398509481989',
      ': expected a number divisible by 5, got 18014398509481989',
    ],
    [
      { maximum: 2 ** 53 },
      '9007199254740992',
      '9007199254740993',
      ': expected a number no more than 9007199254740992, got 9007199254740993',
    ],
    [
      { exclusiveMaximum: 1e18 },
      '999999999999999999',
      '1000000000000000000',
      ': expected a number less than 1000000000000000000, got 1000000000000000000',
    ],
    [{ not: int64 }, '9223372036854775808', '9223372036854775807', expect.stringMatching(/, got 9223372036854775807$/)],
  ])('is judged by its digits against %j', async (schema, good, bad, line) => {
    expect(await linesFor(answering(schema), good)).toEqual([]);
    expect((await linesFor(answering(schema), bad)).map((each) => each.replace('/body', ''))).toEqual([line]);

    const hot = answering(listOf(schema));
    const rows = Array(HOT + 100).fill(schema.type === 'array' ? '[]' : schema.not ? '1e30' : '0');
    expect(conforms(answer(`[${rows}]`), hot)).toBe(true);
    expect([good, bad].map((last) => conforms(answer(`[${rows},${last}]`), hot))).toEqual([true, false]);
  });

  test.each([
    ['{"enum":[1234567890123456789]}', '1234567890123456789'],
    ['{"minimum":-9223372036854775808,"maximum":9223372036854775807}', '9223372036854775807'],
    [`{"maximum":${'9'.repeat(38)}}`, '9'.repeat(38)],
  ])('still meets %s, whose own digits were rounded', async (schema, text) => {
    expect(await linesFor(answering(JSON.parse(schema)), text)).toEqual([]);
  });

  test('is judged so in a literal, hot or not, and in a JSON Schema within one', async () => {
    const ids = httpResponse({ body: { ids: array(anInteger({ multipleOf: 5 }), { unique: true }) } });
    const small = Array.from({ length: 1000 }, (_, index) => index * 5);
    for (const before of ['', `${small},`]) {
      expect(await linesFor(ids, `{"ids":[${before}180143985094819850,180143985094819855]}`)).toEqual([]);
      expect(await linesFor(ids, `{"ids":[${before}180143985094819841]}`)).toEqual([
        expect.stringMatching(/^\/body\/ids\/\d+: expected .* 5, got 180143985094819841$/),
      ]);
    }
    const nested = httpResponse({ body: [{ id: jsonSchema(int64, { strict: true }) }] });
    expect(await linesFor(nested, '[{"id":9223372036854775807},{"id":9223372036854775808}]')).toEqual([
      '/body/1/id: expected an integer in "int64" format, got 9223372036854775808',
    ]);
  });

  test('stays a number, and equals the number that a test took from another body', async () => {
    const text = '{"id":1234567890123456789}';
    const { id } = JSON.parse(text);
    expect((await readResponse(answer(text))).body).toStrictEqual({ id });
    for (const schema of [id, number({ min: id, max: id }), (value) => value === id]) {
      expect(await linesFor(httpResponse({ body: { id: schema } }), text)).toEqual([]);
    }
    expect(ratify(answer(text), httpResponse({ body: { id: String } })).mismatches[0].actual).toBe(id);
  });

  test('is quoted by its digits within a container, an excerpt and a diff', async () => {
    const text = '{"id":1234567890123456789,"n":[1234567890123456788]}';
    const schema = httpResponse({ body: { id: Number, n: String } });
    expect(await linesFor(schema, text)).toEqual(['/body/n: expected String, got [1234567890123456788]']);
    expect(ratify({ ...answer(text), status: 400 }, httpResponse({ status: 201 })).messages).toEqual([
      `/status: expected 201, got 400, with the body ${text}`,
    ]);
    expect(ratify(answer(text), schema).toJSON().mismatches[0].actual).toBe('[1234567890123456788]');
    expect(judge(answer(text), schema).diff().actual).toMatch(/id: 1234567890123456789,\s+n: \[1234567890123456788\]/);
  });

  test('is judged so in a sequence and in a request', async () => {
    const type = 'application/x-ndjson';
    const tooLarge = 'expected an integer in "int64" format, got 9223372036854775808';
    expect(await linesFor(answering(int64, {}, type), '1\n\n9223372036854775808\n', type)).toEqual([
      `/body/1: ${tooLarge}`,
    ]);
    const request = { headers: { 'content-type': JSON_TYPE }, text: '9223372036854775808' };
    expect(faults(exchange({ request }), apiWith({ requestBody: content(int64) }))).toEqual([
      `/request/body: ${tooLarge}`,
    ]);
  });

  describe('as text', () => {
    const [largest, tooLarge] = ['9223372036854775807', '9223372036854775900'];
    const refusal = `expected an integer in "int64" format, got ${tooLarge}`;
    const inQuery = (schema, rest = {}) => ({ parameters: [{ in: 'query', name: 'k', schema, ...rest }] });
    const asBody = (type, text) => ({ request: { headers: { 'content-type': type }, text } });
    const FORM = 'application/x-www-form-urlencoded';

    test.each([
      ['/request/query/k', inQuery(int64), (n) => ({ url: `/a?k=${n}` })],
      ['/request/query/k/0', inQuery(listOf(int64)), (n) => ({ url: `/a?k=${n}` })],
      ['/request/query/k/1', inQuery(listOf(int64), { explode: false }), (n) => ({ url: `/a?k=${largest}%2C${n}` })],
      [
        '/request/query/k/id',
        inQuery(objectOf({ id: int64 }), { style: 'deepObject' }),
        (n) => ({ url: `/a?k[id]=${n}` }),
      ],
      [
        '/request/path/id',
        { path: '/{id}', parameters: [{ in: 'path', name: 'id', schema: int64 }] },
        (n) => ({ url: `/${n}` }),
      ],
      [
        '/headers/x-id',
        { responses: { 204: { headers: { 'X-Id': { schema: int64 } } } } },
        (n) => ({ headers: { 'x-id': n } }),
      ],
      ['/request/body/id', { requestBody: content(objectOf({ id: int64 }), FORM) }, (n) => asBody(FORM, `id=${n}`)],
      ['/request/body', { requestBody: content(int64, 'text/plain') }, (n) => asBody('text/plain', n)],
    ])('is judged by its digits at %s', (pointer, operation, sending) => {
      expect(faults(exchange(sending(largest)), apiWith(operation))).toEqual([]);
      expect(faults(exchange(sending(tooLarge)), apiWith(operation))).toEqual([`${pointer}: ${refusal}`]);
    });

    test('is no duplicate of its neighbour', () => {
      const api = apiWith(inQuery({ ...listOf(integer), uniqueItems: true }));
      expect(faults(exchange({ url: '/a?k=18014398509481985&k=18014398509481984' }), api)).toEqual([]);
      expect(faults(exchange({ url: '/a?k=18014398509481985&k=18014398509481985' }), api)).toEqual([
        '/request/query/k/1: duplicate of item 0, holding 18014398509481985',
      ]);
    });

    test('is quoted beside a bound', () => {
      expect(faults(exchange({ url: '/a?k=18014398509481985' }), apiWith(inQuery({ ...integer, maximum: 5 })))).toEqual(
        ['/request/query/k: expected an integer no more than 5, got 18014398509481985'],
      );
    });

    test('is not quoted if it is an API key', () => {
      const components = { securitySchemes: { key: { type: 'apiKey', in: 'query', name: 'k' } } };
      const api = apiWith({ ...inQuery(int64), document: { openapi: '3.1.0', components } });
      const report = ratify(exchange({ url: `/a?k=${tooLarge}` }), api);
      expect(report.messages).toEqual(['/request/query/k: expected a value that conforms, got a secret (not shown)']);
      expect(JSON.stringify(report)).not.toContain('92233720');
    });
  });

  test('gives way to a value that a test has put in its place', async () => {
    const data = await readResponse(answer('{"id":9223372036854775900}'));
    data.body.id = 2 ** 60;
    expect(faults(data, answering(objectOf({ id: int64 })))).toEqual([]);
  });

  test('is found among any other text', () => {
    const noise = fc.string({ unit: fc.constantFrom('"', '\\', ':', ',', ' ', '-', '9007199254740993') });
    const long = fc.bigInt(-(2n ** 70n), 2n ** 70n);
    fc.assert(
      fc.property(noise, fc.double({ noNaN: true, noDefaultInfinity: true }), long, (text, float, digits) => {
        const written = `[${JSON.stringify({ [text]: [text, float] })}, ${digits}]`;
        expect(faults(answer(written), answering({ prefixItems: [{}, { type: 'string' }] }))).toEqual([
          `/body/1: expected String, got ${digits}`,
        ]);
      }),
      runs(100),
    );
  });
});

describe('a repeated key', () => {
  const strict = answering({}, { strict: true });
  const repeated = (pointer) => `/body${pointer}: repeated key, which parsers read in different ways`;

  test.each([
    ['{"n":"x","n":1}', ['/n']],
    ['{"n":1,"n":1,"n":1}', ['/n']],
    ['{"n":1,"\\u006e":1}', ['/n']],
    ['[0,"],",{"a":{"b":[1,2],"":1,"" :2}},{"__proto__":1,"__proto__":2}]', ['/2/a/', '/3/__proto__']],
    ['{"a":{"n":1},"b":{"n":1},"n":"\\"n\\":1,\\\\","N":[{"n":"n"},{"n":"n"}]}', []],
  ])('in %s is a mismatch only under `strict`', async (text, pointers) => {
    expect(await linesFor(strict, text)).toEqual(pointers.map(repeated));
    expect(await linesFor(answering({}), text)).toEqual([]);
  });

  test('is found in the items of a stream', async () => {
    const streams = {
      'application/jsonl': ['{}\n{"n":1,"n":2}', '/1/n'],
      'text/event-stream': ['data: {"n":1,"n":2}\n\n', '/0/data/n'],
    };
    for (const [type, [text, pointer]] of Object.entries(streams)) {
      expect(await linesFor(answering({}, { strict: true }, type), text, type)).toEqual([repeated(pointer)]);
    }
  });

  test('is never found in what JSON.stringify wrote', () => {
    fc.assert(
      fc.property(fc.json(), (text) => conforms(answer(text), strict)),
      runs(200),
    );
  });
});

test('JSON under a media type that is accepted drift is judged as it was sent', () => {
  const accepted = [{ at: '#/paths/~1a/post/responses/200', in: 'response', rule: 'mediaType', found: 'text/plain' }];
  const api = answering(objectOf({ n: { format: 'int64' } }), { strict: true, drift: { version: 1, accepted } });
  expect(faults(answer('{"n":9223372036854775807}', 'text/plain'), api)).toEqual([]);
  expect(faults(answer('{"n":1,"n":9223372036854775808}', 'text/plain'), api)).toEqual([
    '/body/n: repeated key, which parsers read in different ways',
    '/body/n: expected an integer in "int64" format, got 9223372036854775808',
  ]);
});
