import { inspect } from 'node:util';
import { contains, equal, not, ratify, record, rules, schema, string, subset } from '@ratify/core';
import { judge } from '@ratify/core/adapter';
import { httpResponse } from '@ratify/core/http';
import { describe, expect, test } from 'vitest';

const SECRET = 'hunter2hunter2';
const JWT = 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2lnbmF0dXJl';

const lines = (value, wanted, options?) => ratify(value, wanted, options).messages;

function traces(value, wanted) {
  const judgement = judge(value, wanted);
  const report = ratify(value, wanted);
  return inspect([judgement.message(), judgement.diff(), report, report.toJSON()], { depth: Infinity });
}

test('a leaked password is blanked, and no hint advises allowing it', () => {
  const judgement = judge({ id: 1, password: SECRET }, { id: Number });
  expect(judgement.message()).toBe(
    'Value does not conform to the schema (1 mismatch)\n\n  /password: unexpected key, holding "[secret]"',
  );
  expect(judgement.diff().actual).toBe('{\n  id: 1,\n  password: "[secret]",\n}');
});

test.for([
  [{ owner: { passwordHash: SECRET } }, false],
  [{ token_type: 'bearer' }, true],
])('the hint for the extra keys of %j is given: %s', ([value, isGiven]) => {
  expect(ratify(value, {}).message.includes('extraKeys')).toBe(isGiven);
});

describe('a line', () => {
  const quoting = (value) => {
    throw new Error(`bad '${value}', or '${value.slice(0, 8)}…'`);
  };

  test.for([
    [{ pin_secret: '12' }, { pin_secret: Number }, '/pin_secret: expected Number, got "[secret]"'],
    [
      { token: 'abc' },
      { token: string({ minLength: 9 }) },
      '/token: expected a string of at least 9 characters, got "[secret]"',
    ],
    [
      { token: 'abc' },
      { token: 'abd' },
      '/token: expected "[secret]", got "[secret]", which prints alike but is not equal',
    ],
    [{ password: 1234 }, { password: String }, '/password: expected String, got [secret number]'],
    [{ a: 'no 12345678', adminToken: 12345678 }, subset({ a: 1 }), '/a: expected 1, got "no [secret]"'],
    [{ token: 1 }, { token: [...'abcdefghijkl'] }, '/token: expected "[secret]", got [secret number]'],
    [{}, { token: 'abd' }, '/token: missing key, expected "[secret]"'],
    [{ apiKeys: ['a', 'b'] }, { apiKeys: String }, '/apiKeys: expected String, got ["[secret]", "[secret]"]'],
    [{ a: `no ${SECRET}`, secret: SECRET }, { a: 'yes', secret: String }, '/a: expected "yes", got "no [secret]"'],
    [{ a: 'no hunter2', secret: 'hunter2' }, { a: 1, secret: String }, '/a: expected 1, got "no [secret]"'],
    [
      { a: 'no p:w-ü-rd1', authorization: 'Basic YTpwOnctw7wtcmQx' },
      subset({ a: 1 }),
      '/a: expected 1, got "no [secret]"',
    ],
    [{ access: JWT }, { access: Number }, '/access: expected Number, got "[secret]"'],
    ['/reset?a=1&token=abc#b', Number, '(root): expected Number, got "/reset?a=1&token=[secret]#b"'],
    ["{ password: 'a b' }", Number, `(root): expected Number, got "{ password: '[secret]' }"`],
    [
      '&quot;token&quot;:&quot;abc&quot;',
      Number,
      '(root): expected Number, got "&quot;token&quot;:&quot;[secret]&quot;"',
    ],
    ['Bearer abcd1234, not Bearer realm', Number, '(root): expected Number, got "Bearer [secret], not Bearer realm"'],
    [{ hash: '$2b$10$N9qo8uLOickgx2ZMRZoMye' }, {}, '/hash: unexpected key, holding "[secret]"'],
    ['pg://ada:abc@db/x', Number, '(root): expected Number, got "pg://ada:[secret]@db/x"'],
    ['<a><token>abc</token></a>', Number, '(root): expected Number, got "<a><token>[secret]</token></a>"'],
    [
      '{"secret":"a\\"b"}',
      {},
      '(root): expected an object, got a JSON string "{\\"secret\\":\\"[secret]\\"}" (parse it first with JSON.parse)',
    ],
    [
      { token: { value: 'V1StGXR8Z5jdHi6BmyT', type: 'bearer' } },
      { token: String },
      '/token: expected String, got { type: "bearer", value: "[secret]" }',
    ],
    [
      { token: SECRET },
      { token: quoting },
      `/token: expected a value that passes quoting, got "[secret]" (it threw Error("bad '[secret]', or '[secret]…'"))`,
    ],
    [new Headers({ cookie: 'a=b' }), String, '(root): expected String, got Headers { "cookie" => "[secret]" }'],
    [new URL('http://a/?jwt=b'), String, '(root): expected String, got URL("http://a/?jwt=[secret]")'],
  ])('blanks %j', ([value, wanted, line]) => {
    expect(lines(value, wanted)).toEqual([line]);
  });

  test.for([
    [{ token_type: 'bearer' }, '{ token_type: "bearer" }'],
    [{ password: '', token: null, secret: true }, '{ password: "", secret: true, token: null }'],
    [{ token_count: 7, apiKeys: 2, costPerToken: 0.5 }, '{ apiKeys: 2, costPerToken: 0.5, token_count: 7 }'],
    [{ max_token: 7, token: { expires: 3600 } }, '{ max_token: 7, token: { expires: 3600 } }'],
    [{ name: 'admin', password: 'admin' }, '{ name: "admin", password: "[secret]" }'],
    [{ error: 'wrong password', password: 'password' }, '{ error: "wrong password", password: "[secret]" }'],
  ])('shows the rest of %j', ([value, shown]) => {
    expect(lines(value, String)).toEqual([`(root): expected String, got ${shown}`]);
  });
});

