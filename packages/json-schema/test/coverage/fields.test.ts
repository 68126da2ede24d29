import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { anyOf, conforms, optional, ratify } from '@ratify/core';
import '@ratify/matchers/vitest';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../core/test/support/runs';
import { fieldCoverage } from '../../src/cli/coverage/fields/field-coverage';
import { openApi } from '../../src/index';
import { heated } from '../faults';
import { allDocuments, values } from '../random-schemas';
import { answer, measure, ref, returning } from './measure';

/** A document whose one response is the schema `It`. */
const documentOf = (schemas, openapi = '3.1.0') => ({
  openapi,
  paths: { '/it': returning(ref('It')) },
  components: { schemas },
});

/** Each unit, with `+` before it if it is covered and `-` if not. */
const unitsOf = (document) =>
  fieldCoverage(document)
    .units()
    .map(
      ({ at, covered }) =>
        (covered ? '+' : '-') + at.replace('#/components/schemas/', '').replaceAll('properties/', ''),
    )
    .sort((a, b) => (a.slice(1) < b.slice(1) ? -1 : 1))
    .join(' ');

const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const text = { type: 'string' };
const pets = {
  Cat: { allOf: [ref('Pet'), object({ lives: {} })] },
  Dog: { allOf: [ref('Pet'), object({ tricks: {} })] },
};
const pet = object({ kind: text }, { required: ['kind'], discriminator: { propertyName: 'kind' } });

