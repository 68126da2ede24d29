import { rmSync } from 'node:fs';
import { allOf, anyOf, assertConforms, conforms, lazy, not, ratify } from '@ratify/core';
import { httpResponse } from '@ratify/core/http';
import { openApi } from '@ratify/json-schema';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ref } from '../documents';
import { content, integer, JSON_TYPE, listOf, objectOf, text } from '../exchanges';
import { faults, heated, thrown } from '../faults';
import { accepting, answer, documentOf, entriesFor, entry, MEDIA, recorded } from './recorded';

const User = objectOf({ id: integer, bio: text, name: text }, { required: ['id', 'bio'] });
const document = documentOf(listOf(ref('User')), { User });
const BIO = '#/components/schemas/User/properties/bio';
const NULL_BIO = entry(BIO, 'type', 'null');
const drifting = { id: 1, bio: null };

describe('an entry', () => {
  const api = accepting(document, [NULL_BIO]);

  test('excuses only what agrees with it in every field', () => {
    expect(faults(answer([drifting, { id: 2, bio: 5 }, { id: 3 }, { ...drifting, name: null }]), api)).toEqual([
      '/body/1/bio: expected String, got 5',
      '/body/2/bio: missing key, expected String',
      '/body/3/name: expected String, got null',
    ]);
    expect(faults(answer([drifting]), accepting(document, [{ ...NULL_BIO, in: 'request' }]))).toHaveLength(1);
  });

  test('holds for the schemas of its methods, inside literals, and once they are hot', () => {
    const user = api.schema('User');
    const list = api.response('GET', '/a', 200);
    for (const _ of ['cold', 'hot']) {
      expect(faults([drifting], list)).toEqual([]);
      expect(faults({ user: drifting, count: '1' }, { user, count: Number })).toEqual([
        '/count: expected Number, got "1"',
      ]);
      expect(faults(answer([drifting]), httpResponse({ body: list }))).toEqual([]);
      expect(faults(drifting, anyOf(String, user))).toEqual([]);
      expect(
        faults(
          { ...drifting, id: 0 },
          allOf(user, ({ id }) => id > 0),
        ),
      ).toHaveLength(1);
      heated(user);
      heated(list);
    }
  });

  test('changes nothing under not', () => {
    const user = lazy(() => api.schema('User'));
    expect(faults(drifting, not(user))).toEqual([]);
    expect(faults([drifting, drifting], [allOf(user, not(user))])).toEqual([]);
  });

  test('hides no fault behind 300,000 that it excuses', () => {
    const rows = Array.from({ length: 300_000 }, () => ({ ...drifting }));
    const report = ratify([...rows, { id: '1', bio: null }], api.response('GET', '/a', 200), { maxMismatches: 1 });
    expect(report.message).toBe(
      'Value does not conform to the schema (1 mismatch)\n\n  /300000/id: expected an integer, got "1"',
    );
    expect(conforms(Array(150_000).fill(drifting), api.response('GET', '/a', 200))).toBe(true);
  }, 30_000);

  test('hides no other keyword of the same value', () => {
    const code = documentOf({ type: 'string', maxLength: 2, pattern: '^a' });
    const api = accepting(code, [entry(MEDIA, 'maxLength', 'string')]);
    expect(faults(answer('abc'), api)).toEqual([]);
    expect(faults(answer('xyz'), api)).toEqual(['/body: expected a string matching /^a/u, got "xyz"']);
  });

  test('for a missing key does not hide an unexpected one that looks like it', () => {
    const api = accepting(document, [entry(BIO, 'required', 'bio')], { extraKeys: 'reject' });
    expect(faults(answer([{ id: 1, boi: '' }]), api)).toEqual(['/body/0/boi: unexpected key, holding ""']);
  });
});