describe('nothing holds a secret of', () => {
  class User {
    password = SECRET;
  }
  const cyclic = { password: SECRET, self: {} };
  cyclic.self = cyclic;
  const user = { id: 1, password: SECRET };

  test.for([
    ['an instance', new User(), String],
    ['a Map', new Map([['token', SECRET]]), String],
    ['a Set', new Set([user]), String],
    ['an error', { error: new Error(`bad ${SECRET}`), user }, { error: String, user: Object }],
    ['a cycle', cyclic, { password: String, self: String }],
    ['a list that stands in two places', ((list) => ({ a: list, apiKeys: list }))([SECRET]), { a: 1, apiKeys: Array }],
    ['a neighbour', { id: 'a', password: SECRET, [SECRET]: 1 }, subset({ id: Number })],
    ['a list with a key', Object.assign([SECRET], { token: SECRET }), String],
    ['a getter', Object.defineProperty({}, 'token', { get: () => SECRET, enumerable: true }), { token: Number }],
    ['a key', { token: SECRET, by: { [SECRET]: [1, 2, 3, 4] } }, { token: String, by: record([String]) }],
    ['a value that conforms under .not', user, user],
    ['expected data under .not', user, equal(user)],
    ['a hole', user, subset({ id: 1, password: schema(SECRET) })],
    ['a matcher', {}, expect.objectContaining(user)],
    ['a missing item', [{ id: 1, password: 'other' }], contains(user)],
    ['alternatives', 1, [user, { name: String }]],
    ['not()', user, not(user)],
    ['a body under .not', { status: 200, headers: {}, body: user }, httpResponse({ body: user })],
    ['a rule block', user, rules((r) => r.validationError(`bad ${SECRET}`))],
  ])('%s', ([, value, wanted]) => {
    expect(traces(value, wanted)).toContain('[secret]');
    expect(traces(value, wanted)).not.toContain(SECRET);
  });

  test('a value that has changed since it was checked', () => {
    const rows = [{ ...user }, { ...user }];
    const report = ratify(rows, [String], { maxMismatches: 1 });
    rows[1].password = '';
    expect(report.at(1).messages).toEqual(['/1: expected String, got { id: 1, password: "[secret]" }']);
  });
});

test.for([
  [401, { password: 1234 }, '{"password":"[secret number]"}'],
  [200, { password: 1234 }, '{ password: Number }'],
])('a secret number is not in the body under the status %i', ([status, body, shown]) => {
  expect(lines({ status, headers: {}, body }, httpResponse({ status: 204 }))).toEqual([
    `/status: expected 204, got ${status}, with the body ${shown}`,
  ]);
});

test('a getter beside a secret is not run', () => {
  const value = Object.defineProperty({ token: SECRET }, 'a', { get: () => expect.unreachable(), enumerable: true });
  expect(lines(value, String)).toEqual(['(root): expected String, got { a: [Getter], token: "[secret]" }']);
});

test('the value is not changed, and a part with no secret is not copied', () => {
  const value = { token: SECRET, tags: ['a'] };
  expect(ratify(value, { token: String, tags: String }).mismatches[0].actual).toBe(value.tags);
  expect(value).toEqual({ token: SECRET, tags: ['a'] });
});

describe('the body under a wrong status', () => {
  const body = { id: 7, key: 'abc', rows: [{ at: null }], '5be01c77': true };
  const line = (status, options?) => lines({ status, headers: {}, body }, httpResponse({ status: 401 }), options)[0];

  test('is given by its keys and types below 400', () => {
    expect(line(200)).toBe(
      '/status: expected 401, got 200, with the body { id: Number, key: String, rows: [{ at: null }], "(id)": Boolean }',
    );
  });

  test('is quoted from 400, and under showSecrets', () => {
    expect(line(400)).toContain(JSON.stringify(body));
    expect(line(200, { showSecrets: true })).toContain(JSON.stringify(body));
  });
});

test('showSecrets quotes secrets, in headers too', () => {
  const options = { showSecrets: true };
  expect(lines({ token: 'abc' }, { token: 'abd' }, options)).toEqual(['/token: expected "abd", got "abc"']);
  const response = { status: 200, headers: { 'x-api-key': 'abc' }, body: {} };
  const wanted = httpResponse({ headers: { 'x-api-key': /^k/ } });
  expect([...lines(response, wanted), ...lines(response, wanted, options)]).toEqual([
    '/headers/x-api-key: expected a string matching /^k/, got a secret (not shown)',
    '/headers/x-api-key: expected a string matching /^k/, got "abc"',
  ]);
});

test('the rest of a value is searched only if what is quoted has text that could echo a secret', () => {
  let searches = 0;
  const ownKeys = (target) => {
    searches++;
    return Reflect.ownKeys(target);
  };
  const login = new Proxy({ password: 'hunter2hunter2' }, { ownKeys });
  const lineFor = (tags) => ratify({ tags, login }, { tags: String, login: () => true }).messages[0];
  expect([lineFor([null, 'a']), searches]).toEqual(['/tags: expected String, got [null, "a"]', 0]);
  expect(lineFor([null, ['hunter2hunter2']])).toBe('/tags: expected String, got [null, ["[secret]"]]');
  expect(lineFor([{ hunter2hunter2: 1 }])).not.toContain('hunter2');
});
