import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { conforms } from '@ratify/core';
import { openApi } from '@ratify/json-schema';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runs } from '../../core/test/support/runs';
import { PathTree } from '../src/openapi/routing/path-tree';
import { fit, parseAddress } from '../src/openapi/routing/segments';
import { faults, thrown } from './faults';

const answers = { responses: { 200: { description: 'Fine' } } };
const get = { get: answers };
const open = (paths, rest = {}) => openApi({ openapi: '3.1.0', paths, ...rest });
const templateOf = (api, url, method = 'GET') =>
  JSON.parse(`[${/\.response\((.*)\)$/.exec(api.response(method, url, 200))[1]}]`)[1];
const withParameter = (fields) => ({ parameters: [{ name: 'path', in: 'path', ...fields }], ...get });

describe('paths with a suffix', () => {
  const api = open({
    '/f/{id}#share': { ...get, post: answers },
    '/f/{id}': { ...get, put: answers },
    '/r?beta=true': get,
    '/r?beta=true&full': get,
    '/r': get,
    '/#Action=Send': get,
    '/#Action=List': get,
    '/only#one': get,
    '/search{?q,page}': get,
  });

  test.each([
    ['GET', '/f/7', '/f/{id}'],
    ['GET', '/f/{id}', '/f/{id}'],
    ['GET', '/f/7#top', '/f/{id}'],
    ['GET', '/f/7#share', '/f/{id}#share'],
    ['GET', '/f/{id}#share', '/f/{id}#share'],
    ['POST', '/f/7', '/f/{id}#share'],
    ['PUT', '/f/7#share', '/f/{id}'],
    ['GET', '/r', '/r'],
    ['GET', '/r?beta=false', '/r'],
    ['GET', '/r?page=2&beta=true', '/r?beta=true'],
    ['GET', '/r?full&beta=true', '/r?beta=true&full'],
    ['GET', '/?Action=List', '/#Action=List'],
    ['GET', '/only', '/only#one'],
    ['GET', '/search?q=a', '/search{?q,page}'],
    ['GET', '/search{?q,page}', '/search{?q,page}'],
  ])('%s %s is %s', (method, url, template) => {
    expect(templateOf(api, url, method)).toBe(template);
  });

  test('a whole response goes by the suffix too', () => {
    const files = open({ '/f/{id}#share': { put: { responses: { 201: {} } } }, '/f/{id}': { put: answers } });
    const urls = ['/f/7#share', 'http://example.com/f/7?a=1#share', '/f/7', '/f/7#top'];
    expect(urls.map((url) => conforms({ method: 'PUT', url, status: 201 }, files))).toEqual([true, true, false, false]);
  });

  test('none is picked by chance', () => {
    expect(thrown(() => api.response('GET', '/', 200))).toBe(
      'SchemaError: 2 paths document GET "/", and the URL has the suffix of none. Pass one of them to response() or request(): "/#Action=Send", "/#Action=List"',
    );
  });
});

