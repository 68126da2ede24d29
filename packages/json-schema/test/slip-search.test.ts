// Spoils each key of a good document, one at a time, and demands that every bad exchange still fails or throws.

import { conforms, SchemaError } from '@ratify/core';
import { openApi } from '@ratify/json-schema';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../core/test/support/runs';
import { content, integer, JSON_TYPE, listOf, objectOf, text } from './exchanges';

const FORM = 'application/x-www-form-urlencoded';
const user = objectOf({ id: integer }, { required: ['id'] });
const key = { type: 'apiKey', in: 'header', name: 'X-Key' };
const otherKey = { type: 'apiKey', in: 'query', name: 'key' };

const openapi = {
  openapi: '3.2.0',
  security: [{ key: [] }],
  paths: {
    '/users/{id}': {
      parameters: [{ name: 'id', in: 'path', schema: integer }],
      put: {
        parameters: [
          { name: 'limit', in: 'query', required: true, schema: { ...integer, maximum: 9 } },
          { name: 'ids', in: 'query', style: 'pipeDelimited', schema: listOf(integer) },
          { name: 'tags', in: 'query', explode: false, schema: listOf(text) },
          { name: 'filter', in: 'query', ...content(user) },
          { $ref: '#/components/parameters/Trace' },
        ],
        requestBody: { required: true, ...content(user) },
        responses: {
          200: {
            headers: { 'X-Rate': { required: true, schema: integer }, Age: { schema: integer } },
            ...content(user),
          },
          201: { content: { 'application/jsonl': { itemSchema: user }, '*/*': {} } },
          202: { $ref: '#/components/responses/User' },
          default: { content: { '*/*': {} } },
        },
      },
      post: {
        security: [{ otherKey: [] }],
        requestBody: content(objectOf({ tags: listOf(text) }), FORM, { encoding: { tags: { explode: false } } }),
        responses: { 204: {} },
      },
    },
  },
  components: {
    parameters: { Trace: { name: 'Trace', in: 'header', schema: integer } },
    responses: { User: { description: 'One', ...content(user) } },
    securitySchemes: { key, otherKey },
  },
};

const swagger = {
  swagger: '2.0',
  security: [{ key: [] }],
  consumes: ['application/json'],
  paths: {
    '/users/{id}': {
      parameters: [{ name: 'id', in: 'path', ...integer }],
      put: {
        produces: ['application/json'],
        parameters: [
          { name: 'limit', in: 'query', required: true, ...integer, maximum: 9 },
          { name: 'ids', in: 'query', collectionFormat: 'pipes', ...listOf(integer) },
          { name: 'Trace', in: 'header', ...integer },
          { name: 'user', in: 'body', required: true, schema: user },
        ],
        responses: {
          200: { headers: { 'X-Rate': integer }, schema: user },
          202: { $ref: '#/responses/User' },
          default: { schema: {} },
        },
      },
      post: {
        security: [{ otherKey: [] }],
        consumes: [FORM],
        parameters: [{ name: 'tags', in: 'formData', required: true, ...listOf(integer) }],
        responses: { 204: {} },
      },
    },
  },
  responses: { User: { description: 'One', schema: user } },
  securityDefinitions: { key, otherKey },
};

const sent = { headers: { ...JSON_TYPE, 'x-key': 'k' }, body: { id: 1 } };
const headers = { ...JSON_TYPE, 'x-rate': '1' };
const put = { method: 'PUT', url: '/users/1?limit=1', status: 200, headers, body: { id: 1 }, request: sent };
const post = (text, url = '/users/1?key=k') => ({
  method: 'POST',
  url,
  status: 204,
  request: { headers: { 'content-type': FORM, 'x-key': 'k' }, text },
});
const withQuery = (query) => ({ ...put, url: `${put.url}&${query}` });
const withRequest = (parts) => ({ ...put, request: { ...sent, ...parts } });

/** Each has one fault. */
const badInBoth = [
  ...['/users/x?limit=1', '/users/1', '/users/1?limit=x', '/users/1?limit=10'].map((url) => ({ ...put, url })),
  ...['ids=1,2', 'ids=1|x'].map(withQuery),
  withRequest({ headers: { ...sent.headers, trace: 'x' } }),
  withRequest({ headers: JSON_TYPE }),
  withRequest({ body: undefined }),
  withRequest({ body: {} }),
  withRequest({ headers: { 'content-type': 'image/png', 'x-key': 'k' }, body: new Uint8Array(1) }),
  { ...put, headers: { ...headers, 'x-rate': 'x' } },
  { ...put, headers: { 'x-rate': '1' }, body: undefined },
  { ...put, headers: { ...headers, 'content-type': 'image/png' }, body: new Uint8Array(1) },
  ...[{}, { id: 'x' }, 1].map((body) => ({ ...put, body })),
  { ...put, status: 202, body: {} },
  { ...put, status: 202, headers: {}, body: undefined },
  post('tags=1&tags=2'),
  post('tags=1', '/users/1'),
];

const badInOpenApi = [
  ...['tags=a&tags=b', 'filter={}'].map(withQuery),
  { ...put, headers: JSON_TYPE },
  { ...put, headers: { ...headers, age: 'x' } },
  { ...put, status: 201, headers: { 'content-type': 'application/jsonl' }, body: [{}] },
];

