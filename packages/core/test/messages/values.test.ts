import { conforms, lazy, optional, ratify, schema } from '@ratify/core';
import { judge } from '@ratify/core/adapter';
import { describe, expect, test } from 'vitest';

const lines = (value, schema, options) => ratify(value, schema, options).messages.join('\n');

describe('a body that has yet to be read', () => {
  const bodies = () => ({
    text: '{"id":1}',
    buffer: Buffer.from('{"id":1}'),
    bytes: new TextEncoder().encode('{"id":1}'),
    arrayBuffer: new ArrayBuffer(2),
    response: new Response('{"id":1}'),
  });
  const each = (shape) => Object.fromEntries(Object.keys(bodies()).map((key) => [key, shape]));

  test('comes with what to do about it', () => {
    expect(lines(bodies(), each({ id: Number }))).toMatchInlineSnapshot(`
      "/text: expected an object, got a JSON string "{\\"id\\":1}" (parse it first with JSON.parse)
      /buffer: expected an object, got a Buffer (decode it to text, then use JSON.parse)
      /bytes: expected an object, got a Uint8Array (decode it to text, then use JSON.parse)
      /arrayBuffer: expected an object, got an ArrayBuffer (decode it to text, then use JSON.parse)
      /response: expected an object, got a Response (read its body first: await response.json())"
    `);
  });

  test('fails even if every key is optional and extra ones are allowed', () => {
    expect(ratify(bodies(), each({ id: optional(Number) }), { extraKeys: 'allow' }).total).toBe(5);
  });

  test('is known where an array is expected', () => {
    expect(lines('[1]', [Number])).toMatchInlineSnapshot(
      `"(root): expected an array, got a JSON string "[1]" (parse it first with JSON.parse)"`,
    );
  });

  test('is not text that only starts like JSON', () => {
    expect(lines('{oops', {})).toMatchInlineSnapshot(`"(root): expected an object, got "{oops""`);
  });
});

test('values that pass for their type elsewhere fail, and print truly', () => {
  const value = { nan: NaN, far: -Infinity, zero: -0, none: null, list: [], date: new Date(NaN), boxed: Object('a') };
  const types = { nan: Number, far: Number, zero: String, none: Object, list: Object, date: Date, boxed: String };
  expect(lines(value, types)).toMatchInlineSnapshot(`
    "/nan: expected Number, got NaN
    /far: expected Number, got -Infinity
    /zero: expected String, got -0
    /none: expected Object, got null
    /list: expected Object, got []
    /date: expected Date, got Invalid Date
    /boxed: expected String, got new String("a")"
  `);
});

test('a hole is blamed at its index', () => {
  const sparse = ['a', 'b', 'c'];
  delete sparse[1];
  expect(lines(sparse, [String])).toMatchInlineSnapshot(`"/1: expected String, got undefined"`);
});

describe('the difference between two strings can be seen', () => {
  test('in the middle of long ones', () => {
    const around = (word) => `${'lorem ipsum '.repeat(40)}${word}${' dolor sit'.repeat(40)}`;
    expect(lines(around('grey'), around('gray'))).toMatchInlineSnapshot(
      `"(root): expected …"ipsum lorem ipsum gray dolor sit dolor sit dolor sit dolor s"…, got …"ipsum lorem ipsum grey dolor sit dolor sit dolor sit dolor s"… (differs at character 483)"`,
    );
  });

  test('at the end of long ones', () => {
    expect(lines('a'.repeat(200), 'a'.repeat(201))).toMatchInlineSnapshot(
      `"(root): expected …"aaaaaaaaaaaaaaaaaaaaa", got …"aaaaaaaaaaaaaaaaaaaa" (differs at character 201)"`,
    );
  });

  test('when it is invisible', () => {
    const texts = ['a\u200bb', 'a\u00a0b', 'a\u00adb', '\ufeffa b', 'a b\ufe0f', 'a b '];
    expect(texts.map((text) => lines(text, 'a b')).join('\n')).toMatchInlineSnapshot(`
      "(root): expected "a b", got "a\\u200bb"
      (root): expected "a b", got "a\\u00a0b"
      (root): expected "a b", got "a\\u00adb"
      (root): expected "a b", got "\\ufeffa b"
      (root): expected "a b", got "a b\\ufe0f"
      (root): expected "a b", got "a b ""
    `);
  });

  test('when the letters look alike', () => {
    expect(lines('p\u0430id', 'paid')).toMatchInlineSnapshot(
      `"(root): expected "paid", got "pаid" (differs at character 2: U+0430, not U+0061)"`,
    );
    expect(lines('cafe\u0301', 'caf\u00e9')).toMatchInlineSnapshot(
      `"(root): expected "café", got "café" (differs at character 4: U+0065, not U+00E9)"`,
    );
  });
});