describe('a parameter that holds slashes', () => {
  test.each([
    ['/files/{path}', withParameter({ 'x-multi-segment': true })],
    ['/files/{path}', withParameter({ allowReserved: true })],
    ['/files/{path}', withParameter({ 'x-ms-skip-url-encoding': true })],
    ['/files/{path}', withParameter({ schema: { type: 'string', format: 'path' } })],
    ['/files/{path}', withParameter({ type: 'string', format: 'path' })],
    ['/files/{path+}', get],
    ['/files/{+path}', get],
    ['/files/{path*}', get],
    ['/files/{path}*', get],
    ['/files/{path=**}', get],
    ['/files/*', get],
    ['/files/{path+}.txt', get],
    ['/{path+}/b.txt', get],
  ])('fits in %s with %j', (template, item) => {
    const api = open({ [template]: item, '/files/{a}/meta': get }, { servers: [{ url: '/v1' }] });
    for (const url of ['/files/a/b.txt', '/v1/files/a/c/b.txt', '/files/b.txt'])
      expect(templateOf(api, url)).toBe(template);
    expect(templateOf(api, '/files/a/meta')).toBe('/files/{a}/meta');
    expect(() => api.response('GET', '/files', 200)).toThrow('is not documented');
  });

  test('takes as little as the more exact path leaves it', () => {
    const api = open({ '/commits/{ref+}': get, '/commits/{ref+}/status': get, '/{proxy+}': get });
    expect(['/commits/heads/a/status', '/commits/heads/a', '/other/a'].map((url) => templateOf(api, url))).toEqual([
      '/commits/{ref+}/status',
      '/commits/{ref+}',
      '/{proxy+}',
    ]);
  });

  test('must be marked, and the error says so unless the parameter could hold none', () => {
    const ask = (schema) =>
      thrown(() => open({ '/files/{path}': withParameter({ schema }) }).response('GET', '/files/a/b.txt', 200));
    expect([ask({ type: 'string' }), ask({ type: 'integer' })]).toEqual([
      'SchemaError: The path "/files/a/b.txt" is not documented. The nearest are: "/files/{path}". If {path} may hold slashes, pass the template "/files/{path}" in place of the URL, or give the parameter "x-multi-segment: true"',
      'SchemaError: The path "/files/a/b.txt" is not documented. The nearest are: "/files/{path}"',
    ]);
  });

  test('may be named in the option multiSegment, which leaves other parameters one segment', () => {
    const paths = {
      '/files/{path}': withParameter({ schema: { type: 'string', pattern: 'txt$' } }),
      '/files/{path}/meta': get,
      '/users/{id}': get,
    };
    const api = openApi({ openapi: '3.1.0', paths }, { multiSegment: ['path'] });
    expect(['/files/a/b.txt', '/files/a/b.txt/meta'].map((url) => templateOf(api, url))).toEqual([
      '/files/{path}',
      '/files/{path}/meta',
    ]);
    expect(faults({ method: 'GET', url: '/files/a/b.png', status: 200 }, api)).toEqual([
      '/request/path/path: expected a string matching /txt$/u, got "a/b.png"',
    ]);
    expect(() => api.response('GET', '/users/a/b', 200)).toThrow('is not documented');
  });

  test.each([['path'], [['{path}']], [[1]], [true]])('is not named by multiSegment: %j', (multiSegment) => {
    expect(() => openApi({ openapi: '3.1.0' }, { multiSegment })).toThrow(
      `openApi(): "multiSegment" must be a list of the names of path parameters, such as ['path'], got `,
    );
  });

  test('is not suggested for a misspelt path', () => {
    const api = open({ '/repos/{name}': get, '/repos/{name}/issues': get });
    expect(thrown(() => api.response('GET', '/repos/a/isues', 200))).toBe(
      'SchemaError: The path "/repos/a/isues" is not documented. The nearest are: "/repos/{name}/issues", "/repos/{name}"',
    );
  });

  test('does not make a long URL take forever', () => {
    const api = open({ '/{a+}/x/{b+}/x/{c+}/x/{d+}/y': get });
    expect(() => api.response('GET', '/x'.repeat(300), 200)).toThrow('is not documented');
  });
});

