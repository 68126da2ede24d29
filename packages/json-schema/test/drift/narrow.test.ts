import { anyOf, assertConforms, conforms, ratify } from '@ratify/core';
import { openApi } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { ref } from '../documents';
import { content, integer, objectOf, text } from '../exchanges';
import { faults } from '../faults';
import { accepting, answer, documentOf, entriesFor, entry, MEDIA, newIn, recorded } from './recorded';

/** Which of some responses pass, once the drift of `seen` has been accepted. */
function passAfter(document, seen, responses) {
  const api = accepting(document, entriesFor(document, [seen]));
  return [seen, ...responses].map((response) => conforms(response, api));
}

describe('an entry excuses a server error only if it was made for one', () => {
  const responses = { 200: {}, 503: content(ref('Problem')), default: content(ref('Problem')) };
  const document = {
    openapi: '3.1.0',
    paths: { '/a': { get: { responses } }, '/lost': { get: { responses: { default: ref('Lost') } } } },
    components: { schemas: { Problem: objectOf({ code: integer }) } },
  };
  const html = { headers: { 'content-type': 'text/html' }, body: 'Oops' };

  test.each([
    ['an undocumented path', { url: '/b' }],
    ['an undocumented method', { method: 'PUT' }],
    ['a media type under default', html],
    ['a value in a shared schema', { body: { code: 'x' } }],
    ['a response that cannot be read', { url: '/lost' }],
  ])('%s', (_, parts) => {
    const [notFound, teapot, broken, timedOut] = [404, 418, 500, 504].map((status) => answer({}, { ...parts, status }));
    expect(passAfter(document, notFound, [teapot])).toEqual([true, true]);
    expect(entriesFor(document, [broken], {}, entriesFor(document, [notFound]))).toMatchObject([{ status: '5XX' }]);
    expect(passAfter(document, broken, [timedOut])).toEqual([true, true]);
    expect(entriesFor(document, [notFound], {}, entriesFor(document, [broken]))).toHaveLength(1);
  });

  test('which its place may show', () => {
    expect(entriesFor(document, [answer({}, { ...html, status: 503 })])).toEqual([
      entry('#/paths/~1a/get/responses/503', 'mediaType', 'text/html'),
    ]);
  });

  test('also for a body in hand', () => {
    const api = accepting(document, entriesFor(document, [answer({ code: 'x' }, { status: 500 })]));
    expect([500, 404].map((status) => conforms({ code: 'x' }, api.response('GET', '/a', status)))).toEqual([
      true,
      false,
    ]);
  });

  test('and is stale only by one', () => {
    const accepted = entriesFor(document, [answer({ code: 'x' }, { status: 500 })]);
    const stateAfter = (status) =>
      recorded(() => assertConforms(answer({ code: 1 }, { status }), accepting(document, accepted)))[0].accepted[0]
        .state;
    expect([404, 500].map(stateAfter)).toEqual(['unreached', 'unneeded']);
  });
});

test.each([
  ['/s3/12', '/s3/*', '/s3/345', '/admin/keys'],
  ['/oauth2/token', '/oauth2/token', '/oauth2/token/', '/oauth3/token'],
  ['/12/34', '/(id)/(id)', '/5/6', '/admin/keys'],
  ['/keys/kXqZvBwTrYpLmNjH', '/keys/*', '/keys/7', '/keys/7/8'],
  ['/cart;jsessionid=ABC', '/cart', '/cart;jsessionid=DEF', '/carts'],
])('the undocumented path %s is written %s', (seen, at, alike, other) => {
  const [first, ...others] = [seen, alike, other].map((url) => answer({}, { url }));
  expect(entriesFor(documentOf({}), [first])).toEqual([entry(at, 'path', 'GET')]);
  expect(passAfter(documentOf({}), first, others)).toEqual([true, true, false]);
});

test.each([
  ['date-time', '(no offset)', '2024-02-29T10:00:00', '2025-01-01 09:30:00.123', 'Invalid Date'],
  ['date-time', '(date)', '2024-02-29', '2025-01-01', '2024-02-29T10:00:00'],
  ['date-time', '(date and time)', '2024-02-29T10:00Z', '2025-01-01T09:30Z', '1709200800'],
  ['date-time', '(digits)', '1709200800', '0', 'never'],
  ['date-time', '(no digits)', 'never', 'soon', ''],
  ['date', '(other text)', '02/29/2024', '1 May 2025', 'NaN-NaN-NaN'],
  ['uri', '(path)', '/songs/1', '../a', '/songs/undefined'],
  ['uuid', '(other text)', '5be01c77', '12345678', '[object Object]'],
])('a miss of the format %s is kept as %s', (format, found, ...texts) => {
  const document = documentOf({ type: 'string', format });
  const [first, ...others] = texts.map((one) => answer(undefined, { text: JSON.stringify(one) }));
  expect(entriesFor(document, [first])).toEqual([entry(MEDIA, 'format', found)]);
  expect(passAfter(document, first, others)).toEqual([true, true, false]);
});