describe.for([
  ['a body', (api, body) => conforms(body, api.response('GET', '/it', 200))],
  ['a report on a whole response', (api, body) => ratify(answer('/it', body), api)],
])('in %s', ([, check]) => {
  test.for([
    ['an empty list', { It: { type: 'array', items: object({ id: text }) } }, [[]], '-It/items/id'],
    [
      'a misspelt property',
      { It: object({ id: text, weigth: text }) },
      [{ id: 'a', weight: 'b' }],
      '+It/id -It/weigth',
    ],
    ['a body that fails', { It: object({ a: text, b: text }) }, [{ a: 'a', b: 1 }], '-It/a -It/b'],
    [
      'null',
      { It: object({ a: { type: ['string', 'null'] }, b: { type: 'null' }, c: { const: null }, d: {} }) },
      [{ a: null, b: null, c: null, d: false }],
      '-It/a +It/b +It/c +It/d',
    ],
    [
      'properties that no response may hold',
      { It: object({ a: { writeOnly: true, ...object({ b: text }) }, c: false, d: { readOnly: true } }) },
      [{}],
      '-It/d',
    ],
    [
      'two uses of one component',
      {
        It: object({ from: ref('Place'), to: ref('Place') }),
        Place: object({ city: text }),
        Unused: object({ a: text }),
      },
      [{ to: { city: 'Oslo' } }],
      '-It/from +It/to +Place/city',
    ],
    [
      'values',
      { It: object({ a: { enum: ['x', { y: 1 }, null] }, b: { enum: [1] }, c: { enum: [...Array(21).keys()] } }) },
      [{ a: { y: 1 }, b: 1, c: 1 }, { a: null }],
      '+It/a -It/a/enum/0 +It/a/enum/1 +It/a/enum/2 +It/b +It/c',
    ],
    ['a value that its type forbids', { It: { ...text, enum: ['a', 1, 'b'] } }, ['b'], '-It/enum/0 +It/enum/2'],
    [
      'a recursive schema',
      { It: object({ name: text, children: { type: 'array', items: ref('It') }, parent: ref('It') }) },
      [{ children: [{ children: [{ name: 'a' }] }] }],
      '+It/children +It/name -It/parent',
    ],
    [
      'allOf',
      { It: { allOf: [ref('Base'), object({ id: { minLength: 1 }, more: text })] }, Base: object({ id: text }) },
      [{ id: 'a' }],
      '+Base/id +It/allOf/1/id -It/allOf/1/more',
    ],
    [
      'a member that was tried and did not fit',
      { It: { anyOf: [object({ a: text, b: text }), object({ a: text }), { type: 'object' }, { type: 'null' }] } },
      [{ a: 'a', b: 1 }],
      '-It/anyOf/0 -It/anyOf/0/a -It/anyOf/0/b +It/anyOf/1 +It/anyOf/1/a +It/anyOf/2',
    ],
    [
      'a discriminator',
      { It: { oneOf: [ref('Cat'), ref('Dog')] }, Pet: pet, ...pets },
      [{ kind: 'Dog', lives: 9, tricks: 2 }],
      '-Cat/allOf/1/lives +Dog/allOf/1/tricks -It/oneOf/0 +It/oneOf/1 +Pet/kind',
    ],
    [
      'a base that lists its subtypes',
      { It: ref('Pet'), Pet: { ...pet, oneOf: [ref('Cat'), ref('Dog')] }, ...pets },
      [{ kind: 'Cat', lives: 9 }],
      '+Cat/allOf/1/lives -Dog/allOf/1/tricks +Pet/kind +Pet/oneOf/0 -Pet/oneOf/1',
    ],
    [
      'if, then and not',
      {
        It: {
          if: object({ a: { const: 1 } }),
          // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword
          then: object({ b: text }),
          else: object({ b: {} }),
          not: object({ b: false }),
        },
      },
      [{ a: 1, b: 'b' }],
      '-It/else/b +It/then/b',
    ],
    [
      'maps and tuples',
      {
        It: {
          patternProperties: { '^x': object({ a: text }) },
          additionalProperties: { prefixItems: [object({ b: text })], items: object({ c: text }) },
        },
      },
      [{ x1: { a: 'a' }, y: [{ c: 'c' }, { c: 'c' }] }],
      '+It/additionalProperties/items/c -It/additionalProperties/prefixItems/0/b +It/patternProperties/^x/a',
    ],
    ['keys that a pointer escapes', { It: object({ 'a/b': text, '~': text }) }, [{ 'a/b': '' }], '+It/a~1b -It/~0'],
  ])('%s', ([, schemas, bodies, expected]) => {
    const document = measure(() => {
      for (const body of bodies) check(openApi(documentOf(schemas)), body);
    });
    expect(unitsOf(document)).toBe(expected);
  });

  test('null in the enum of a nullable schema', () => {
    const schemas = { It: object({ a: ref('Side') }), Side: { ...text, nullable: true, enum: ['left', null] } };
    const document = measure(() => check(openApi(documentOf(schemas, '3.0.3')), { a: null }));
    expect(unitsOf(document)).toBe('-It/a -Side/enum/0 +Side/enum/1');
  });

  test('a schema with generated code, and the last of many rows', () => {
    const row = object({ id: text, last: { enum: [1, 2] }, shared: object({}) });
    const document = measure(() => {
      const api = openApi(documentOf({ It: { type: 'array', items: ref('Row') }, Row: row }));
      const rows = Array.from({ length: 12_000 }, () => ({ id: 'a' }));
      for (const body of [rows, rows, [...rows, { last: 2 }]]) check(api, body);
    });
    expect(unitsOf(document)).toBe('+Row/id +Row/last -Row/last/enum/0 +Row/last/enum/1 -Row/shared');
  });

  test('an object that the body holds twice', () => {
    const shared = {};
    const schema = object({ any: object({}) });
    const schemas = { It: object({ pad: { items: text }, a: schema, b: schema }) };
    const document = measure(() =>
      check(openApi(documentOf(schemas)), { pad: Array(99).fill(''), a: shared, b: shared }),
    );
    expect(unitsOf(document)).toBe('+It/a -It/a/any +It/b +It/pad');
  });

  test('a value that is excused as drift', () => {
    const schemas = {
      It: object({ user: ref('User'), tags: { type: 'array', minItems: 1 }, side: { enum: ['a', 'b'], maxLength: 0 } }),
      User: object({ bio: text, name: text }),
    };
    const accepted = [
      ['User/properties/bio', 'type', 'number'],
      ['It/properties/tags', 'minItems', 'array'],
      ['It/properties/side', 'maxLength', 'string'],
    ].map(([at, rule, found]) => ({ at: `#/components/schemas/${at}`, in: 'response', rule, found }));
    const document = measure(() => {
      const api = openApi(documentOf(schemas), { drift: { version: 1, accepted } });
      check(api, { user: { bio: 1.5, name: 'Ada' }, tags: [], side: 'a' });
    });
    expect(document.responses).toMatchObject([{ passed: 0, drifted: 1 }]);
    expect(unitsOf(document)).toBe('-It/side -It/side/enum/0 -It/side/enum/1 -It/tags +It/user -User/bio +User/name');
  });

  test('an object that is excused from a `not`', () => {
    const schemas = { It: object({ id: text, user: { type: 'object', not: { required: ['hash'] } } }) };
    const accepted = [{ at: '#/components/schemas/It/properties/user', in: 'response', rule: 'not', found: 'object' }];
    const document = measure(() => {
      check(openApi(documentOf(schemas), { drift: { version: 1, accepted } }), { id: '', user: { hash: '' } });
    });
    expect(document.responses).toMatchObject([{ drifted: 1 }]);
    expect(unitsOf(document)).toBe('+It/id -It/user');
  });
});

test('a literal that holds a response is still recorded once it has generated code', () => {
  const document = measure(() => {
    const it = heated(openApi(documentOf({ It: { properties: { a: text } } })).response('GET', '/it', 200));
    const literal = { it };
    for (let time = 0; time < 5000; time++) conforms({ it: {} }, literal);
    conforms({ it: { a: '' } }, literal);
  });
  expect(unitsOf(document)).toBe('+It/a');
});

