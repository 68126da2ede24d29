import { ratify } from '@ratify/core';
import { jsonSchema, openApi } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { faults } from './faults';

const against = (document, ...values) => values.flatMap((value) => faults(value, jsonSchema(document)));
const shape = (properties, more = {}) => ({ type: 'object', required: Object.keys(properties), properties, ...more });

test('a failure reads like that of a literal, in the order of the schema', () => {
  const item = shape({ id: { type: 'number' }, userName: { type: 'string' } }, { additionalProperties: false });
  const value = { items: [{ user_name: 'a', debug: true, id: '2' }] };
  const { message } = ratify(value, { items: [jsonSchema(item)] });
  expect(message).toMatchInlineSnapshot(`
    "Value does not conform to the schema (3 mismatches)

      /items/0/id: expected Number, got "2"
      /items/0/userName: missing key (found "user_name")
      /items/0/debug: unexpected key, holding true"
  `);
  expect(message).toBe(ratify(value, { items: [{ id: Number, userName: String }] }).message);
});

test('mismatches carry the path and the value found', () => {
  const tags = [1];
  const { mismatches } = ratify({ 'a/b': [tags] }, jsonSchema(shape({ 'a/b': { items: { type: 'string' } } })));
  expect(mismatches).toMatchObject([{ code: 'type', path: ['a/b', 0], pointer: '/a~1b/0' }]);
  expect(mismatches[0].actual).toBe(tags);
});

test('alike faults fold', () => {
  const items = Array.from({ length: 5000 }, (_, id) => ({ id: String(id) }));
  expect(ratify(items, jsonSchema({ items: shape({ id: { type: 'integer' } }) })).message).toMatchInlineSnapshot(`
    "Value does not conform to the schema (5000 mismatches)

      /0/id: expected an integer, got "0"
        and 4999 more at /*/id"
  `);
});

test('one fault is one mismatch, however many keywords it breaks', () => {
  const member = shape({ id: { type: 'integer', enum: [1, 2], minimum: 1 } });
  expect(against({ allOf: [member, structuredClone(member)] }, { id: 'x' }, { id: 0 }, {}, 5)).toMatchInlineSnapshot(`
    [
      "/id: expected 1 or 2, got "x"",
      "/id: expected 1 or 2, got 0",
      "/id: missing key, expected 1 or 2",
      "(root): expected Object, got 5",
    ]
  `);
});

test('each keyword has its words', () => {
  expect([
    ...against({ type: ['integer', 'null'] }, 1.5),
    ...against({ minimum: 1, exclusiveMaximum: 9, multipleOf: 2 }, 0, 9, 3),
    ...against({ type: 'number', minimum: 2, maximum: 1 }, 'a'),
    ...against({ minLength: 2, pattern: '^a' }, 'a', 'bb'),
    ...against({ const: { a: 1 } }, { a: 2 }),
    ...against({ enum: [] }, 1),
    ...against({ maxItems: 1, uniqueItems: true }, [1, 1]),
    ...against({ prefixItems: [true], items: false }, [1, 2]),
    ...against({ contains: { type: 'string' }, maxContains: 1 }, [1], ['a', 'b']),
    ...against({ minProperties: 1, maxProperties: 1 }, {}, { a: 1, b: 2 }),
    ...against({ dependentRequired: { card: ['cvc'] } }, { card: 1 }),
    ...against({ propertyNames: { type: 'string', pattern: '^[a-z]+$' } }, { 'A\n': 1 }),
    ...against({ properties: { old: false } }, { old: 1 }),
    ...against({ allOf: [{ properties: { a: { type: 'null' } } }], unevaluatedProperties: false }, { a: 1, b: 2 }),
    ...against({ not: { type: 'string' } }, 'a'),
    ...against({ not: { required: ['a', 'b'] } }, { a: 1, b: 2 }),
    ...against({ not: { minimum: 1 } }, 2),
    ...against({ if: { required: ['a'] }, else: { required: ['b'] } }, {}),
    ...against(false, 1),
  ]).toMatchInlineSnapshot(`
    [
      "(root): expected an integer, got 1.5",
      "(root): expected a number no less than 1, got 0",
      "(root): expected a number less than 9, got 9",
      "(root): expected a number divisible by 2, got 3",
      "(root): expected Number, got "a"",
      "(root): expected a string of at least 2 characters, got "a" (1 character)",
      "(root): expected a string matching /^a/u, got "bb"",
      "/a: expected 1, got 2",
      "(root): expected nothing here, got 1",
      "(root): expected at most 1 item, got 2: [1, 1]",
      "/1: duplicate of item 0, holding 1",
      "/1: expected nothing here, got 2",
      "(root): expected at least 1 item conforming to String, got 0 in [1]",
      "(root): expected at most 1 item conforming to String, got 2 in ["a", "b"]",
      "(root): expected at least 1 key, got 0 in {}",
      "(root): expected at most 1 key, got 2 in { a: 1, b: 2 }",
      "/cvc: missing key, required with "card"",
      "/A\\n: expected a key that conforms to string({ pattern: /^[a-z]+$/u }), got "A\\n"",
      "/old: unexpected key, holding 1",
      "/a: expected null, got 1",
      "/b: unexpected key, holding 2",
      "(root): expected anything but String, got "a"",
      "(root): expected anything but an object with "a" and "b", got { a: 1, b: 2 }",
      "(root): expected anything but the schema { minimum: 1 }, got 2",
      "/b: missing key",
      "(root): expected nothing here, got 1",
    ]
  `);
});

