import { ratify } from '@ratify/core';
import { jsonSchema, openApi } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';

const json = (schema) => ({ description: '', content: { 'application/json': { schema } } });
const apiOf = (openapi, properties, more = {}) =>
  openApi({
    openapi,
    paths: { '/a/{token}': { post: { responses: { 200: json({ $ref: '#/components/schemas/User' }) }, ...more } } },
    components: { schemas: { User: { type: 'object', properties } } },
  });
const answer = (body, more = {}) => ({
  method: 'POST',
  url: '/a/1',
  status: 200,
  headers: { 'content-type': 'application/json' },
  body,
  ...more,
});

describe('text that a schema marks is a secret', () => {
  test.for([{ format: 'password' }, { writeOnly: true }, { anyOf: [{ type: 'null' }, { format: 'password' }] }])(
    '%j',
    (mark) => {
      const schema = jsonSchema({ type: 'array', maxItems: 0, items: { type: 'object', properties: { pin: mark } } });
      expect(ratify([{ pin: '1234', name: 'Ada' }], schema).messages).toEqual([
        '(root): expected at most 0 items, got 1: [{ name: "Ada", pin: "[secret]" }]',
      ]);
    },
  );

  test('where a refusal echoes it, though the request is not checked', () => {
    const api = apiOf(
      '3.1.0',
      {},
      {
        parameters: [
          { name: 'token', in: 'path', required: true, schema: { type: 'string' } },
          { name: 'p', in: 'query', schema: { type: 'string', format: 'password' } },
        ],
        requestBody: json({ type: 'object', properties: { pin: { type: 'string', writeOnly: true } } }),
      },
    );
    const request = { body: { pin: 'third-one', name: 'fourth-one' } };
    const refusal = answer(['first-one second-one third-one fourth-one'], {
      status: 422,
      url: '/a/first-one?p=second-one',
      request,
    });
    expect(ratify(refusal, api).messages).toEqual([
      '/status: expected 200, got 422, with the body ["[secret] [secret] [secret] fourth-one"]',
    ]);
  });
});

test.for([
  ['/reset/V1StGXR8Z5jdHi6BmyT', '/reset/(id)'],
  ['/reset/V1S%2FtGXR8Z5jd%2BHi6BmyT%3D', '/reset/(id)'],
  ['/verify/ada%40example.com/493817', '/verify/(email)/(number)'],
  ['/v2/users/7/oauth2', '/v2/users/7/oauth2'],
])('the undocumented path %s is given as %s', ([url, shown]) => {
  const [failure, api] = [answer({}, { url }), apiOf('3.1.0', {})];
  const report = ratify(failure, api);
  expect(report.message).toBe(
    `Response does not conform to the schema (1 mismatch)\n\n  /url: expected a documented path, got "${shown}". The nearest is "/a/{token}"`,
  );
  expect(report.toJSON().mismatches[0].actual).toBe(shown);
  expect(ratify(failure, api, { showSecrets: true }).message).toContain(url);
});

describe('a hint gives the mend', () => {
  const hint = (version, schema, value) =>
    ratify(answer({ at: value }), apiOf(version, { at: schema })).message.split('\n\n')[2];

  test.for([
    [
      '3.0.3',
      { type: 'string' },
      null,
      'Hint: if the server is right, add nullable: true (at #/components/schemas/User/properties/at).',
    ],
    [
      '3.1.0',
      { type: 'string' },
      null,
      'Hint: if the server is right, write type: ["string", "null"] (at #/components/schemas/User/properties/at).',
    ],
    [
      '3.1.0',
      { type: 'string', format: 'date-time' },
      '2024-01-01T10:00:00',
      'Hint: a date-time ends in an offset, such as Z. If the server is right, take out format: date-time.',
    ],
    ['3.1.0', { type: 'string' }, 7, undefined],
  ])('in %s, for %j and %j', ([version, schema, value, text]) => {
    expect(hint(version, schema, value)).toBe(text);
  });
});
