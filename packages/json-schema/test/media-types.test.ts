import { conforms } from '@ratify/core';
import { describe, expect, test } from 'vitest';
import { apiWith, content, exchange, integer, listOf, objectOf, text } from './exchanges';
import { faults } from './faults';

const user = objectOf({ id: integer }, { required: ['id'] });
const answering = (schema, type) => apiWith({ responses: { 200: content(schema, type) } });
const answer = (type, body) => exchange({ status: 200, headers: { 'content-type': type }, text: body });

describe('a range of media types that covers JSON', () => {
  test.each([
    ['*/*', user],
    ['application/*', listOf(user)],
    ['*/*', integer],
    ['*/*', { required: ['id'] }],
  ])('as %s with %j takes no bytes and no XML', (range, schema) => {
    const api = answering(schema, range);
    expect(
      [answer('application/pdf', '%PDF'), answer('application/xml', '<a/>')].flatMap((each) => faults(each, api)),
    ).toEqual([
      '/headers/content-type: expected "application/json", got "application/pdf", with the body (4 bytes)',
      '/headers/content-type: expected "application/json", got "application/xml", with the body "<a/>"',
    ]);
  });

  test('takes none in a request either', () => {
    const api = apiWith({ requestBody: content(user, '*/*') });
    const request = { headers: { 'content-type': 'application/octet-stream' }, text: 'oops' };
    expect(faults(exchange({ request }), api)).toEqual([
      '/request/headers/content-type: expected "application/json", got "application/octet-stream"',
    ]);
  });

  test.each([[undefined], [{}], [text], [{ ...text, format: 'binary' }], [{ ...text, format: 'byte' }]])(
    'takes any file where its schema is %j',
    (schema) => expect(faults(answer('application/pdf', '%PDF'), answering(schema, '*/*'))).toEqual([]),
  );

  test('leaves XML to its own entry', () => {
    const types = { '*/*': { schema: user }, 'application/xml': { schema: user } };
    const api = apiWith({ responses: { 200: { content: types } } });
    expect(faults(answer('application/xml', '<a/>'), api)).toEqual([]);
    expect(faults(answer('application/json', '{"id":1}'), api)).toEqual([]);
    expect(faults(answer('image/png', 'x'), api)).toEqual([
      '/headers/content-type: expected "application/json" or "application/xml", got "image/png", with the body (1 byte)',
    ]);
  });
});

test.each([
  'application/x-amz-json-1.0',
  'application/x-amz-json-1.1',
  'application/x-json',
  'text/x-json',
  'application/json-rpc',
  'application/csp-report',
])('%s is JSON', (type) => {
  const api = answering(user, type);
  expect(faults(answer(type, '{"id":1}'), api)).toEqual([]);
  expect(faults(answer(type, '{"id":"x"}'), api)).toEqual(['/body/id: expected an integer, got "x"']);
});

describe('YAML', () => {
  test.each(['application/yaml', 'application/x-yaml', 'text/yaml', 'application/openapi+yaml'])(
    'is parsed as %s',
    (type) => {
      const api = answering(user, type);
      expect(faults(answer(type, 'id: 1\n'), api)).toEqual([]);
      expect(faults(answer(type, 'id: "1"\n'), api)).toEqual(['/body/id: expected an integer, got "1"']);
    },
  );

  test.each([
    ['id: [1', 'expected well-formed YAML (one document), got "id: [1"'],
    ['id: 1\n---\nid: 2', 'expected well-formed YAML (one document), got "id: 1\\n---\\nid: 2"'],
    ['~', 'expected Object, got null'],
    ['', 'expected Object, got ""'],
  ])('fails as %j', (body, message) => {
    expect(faults(answer('application/yaml', body), answering(user, 'application/yaml'))).toEqual([
      `/body: ${message}`,
    ]);
  });

  test.each([[{}], [{ ...text, pattern: '^id' }]])('stays text for %j', (schema) => {
    expect(faults(answer('application/yaml', 'id: [1'), answering(schema, 'application/yaml'))).toEqual([]);
  });

  test('may be in hand as text or parsed', () => {
    const schema = answering(user, 'application/yaml').response('POST', '/a', 200);
    const bodies = ['id: 1', { id: 1 }, 'id: x', 'id: [1'];
    expect(bodies.map((body) => conforms(body, schema))).toEqual([true, true, false, false]);
  });
});