describe('a segment with several parameters', () => {
  const described = (schemas) => ({
    parameters: Object.entries(schemas).map(([name, schema]) => ({ name, in: 'path', schema })),
    ...get,
  });
  const kind = { enum: ['diff', 'patch'] };
  const linesAt = (api, url) => faults({ method: 'GET', url, status: 200 }, api);

  test('gives way to another path if its schemas refuse the URL', () => {
    const api = open({ '/commits/{ref}.{kind}': described({ kind }), '/commits/{ref}': { ...get, delete: answers } });
    const urls = ['/commits/v1.2', '/commits/v1.2.diff', '/commits/{ref}.{kind}', '/commits/{ref}'];
    expect(urls.map((url) => templateOf(api, url))).toEqual([
      '/commits/{ref}',
      '/commits/{ref}.{kind}',
      '/commits/{ref}.{kind}',
      '/commits/{ref}',
    ]);
    expect(templateOf(api, '/commits/v1.2', 'DELETE')).toBe('/commits/{ref}');
    expect(linesAt(api, '/commits/v1.2.diff')).toEqual([]);
  });

  test('is blamed if the other path refuses the URL too', () => {
    const api = open({ '/c/{id}.{kind}': described({ kind }), '/c/{id}': described({ id: { type: 'integer' } }) });
    expect(linesAt(api, '/c/7.dif')).toEqual(['/request/path/kind: expected "diff" or "patch", got "dif"']);
  });

  test('is split where its schemas agree', () => {
    const api = open({
      '/files/{name}.{ext}': described({ ext: { enum: ['png', 'tar.gz'] } }),
      '/spans/{from}-{to}': described({ from: { type: 'integer' }, to: { type: 'integer' } }),
    });
    const urls = ['/files/a.b.png', '/files/a.b.tar.gz', '/spans/-3--1', '/files/a.b.gif', '/spans/1-x-y'];
    expect(urls.map((url) => linesAt(api, url))).toEqual([
      [],
      [],
      [],
      ['/request/path/ext: expected "png" or "tar.gz", got "gif"'],
      ['/request/path/to: expected an integer, got "x-y"'],
    ]);
  });

  test('is found though a schema has a mistake, which throws when the request is checked', () => {
    const api = open({ '/c/{id}.{kind}': described({ kind: { type: 'word' } }), '/c/{id}': get });
    expect(templateOf(api, '/c/7.diff')).toBe('/c/{id}.{kind}');
    expect(() => linesAt(api, '/c/7.diff')).toThrow('/parameters/0/schema/type');
  });

  test('does not take forever with many separators', () => {
    expect(linesAt(open({ '/{a}.{b}.{c}.{d}.{e}': get }), `/${'x.'.repeat(2000)}x`)).toEqual([]);
  });
});

test('a path that is not documented is said to come from a redirect, if it does', () => {
  const lines = (redirected) => faults({ method: 'GET', url: '/login', status: 200, redirected }, open({ '/me': get }));
  expect([...lines(true), ...lines(false)]).toEqual([
    '/url: expected a documented path, got "/login" after a redirect. The nearest is "/me"',
    '/url: expected a documented path, got "/login". The nearest is "/me"',
  ]);
});

test.each(['../v2', './v2', '../../v2/', 'v2'])('a server of %s is a base path', (url) => {
  const api = open({ '/pets': get }, { servers: [{ url }] });
  expect(templateOf(api, '/v2/pets')).toBe('/pets');
  expect(() => api.response('GET', '/v3/pets', 200)).toThrow('is not documented');
});

test('a server variable gives way to a path that fits as well', () => {
  const servers = [{ url: 'https://example.com/{version}', variables: { version: { default: 'v1' } } }];
  const api = open({ '/pets': { ...get, post: answers }, '/{owner}/pets': get }, { servers });
  expect(['/ada/pets', '/v1/pets', '/v2/ada/pets', '/pets'].map((url) => templateOf(api, url))).toEqual([
    '/{owner}/pets',
    '/pets',
    '/{owner}/pets',
    '/pets',
  ]);
  expect(templateOf(api, '/v2/pets', 'POST')).toBe('/pets');
  const rooted = open({ '/': get, '/{owner}': { post: answers } }, { servers });
  expect(() => rooted.response('GET', '/ada', 200)).toThrow('Its methods are: POST');
});

test("fields beside a path item's $ref count", () => {
  const api = open(
    { '/a': { $ref: '#/components/pathItems/A', post: answers, servers: [{ url: '/own' }] } },
    { components: { pathItems: { A: get } } },
  );
  expect([templateOf(api, '/own/a', 'POST'), templateOf(api, '/own/a')]).toEqual(['/a', '/a']);
  expect(() => api.response('PUT', '/a', 200)).toThrow('Its methods are: POST, GET');
});

