import { describe, expect, test } from 'vitest';
import { json, project } from './project';

const things = (...bodies) => bodies.map((body) => json(body));
const schemaLines = (api) =>
  api
    .text()
    .split('schema:\n')[1]
    .replace(/^ {16}/gm, '');

test("only the parts that failed change, and a user's edits stay", () => {
  const api = project();
  api.accept(things({ id: 1, email: 'a', name: 'a', meta: { a: 1 }, role: 'a', boss: { id: 1 } }));
  api.edit('name: { type: string }', 'name: { type: string, description: Shown } # Ask Ada');
  api.edit('role: { type: string }', 'role: { type: [string, number] }');
  api.edit(/meta:\n(?: {20}.*\n)+/.exec(api.text())[0], 'meta: {}\n');
  api.edit('  id: { type: number }', '  id: { type: integer }');

  const same = { id: 1, role: 'a', meta: 1, age: 1 };
  const { list } = api.accept(
    things({ ...same, name: null, boss: null, nick: 'a' }, { ...same, name: 'a', boss: { id: 1 } }),
  );
  expect(schemaLines(api)).toMatchInlineSnapshot(`
    "type: object
    additionalProperties: false
    required: [age, boss, id, meta, name, role]
    properties:
      age: { type: number }
      boss:
        type: [object, "null"]
        additionalProperties: false
        required: [id]
        properties:
          id: { type: integer }
      id: { type: number }
      meta: {}
      name: { type: [string, "null"], description: Shown } # Ask Ada
      nick: { type: string }
      role: { type: [string, number] }
    "
  `);
  expect(list).toMatchInlineSnapshot(`
    "
    API snapshot: api.yaml
      0 new responses, 5 changes, 0 unchanged

      Changed
        email: was string, is missing
          GET /things (200)  /body/email
        age: was missing, is number
          GET /things (200)  /body/age
        boss: was object, is object or null
          GET /things (200)  /body/boss
        name: was string, is string or null
          GET /things (200)  /body/name
        nick: was missing, is string or missing
          GET /things (200)  /body/nick"
  `);
});

test('a part is rewritten from the responses that passed too', () => {
  const api = project();
  api.accept(things({ a: 1 }));
  api.write(api.run([things({ a: 1 }), things({ a: null })]).seen);
  expect(api.schema().properties.a).toEqual({ type: ['number', 'null'] });
});

test('a run that saw less changes nothing, and only --prune removes what it did not reach', () => {
  const api = project();
  api.accept([...things({ a: 1 }, { a: null, b: 1 }), json(1, '/old/1')]);
  expect(api.accept(things({ a: 1 }))).toMatchObject({ text: undefined, unreached: [{ path: '/old/{id}' }] });
  api.accept(things({ a: 1 }), { prune: true });
  expect(Object.keys(api.root().paths)).toEqual(['/things']);
  expect(api.schema().properties.b).toEqual({ type: 'number' });
});

test('one change that many operations share is one row', () => {
  const api = project();
  const all = (user) => [...'abcde'].map((path, index) => json(index > 0 ? user : { users: [user] }, `/${path}`));
  api.accept(all({ email: 'a' }));
  expect(api.accept([...all({}), json(1, '/f', 500)]).list).toMatchInlineSnapshot(`
    "
    API snapshot: api.yaml
      1 new response, 1 change, 0 unchanged

      Changed
        email: was string, is missing
          GET /a (200)  /body/users/*/email
          GET /b (200)  /body/email
          GET /c (200)  /body/email
          and 2 more

      New responses
        GET /f (500)  application/json"
  `);
});

describe("a user's own keywords", () => {
  const edited = (schema, after = '') => {
    const api = project();
    api.accept(things({ a: 1 }));
    api.edit('a: { type: number }\n', `a: ${schema}\n${after}`);
    return api;
  };

  test.each([
    ['{ type: string, enum: [x], title: A }', 'y', { type: 'string', title: 'A' }],
    ['{ anyOf: [{ type: string }, { type: "null" }] }', 1, { type: 'number' }],
    ['{ type: array, items: false }', [1], { type: 'array', items: { type: 'number' } }],
    [
      '{ type: object, additionalProperties: { type: string } }',
      { en: 'a', fr: null },
      { type: 'object', additionalProperties: { type: ['string', 'null'] } },
    ],
    [
      '{ type: object, additionalProperties: false, required: ["404"], properties: { "404": { type: string } } }',
      { 404: 1 },
      { type: 'object', additionalProperties: false, required: ['404'], properties: { 404: { type: 'number' } } },
    ],
  ])('%s, once %j has failed it', (schema, a, mended) => {
    const api = edited(schema);
    expect(api.passes(json({ a }))).toBe(false);
    api.accept(things({ a }));
    expect(api.schema().properties.a).toEqual(mended);
  });

  test('a named schema is left alone, and the response gets a copy', () => {
    const A = { type: 'object', properties: { b: { type: 'string' }, c: {} } };
    const api = edited('{ $ref: "#/components/schemas/A" }', `components: ${JSON.stringify({ schemas: { A } })}\n`);
    api.accept(things({ a: { b: 1, c: 1 } }));
    expect(api.schema().properties.a.properties).toEqual({ b: { type: 'number' }, c: {} });
    expect(api.root().components.schemas.A).toEqual(A);
  });
});

