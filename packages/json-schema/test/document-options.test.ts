import { conforms, not, toJsonSchema } from '@ratify/core';
import { jsonSchema, openApi } from '@ratify/json-schema';
import { describe, expect, test } from 'vitest';
import { component, linesFor, ref, verdictsFor } from './documents';
import { faults, heated, thrown } from './faults';

const [text, integer] = [{ type: 'string' }, { type: 'integer' }];
const draft = (name) => ({ $schema: `http://json-schema.org/draft-${name}/schema#` });
const strict = { strict: true };
const asSpecified = { asSpecified: true };

describe.each([
  ['jsonSchema', (It, options?) => jsonSchema(It, options)],
  ['openApi', (It, options?) => component({ It }, options, '3.1.0')],
])('in %s', (_, make) => {
  test("extraKeys is set once, and an assertion's own beats it", () => {
    const schema = make({ properties: { id: integer } }, { extraKeys: 'reject' });
    expect(linesFor(schema, { id: 1 }, { id: 1, role: 2 })).toEqual(['passes', '/role: unexpected key, holding 2']);
    expect(conforms({ role: 2 }, schema, { extraKeys: 'allow' })).toBe(true);
  });

  describe('formats', () => {
    const of = (format, formats) => make({ ...text, format }, { formats });

    test('adds, replaces and turns off single formats', () => {
      const formats = { sku: /^A\d+$/g, 'date-time': (value) => value.endsWith('!'), email: false, uuid: true };
      expect(linesFor(of('sku', formats), 'A1', 'A1', 'B1')).toEqual([
        'passes',
        'passes',
        '(root): expected a string in "sku" format, got "B1"',
      ]);
      expect(verdictsFor(of('date-time', formats), 'now!', '2024-02-29T12:00:00Z')).toEqual([true, false]);
      expect(['email', 'uuid'].flatMap((format) => verdictsFor(of(format, formats), 'x'))).toEqual([true, false]);
    });

    test('gives a test only text, and names the format among alternatives', () => {
      const formats = { sku: (value) => value.startsWith('A'), ean: /^\d+$/ };
      expect(verdictsFor(make({ format: 'sku' }, { formats }), 5, null)).toEqual([true, true]);
      const anyOf = ['sku', 'ean'].map((format) => ({ ...text, format }));
      expect(linesFor(make({ anyOf }, { formats }), 'x')[0]).toMatch(/format: "sku".* or .*format: "ean"/);
    });

    test.each([[async () => false], [() => 'Not a SKU'], [() => null], [() => JSON.parse('')]])(
      'refuses what %s gives',
      (sku) => {
        for (const schema of [
          of('sku', { sku }),
          heated(make({ not: { ...text, format: 'sku' } }, { formats: { sku } })),
        ])
          expect(thrown(() => conforms('a', not(schema)))).toMatch(
            /^SchemaError: The format "sku" must return true or false/,
          );
      },
    );
  });

  test('schemas may be a list, each found by its $id', () => {
    const schemas = [
      { $id: 'models/user.json', properties: { home: { $ref: 'address.json' } } },
      { $id: 'models/address.json', type: 'object' },
      { ...draft('04'), id: 'http://example.com/old#', definitions: { n: integer } },
    ];
    const prefixItems = [{ $ref: 'models/user.json#' }, { $ref: 'http://example.com/old#/definitions/n' }];
    const schema = make({ prefixItems }, { schemas });
    expect(verdictsFor(schema, [{ home: {} }, 1], [{ home: 1 }], [{}, ''])).toEqual([true, false, false]);
  });

  test('the options are part of what a schema is', () => {
    const sku = (value) => value !== '';
    const variants = () => [
      {},
      strict,
      asSpecified,
      { extraKeys: 'reject' },
      { formats: false },
      ...[/a/, /b/, /a/i, sku, Number.isInteger, false].map((test) => ({ formats: { sku: test } })),
      { schemas: [{ $id: 'a', ...text }] },
    ];
    const [first, second] = [variants(), variants()].map((all) => all.map((options) => make(text, options)));
    expect(first.map((schema) => second.findIndex((other) => schema.equals(other)))).toEqual([...first.keys()]);
    expect(new Set(first.map(String)).size).toBe(first.length);
  });

  describe('with no option', () => {
    test.each([
      [{ properties: { a: text } }, [{}], [5, null, [], 'a']],
      [{ additionalProperties: text }, [{}], [[]]],
      [{ items: { required: ['a'] } }, [[{ a: 1 }]], [[5], 5, {}]],
      [{ items: text, required: ['a'] }, [[], { a: 1 }], [5]],
      [{ anyOf: [{ properties: { a: text } }, { items: text }] }, [[], {}], [5]],
      [{ anyOf: [{ required: ['a'] }, {}] }, [5, {}], []],
      [{ properties: {}, required: [] }, [5], []],
      [{ type: 'object', if: { properties: { a: { required: ['b'] } } }, else: { minProperties: 1 } }, [{ a: 5 }], []],
      [{ type: ['object', 'string'], anyOf: [{ required: ['a'] }, { required: ['b'] }] }, ['a'], []],
      [{ anyOf: [{ required: ['a'] }, { required: ['b'] }] }, [{ a: 1 }], ['a']],
      [{ anyOf: [{ required: ['a'] }, text] }, ['a'], [5]],
      [{ required: ['a'], enum: ['none', { a: 1 }] }, ['none'], []],
      [{ required: ['a'], nullable: true }, [null], [5]],
      [
        { allOf: [{ properties: { a: { type: ['object', 'null'] } } }, { properties: { a: { required: ['b'] } } }] },
        [{ a: null }],
        [],
      ],
    ])('takes %j to describe an object or an array, unless a type is named', (document, kept, refused) => {
      const values = [...kept, ...refused];
      expect(verdictsFor(make(document, asSpecified), ...values)).not.toContain(false);
      expect(verdictsFor(make(document), ...values)).toEqual(values.map((value) => kept.includes(value)));
    });

    test('says so as for any wrong type, and loosens no negation', () => {
      expect(linesFor(make({ properties: { a: { required: ['b'] } } }), { a: [] })).toEqual([
        '/a: expected Object, got []',
      ]);
      expect(verdictsFor(make({ not: { required: ['a'] } }), 5, {})).toEqual([false, true]);
      expect(verdictsFor(make({ not: { anyOf: [{ required: ['a'] }, text] } }), 5)).toEqual([false]);
      expect(verdictsFor(make({ oneOf: [{ required: ['a'] }, text] }), 'a', 5)).toEqual([true, false]);
    });

    test.each(['nullable', 'x-nullable'])('%s lets null pass', (flag) => {
      const It = { ...integer, [flag]: true };
      expect([make(It), make(It, asSpecified)].flatMap((schema) => verdictsFor(schema, null))).toEqual([true, false]);
    });

    test.each([
      [{ ...text, maxlength: 3 }, '": unknown keyword "maxlength". Write "maxLength"'],
      [{ type: 'object', propertis: { a: text } }, '": unknown keyword "propertis". Write "properties"'],
      [
        { properties: { a: text, additionalProperties: false } },
        '/properties/additionalProperties": here it forbids only a key of that name. Move it beside "properties"',
      ],
      [{ type: 'object', ref: '#/a' }, '": unknown keyword "ref". Write "$ref"'],
      [{ minimum: 1, 'type:integer': null }, '": unknown keyword "type:integer". Write "type"'],
      [{ type: 'object', sku: text }, '": unknown keyword "sku". The fields of an object belong under "properties"'],
      [
        { type: 'array', properties: { a: text } },
        '/properties": an array has no properties. Those of its items belong under "items"',
      ],
    ])('refuses the slip in %j', (document, why) => {
      expect(thrown(() => make(document)).replace(/^SchemaError: Invalid schema at "#(?:\/comp.*?It)?/, '')).toBe(why);
      expect(() => make(document, asSpecified)).not.toThrow();
    });

    test("lets vendors' keywords be", () => {
      const vendors = {
        errorMessage: { type: 'Not text' },
        tsType: 'Id',
        href: '/a',
        when: { a: 1 },
        tsAdditionalProperties: false,
        note: 'x',
        types: ['a'],
        ui: { order: 1 },
      };
      expect(verdictsFor(make({ ...text, ...vendors }), 'a', 1)).toEqual([true, false]);
    });

    test.each([
      ['date_time', '2024-02-29T12:00:00Z', 'soon'],
      ['DateTime', '2024-02-29T12:00:00Z', '2024-02-29'],
      ['date-time-local', '2024-02-29T12:00:00', '2024-02-29T12:00:00Z'],
      ['time-local', '12:00:00', '25:00:00'],
      ['URI', 'urn:a', 'a b'],
      ['int64', '-9223372036854775808', '9223372036854775808'],
      ['uint8', '255', '1e2'],
      ['base64url', '-_8', '+/8='],
    ])('checks text in the format %s', (format, good, bad) => {
      const It = { ...text, format };
      expect(verdictsFor(make(It), good, bad)).toEqual([true, false]);
      expect(
        [asSpecified, { ...asSpecified, formats: true }].map((options) => conforms(bad, make(It, options))),
      ).toEqual([true, false]);
    });

    test("leaves a vendor's format unchecked, and one that is turned off under its usual name", () => {
      expect(conforms('x', make({ ...text, format: 'phone' }))).toBe(true);
      expect(conforms('x', make({ ...text, format: 'date_time' }, { formats: { 'date-time': false } }))).toBe(true);
    });
  });

  describe('strict', () => {
    test.each([
      [{ type: 'object', requried: ['id'] }, 'unknown keyword "requried" (the nearest is "required")'],
      [{ type: 'object', sku: text }, 'belong under "properties"'],
      [{ type: 'object', id: text }, 'unknown keyword "id". The fields'],
      [{ type: 'object', description: text }, '/description": expected String'],
      [{ items: { ...integer, divisibleBy: 2 } }, 'unknown keyword "divisibleBy"'],
      [{ ...text, format: 'emial' }, 'unknown format "emial" (the nearest is "email")'],
      [{ ...text, format: 'ulid' }, 'unknown format "ulid"'],
    ])('refuses %j', (document, why) => {
      expect(thrown(() => make(document, strict))).toContain(why);
    });

    test('takes extensions, annotations and the formats that it is told of', () => {
      const notes = {
        'x-owner': {},
        markdownDescription: '',
        example: 1,
        xml: {},
        externalDocs: {},
        $comment: '',
        contentMediaType: 'text/csv',
      };
      for (const format of ['password', 'double', 'http-date', 'sf-token', 'Date_Time', 'sku'])
        expect(() => make({ ...text, ...notes, format }, { ...strict, formats: { sku: false } })).not.toThrow();
      expect(conforms('a', make({ ...text, format: 'slug', pattern: '^a$' }, strict))).toBe(true);
      expect(conforms('a', make({ format: 'sku' }, { ...strict, formats: false }))).toBe(true);
    });
  });
});

describe('with no option', () => {
  const definitions = { n: integer };

  test('a nested schema with no type demands one in OpenAPI, and elsewhere only beside "required"', () => {
    const It = { properties: { a: { properties: { n: integer } }, b: { items: text }, c: { $ref: '#' } } };
    expect(verdictsFor(jsonSchema(It), { a: 5, b: 5, c: 5 }, 5)).toEqual([true, false]);
    const { a, b } = It.properties;
    expect(linesFor(component({ It: { properties: { a, b } } }), { a: 5, b: {} })).toEqual([
      '/a: expected Object, got 5; /b: expected Array, got {}',
    ]);
  });

  test('a type is demanded past the properties that are read at first', () => {
    const properties = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`p${index}`, { ...text }]));
    const It = { type: 'object', properties: { ...properties, last: ref('Last') } };
    expect(verdictsFor(component({ It, Last: { required: ['a'] } }), { last: { a: 1 } }, { last: 5 })).toEqual([
      true,
      false,
    ]);
  });

  test('a schema under a key of its own is no slip if a reference leads there', () => {
    expect(verdictsFor(jsonSchema({ type: 'array', items: { $ref: '#/Id' }, Id: integer }), [1], [''])).toEqual([
      true,
      false,
    ]);
  });

  test('contentEncoding is checked in OpenAPI only', () => {
    const It = { ...text, contentEncoding: 'base64' };
    expect(linesFor(component({ It }), 'YQ==', '!')).toEqual([
      'passes',
      '(root): expected a string in "base64" format, got "!"',
    ]);
    expect(conforms('!', jsonSchema(It))).toBe(true);
  });

  test('a type beside a $ref in OpenAPI 3.0 counts, unless it contradicts the target', () => {
    const of = (type) => component({ It: { ...ref('N'), type }, N: { type: 'number' } });
    expect([...verdictsFor(of('integer'), 1, 1.5), ...verdictsFor(of('object'), 1, {})]).toEqual([
      true,
      false,
      true,
      false,
    ]);
  });

  test.each([
    [{ ...draft('07'), definitions, $ref: '#/definitions/n', minimum: 1 }, 1, 0],
    [{ ...draft('04'), type: 'integer', const: 1 }, 1, 2],
    [{ ...draft('04'), type: 'integer', if: { minimum: 1 }, else: false }, 1, 0],
    [{ ...draft('07'), type: 'array', prefixItems: [text], unevaluatedItems: false }, ['a'], ['a', 1]],
    [{ ...draft('07'), type: 'object', dependentRequired: { a: ['b'] } }, {}, { a: 1 }],
    [{ prefixItems: [text], additionalItems: false }, ['a'], ['a', 1]],
    [{ format: 'uint8' }, 255, 256],
  ])('enforces all of %j', (document, good, bad) => {
    expect(verdictsFor(jsonSchema(document, asSpecified), good, bad)).toEqual([true, true]);
    expect(verdictsFor(jsonSchema(document), good, bad)).toEqual([true, false]);
  });

  test('reaches supplied documents, OpenAPI 3.0, and keywords that the metaschema lacks', () => {
    const schemas = { old: { ...draft('04'), type: 'integer', const: 1 } };
    expect(verdictsFor(jsonSchema({ $ref: 'old' }, { schemas }), 1, 2)).toEqual([true, false]);
    const It = { ...ref('N'), minimum: 1, summary: 'A count', $id: 'count' };
    expect(verdictsFor(component({ It, N: integer }, strict), 1, 0)).toEqual([true, false]);
    expect(verdictsFor(component({ It, N: integer }), 1, 0)).toEqual([true, false]);
    expect(() => jsonSchema({ ...draft('04'), contains: {}, minContains: 'two' })).toThrow('minContains');
  });

  test.each(['04', '07'].map(draft).concat({ $schema: 'https://json-schema.org/draft/2020-12/schema' }))(
    'can refer to $$schema',
    ({ $schema }) => {
      expect(verdictsFor(jsonSchema({ $ref: $schema }, strict), { items: text }, { items: { type: 1 } })).toEqual([
        true,
        false,
      ]);
    },
  );

  test('holds a body with several JSON types to application/json', () => {
    const content = {
      'application/hal+json': { schema: integer },
      'application/json; charset=utf-8': { schema: text },
    };
    const operation = { requestBody: { content }, responses: { 200: { content } } };
    const document = { openapi: '3.1.0', paths: { '/': { post: operation } } };
    const api = openApi(document);
    expect(faults(1, api.response('POST', '/', 200))).toEqual(['(root): expected String, got 1']);
    expect(faults(1, api.request('POST', '/'))).toEqual(['(root): expected String, got 1']);
    const sent = {
      method: 'POST',
      url: '/',
      status: 200,
      headers: { 'content-type': 'application/json' },
      text: '"a"',
    };
    expect(faults({ ...sent, request: { body: {} } }, api)).toEqual(['/request/body: expected String, got {}']);
    expect(faults(1, api.response('POST', '/', 200, { mediaType: 'application/hal+json' }))).toEqual([]);
  });

  test('strict says how to mend what it refuses', () => {
    const documents = [{ type: 'object', requried: ['id'] }, { type: 'object', sku: text }, { format: 'emial' }];
    expect(documents.map((document) => thrown(() => jsonSchema(document, strict)))).toMatchInlineSnapshot(`
      [
        "SchemaError: Invalid schema at "#": unknown keyword "requried" (the nearest is "required"). A keyword of your own must start with "x-"",
        "SchemaError: Invalid schema at "#": unknown keyword "sku" (the nearest is "$id"). The fields of an object belong under "properties"",
        "SchemaError: Invalid schema at "#/format": unknown format "emial" (the nearest is "email"). Give it a test in the "formats" option, or false to leave it unchecked",
      ]
    `);
  });
});

