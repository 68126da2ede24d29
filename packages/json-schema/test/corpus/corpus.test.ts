import { ratify, schema } from '@ratify/core';
import { httpResponse } from '@ratify/core/http';
import { jsonSchema, openApi } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../core/test/support/evaluate';
import { ENTRIES } from './entries';

const shop = new URL('shop.yaml', import.meta.url);
const json = { 'content-type': 'application/json' };
const circle = {};
circle.next = circle;

function answer(call, status, body, more) {
  const [method, url] = call.split(' ');
  return { method, url, status, headers: body === undefined ? {} : json, body, ...more };
}

const names = {
  jsonSchema,
  openApi,
  httpResponse,
  shop,
  api: openApi(shop),
  json,
  circle,
  ada: { id: 1, name: 'Ada' },
  answer,
  text: (call, status, type, text) => answer(call, status, undefined, { headers: { 'content-type': type }, text }),
  listed: (url, more) => answer(`GET ${url}`, 200, [], { headers: { ...json, 'x-total': '0' }, ...more }),
  made: (request) => answer('POST /v1/users', 201, undefined, { request }),
};

describe.for(Object.entries(ENTRIES))('%s', ([name, entries]) => {
  const results = () =>
    entries.map(([source, ...values]) => {
      const shape = schema(evaluate(source, names));
      return { source, shape, reports: values.map((value) => [value, ratify(evaluate(value, names), shape)]) };
    });

  // Users snapshot both texts, so a change to a line in these files breaks their tests.
  test('messages and printed schemas read as they always have', async () => {
    const sections = results().flatMap(({ source, shape, reports }) => [
      `## schema: ${source}\n${shape}\n`,
      ...reports.map(([value, { message, mismatches }]) => {
        const codes = mismatches.map(({ code }) => code).join(', ');
        return `# value: ${value}\n# codes: ${codes}\n${message}\n`;
      }),
    ]);
    await expect(sections.join('\n')).toMatchFileSnapshot(`${name}.txt`);
  });

  test('every value fails', () => {
    expect(results().flatMap(({ reports }) => reports.filter(([, { valid }]) => valid))).toEqual([]);
  });
});