describe('a union reports only the member that was meant', () => {
  const card = shape({ kind: { const: 'card' }, last4: { type: 'string' } });
  const bank = shape({ kind: { enum: ['sepa', 'ach'] }, iban: { type: 'string' } });

  test.each(['oneOf', 'anyOf'])('by the tag in %s, though another member is more alike', (keyword) => {
    expect(against({ [keyword]: [card, bank] }, { kind: 'sepa', last4: '1234' })).toEqual([
      '/iban: missing key, expected String',
    ]);
  });

  test('or says that the tag is wrong', () => {
    expect(against({ oneOf: [card, bank] }, { kind: 'cash' }, { iban: 'X' })).toMatchInlineSnapshot(`
      [
        "/kind: expected "card", "sepa" or "ach", got "cash"",
        "/kind: missing key, expected "card", "sepa" or "ach"",
      ]
    `);
  });

  test('by discriminator', () => {
    const $defs = { Cat: shape({ lives: { type: 'integer' } }), Dog: shape({ bark: { type: 'string' } }) };
    const oneOf = [{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/Dog' }];
    const discriminator = { propertyName: 'pet', mapping: { dog: '#/$defs/Dog' } };
    expect(against({ $defs, oneOf, discriminator }, { pet: 'dog', lives: 'x' }, { pet: 'Cat' })).toMatchInlineSnapshot(`
      [
        "/bark: missing key, expected String",
        "/lives: missing key, expected an integer",
      ]
    `);
  });

  test('by type', () => {
    const anyOf = [{ type: 'null' }, { type: 'string', minLength: 2 }, shape({ id: { type: 'integer' } })];
    expect(against({ anyOf }, 'a', { id: 'x' }, 5)).toMatchInlineSnapshot(`
      [
        "(root): expected a string of at least 2 characters, got "a" (1 character)",
        "/id: expected an integer, got "x"",
        "(root): expected null, a string of at least 2 characters or Object, got 5",
      ]
    `);
  });

  test('by likeness', () => {
    const point = shape({ x: { type: 'number' }, y: { type: 'number' } });
    const place = shape({ city: { type: 'string' }, zip: { type: 'string' } });
    expect([
      ...against({ anyOf: [point, place] }, { city: 'Oslo', zip: 1 }),
      ...against({ anyOf: [{ items: point }, { items: place }] }, [{ city: 'Oslo' }]),
    ]).toMatchInlineSnapshot(`
      [
        "/zip: expected String, got 1",
        "/0/zip: missing key, expected String",
      ]
    `);
  });

  test('or lists them when none is closest', () => {
    expect([
      ...against({ oneOf: [{ required: ['a'] }, { required: ['b'] }] }, {}, { a: 1, b: 2 }),
      ...against({ oneOf: [{ const: 'a' }, { const: 'b' }] }, 'c'),
    ]).toMatchInlineSnapshot(`
      [
        "(root): expected an object with "a" or an object with "b", got {}",
        "(root): expected exactly one alternative, got { a: 1, b: 2 }, which conforms to an object with "a" and an object with "b"",
        "(root): expected "a" or "b", got "c"",
      ]
    `);
  });
});

describe('a subschema with no name', () => {
  const email = shape({ email: { type: 'string' } });
  const phone = shape({ phone: { type: 'string' }, country: { type: 'string' } });

  test('is given by the keys that it requires, where the value lacks them', () => {
    expect([
      ...against({ anyOf: [email, phone] }, {}),
      ...against({ oneOf: [{ anyOf: [email, phone] }, { allOf: [shape({ fax: true }), { maxProperties: 3 }] }] }, {}),
    ]).toMatchInlineSnapshot(`
      [
        "(root): expected an object with "email" or an object with "phone" and "country", got {}",
        "(root): expected an object with "email", an object with "phone" and "country" or an object with "fax", got {}",
      ]
    `);
  });

  test('and else by its keywords', () => {
    const $defs = { Id: { type: 'integer' } };
    const wide = { properties: Object.fromEntries(Array.from({ length: 50 }, (_, key) => [`k${key}`, false])) };
    expect([
      ...against({ not: shape({ role: { const: 'admin' } }, { description: 'Staff' }) }, { role: 'admin' }),
      ...against({ $defs, contains: shape({ id: { $ref: '#/$defs/Id' } }) }, [{}]),
      ...against({ propertyNames: { pattern: '^x-' } }, { a: 1 }),
      ...against({ oneOf: [{ minimum: 1 }, { multipleOf: 2 }] }, 2, -1),
      ...against({ not: { items: { $ref: '#' } } }, []),
      ...against({ not: wide }, {}),
    ]).toMatchInlineSnapshot(`
      [
        "(root): expected anything but the schema { type: "object", required: ["role"], properties: { role: { const: "admin" } } }, got { role: "admin" }",
        "(root): expected at least 1 item conforming to the schema { type: "object", required: ["id"], properties: { id: { $ref: "Id" } } }, got 0 in [{}]",
        "/a: expected a key that conforms to the schema { pattern: /^x-/u }, got "a"",
        "(root): expected exactly one alternative, got 2, which conforms to the schema { minimum: 1 } and the schema { multipleOf: 2 }",
        "(root): expected the schema { minimum: 1 } or the schema { multipleOf: 2 }, got -1",
        "(root): expected anything but the schema { items: { allOf: [{ not: { items: … } }] } }, got []",
        "(root): expected anything but the schema { properties: { k0: false, k1: false, k2: false, k3: false, k4: false, k5: false, k6: false, k7: false, k8: false, k9: …, got {}",
      ]
    `);
  });
});

describe('a required tag that is missing is one line', () => {
  const kinds = ['card', 'bank', 'cash'];
  const tag = (kind) => ({ properties: { kind: { const: kind } } });
  const details = (kind) => shape({ [`${kind}Id`]: { type: 'string' } });
  // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword
  const when = (test, kind, otherwise?) => ({ if: test, then: details(kind), ...(otherwise && { else: otherwise }) });
  const branchings = {
    'an if for each': { allOf: kinds.map((kind) => when(tag(kind), kind)) },
    'a chain of else': kinds.reduceRight((otherwise, kind) => when(tag(kind), kind, otherwise), undefined),
    'members that all fail': { oneOf: kinds.map((kind) => ({ allOf: [tag(kind), details(kind)] })) },
    'members that all pass': { oneOf: kinds.map(tag) },
    'members of anyOf that all pass': { anyOf: kinds.map(tag) },
  };
  const line = '/kind: missing key, expected "card", "bank" or "cash"';

  test.each(Object.keys(branchings))('with %s', (name) => {
    for (const more of [{}, { properties: { kind: { enum: kinds } } }]) {
      const document = { required: ['kind'], ...branchings[name], ...more };
      expect(against(document, {})).toEqual([line]);
      expect(against({ items: document }, [{}])).toEqual([`/0${line}`]);
    }
  });

  test('which gives the values that no branch looks for too', () => {
    const properties = { kind: { enum: [...kinds, 'gift'] } };
    expect(against({ required: ['kind'], properties, ...branchings['an if for each'] }, {})).toEqual([
      '/kind: missing key, expected "card", "bank", "cash" or "gift"',
    ]);
  });

  test('and no else is taken for want of it', () => {
    const document = { required: ['kind'], ...when({ ...tag('card'), required: ['kind'] }, 'card', details('bank')) };
    expect(against(document, { cardId: '1' })).toEqual(['/kind: missing key']);
  });

  test('beside the faults that are certain', () => {
    const document = { required: ['kind'], properties: { sum: { type: 'number' } }, ...branchings['an if for each'] };
    const value = { sum: '1', bankId: '2', note: '' };
    const lines = ['/sum: expected Number, got "1"', line, '/note: unexpected key, holding ""'];
    expect(faults(value, jsonSchema(document), { extraKeys: 'reject' })).toEqual(lines);
    expect(against({ ...document, unevaluatedProperties: false }, value)).toEqual(lines);
  });

  test('where only the two branches require it', () => {
    const branches = { if: tag('card'), else: { required: ['kind'] } };
    // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword
    const document = { properties: { kind: { enum: kinds } }, ...branches, then: { required: ['kind', 'cardId'] } };
    expect(against(document, {}, { kind: 'card' }, { kind: 'bank' })).toEqual([line, '/cardId: missing key']);
    expect(against({ ...document, else: {} }, {})).toEqual([line, '/cardId: missing key']);
  });

  test('where a pattern or a not tells the members apart', () => {
    const members = (...schemas) => ({ required: ['file'], oneOf: schemas.map((file) => ({ properties: { file } })) });
    expect(against(members({ pattern: 'js$' }, { pattern: 'css$' }), {})).toEqual(['/file: missing key']);
    expect(against(members({ const: 'a' }, { not: { const: 'a' } }), {})).toEqual(['/file: missing key']);
    // No value of the key would end these overlaps.
    for (const same of [{ pattern: 'js$' }, { type: 'string' }]) {
      const { mismatches } = ratify({}, jsonSchema(members(same, { ...same })));
      expect(mismatches.map(({ code }) => code)).toEqual(['alternatives', 'missing-key']);
    }
  });

  test('but a tag that may be left out decides as the drafts say', () => {
    expect(against(branchings['an if for each'], { cardId: '1', bankId: '2' })).toEqual([
      '/cashId: missing key, expected String',
    ]);
  });
});

test('a part that no member of a union would take is blamed itself', () => {
  const listOf = (type) => ({ type: 'array', items: { type } });
  const mapOf = (type) => ({ type: 'object', additionalProperties: { type } });
  const tupleOf = (...types) => ({ type: 'array', prefixItems: types.map((type) => ({ type })) });
  expect([
    ...against({ anyOf: [listOf('string'), listOf('boolean')] }, [5], ['a', true]),
    ...against({ anyOf: [{ type: 'null' }, { oneOf: [listOf('string'), listOf('null')] }, listOf('boolean')] }, [5]),
    ...against({ anyOf: [{ items: listOf('string') }, { items: listOf('boolean') }] }, [[5]]),
    ...against({ anyOf: [mapOf('string'), mapOf('boolean')] }, { a: 5 }),
    ...against({ anyOf: [tupleOf('string'), tupleOf('null', 'null')] }, [5, 5]),
    ...against({ anyOf: [shape({ id: { type: 'string' } }), shape({ id: { type: 'number' } })] }, {}),
  ]).toMatchInlineSnapshot(`
    [
      "/0: expected String or Boolean, got 5",
      "/1: expected String, got true",
      "/0: expected String, null or Boolean, got 5",
      "/0/0: expected String or Boolean, got 5",
      "/a: expected String or Boolean, got 5",
      "/0: expected String or null, got 5",
      "/id: missing key, expected String or Number",
    ]
  `);
});

test('of members that tie, the first is taken', () => {
  const anyOf = ['email', 'phone'].map((key) => shape({ id: { type: 'number' }, [key]: { type: 'string' } }));
  expect(against({ anyOf }, { id: 1 })).toEqual(['/email: missing key, expected String']);
});

describe('the hint under unexpected keys', () => {
  const told = (value, schema, options?) => ratify(value, schema, options).message.split('\n').slice(2).filter(Boolean);
  const closed = { properties: { id: { type: 'number' } }, additionalProperties: false };
  const unnamed = 'Hint: the schema itself rejects keys that it does not name, whatever the extraKeys option says.';

  test.each([false, { not: {} }, { not: true }, { $ref: '#/$defs/Never' }])(
    'is left out for a key that is %j',
    (old) => {
      const schema = jsonSchema({ properties: { old }, $defs: { Never: { not: {} } } });
      for (const options of [{}, { extraKeys: 'reject' }]) {
        expect(told({ old: 1 }, schema, options)).toEqual(['  /old: unexpected key, holding 1']);
      }
      expect(faults({}, schema)).toEqual([]);
    },
  );

  test('is left out for a write-only key, unless another key is not named', () => {
    const user = { properties: { password: { type: 'string', writeOnly: true } }, additionalProperties: false };
    const responses = { 200: { content: { 'application/json': { schema: user } } } };
    const schema = openApi({ openapi: '3.1.0', paths: { '/me': { get: { responses } } } }).response('GET', '/me', 200);
    const line = '  /password: unexpected write-only key in a response';
    expect(told({ password: 'x' }, schema)).toEqual([line]);
    expect(told({ password: 'x', age: 1 }, schema)).toEqual([line, '  /age: unexpected key, holding 1', unnamed]);
  });

  test('explains a closed member that refuses the key of another', () => {
    const named = { properties: { name: { type: 'string' } } };
    const lines = told({ id: 1, name: 'Ada' }, jsonSchema({ allOf: [closed, named] }));
    expect(lines).toMatchInlineSnapshot(`
      [
        "  /name: unexpected key, holding "Ada"",
        "Hint: one part of the schema names the key, but another is closed and does not. allOf, oneOf and $ref do not merge their schemas, so a closed one refuses the keys of the others. Name the key there too.",
      ]
    `);
    for (const document of [
      { ...closed, allOf: [named] },
      { ...closed, oneOf: [named] },
      { allOf: [{ properties: closed.properties, unevaluatedProperties: false }, named] },
    ]) {
      expect(told({ id: 1, name: 'Ada' }, jsonSchema(document))).toEqual(lines);
    }
    expect(told({ age: 1 }, jsonSchema({ allOf: [closed, named] })).at(-1)).toBe(unnamed);
  });

  test('advises an option only where that would help', () => {
    expect(told({ age: 1 }, jsonSchema(closed), { extraKeys: 'reject' }).at(-1)).toBe(unnamed);
    expect(told({ age: 1 }, jsonSchema({ properties: closed.properties }), { extraKeys: 'reject' }).at(-1)).toBe(
      "Hint: to accept keys that the schema does not name, pass { extraKeys: 'allow' }.",
    );
  });
});

test('{ not: {} } takes nothing as an item, and null where it is nullable', () => {
  expect(against({ items: { not: {} } }, [1], [])).toEqual(['/0: expected nothing here, got 1']);
  const Old = { properties: { old: { nullable: true, not: {} } } };
  const schema = openApi({ openapi: '3.0.0', paths: {}, components: { schemas: { Old } } }).schema('Old');
  expect([null, 1].flatMap((old) => faults({ old }, schema))).toEqual(['/old: expected nothing here, got 1']);
});

test('a member that lacks only its tag beats one that takes any tag but not the other keys', () => {
  const closed = { additionalProperties: false };
  const plain = shape({ input: { type: 'string' } }, closed);
  const range = shape({ input: { const: 'range' }, min: { type: 'number' } }, closed);
  const choice = shape({ input: { const: 'select' }, options: { type: 'array' } }, closed);
  expect(against({ anyOf: [plain, choice, range] }, { min: 1 })).toEqual(['/input: missing key, expected "range"']);
});
