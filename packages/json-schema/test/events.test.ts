import { conforms } from '@ratify/core';
import { readResponse } from '@ratify/core/http';
import { describe, expect, test } from 'vitest';
import { HOT } from '../src/schema/check/engine-for';
import { apiWith, content, exchange, integer, listOf, objectOf, text } from './exchanges';
import { faults, heated } from './faults';

const TYPE = 'text/event-stream';
const user = objectOf({ id: { ...integer, format: 'int64' } }, { required: ['id'] });
const jsonOf = (contentSchema) => ({ ...text, contentMediaType: 'application/json', contentSchema });
const event = (data, name?) => objectOf({ data, ...(name && { event: { const: name } }) }, { required: ['data'] });
const streaming = (itemSchema, rest = {}) =>
  apiWith({ responses: { 200: { content: { [TYPE]: { itemSchema } } } }, ...rest });
const answer = (stream) => exchange({ status: 200, headers: { 'content-type': TYPE }, text: stream });
const lines = (api, ...events) => faults(answer(events.map((each) => `${each}\n\n`).join('')), api);

describe.each([
  ['contentSchema', jsonOf, 'expected a string in "JSON" format, got "oops"'],
  ['its own type', (schema) => schema, 'expected Object, got "oops"'],
])("an event's data that is JSON by %s", (_, described, notJson) => {
  const api = streaming(event(described(user)));

  test('is parsed and checked', () => {
    expect(lines(api, 'data: {"id":1}', 'data: {\ndata: "id":2}')).toEqual([]);
    expect(lines(api, 'data: {"id":"x"}', 'data: {}', 'data: oops', 'data: {"id":9223372036854775808}')).toEqual([
      '/body/0/data/id: expected an integer, got "x"',
      '/body/1/data/id: missing key, expected an integer',
      `/body/2/data: ${notJson}`,
      '/body/3/data/id: expected an integer in "int64" format, got 9223372036854775808',
    ]);
  });

  test('is checked in a long stream, in a list in hand, and in OpenAPI 3.0', async () => {
    const good = Array(HOT).fill('data: {"id":1}');
    expect(lines(api, ...good, 'data: {}')).toEqual([`/body/${HOT}/data/id: missing key, expected an integer`]);

    const { body } = await readResponse(answer('data: {"id":1}\n\ndata: {}\n\n'));
    expect(body).toEqual([{ data: '{"id":1}' }, { data: '{}' }]);
    expect(faults(body, heated(api.response('POST', '/a', 200)))).toEqual([
      '/1/data/id: missing key, expected an integer',
    ]);

    const responses = { 200: content(listOf(event(described(user))), TYPE) };
    expect(lines(apiWith({ responses, document: { openapi: '3.0.3' } }), 'data: {}')).toHaveLength(1);
  });

  test('follows the options and the flags', () => {
    const account = objectOf({ pin: { ...text, writeOnly: true } }, { required: ['pin'] });
    const closed = streaming(event(described(account)), { options: { extraKeys: 'reject' } });
    expect(lines(closed, 'data: {}', 'data: {"pin":"1"}', 'data: {"a":1}')).toEqual([
      '/body/1/data/pin: unexpected write-only key in a response',
      '/body/2/data/a: unexpected key, holding 1',
    ]);
  });

  test('may be one kind of event among others', () => {
    const mixed = streaming({ oneOf: [event(described(user), 'user'), event({ ...text, maxLength: 9 }, 'log')] });
    expect(lines(mixed, 'event: user\ndata: {"id":1}', 'event: log\ndata: {}', 'event: log\ndata: 7')).toEqual([]);
    expect(lines(mixed, 'event: user\ndata: {"id":"x"}')).toEqual(['/body/0/data/id: expected an integer, got "x"']);

    const ending = streaming(event({ oneOf: [described(user), { const: '[DONE]' }] }));
    expect(lines(ending, 'data: {"id":1}', 'data: [DONE]')).toEqual([]);
    expect(lines(ending, 'data: {"id":"x"}')).toHaveLength(1);
  });
});