describe('OpenAPI 3.2', () => {
  test('has QUERY and methods of its own', () => {
    const api = open({ '/a': { query: answers, additionalOperations: { COPY: answers } } }, { openapi: '3.2.0' });
    expect([templateOf(api, '/a', 'query'), templateOf(api, '/a', 'COPY')]).toEqual(['/a', '/a']);
    expect(() => api.response('additionalOperations', '/a', 200)).toThrow('Its methods are: QUERY, COPY');
  });

  const $self = 'https://example.com/api/v1/openapi';
  const referring = ($ref) => ({
    openapi: '3.2.0',
    $self,
    jsonSchemaDialect: 'https://spec.openapis.org/oas/3.2/dialect/2025-09-17',
    components: { schemas: { A: { $ref }, Id: { type: 'integer' } } },
  });
  const verdicts = (api) => [1, 'a'].map((value) => conforms(value, api.schema('A')));

  test('starts references from $self', () => {
    const shared = {
      openapi: '3.2.0',
      $self: 'https://example.com/api/shared',
      components: { schemas: { Id: { type: 'integer' } } },
    };
    expect(verdicts(openApi(referring(`${$self}#/components/schemas/Id`)))).toEqual([true, false]);
    expect(verdicts(openApi(referring('../shared#/components/schemas/Id'), { schemas: { other: shared } }))).toEqual([
      true,
      false,
    ]);
  });

  test('finds what is beside $self beside the file', () => {
    const folder = mkdtempSync(join(tmpdir(), 'ratify-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, 'main'));
    writeFileSync(join(folder, 'id.json'), '{ "type": "integer" }');
    writeFileSync(join(folder, 'main/openapi.json'), JSON.stringify(referring('../id.json')));
    expect(verdicts(openApi(join(folder, 'main/openapi.json')))).toEqual([true, false]);
  });

  const library = ($ref) => ({ ...referring($ref), $self: 'https://example.org/library/shared' });

  test.each([
    'https://example.org/library/shared#/components/schemas/Id',
    'https://example.org/library/id.json',
    '/library/id.json',
    'id.json',
  ])('starts %s from the $self of a file that a $ref loads', ($ref) => {
    const folder = mkdtempSync(join(tmpdir(), 'ratify-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, 'vendor'));
    writeFileSync(join(folder, 'id.json'), '{ "type": "string" }');
    writeFileSync(join(folder, 'vendor/id.json'), '{ "type": "integer" }');
    writeFileSync(join(folder, 'vendor/shared.json'), JSON.stringify(library($ref)));
    writeFileSync(join(folder, 'openapi.json'), JSON.stringify(referring('vendor/shared.json#/components/schemas/A')));
    expect(verdicts(openApi(join(folder, 'openapi.json')))).toEqual([true, false]);
  });

  test('starts references from the $self of a document in schemas that is found by its name', () => {
    const schemas = {
      shared: library('id'),
      'https://example.org/library/id': { type: 'integer' },
      id: { type: 'string' },
    };
    expect(verdicts(openApi(referring('shared#/components/schemas/A'), { schemas }))).toEqual([true, false]);
  });
});

describe('the tree of paths', () => {
  const pathOf = (...pieces) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((list) => parseAddress(`/${list.join('')}`));
  const templates = fc.array(pathOf('/', '/', 'a', 'b', '{x}', '{y}', '*', '.', '{', '}', '%'), { maxLength: 12 });
  const urls = pathOf('/', '/', 'a', 'b', '.', '%2F', '%', '{', '*', '?', '#');

  test.each([false, true])('misses no path that fits, however malformed (spanning: %s)', (spanning) => {
    let fitting = 0;
    const property = fc.property(templates, urls, (paths, { segments }) => {
      const found = new PathTree(paths).candidates(segments, spanning);
      for (const path of paths) {
        const tails = [...segments.keys(), segments.length].map((start) => segments.slice(start));
        if (
          !tails.some((tail) =>
            fit(path.segments, tail, spanning ? (part) => /\{[^{}]*\}|^\*\*?$/.test(part) : undefined),
          )
        )
          continue;
        fitting++;
        expect(found).toContain(path);
      }
    });
    fc.assert(property, runs(1500));
    expect(fitting).toBeGreaterThan(500);
  });

  test('offers one path among 8,000', () => {
    const shapes = (index) => [`/r${index}`, `/r${index}/{id}`, `/v1/{id}/r${index}`, `/jobs/{id}:do${index}`];
    const tree = new PathTree(
      Array.from({ length: 2000 }, (_, index) => shapes(index))
        .flat()
        .map(parseAddress),
    );
    for (const url of ['/r1999', '/r7/42', '/jobs/1:do1234'])
      expect(tree.candidates(parseAddress(url).segments, false)).toHaveLength(1);
  });
});