test('the items of a stream cover fields, and XML has none', () => {
  const paths = {
    '/lines': returning(ref('Line'), 'application/x-ndjson'),
    '/feed': returning(object({ title: text }), 'application/xml'),
  };
  const document = measure(() => {
    const api = openApi({
      openapi: '3.1.0',
      paths,
      components: { schemas: { Line: object({ a: {}, b: {}, c: {} }) } },
    });
    expect({ ...answer('/lines', undefined, 'application/x-ndjson'), text: '{"a":1}\n{"c":1}\n' }).toConformToSchema(
      api,
    );
  });
  expect(unitsOf(document)).toBe('+Line/a -Line/b +Line/c');
});

test('headers, requests, named schemas and checks that nobody asked for cover nothing', () => {
  const source = documentOf({ It: object({ side: ref('Side') }), Side: { enum: ['a', 'b'] } });
  const { get } = source.paths['/it'];
  get.parameters = [{ name: 'side', in: 'query', schema: ref('Side') }];
  get.responses[200].headers = { side: { schema: ref('Side') } };
  const document = measure(() => {
    const api = openApi(source);
    const it = api.response('GET', '/it', 200);
    const headers = { 'content-type': 'application/json', side: 'a' };
    expect({ ...answer('/it?side=a', {}), headers }).toConformToSchema(api);
    expect({ side: 'a' }).toConformToSchema(api.schema('It'));
    expect(new Map([['side', 'a']])).not.toConformToSchema(it);
    expect({ side: 'c' }).toConformToSchema(anyOf(it, Object));
    optional(it, { default: { side: 'a' } });
  });
  expect(unitsOf(document)).toBe('-It/side -Side/enum/0 -Side/enum/1');
});

test('a trailing call leaves the fields covered', () => {
  const document = measure(() => {
    const it = openApi(documentOf({ It: object({ a: text, b: text }) })).response('GET', '/it', 200);
    expect({ a: '' }).toConformToSchema(it).withIndifferentAccess();
    expect(new Map([['b', '']]))
      .toConformToSchema(it)
      .withIndifferentAccess();
  });
  expect(unitsOf(document)).toBe('+It/a +It/b');
});

test('a place in another file has its path from the main one, and only places are recorded', () => {
  let recorded = '';
  const document = measure((folder) => {
    const It = { additionalProperties: { $ref: 'user.yaml#/User' } };
    writeFileSync(join(folder, 'api.json'), JSON.stringify(documentOf({ It })));
    writeFileSync(join(folder, 'user.yaml'), 'User: { properties: { name: {}, bio: {} } }');
    expect(answer('/it', { SECRET: { name: 'SECRET' } })).toConformToSchema(openApi(join(folder, 'api.json')));
    recorded = readdirSync(folder)
      .map((name) => readFileSync(join(folder, name), 'utf8'))
      .join('');
  });
  expect(unitsOf(document)).toBe('-user.yaml#/User/bio +user.yaml#/User/name');
  expect(recorded).not.toContain('SECRET');
});

test('a schema that stands in several places is one, whichever a test reaches it by', () => {
  const User = object({ name: text, bio: text });
  const paths = { '/a': returning(User), '/b': returning({ items: User }) };
  const document = measure(() => {
    expect(answer('/b', [{ name: '' }])).toConformToSchema(
      openApi({ openapi: '3.1.0', paths, components: { schemas: { User } } }),
    );
  });
  expect(unitsOf(document)).toBe('-User/bio +User/name');
});

test('a schema that cannot be read is named, and the rest is counted', () => {
  const document = measure(() => openApi(documentOf({ It: object({ a: text, b: ref('Gone') }) })));
  expect([unitsOf(document), document.fields.map.unreadable]).toEqual(['-It/a -It/b', ['GET /it 200']]);
});

test('verdicts and messages are the same with fields on and off, and only a body that conforms covers any', () => {
  const holds = (schema, samples) => {
    const judge = () => {
      const api = openApi(documentOf({ It: { $ref: 'sample.json' } }), { schemas: { 'sample.json': schema } });
      const it = api.response('GET', '/it', 200);
      return (sample) => [
        conforms(sample, it),
        ratify(sample, it).message,
        conforms(sample, it, { extraKeys: 'reject' }),
      ];
    };
    const expected = samples.map(judge());
    const all = measure(() => expect(samples.map(judge())).toEqual(expected));
    const passing = measure(() => samples.filter((_, index) => expected[index][0]).map(judge()));
    expect(all.fields.covered).toEqual(passing.fields.covered);
  };
  fc.assert(fc.property(allDocuments, values, holds), runs(60));
});