test('data that is a string stays text', () => {
  expect(lines(streaming(event({ ...text, pattern: '^"' })), 'data: "a"')).toEqual([]);
  expect(lines(streaming(event({ ...jsonOf(user), contentMediaType: 'text/html' })), 'data: <p>')).toEqual([]);
  expect(lines(streaming(event({ ...jsonOf(user), contentEncoding: 'base64' })), 'data: e30=')).toEqual([]);
});

test('contentSchema is only a note outside an event stream, though both share the schema', () => {
  const shared = event(jsonOf(user));
  const api = apiWith({
    responses: { 200: { content: { [TYPE]: { schema: shared }, 'application/json': { schema: shared } } } },
  });
  expect(lines(api, 'data: {}')).toHaveLength(1);
  expect(conforms({ data: '{}' }, api.response('POST', '/a', 200))).toBe(true);
});

describe.each(['schema', 'itemSchema'])('a %s that describes what each event carries', (field) => {
  const carrying = (schema) => apiWith({ responses: { 200: { content: { [TYPE]: { [field]: schema } } } } });
  const chunk = objectOf({ type: { enum: ['delta'] }, id: { ...integer, format: 'int64' } });

  test('is held to its data', () => {
    expect(lines(carrying(chunk), 'event: a\nid: x\ndata: {"type":"delta","id":9223372036854775807}')).toEqual([]);
    expect(lines(carrying(chunk), 'data: {"type":7}', 'data: oops', 'data: {"id":9223372036854775808}')).toEqual([
      '/body/0/type: expected "delta", got 7',
      '/body/1: expected Object, got "oops"',
      expect.stringMatching(/^\/body\/2\/id: expected an integer in "int64" format/),
    ]);
    expect(lines(carrying(user), 'data: {"id":1}', 'data: {}')).toEqual([
      '/body/1/id: missing key, expected an integer',
    ]);
    expect(lines(carrying({ ...user, type: undefined }), 'data: {}')).toHaveLength(1);
    expect(lines(carrying(integer), 'data: 1', 'data: a')).toEqual(['/body/1: expected an integer, got "a"']);
  });

  test('may be a union that a discriminator chooses from, and repeat its tag as the name of the event', () => {
    const kind = (type, more) => objectOf({ type: { enum: [type] }, ...more }, { required: ['type', 'n'] });
    const members = [kind('text.delta', { n: integer, delta: text }), kind('text.done', { n: integer })];
    const api = carrying({ anyOf: members, discriminator: { propertyName: 'type' } });
    expect(lines(api, 'event: text.done\ndata: {"type":"text.done","n":1}', ': alive', 'data: [DONE]')).toEqual([]);
    expect(lines(api, 'data: {"type":7}', 'data: {"type":"text.delta","n":2,"delta":1}')).toEqual([
      '/body/0/type: expected "text.delta" or "text.done", got 7',
      '/body/1/delta: expected String, got 1',
    ]);
  });

  test('may have a key named data', () => {
    const api = carrying(objectOf({ type: { enum: ['delta'] }, data: user }));
    expect(lines(api, 'data: {"type":"delta","data":{"id":1}}', 'data: {"id":1}')).toEqual([]);
    expect(lines(api, 'data: {"type":7}', 'data: {"id":"x"}')).toEqual([
      '/body/0/type: expected "delta", got 7',
      '/body/1/data/id: expected an integer, got "x"',
    ]);
  });

  test.each([
    ['what it carries', user],
    ['the event', event(user)],
    ['the event, with contentSchema', event(jsonOf(user))],
  ])('or %s takes [DONE] at the end, and only there', (_, schema) => {
    expect(lines(carrying(schema), 'data: {"id":1}', 'data: [DONE]')).toEqual([]);
    expect(lines(carrying(schema), 'data: {}', 'data: [DONE]')).toHaveLength(1);
    expect(lines(carrying(schema), 'data: [DONE]', 'data: {"id":1}')).toHaveLength(1);
  });
});

test('events are UTF-8, whatever their header says', async () => {
  const headers = { 'content-type': `${TYPE}; charset=iso-8859-1` };
  const response = await readResponse(new Response('data: é\n\n', { headers }), { method: 'POST', url: '/a' });
  expect(faults(response, streaming(event({ const: 'é' })))).toEqual([]);
});
