import 'ratify-schema/vitest';
import { createRequire } from 'node:module';
import { allOf, conforms } from 'ratify-schema';
import { jsonSchema } from 'ratify-schema/json-schema';
import { expect, test } from 'vitest';
import { checkLists, checkUnchanged, FROM_ALL, FROM_BOTH } from './check-lists.js';
import * as shared from './values.js';
import { number, object, string } from './values.js';

const require = createRequire(import.meta.url);
const { matchersWithOptions } = require('jest-json-schema');
// The copies that jest-json-schema itself uses.
const requireOwn = createRequire(require.resolve('jest-json-schema'));
const { fullFormats } = requireOwn('ajv-formats/dist/formats.js');
const Ajv2020 = requireOwn('ajv/dist/2020').default;

const ajvFormats = Object.fromEntries(
  Object.entries(fullFormats)
    .filter(([, format]) => format !== true && format.type !== 'number')
    .map(([name, format]) => [name, format.validate ?? format]),
);

const documentOf = ({ schema, named }) => (named ? { ...schema, definitions: named } : schema);

function jestJsonSchema(example, negated) {
  expect.extend(matchersWithOptions({ logger: false, ...example.ajv }, example.extend));
  // Under some options Ajv changes the value.
  const assertion = expect(example.ajv ? structuredClone(example.value) : example.value);
  (negated ? assertion.not : assertion).toMatchSchema(documentOf(example));
}

function waysWith(formats) {
  function ratify({ options, ...example }, negated) {
    const all = { dialect: 'draft-07', strict: true, ...options, formats: { ...formats, ...options?.formats } };
    const assertion = expect(example.value);
    (negated ? assertion.not : assertion).toConformToSchema(jsonSchema(documentOf(example), all));
  }
  return { before: [jestJsonSchema], after: [ratify] };
}

const even = (keyword) => (ajv) => ajv.addKeyword({ keyword, validate: (_, value) => value % 2 === 0 });
const withFormat = (format, value) => ({ schema: { format }, value });
const pets = shared.pets('#/definitions');
const name = { $ref: '#/definitions/Name' };
const in2020 = { ajv: { AjvClass: Ajv2020 }, options: { dialect: 'draft-2020-12' } };
const company = /@example\.com$/;

checkLists(
  ['From jest-json-schema', FROM_ALL, FROM_BOTH],
  {
    '`nullable: true` stands beside': [
      {
        schema: { ...string, enum: ['a'], nullable: true },
        value: null,
        remedy: { schema: { ...string, enum: ['a'] } },
      },
      { schema: { ...string, const: 'a', nullable: true }, value: null },
      { schema: { ...string, ...name, nullable: true }, named: { Name: string }, value: null },
    ],
    'under a built-in name': [
      {
        ...withFormat('email', 'a@example.org'),
        extend: (ajv) => ajv.addFormat('email', company),
        remedy: { options: { formats: { email: company } } },
      },
    ],
    'custom keyword whose name': [{ schema: { ...number, 'x-even': true }, value: 1, extend: even('x-even') }],
    'several members of a `oneOf`': [{ ...pets, value: { kind: 'Cat' } }, shared.untypedMember],
    '`multipleOf`': [{ schema: { multipleOf: 0.1 }, value: 0.3 }],
    'later draft excuses': [
      { schema: { prefixItems: [string], items: number }, value: ['a', 1] },
      { schema: { contains: string, minContains: 0 }, value: [] },
    ],
    'inherited or holds `undefined`': [shared.getterOfWrongType, shared.undefinedKey, shared.absentConstructor],
    'Ajv wrongly refuses': [
      { ...in2020, schema: { if: { properties: { a: string } }, unevaluatedProperties: false }, value: { a: 'a' } },
      {
        ...in2020,
        schema: {
          items: { $dynamicRef: '#item' },
          type: 'array',
          $defs: { item: { $dynamicAnchor: 'item', ...string } },
        },
        value: ['a'],
      },
    ],

    'is not an object': shared.untyped,
    'breaks a keyword of a later draft': [
      { schema: { prefixItems: [string] }, value: [1] },
      { schema: object({}, { unevaluatedProperties: false }), value: { id: 7 } },
      { schema: { dependentRequired: { a: ['b'] } }, value: { a: 1 } },
    ],
    "`discriminator`'s tag": [
      { ...pets, named: { ...pets.named, Dog: object({}, { required: ['bark'] }) }, value: { kind: 'Fish' } },
      { ...pets, named: { ...pets.named, Dog: object({}, { required: ['bark'] }) }, value: { kind: 'Dog' } },
    ],
    'format that Ajv lacks': [
      { ...withFormat('iri', 'a b'), remedy: { options: { formats: { iri: false } } } },
      withFormat('idn-email', 'a'),
      withFormat('uint8', 256),
      withFormat('int64', 1e20),
    ],
    'JSON cannot hold': [...shared.notJson, { schema: number, value: Number.NaN }, shared.requiredGetter],
    '`coerceTypes`': [
      { schema: number, value: '7', ajv: { coerceTypes: true } },
      { schema: object({ n: { default: 0 } }, { required: ['n'] }), value: {}, ajv: { useDefaults: true } },
      { schema: object({}, { additionalProperties: false }), value: { id: 7 }, ajv: { removeAdditional: true } },
    ],
    'Ajv wrongly accepts': [{ ...in2020, schema: { contains: string, unevaluatedItems: false }, value: [1, 'a'] }],

    'unknown format': [shared.unknownFormat],
    'unknown keyword': [shared.misspelt, shared.unknownKeyword],
    'checks nothing': [
      { schema: { definitions: { Name: string } }, value: 1, remedy: { schema: {} } },
      { schema: { name: 'Ada' }, value: 1 },
    ],
    '`$ref` leads nowhere': [{ schema: string, named: { Unused: { $ref: '#/nowhere' } }, value: 'a' }],
    '1,000 levels': [shared.tooDeep('#')],
    'custom format that is not in': [
      { ...withFormat('sku', 'B'), ajv: { formats: { sku: /^A/ } }, remedy: { options: { formats: { sku: /^A/ } } } },
    ],
    'any other custom keyword': [
      { schema: { ...number, even: true }, value: 1, extend: even('even') },
      { schema: { format: 'date', formatMinimum: '2020-01-01' }, value: '2019-01-01' },
      { schema: object({ a: { minimum: { $data: '1/b' } } }), value: { a: 1, b: 2 }, ajv: { $data: true } },
      { ...withFormat('even', 1), ajv: { formats: { even: { type: 'number', validate: (n) => n % 2 === 0 } } } },
    ],
  },
  waysWith(ajvFormats),
);