test('an extra key that looks generated is given by its kind', () => {
  const document = documentOf({ additionalProperties: false });
  const [first, ...others] = ['song_5be01c77', 'song_10802cca', 'user_5be01c77'].map((key) => answer({ [key]: 1 }));
  expect(newIn(document, [first])).toMatchObject([{ entry: { found: 'song_(id)' }, mend: null }]);
  expect(passAfter(document, first, others)).toEqual([true, true, false]);
});

test('the list does not advise documenting a leak', () => {
  const document = documentOf(objectOf({ pin: { writeOnly: true } }, { additionalProperties: false }));
  expect(newIn(document, [answer({ pin: 1, passwordHash: 'a' })]).map(({ mend }) => mend)).toEqual([null, null]);
});

describe('of two documents, the one that has the path is the judge', () => {
  const having = (path) => ({
    openapi: '3.1.0',
    info: { title: path },
    paths: { [path]: { get: { responses: { 200: content(objectOf({ id: integer, name: text })) } } } },
  });
  const [users, billing] = [having('/users'), having('/bills')];
  const bill = (parts) => answer({ id: 1 }, { url: '/bills', ...parts });
  const FAULTY = [
    ['a body', bill({ body: { name: null } })],
    ['a status', bill({ status: 404 })],
    ['a method', bill({ method: 'PUT' })],
    ['a media type', bill({ headers: { 'content-type': 'text/html' }, body: 'Hi' })],
  ];

  test.each(FAULTY)('with its message for %s', (_, response) => {
    const { message } = ratify(response, openApi(billing));
    expect(ratify(response, anyOf(openApi(users), openApi(billing))).message).toBe(message);
    expect(ratify(response, anyOf(openApi(billing), openApi(users))).message).toBe(message);
  });

  test.each(FAULTY)('with its drift for %s', (_, response) => {
    const found = recorded(() => assertConforms(response, anyOf(openApi(users), openApi(billing))));
    const byTitle = Object.fromEntries(found.map((one) => [one.title, one.new.map(({ entry }) => entry)]));
    expect(byTitle).toEqual({ '/users': [], '/bills': entriesFor(billing, [response]) });

    const either = anyOf(openApi(users), accepting(billing, byTitle['/bills']));
    expect([conforms(response, either), faults(response, either)]).toEqual([true, []]);
    expect(conforms({ ...response, url: '/users' }, either)).toBe(false);
    expect(faults(bill({ body: { id: '1' } }), either)).toEqual(['/body/id: expected an integer, got "1"']);
  });

  test('a path that neither has passes only by an entry', () => {
    const lost = bill({ url: '/health' });
    const health = entry('/health', 'path', 'GET');
    expect(conforms(lost, anyOf(openApi(users), openApi(billing)))).toBe(false);
    expect(conforms(lost, anyOf(openApi(users), accepting(billing, [health])))).toBe(true);
    const found = recorded(() => assertConforms(lost, anyOf(openApi(users), openApi(billing))));
    expect(found.flatMap((one) => one.new.map(({ entry }) => entry))).toEqual([health]);
  });
});

describe('a secret outside an enum', () => {
  const document = documentOf(objectOf({ password: { enum: [1, 'a'] } }));
  const at = `${MEDIA}/schema/properties/password`;

  test('is not written down, though it is a short number', () => {
    expect(entriesFor(document, [answer({ password: 1234 })])).toEqual([entry(at, 'enum', '(secret number)')]);
  });

  test.each([
    [1234, '1234'],
    [1234, 'number'],
    ['kXqZvBwTrYpLmNjH', 'kXqZvBwTrYpLmNjH'],
    ['V1StGXR8Z5jdHi6BmyT', '(generated id)'],
    ['12345678', '(generated id)'],
  ])('%j is still excused by %j, as release 0.3.0 wrote it', (password, found) => {
    const api = accepting(document, [entry(at, 'enum', found)]);
    expect([password, 'other'].map((one) => conforms(answer({ password: one }), api))).toEqual([true, false]);
  });
});