describe('accepting one thing turns nothing else off', () => {
  const limit = { name: 'limit', in: 'query', schema: integer };
  const ok = { ...content(ref('User')), headers: { 'X-Count': { schema: integer } } };
  const withGet = (get, schemas = { User }) => ({
    openapi: '3.0.3',
    paths: { '/a': { get: { parameters: [limit], responses: { 200: ok }, ...get } } },
    components: { schemas },
  });
  const good = { id: 1, bio: '' };
  const spoilt = { url: '/a?limit=all', headers: { ...JSON_TYPE, 'x-count': 'many' } };
  const HEADER = '/headers/x-count: expected an integer, got "many"';
  const BODY = '/body/id: expected an integer, got "1"';
  const REQUEST = '/request/query/limit: expected an integer, got "all"';
  const after = (document, known) => accepting(document, entriesFor(document, [known]));

  test('a status', () => {
    const api = after(withGet(), answer(good, { status: 201 }));
    expect(faults(answer(good, { ...spoilt, status: 201 }), api)).toEqual([REQUEST]);
  });

  test.each(['application/vnd.shop+json', 'text/html', 'application/octet-stream'])('the media type %s', (type) => {
    const sent = (id, headers?) =>
      answer(undefined, { text: JSON.stringify({ ...good, id }), headers: { ...headers, 'content-type': type } });
    const api = after(withGet(), sent(1));
    expect(faults({ ...sent('1', spoilt.headers), url: spoilt.url }, api)).toEqual([HEADER, BODY, REQUEST]);
    expect(faults(sent(2), api)).toEqual([]);
    expect(faults({ ...sent(2), text: 'null' }, api)).toEqual(['/body: expected Object, got null']);
  });

  test.each([
    ['a keyword', { name: { type: 'text' } }],
    ['a reference', { name: ref('Lost') }],
    ['a pattern', { name: { pattern: '(' } }],
    ['what is no schema', { name: 'string' }],
    ['two of them', { name: { type: 'text' }, tags: listOf(null) }],
  ])('a mistake in %s', (_, properties) => {
    const broken = withGet({}, { User: { ...User, properties: { ...properties, id: integer, bio: text } } });
    const entries = entriesFor(broken, [answer(good)]);
    expect(entries.map(({ rule }) => rule)).toEqual(Object.keys(properties).map(() => 'unreadable'));
    const api = accepting(broken, entries);
    expect(faults(answer({ ...good, name: 'Ada' }), api)).toEqual([]);
    expect(faults(answer({ ...good, name: 'Ada', bio: 5 }), api)).toEqual(['/body/bio: expected String, got 5']);
    expect(faults(answer({ ...good, id: '1' }, spoilt), api)).toEqual([HEADER, BODY, REQUEST]);
    expect(faults({ ...good, id: '1' }, api.response('GET', '/a', 200))).toHaveLength(1);
    const fewer = accepting(broken, [NULL_BIO, ...entries.slice(1)]);
    const named = answer({ ...good, name: 'Ada' });
    expect(thrown(() => ratify(named, fewer))).toBe(thrown(() => ratify(named, openApi(broken))));
  });

  test.each([
    ['a parameter', { parameters: [{ name: 'a', in: 'nowhere' }, limit] }, [HEADER, BODY, REQUEST]],
    ["a request's body", { requestBody: ref('Lost') }, [HEADER, BODY, REQUEST]],
    [
      'a header',
      { responses: { 200: { ...ok, headers: { ...ok.headers, 'X-B': ref('Lost') } } } },
      [HEADER, BODY, REQUEST],
    ],
    ['a body', { responses: { 200: { ...ok, ...content(ref('Lost')) } } }, [HEADER, REQUEST]],
    ['a response', { responses: { 200: ref('Lost') } }, [REQUEST]],
  ])('an unreadable part: %s', (_, get, left) => {
    expect(faults(answer({ ...good, id: '1' }, spoilt), after(withGet(get), answer(good)))).toEqual(left);
  });
});