test('a schema prints as source that gives an equal one', () => {
  const isSku = (value) => value !== '';
  const formats = { sku: isSku, 'date-time': /^\d+\/$/i, email: false };
  const schema = jsonSchema(text, { strict: true, formats, schemas: [{ $id: 'a' }] });
  expect(String(schema)).toMatchInlineSnapshot(
    `"jsonSchema({"type":"string"}, {"formats":{"sku":isSku,"date-time":/^\\d+\\/$/i,"email":false},"strict":true,"schemas":[{"$id":"a"}]})"`,
  );
  expect(new Function('jsonSchema', 'isSku', `return ${schema}`)(jsonSchema, isSku).equals(schema)).toBe(true);
});

test('a schema is not exported without the options that change its verdicts', () => {
  for (const options of [{ extraKeys: 'reject' }, { formats: { email: false } }, { schemas: [{ $id: 'a' }] }])
    expect(() => toJsonSchema(jsonSchema(text, options))).toThrow('jsonSchema');
  const idle = { strict: true, asSpecified: true, extraKeys: 'allow', formats: {}, schemas: [] };
  expect(toJsonSchema(jsonSchema(text, idle))).toMatchObject(text);
});

test('bad values of the options are refused', () => {
  const options = [
    { strict: 'yes' },
    { formats: { sku: '^A' } },
    { formats: { sku: true } },
    { schemas: [text] },
    {
      schemas: [
        { $id: 'a', ...text },
        { $id: 'a', ...integer },
      ],
    },
  ];
  expect(options.map((given) => thrown(() => jsonSchema(text, given)))).toMatchInlineSnapshot(`
    [
      "SchemaError: jsonSchema(): "strict" must be true or false, got "yes"",
      "SchemaError: jsonSchema(): "formats.sku" must be a regexp, a function or false, got "^A"",
      "SchemaError: jsonSchema(): "formats.sku" must be a regexp, a function or false, got true",
      "SchemaError: jsonSchema(): schemas[0] has no "$id" to be found by. Give it one, or pass { [uri]: document }",
      "SchemaError: jsonSchema(): schemas[1] has the "$id" "a", and so has another document",
    ]
  `);
});
