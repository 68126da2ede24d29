import { anyOf, assertConforms, conforms } from '@ratify/core';
import { openApi } from '@ratify/json-schema';
import { expect, test } from 'vitest';
import { readRecords } from '../../src/cli/run/read-records';
import { CHECKED_KINDS } from '../../src/record/drift-format';
import { measure } from '../coverage/measure';
import { content, JSON_TYPE, objectOf, text } from '../exchanges';
import { accepting, answer, documentOf, entry, MEDIA, recorded } from './recorded';

/** What a run has counted as checked, as `kind operation: count`. */
function checked(tests) {
  let counts = [];
  recorded((folder) => {
    tests();
    ({ counts } = readRecords(folder));
  });
  return counts
    .filter(({ key }) => CHECKED_KINDS.includes(key[1]))
    .map(({ key: [, kind, operation], count }) => `${kind} ${operation}: ${count}`);
}

const user = objectOf({ name: text });
const request = { headers: {} };
const answering = (response, rest?) => ({
  openapi: '3.1.0',
  paths: { '/a': { get: { responses: { 200: response }, ...rest } } },
});
const sent = (type, body) => answer(undefined, { headers: { 'content-type': type }, text: body, request });

test.each([
  ['an object', content(user), sent('application/json', '{}'), true],
  ['no body', {}, answer(undefined, { headers: {}, request }), true],
  ['a file', content(undefined, 'image/png'), sent('image/png', 'a'), true],
  ['text', content(text, 'text/plain'), sent('text/plain', 'a'), true],
  ['JSON with no schema', content(undefined), sent('application/json', '{}'), false],
  ['JSON with an empty schema', content({ description: 'A user' }), sent('application/json', '{}'), false],
  ['lines with no schema', content({}, 'application/x-ndjson'), sent('application/x-ndjson', '{}'), false],
  ['XML, which is not parsed', content(user, 'application/xml'), sent('application/xml', '<a/>'), false],
  ['a body that is drift', {}, sent('application/json', '{}'), false],
  ['a body whose schema is a mistake', content({ $ref: '#/lost' }), sent('application/json', '{}'), false],
])('whether a schema describes %s', (_, documented, response, isDescribed) => {
  expect(checked(() => assertConforms(response, openApi(answering(documented))))).toEqual([
    'response GET /a: 1',
    ...(isDescribed ? [] : ['undescribedBody GET /a: 1']),
  ]);
});

test('what a client did not show of a request is counted', () => {
  const document = answering(content(user), { requestBody: content(user) });
  const shown = { request: { headers: JSON_TYPE, body: {} } };
  expect(checked(() => assertConforms(answer({}, shown), openApi(document)))).toEqual(['response GET /a: 1']);
  expect(checked(() => assertConforms(answer({}), openApi(document)))).toEqual([
    'response GET /a: 1',
    'hiddenRequestHeaders GET /a: 1',
    'hiddenRequestBody GET /a: 1',
  ]);
  const unasked = { requests: false, security: false };
  expect(checked(() => assertConforms(answer({}), openApi(document, unasked)))).toEqual(['response GET /a: 1']);
});

test('a value in hand counts, and the making of its schema does not', () => {
  const tests = () => {
    const api = openApi(documentOf({}, { User: user }));
    api.schema('User');
    conforms({}, api.schema('User'));
    conforms({}, api.response('GET', '/a', 200));
  };
  expect(checked(tests)).toEqual(['value : 1', 'response GET /a: 1', 'undescribedBody GET /a: 1']);
});

test('a response that two documents are asked about counts once', () => {
  const either = () => anyOf(openApi({ openapi: '3.1.0', paths: {} }), openApi(documentOf(user)));
  expect(checked(() => assertConforms(answer({}, { request }), either()))).toEqual(['response GET /a: 1']);
});

test.each([
  ['new', [], { failed: 1 }, 0],
  ['accepted', [entry(`${MEDIA}/schema/properties/name`, 'type', 'null')], { failed: 0, drifted: 1 }, 1],
])('under both commands, a response covers only if its drift is accepted: %s', (_, accepted, counts, fields) => {
  const document = documentOf(objectOf({ id: text, name: text }));
  let coverage = { responses: [], fields: undefined };
  recorded(() => {
    coverage = measure(() => assertConforms(answer({ id: '', name: null }), accepting(document, accepted)));
  });
  expect(coverage.responses).toMatchObject([{ passed: 0, ...counts }]);
  expect(coverage.fields.covered.size).toBe(fields);
});