test("CSV under a list's schema has only its media type checked, and a string's schema holds its text", () => {
  expect(faults(answer('text/csv', 'id\n1\n'), answering(listOf(user), 'text/csv'))).toEqual([]);
  const parsed = exchange({ status: 200, headers: { 'content-type': 'text/csv' }, body: [{}] });
  expect(faults(parsed, answering(listOf(user), 'text/csv'))).toHaveLength(1);
  expect(faults(answer('text/csv', 'a'), answering(integer, 'text/csv'))).toHaveLength(1);
  expect(faults(answer('text/html', '<p>'), answering(listOf(user), 'text/csv'))).toHaveLength(1);
  expect(faults(answer('text/csv', 'id\n1\n'), answering(listOf(user), '*/*'))).toHaveLength(1);
  expect(faults(answer('text/csv', 'name\n'), answering({ ...text, pattern: '^id' }, 'text/csv'))).toHaveLength(1);
});

test('an empty body is not XML', () => {
  const api = answering(user, 'application/xml');
  expect(faults(answer('application/xml', ''), api)).toEqual(['/body: expected Object, got no body']);
  expect(faults(answer('application/xml', '<user/>'), api)).toEqual([]);
  expect(faults(answer('text/csv', ''), answering(listOf(user), 'text/csv'))).toEqual([]);
});

describe('a body that is a file', () => {
  const file = { type: 'string', format: 'binary', minLength: 2, maxLength: 4 };
  const lines = (type, body, schema = file) =>
    faults(exchange({ status: 200, headers: { 'content-type': type }, ...body }), answering(schema, type));
  const bytes = (...values) => ({ body: new Uint8Array(values) });

  test.each(['image/png', 'text/csv', 'application/json'])('has the length of its bytes as %s', (type) => {
    expect(lines(type, bytes(0xef, 0xbb, 0xbf, 0x31))).toEqual([]);
    expect(lines(type, bytes(0xef, 0xbb, 0xbf, 0x31, 0x32))).toEqual([
      '/body: expected a string of at most 4 characters, got a file of 5 bytes',
    ]);
  });

  test('may be given as text, be empty, or be in hand', () => {
    expect(lines('text/csv', { text: 'éé' })).toEqual([]);
    expect(lines('text/csv', { text: 'ééé' })).toHaveLength(1);
    expect(lines('image/png', bytes())).toHaveLength(1);
    const inHand = answering(file, 'image/png').response('POST', '/a', 200);
    const files = [new Uint8Array(4), new Blob(['1234']), new Uint8Array(5), new Blob(['12345'])];
    expect(files.map((one) => faults(one, inHand).length)).toEqual([0, 0, 1, 1]);
  });

  test('is held to a pattern, and in OpenAPI 3.1 needs no format', () => {
    expect(lines('application/pdf', { text: '%PDF-1.7' }, { pattern: '^%PDF' })).toEqual([]);
    expect(lines('application/pdf', { text: '<html>' }, { pattern: '^%PDF' })).toHaveLength(1);
  });

  test('is not held to the limits of text that would encode it', () => {
    expect(lines('image/png', bytes(0x89, 1, 2), { type: 'string', format: 'byte', maxLength: 2 })).toEqual([]);
  });

  test('is refused if only its parsed value is left', () => {
    expect(() => lines('application/json', { body: { a: 1 } })).toThrow("The body's schema describes its bytes");
  });
});