const isObject = (value) => typeof value === 'object' && value !== null;
const valueAt = (document, path) => path.reduce((value, step) => value[step], document);
const isSchema = (path) => /^(?:schema|itemSchema|items)$/.test(path.at(-1));
/** Whether a key is a name that the author chose, so that no spelling of it is wrong. */
const isName = (path) => /^(?:paths|headers|content|encoding|responses|parameters)$/.test(path.at(-2));

/** The path of each key outside schemas. */
function keysOf(value, path = []) {
  if (!isObject(value) || isSchema(path)) return [];
  return Object.keys(value).flatMap((key) => [
    ...(Array.isArray(value) ? [] : [[...path, key]]),
    ...keysOf(value[key], [...path, key]),
  ]);
}

/** A copy in which a key is gone from its place, and `put` has put its value elsewhere. */
function moved(document, path, put) {
  const copy = JSON.parse(JSON.stringify(document));
  const holder = valueAt(copy, path.slice(0, -1));
  const value = holder[path.at(-1)];
  delete holder[path.at(-1)];
  put(copy, holder, value);
  // In YAML, a key with nothing left under it is null.
  if (Object.keys(holder).length === 0) valueAt(copy, path.slice(0, -2))[path.at(-2)] = null;
  return copy;
}

/** Where a key lands that is indented one or two levels too little (in a component, one), or one too far. */
function landings(document, path) {
  const holder = path.slice(0, -1);
  const outer = holder
    .map((_, length) => holder.slice(0, length))
    .filter((at) => !Array.isArray(valueAt(document, at)));
  const inner = Object.keys(valueAt(document, holder)).map((key) => [...holder, key]);
  const isComponent = /^(?:components|responses)$/.test(path[0]);
  return [...outer.slice(isComponent ? -1 : -2), ...inner.filter((at) => at.at(-1) !== path.at(-1))].filter((at) => {
    const there = valueAt(document, at);
    return isObject(there) && !Array.isArray(there) && !(path.at(-1) in there);
  });
}

function otherTypes(value) {
  if (Array.isArray(value)) return [value[0], { ...value }, 'text', 7];
  if (isObject(value)) return [[value], Object.values(value), 'text', 7];
  return typeof value === 'string' ? [[value], { [value]: {} }, 7, true] : [String(value), [value], 'text'];
}

const misspellings = (word) =>
  fc.tuple(fc.nat(word.length - 2), fc.constantFrom(...'aeiosz')).chain(([at, letter]) => {
    const [head, [one, next], tail] = [word.slice(0, at), word.slice(at), word.slice(at + 2)];
    const middles = [next, next + one, letter + next, one + letter + next, one.toUpperCase() + next, one];
    return fc.constantFrom(...middles.map((middle) => head + middle + tail));
  });

describe.each([
  ['OpenAPI 3', openapi, [...badInBoth, ...badInOpenApi]],
  ['Swagger 2.0', swagger, [...badInBoth, post('tags=x'), post('other=1')]],
])('in %s', (_, document, bad) => {
  const keys = keysOf(document);

  /** The indexes of the bad exchanges that pass. */
  function passes(spoilt) {
    const unlessRefused = (task) => {
      try {
        return task();
      } catch (error) {
        if (error instanceof SchemaError) return undefined;
        throw error;
      }
    };
    const api = unlessRefused(() => openApi(spoilt));
    return api ? [...bad.keys()].filter((index) => unlessRefused(() => conforms(bad[index], api))) : [];
  }
  const leaks = (cases) => cases.filter(([, spoilt]) => passes(spoilt).length > 0).map(([name]) => name);

  test('the good document takes the good exchanges, and none of the bad', () => {
    const api = openApi(document);
    const good = [put, withQuery('ids=1|2'), { ...put, status: 202 }, post('tags=1,2')];
    expect([...good, ...bad].map((one) => conforms(one, api))).toEqual([
      ...good.map(() => true),
      ...bad.map(() => false),
    ]);
  });

  test('no misspelt key lets one pass', () => {
    const words = keys.filter((path) => !isName(path));
    const slips = fc.constantFrom(...words).chain((path) => fc.tuple(fc.constant(path), misspellings(path.at(-1))));
    const property = fc.property(slips, ([path, typo]) => {
      const spoilt = moved(document, path, (_copy, holder, value) => Object.assign(holder, { [typo]: value }));
      expect(passes(spoilt)).toEqual([]);
    });
    fc.assert(property, runs(100));
  });

  test('no misindented key lets one pass', () => {
    const cases = keys.flatMap((path) =>
      landings(document, path).map((at) => [
        `${path.join(' ')} into ${at.join(' ')}`,
        moved(document, path, (copy, _holder, value) => Object.assign(valueAt(copy, at), { [path.at(-1)]: value })),
      ]),
    );
    expect(cases.length).toBeGreaterThan(100);
    // In an operation they are rightful.
    const allowed = /^paths \S+ parameters into paths \S+ post$/;
    expect(leaks(cases).filter((name) => !allowed.test(name))).toEqual([]);
  });

  test('no key of the wrong type lets one pass', () => {
    const cases = keys.flatMap((path) =>
      otherTypes(valueAt(document, path)).map((value) => [
        `${path.join(' ')} as ${JSON.stringify(value)}`,
        moved(document, path, (_copy, holder) => Object.assign(holder, { [path.at(-1)]: value })),
      ]),
    );
    expect(leaks(cases)).toEqual([]);
  });
});
