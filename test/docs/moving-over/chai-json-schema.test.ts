import * as chai from 'chai';
import chaiJsonSchema from 'chai-json-schema';
import { chaiRatify } from 'ratify-schema/chai';
import { jsonSchema } from 'ratify-schema/json-schema';
import { checkLists, checkUnchanged, FROM_ALL, FROM_BOTH } from './check-lists.js';
import * as shared from './values.js';
import { number, object, string } from './values.js';

chai.use(chaiJsonSchema);
chai.use(chaiRatify);

// tv4 has no way to take these back, so all examples have them.
const { tv4 } = chaiJsonSchema;
tv4.addFormat('code', (text) => (/^A/.test(text) ? null : 'not a code'));
tv4.addFormat('hostname', (text) => (text.endsWith('.example') ? null : 'not ours'));
tv4.addFormat('even', (value) => (value % 2 === 0 ? null : 'odd'));
for (const keyword of ['even', 'x-even']) tv4.defineKeyword(keyword, (value) => (value % 2 === 0 ? null : 'odd'));
tv4.addSchema('name.json', string);

const documentOf = ({ schema, named }) => (named ? { ...schema, definitions: named } : schema);

const ways = {
  before: [
    function chaiTv4(example, negated) {
      tv4.cyclicCheck = example.value === circular;
      tv4.banUnknown = example.banUnknown ?? false;
      // tv4 rewrites the ids and references of the schema that it is given.
      chai.assert[negated ? 'notJsonSchema' : 'jsonSchema'](example.value, structuredClone(documentOf(example)));
    },
  ],
  after: [
    function ratify(example, negated) {
      const extraKeys = example.banUnknown ? 'reject' : undefined;
      const options = {
        dialect: 'draft-04',
        strict: true,
        schemas: { 'name.json': string },
        extraKeys,
        ...example.options,
      };
      chai.assert[negated ? 'notConformsTo' : 'conformsTo'](example.value, jsonSchema(documentOf(example), options));
    },
  ],
};

const withFormat = (format, value) => ({ schema: { format }, value });
const name = { $ref: '#/definitions/Name' };
const circular = {};
circular.self = circular;
const pets = shared.pets('#/definitions');

checkLists(
  ['From chai-json-schema', FROM_ALL, FROM_BOTH],
  {
    '`nullable: true`': [{ schema: { ...string, nullable: true }, value: null, remedy: { schema: string } }],
    'custom format on a value': [
      { ...withFormat('even', 1), options: { formats: { even: (text) => text % 2 === 0 } } },
    ],
    'under a built-in name': [
      { ...withFormat('hostname', 'a.test'), remedy: { options: { formats: { hostname: /\.example$/ } } } },
    ],
    'custom keyword whose name': [{ schema: { ...number, 'x-even': true }, value: 1 }],
    'several members of a `oneOf`': [
      { ...pets, value: { kind: 'Cat' } },
      shared.untypedMember,
      { schema: { oneOf: [{ const: 1 }, { const: 2 }] }, value: 1 },
    ],
    '`banUnknown`': [
      {
        schema: object({ meta: {} }),
        value: { meta: { id: 7 } },
        banUnknown: true,
        remedy: { schema: object({ meta: { type: 'object' } }) },
      },
    ],
    'fits by code points': [
      { schema: { maxLength: 1 }, value: '💩' },
      { schema: { pattern: '^.$' }, value: '💩' },
      { schema: { pattern: '^\\p{L}$' }, value: 'é' },
    ],
    "another language's syntax": [
      { schema: { pattern: '\\Aa\\z' }, value: 'a' },
      { schema: { pattern: '^[[:alpha:]]$' }, value: 'b' },
    ],
    'on paper': [{ schema: { multipleOf: 0.01 }, value: 19.99 }],
    'inherited or holds `undefined`': [
      { ...shared.getterOfWrongType, value: Object.create({ id: 7 }) },
      shared.undefinedKey,
      { schema: object({ id: number }), value: { id: undefined } },
    ],
    'tv4 could not follow': [
      { schema: { $ref: 'http://json-schema.org/draft-04/schema#' }, value: {} },
      { schema: { id: 'file:///a.json', allOf: [name] }, named: { Name: string }, value: 'a' },
    ],

    'beside a `$ref`': [
      { schema: { ...name, minLength: 2 }, named: { Name: string }, value: 'a', remedy: { schema: name } },
    ],
    'breaks its `format`': [
      { ...withFormat('date-time', 'today'), remedy: { options: { formats: { 'date-time': false } } } },
    ],
    'breaks a keyword of a later draft': [
      { schema: { const: 1 }, value: 2 },
      { schema: { contains: string }, value: [1] },
    ],
    "`discriminator`'s tag": [
      { ...pets, named: { ...pets.named, Dog: object({}, { required: ['bark'] }) }, value: { kind: 'Dog' } },
    ],
    'is not an object': shared.untyped,
    'union member': [{ schema: { anyOf: [number, { nullable: true }] }, value: 'a' }],
    'fits only by UTF-16': [
      { schema: { minLength: 2 }, value: '💩' },
      { schema: { pattern: '^..$' }, value: '💩' },
    ],
    negative: [{ schema: { multipleOf: 2 }, value: -3 }],
    'between slashes': [{ schema: { pattern: '/^a$/i' }, value: 'A', remedy: { schema: { pattern: '^[aA]$' } } }],
    'JSON cannot hold': [
      { schema: object({ self: { $ref: '#' } }), value: circular },
      ...shared.notJson,
      shared.requiredGetter,
    ],

    'unknown format': [shared.unknownFormat],
    'unknown keyword': [shared.misspelt, shared.unknownKeyword],
    'not valid in its draft': [
      {
        schema: object({ id: { ...number, required: true } }),
        value: { id: 7 },
        remedy: { schema: object({ id: number }, { required: ['id'] }) },
      },
      { schema: { pattern: /^a$/ }, value: 'a' },
      { schema: { definitions: { Name: string } }, value: 1 },
      { schema: string, named: { Unused: { $ref: '#/nowhere' } }, value: 'a' },
    ],
    'cannot translate': [{ schema: { pattern: '^\\h$' }, value: 'h' }],
    '1,000 levels': [shared.tooDeep('#')],
    'custom format that is not in': [
      { ...withFormat('code', 'B'), remedy: { options: { formats: { code: (text) => /^A/.test(text) } } } },
      { ...withFormat('code', 'B'), options: { formats: { code: () => 'not a code' } } },
    ],
    'any other custom keyword': [
      { schema: { ...number, even: true }, value: 1 },
      { schema: { ...number, divisibleBy: 2 }, value: 1 },
      { schema: { ...number, links: [{ rel: 'describedby', href: 'name.json' }] }, value: 1 },
    ],
    'schema that was not added': [{ schema: { $ref: 'other.json' }, value: 'a' }],
  },
  ways,
);

checkUnchanged(
  {
    'a good value': ['passes', { schema: object({ id: number }), value: { id: 7, more: true } }],
    'a bad value': ['fails', { schema: object({ id: number }), value: { id: '7' } }],
    'an exclusive bound': ['fails', { schema: { minimum: 1, exclusiveMinimum: true }, value: 1 }],
    'an added schema': ['fails', { schema: { $ref: 'name.json' }, value: 1 }],
    'banUnknown with an unknown key': ['fails', { schema: object({}), value: { id: 7 }, banUnknown: true }],
    'banUnknown with allOf': [
      'passes',
      { schema: { allOf: [object({ a: number }), object({ b: number })] }, value: { a: 1, b: 2 }, banUnknown: true },
    ],
  },
  ways,
);