const names = { $id: 'names', definitions: { Name: string } };
const listed = {
  schema: { $ref: 'names#/definitions/Name' },
  ajv: { schemas: [names] },
  options: { schemas: [names] },
};

checkUnchanged(
  {
    'a good value': ['passes', { schema: object({ id: number }), value: { id: 7, more: true } }],
    'a keyword beside a $ref': ['fails', { schema: { ...name, minLength: 2 }, named: { Name: string }, value: 'a' }],
    'null with nullable': ['passes', { schema: { ...string, nullable: true }, value: null }],
    'a draft 07 tuple': ['fails', { schema: { items: [string], additionalItems: false }, value: ['a', 'b'] }],
    'a listed schema that is met': ['passes', { ...listed, value: 'a' }],
    'a listed schema that is not': ['fails', { ...listed, value: 1 }],
    'an int32': ['fails', withFormat('int32', 2 ** 31)],
    'a byte': ['fails', withFormat('byte', 'a b')],
    'not, around a schema with no type': ['fails', { schema: { not: { required: ['id'] } }, value: 1 }],
    writeOnly: ['fails', { schema: object({ pin: { writeOnly: true } }, { required: ['pin'] }), value: {} }],
    AjvClass: ['fails', { ...in2020, schema: { prefixItems: [string], items: false }, value: ['a', 'b'] }],
  },
  waysWith(ajvFormats),
);

test('without strict, a custom format that was not moved is ignored', () => {
  const schema = { ...string, format: 'sku' };
  expect(matchersWithOptions({ formats: { sku: /^A/ } }).toMatchSchema('b', schema).pass).toBe(false);
  expect('b').toConformToSchema(jsonSchema(schema, { dialect: 'draft-07' }));
});

test('a predicate stands in for a custom keyword', () => {
  const schema = allOf(jsonSchema(number, { dialect: 'draft-07', strict: true }), (value) => value % 2 === 0);
  expect(2).toConformToSchema(schema);
  expect(1).not.toConformToSchema(schema);
});

test.for([
  [{ type: 'string' }, true],
  [{ type: 'text' }, false],
])('toBeValidSchema and jsonSchema agree on %j', ([schema, valid]) => {
  expect(matchersWithOptions().toBeValidSchema(schema).pass).toBe(valid);
  const assertion = expect(() => jsonSchema(schema, { dialect: 'draft-07', strict: true }));
  (valid ? assertion.not : assertion).toThrow();
});

test("Ajv's formats keep the verdicts that Ratify's own would change", () => {
  for (const [format, value] of [
    ['email', 'root@localhost'],
    ['url', 'http://localhost'],
    ['date-time', '2024-01-01T12:00:00'],
    ['uuid', 'urn:uuid:2eb8aa08-aa98-11ea-b4aa-73b441d16380'],
  ]) {
    const { pass } = matchersWithOptions().toMatchSchema(value, { format });
    const verdicts = [ajvFormats, {}].map((formats) =>
      conforms(value, jsonSchema({ format }, { dialect: 'draft-07', formats })),
    );
    expect(verdicts, value).toEqual([pass, !pass]);
  }
});
