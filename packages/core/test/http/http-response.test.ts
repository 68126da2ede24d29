import {
  absent,
  allOf,
  anyOf,
  coerce,
  conforms,
  lazy,
  optional,
  range,
  ratify,
  SchemaError,
  schema,
} from '@ratify/core';
import { judge } from '@ratify/core/adapter';
import { httpResponse } from '@ratify/core/http';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const found = {
  status: 200,
  headers: { 'Content-Type': 'application/json', ETag: '"v1"', Date: 'now' },
  text: '{"id":7}',
};
const messages = (response, parts, options) => ratify(response, httpResponse(parts), options).messages;

describe('headers', () => {
  test('ignore case and nothing else, and others are allowed whatever the options say', () => {
    expect(messages(found, { headers: { ETAG: String } }, { extraKeys: 'reject' })).toEqual([]);
    expect(messages(found, { headers: { content_type: String } })).toEqual([
      '/headers/content_type: missing key, expected String',
    ]);
  });

  test('may be optional or absent', () => {
    expect(messages(found, { headers: { age: optional(coerce.integer()), constructor: absent } })).toEqual([]);
    expect(messages(found, { headers: { etag: absent } })).toHaveLength(1);
  });

  test.for([
    ['allOf', allOf({ ETag: /v2/ }, { Date: String })],
    ['a Standard Schema', z.object({ etag: z.literal('v2') })],
    ['a predicate', (headers) => headers.etag === 'v2'],
  ])('may be described by %s', ([, headers]) => {
    expect(conforms(found, httpResponse({ headers }))).toBe(false);
    expect(conforms({ ...found, headers: { ...found.headers, ETag: 'v2' } }, httpResponse({ headers }))).toBe(true);
  });

  test('may be given as Headers, in which set-cookie is a list', () => {
    const headers = new Headers([
      ['Set-Cookie', 'a=1'],
      ['set-cookie', 'b=2'],
      ['vary', 'a'],
      ['vary', 'b'],
    ]);
    expect(messages({ status: 200, headers }, { headers: { 'set-cookie': [/^\w=\d$/], vary: 'a, b' } })).toEqual([]);
  });
});

describe('a wrong status', () => {
  const statusLine = (text, type = 'text/html') =>
    messages({ status: 500, headers: { 'content-type': type }, text }, { status: range(200, 299) })[0].replace(
      /.*got 500/,
      '',
    );

  test('quotes the start of the body, and no stack trace', () => {
    expect(statusLine('')).toBe(', with no body');
    expect(statusLine('a'.repeat(300))).toBe(`, with the body "${'a'.repeat(200)}"…`);
    expect(statusLine('<pre>Error: boom<br> &nbsp; &nbsp;at /srv/app.js:1')).toBe(
      ', with the body "<pre>Error: boom"…',
    );
    expect(statusLine('{"stack":"Error\\n    at /srv/app.js"}', 'application/json')).toBe(
      ', with the body {"stack":"Error…',
    );
    expect(statusLine('GIF89a', 'image/gif')).toBe(', with the body (6 bytes)');
  });

  test('leaves no part of the report valid, as nothing else was checked', () => {
    const report = ratify({ first: found }, { first: httpResponse({ status: 201, body: { id: String } }) });
    expect(report.messages).toEqual(['/first/status: expected 201, got 200, with the body { id: Number }']);
    expect(report.at('first', 'body', 'id').valid).toBe(false);
    expect(report.at('second').valid).toBe(true);
  });

  test('needs no body, which an unread response lacks', () => {
    expect(messages(new Response('a'), { status: 201 })).toEqual(['/status: expected 201, got 200']);
    expect(() => messages(new Response('a'), { body: String })).toThrow(
      new SchemaError(
        'The response cannot be checked: the body has not been read. Wrap the client with watch(), or pass the response to readResponse(). Both are in ratify-schema/http.',
      ),
    );
  });
});

test("the assertion's options reach the body", () => {
  expect(messages(found, { body: {} })).toEqual(['/body/id: unexpected key, holding 7']);
  expect(messages(found, { body: {} }, { extraKeys: 'allow' })).toEqual([]);
});

test('the diff has no neighbouring header, which could differ between runs', () => {
  expect(judge(found, httpResponse({ headers: { etag: 'v2' } })).diff().actual).toBe(
    '{\n  headers: {\n    etag: "\\"v1\\"",\n  },\n}',
  );
});

test('a union that no status fits is one mismatch', () => {
  expect(ratify(found, anyOf(httpResponse({ status: 201 }), httpResponse({ status: 404 }))).message).toBe(
    'Response does not conform to the schema (1 mismatch)\n\n  (root): expected httpResponse({ status: 201 }) or httpResponse({ status: 404 }), got a response (200)',
  );
});

test('it prints as its source, and equals one that is built the same way', () => {
  const made = httpResponse({ body: { id: Number }, status: 200 });
  expect(String(made)).toBe('httpResponse({ status: 200, body: { id: Number } })');
  expect(made.equals(httpResponse({ status: 200, body: { id: Number } }))).toBe(true);
  expect(httpResponse({ body: () => true }).equals(httpResponse({ body: () => false }))).toBe(false);
});

test('a lazy part may name a schema that is defined later', () => {
  const made = httpResponse({ body: lazy(() => later) });
  const later = schema({ id: Number });
  expect(conforms(found, made)).toBe(true);
});

test.for([
  [[{}], 'httpResponse(): its argument must be an object with at least one of status, headers and body, got {}.'],
  [[{ stauts: 200 }], 'httpResponse(): unknown option "stauts". Did you mean "status"?'],
  [
    [{ body: undefined }],
    'httpResponse(): body is undefined. Check for a mistyped name, or write anything to accept any value.',
  ],
  [
    [{ status: '200' }],
    "httpResponse(): status must be a schema of a number, such as 200, [200, 201] or range(200, 299), got '200'.",
  ],
  [[{ headers: String }], 'httpResponse(): headers must be a schema of an object, such as { etag: String }.'],
  [[{ status: 200 }, {}], 'httpResponse(parts) was given 1 argument too many. Options belong to the assertion.'],
])('httpResponse refuses %j', ([args, message]) => {
  expect(() => httpResponse(...args)).toThrow(new SchemaError(message));
});

const ADVICE =
  "Pass the client's whole response, not its body. For another client, pass { method, url, status, headers, body }";

test.for([
  [Promise.resolve(found), 'a promise. Await it first'],
  [undefined, `undefined. ${ADVICE}`],
  ['text', `a string. ${ADVICE}`],
  [[found], `an array. ${ADVICE}`],
  [{ id: 7 }, `an object with no status code. ${ADVICE}`],
  [{ status: 404, title: 'Not found' }, `an object with the key "title". ${ADVICE}`],
  [{ status: 200, request: { data: 1 } }, `an object with the key "request.data". ${ADVICE}`],
  [Object.assign(new Error('404'), { response: new Response() }), 'an object that holds one. Pass its .response'],
])('what is not a response is refused: %o', ([value, what]) => {
  expect(() => conforms(value, httpResponse({ status: 200 }))).toThrow(
    new SchemaError(`Expected an HTTP response, got ${what}.`),
  );
});