test.each([
  ['passwordHash', { user: { passwordHash: 'x' } }],
  ['stack', { user: {}, stack: 'x' }],
  ['apiKey', { user: { rows: [{ 101: { apiKey: 'x' } }] } }],
])('a leak of %s is taken in only by name', (key, body) => {
  const api = project();
  api.accept(things({ user: {}, token: 'known' }));
  const leaking = things({ ...body, token: null });
  expect(api.accept(leaking, { allowKeys: ['other'] })).toMatchObject({ text: undefined, leaks: [{ what: key }] });
  api.accept(leaking, { allowKeys: [key] });
  expect(api.passes(leaking[0])).toBe(true);
});

test('a file that has changed since the run is not written, but a new comment is no change', () => {
  const api = project();
  api.accept(things(1));
  const [first, second] = [api.run([things('a')]).seen, api.run([things(null)]).seen];
  api.edit('paths:', '# Note\npaths:');
  api.write(first);
  expect(() => api.write(second)).toThrow('is not as it was when the tests read it. Run them again');
  expect(api.schema()).toEqual({ type: 'string' });
});

describe('a map', () => {
  const words = Object.fromEntries(Array.from({ length: 501 }, (_, index) => [`line${index}`, 'a']));

  test('of generated keys takes other such keys, and no word until it is accepted', () => {
    const api = project();
    api.accept(things({ rows: [{ total: 1, 101: 'a' }] }));
    const withKey = (key) => json({ rows: [{ total: 1, [key]: 'a' }] });
    expect(['7', 'song_5be01c77', 'ada@example.com'].map(withKey).every(api.passes)).toBe(true);
    expect(api.message(withKey('error'))).toMatchInlineSnapshot(`
      "Response to GET /things (200) does not conform to the snapshot (1 mismatch)

        /body/rows/0/error: unexpected key, holding "a"

      Hint: if the change is meant, run your tests under "ratify-schema drift --accept"."
    `);
    expect(api.message(withKey('password'))).toMatchInlineSnapshot(`
      "Response to GET /things (200) does not conform to the snapshot (1 mismatch)

        /body/rows/0/password: unexpected key, holding "[secret]""
    `);
    expect(api.accept([withKey('error'), withKey('7')]).list).toContain('error: was missing, is string or missing');
    expect(['error', '8', 'other'].map(withKey).map(api.passes)).toEqual([true, true, false]);
  });

  test("takes no secret's name that holds an id, but any id that happens to end as one does", () => {
    const api = project();
    api.accept(things({ 101: 'a' }));
    expect(things({ reset_5be01c77_token: 'a' }, { x7Qk2Zp9Lw4Vb8jwt: 'a' }).map(api.passes)).toEqual([false, true]);
    expect(api.accept(things({ reset_5be01c77_token: 'a' })).leaks).toHaveLength(1);
  });

  test('that was recorded empty takes no word once it has had generated keys', () => {
    const api = project();
    for (const body of [{}, { 101: 1 }]) api.accept(things(body));
    expect(things({ 102: 1 }, { error: 1 }).map(api.passes)).toEqual([true, false]);
  });

  test('keeps its rule in a named schema', () => {
    const api = project();
    api.accept(things({ 101: 1 }));
    const components = JSON.stringify({ schemas: { A: api.schema() } });
    api.edit(/schema: .*/.exec(api.text())[0], `schema: { $ref: "#/components/schemas/A" }\ncomponents: ${components}`);
    expect(things({ 102: 1 }, { error: 1 }).map(api.passes)).toEqual([true, false]);
  });

  test.each([
    ['of many words', words, ''],
    ['that a user has opened to words', { 101: 'a' }, 'x-ratify-keys: generated, '],
  ])("%s takes a secret's name only by --allow-key", (_, body, cut) => {
    const api = project();
    api.accept(things(body));
    api.edit(cut, '');
    const leaking = things({ ...body, password: 'a' });
    expect([json({ error: 'a' }), leaking[0]].map(api.passes)).toEqual([true, false]);
    expect(api.accept(leaking)).toMatchObject({ text: undefined, leaks: [{ what: 'password' }] });
    api.accept(leaking, { allowKeys: ['password'] });
    expect(things({ error: 'a', password: 'a' }).map(api.passes)).toEqual([true]);
  });
});

describe('a list that was recorded empty', () => {
  test('gets its items from --accept, and fails nothing before that', () => {
    const api = project();
    api.accept(things({ by: { 101: { tags: [] } } }));
    const [named, numbered] = things({ by: { 102: { tags: ['a'] } } }, { by: { 102: { tags: [1] } } });
    const { changes, list } = api.accept([named], { accept: false });
    expect([changes, api.passes(numbered)]).toEqual([[], true]);
    expect(list).toContain('/body/by/*/tags  now has items, which --accept records');
    expect(api.accept([named]).list).toContain('tags/*: was missing, is string');
    expect([named, numbered].map(api.passes)).toEqual([true, false]);
  });

  test('lets in no leak, and stays unchecked if a user says so', () => {
    const api = project();
    api.accept(things([]));
    expect(api.accept(things([{ token: 'a' }]))).toMatchObject({ text: undefined, leaks: [{ what: 'token' }] });
    api.edit('{ type: array }', '{ type: array, items: {} }');
    expect(api.accept(things([1]))).toMatchObject({ text: undefined, emptyLists: [] });
  });
});