describe('under the command', () => {
  const found = (tests) => recorded(tests)[0].new.map(({ entry, times }) => [entry, times]);

  test('an assertion passes, and only it records', () => {
    const drift = found(() => {
      const api = openApi(document);
      expect(faults(answer([{ id: '1', bio: '' }]), api)).toHaveLength(1);
      assertConforms(answer([drifting, drifting]), api);
      assertConforms([drifting], api.response('GET', '/a', 200));
    });
    expect(drift).toEqual([[NULL_BIO, 3]]);
  });

  test('one that has a fault of its own fails as it always does', () => {
    const fail = () =>
      thrown(() => assertConforms({ user: drifting }, { user: openApi(document).schema('User'), n: 1 }));
    const usual = fail();
    expect(usual).toContain('(2 mismatches)');
    expect(found(() => expect(fail()).toBe(usual))).toEqual([]);
  });

  test('a mistake in the test is never drift', () => {
    const drift = found(() => {
      const api = openApi(document);
      expect(() => assertConforms({ id: 1, bio: new Date() }, api.schema('User'))).toThrow('/bio');
      expect(() => assertConforms({ id: 1, [Symbol('bio')]: '' }, api.schema('User'))).toThrow('/bio');
      expect(() => api.response('GET', '/a', 404)).toThrow('The status 404 is not documented');
      expect(() => assertConforms({ status: 200, headers: {} }, api)).toThrow('does not show the method');
    });
    expect(drift).toEqual([]);
  });

  test('a mistake in the document throws for what is no assertion', () => {
    const broken = documentOf({ type: 'text' });
    const drift = found(() => {
      const schema = openApi(broken).response('GET', '/a', 200);
      assertConforms('a', schema);
      expect(() => ratify('a', schema)).toThrow('Invalid schema');
    });
    expect(drift).toEqual([[entry(`${MEDIA}/schema/type`, 'unreadable'), 1]]);
  });

  test('a mistake that a method meets is recorded, though no assertion follows', () => {
    const broken = documentOf(ref('Lost'), { User: objectOf({ id: { type: 'int' }, bio: { type: 'text' } }) });
    const makeSchemas = (api) => [api.schema('User'), api.response('GET', '/a', 200)];
    const entries = found(() => makeSchemas(openApi(broken))).map(([one]) => one);
    expect(entries).toHaveLength(3);
    expect(() => makeSchemas(accepting(broken, entries))).not.toThrow();
    expect(() => makeSchemas(accepting(broken, entries.slice(1)))).toThrow('Invalid schema');
  });

  test('nothing passes that could not be written, or by a stray variable', () => {
    const warn = vi.spyOn(process, 'emitWarning').mockReturnValue();
    onTestFinished(() => warn.mockRestore());
    const tests = (folder) => {
      const api = openApi(document);
      rmSync(folder, { recursive: true });
      expect(() => assertConforms(answer([drifting]), api)).toThrow('expected String, got null');
      vi.stubEnv('RATIFY_DRIFT_DIR', import.meta.dirname);
      expect(() => assertConforms(answer([drifting]), openApi(document))).toThrow('expected String, got null');
    };
    expect(() => recorded(tests)).toThrow('ENOENT');
    expect(warn).toHaveBeenCalledTimes(2);
  });

  test.each([
    ['needed', NULL_BIO, [drifting]],
    ['unneeded', NULL_BIO, [{ id: 1, bio: '' }]],
    ['unreached', NULL_BIO, []],
    ['unreached', entry(BIO.replace('bio', 'name'), 'type', 'null'), [drifting]],
    ['unreached', { ...NULL_BIO, in: 'request' }, [{ id: 1, bio: '' }]],
    ['unneeded', entry(BIO.replace('bio', 'name'), 'required', 'name'), [drifting]],
    ['unneeded', entry('#/components/schemas/User', 'additionalProperties', 'a'), [drifting]],
    ['unneeded', entry(`${BIO}/type`, 'unreadable'), [drifting]],
    ['unneeded', entry('GET /a', 'status', '403'), []],
    ['unneeded', entry('/a', 'path', 'GET'), []],
    ['unreached', entry('/b', 'path', 'GET'), []],
    ['gone', entry('PUT /a', 'status', '403'), []],
    ['gone', entry(`${BIO}graphy`, 'type', 'null'), []],
  ])('an entry is %s: %j after %j', (state, accepted, body) => {
    const [drift] = recorded(() => assertConforms(answer(body), accepting(document, [accepted])));
    expect(drift.accepted.map((item) => item.state)).toEqual([state]);
  });

  test('an entry that only conforms() needs is not stale', () => {
    const [drift] = recorded(() => {
      const api = accepting(document, [NULL_BIO]);
      assertConforms(answer([{ id: 1, bio: '' }]), api);
      expect(conforms(answer([drifting]), api)).toBe(true);
    });
    expect(drift.accepted[0].state).toBe('needed');
  });
});