test('a failure under .not shows the value and the schema briefly', () => {
  const rows = Array.from({ length: 500 }, (_, id) => ({ id, tags: ['a'] }));
  expect(judge({ rows }, { rows: [{ id: Number, tags: [String] }] }).message()).toMatchInlineSnapshot(`
    "Value conforms to the schema, but was expected not to

      value:  { rows: [{ … }, { … }, { … }, { … }, { … }, … 495 more] }
      schema: { rows: [{ … }] }"
  `);
});

describe('any value gets a verdict and a message', () => {
  const refuse = () => {
    throw new Error('no');
  };
  const cyclic = { id: 1 };
  cyclic.self = cyclic;
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const traps = Object.fromEntries(Object.getOwnPropertyNames(Reflect).map((name) => [name, refuse]));
  const odd = {
    bigint: 10n ** 20n,
    cyclic,
    symbol: Symbol('id'),
    bare: Object.assign(Object.create(null), { id: '1' }),
    proxy: new Proxy({ id: '1' }, {}),
    revoked: revoked.proxy,
    trapped: new Proxy({}, traps),
    getter: Object.defineProperty({}, 'id', { get: refuse, enumerable: true }),
    unprintable: { id: '1', toString: refuse, toJSON: refuse, [Symbol.toPrimitive]: refuse },
  };

  test('as a whole', () => {
    expect(
      Object.values(odd)
        .map((value) => lines(value, Number))
        .join('\n'),
    ).toMatchInlineSnapshot(`
      "(root): expected Number, got 100000000000000000000n
      (root): expected Number, got { id: 1, self: [Circular] }
      (root): expected Number, got Symbol(id)
      (root): expected Number, got { id: "1" }
      (root): expected Number, got { id: "1" }
      (root): expected Number, got an unreadable object
      (root): expected Number, got an unreadable object
      (root): expected Number, got { id: [Getter] }
      (root): expected Number, got { [Symbol(Symbol.toPrimitive)]: function refuse, id: "1", … 2 more }"
    `);
  });

  test('and in its parts', () => {
    const shapes = Object.fromEntries(Object.keys(odd).map((key) => [key, { id: Number }]));
    expect(lines(odd, shapes)).toMatchInlineSnapshot(`
      "/bigint: expected an object, got 100000000000000000000n
      /cyclic/self: unexpected key, holding { id: 1, self: [Circular] }
      /symbol: expected an object, got Symbol(id)
      /bare/id: expected Number, got "1"
      /proxy/id: expected Number, got "1"
      /revoked: reading it threw TypeError("Cannot perform 'IsArray' on a proxy that has been revoked")
      /trapped: reading it threw Error("no")
      /getter/id: reading it threw Error("no")
      /unprintable/id: expected Number, got "1"
      /unprintable/toJSON: unexpected key, holding function refuse
      /unprintable/toString: unexpected key, holding function refuse"
    `);
  });

  test.each(Object.keys(odd))('%s gives a report that can be sent, and a diff that is text', (key) => {
    const value = { part: odd[key] };
    const shape = schema({ part: { id: Number } });
    expect(conforms(value, shape)).toBe(false);
    const report = ratify(value, shape);
    expect(JSON.parse(JSON.stringify(report)).message).toBe(report.message);
    expect(judge(value, shape).diff()).toEqual({ actual: expect.any(String), expected: expect.any(String) });
  });

  test('a cycle passes or fails as its parts do', () => {
    const node = { id: Number, next: lazy(() => node) };
    const ring = (id) => {
      const first = { id: 1, next: { id } };
      first.next.next = first;
      return first;
    };
    expect(conforms(ring(2), node)).toBe(true);
    expect(lines(ring('2'), node)).toMatchInlineSnapshot(`"/next/id: expected Number, got "2""`);
  });
});
