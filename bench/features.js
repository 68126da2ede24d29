import { isDeepStrictEqual } from 'node:util';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { type } from 'arktype';
import { expect } from 'expect';
import * as r from 'ratify-schema';
import { jsonSchema } from 'ratify-schema/json-schema';
import { Compile } from 'typebox/schema';
import * as v from 'valibot';
import { z } from 'zod';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

// One ordinary row, as each library spells it. A feature adds to it.
const row = (id) => ({ id, name: `User ${id}`, active: id % 2 === 0, score: id * 1.5, team: `team-${id % 7}` });
const ROW = { id: Number, name: String, active: Boolean, score: Number, team: String };
const [text, number] = [{ type: 'string' }, { type: 'number' }];
const JSON_ROW = { id: number, name: text, active: { type: 'boolean' }, score: number, team: text };
const ZOD_ROW = { id: z.number(), name: z.string(), active: z.boolean(), score: z.number(), team: z.string() };
const ARK_ROW = { '+': 'reject', id: 'number', name: 'string', active: 'boolean', score: 'number', team: 'string' };

const rowsWith = (more) => (count) => times(count, (id) => ({ ...row(id), ...more?.(id) }));
const listOf = (items) => ({ type: 'array', items });
const open = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
const closed = (more) => ({ ...open({ ...JSON_ROW, ...more }), additionalProperties: false });
const zodRows = (more) => z.compile(z.array(z.strictObject({ ...ZOD_ROW, ...more })));
const lastWith = (changes) => (rows) => rows.with(-1, { ...rows.at(-1), ...changes });

// Each of these makes a contender: a function that says whether a value passes.
const ratify = (literal, options) => {
  const schema = r.schema(literal, options);
  return (value) => r.conforms(value, schema);
};
const ajv = (document, options) => addFormats(new Ajv({ strict: false, ...options })).compile(document);
const zod = (schema) => (value) => schema.validate(value);
const ark = (schema) => (value) => schema.allows(value);
const passing = (act) => (value) => {
  try {
    act(value);
    return true;
  } catch {
    return false;
  }
};

/** A literal beside the JSON Schema that says the same. */
function beside(literal, document) {
  const validator = Compile(document);
  return { Ratify: ratify(literal), Ajv: ajv(document), TypeBox: (value) => validator.Check(value) };
}

const byDocument = (document) => beside(jsonSchema(document), document);

function converting(more, zodMore) {
  const [schema, peer] = [r.schema([{ ...ROW, ...more }]), zodRows(zodMore)];
  return { Ratify: passing((value) => r.sanitize(value, schema)), Zod: passing((value) => peer.parse(value)) };
}

const stamp = (id) => new Date(1_700_000_000_000 + id * 61_001).toISOString();
const isEven = (count) => count % 2 === 0;
const isConsistent = ({ id, score }) => score >= id;
const trim = (name) => name.trim();

/** A tree of so many rows, with up to three children each. */
const tree = (count, id = 0) => ({
  ...row(id),
  children: [1, 2, 3].map((child) => 3 * id + child).flatMap((child) => (child < count ? tree(count, child) : [])),
});

const KINDS = [
  open({ kind: { const: 'card' }, last4: text }),
  open({ kind: { const: 'bank' }, iban: text }),
  open({ kind: { const: 'cash' } }),
];
const ofKind = (id) => [{ kind: 'card', last4: '4242' }, { kind: 'bank', iban: 'GB33' }, { kind: 'cash' }][id % 3];

/**
 * `make` gives a conforming value of so many rows, `spoil` a value that only this feature refuses, and `contenders`
 * Ratify and its peers. Schemas are built once, unless the name says "inline".
 */
export const FEATURES = {
  indifferentAccess: {
    make: rowsWith(),
    spoil: lastWith({ id: 'a' }),
    contenders: () => ({ Ratify: ratify([ROW], { indifferentAccess: true }), 'no option': ratify([ROW]) }),
  },
  'ignoreKeyCase, on keys as written': {
    make: rowsWith(),
    spoil: lastWith({ id: 'a' }),
    contenders: () => ({ Ratify: ratify([ROW], { ignoreKeyCase: true }), 'no option': ratify([ROW]) }),
  },
  lazy: {
    make: tree,
    spoil: (root) => ({ ...root, children: lastWith({ id: 'a' })(root.children) }),
    contenders() {
      const node = r.schema({ ...ROW, children: [r.lazy(() => node)] });
      return { Ratify: ratify(node), Ajv: ajv(closed({ children: listOf({ $ref: '#' }) })) };
    },
  },
  'a predicate': {
    make: rowsWith((id) => ({ seats: 2 * id })),
    spoil: lastWith({ seats: 1 }),
    contenders: () => ({
      Ratify: ratify([{ ...ROW, seats: isEven }]),
      ArkType: ark(type({ ...ARK_ROW, seats: type('unknown').narrow(isEven) }).array()),
      Zod: zod(zodRows({ seats: z.custom(isEven) })),
    }),
  },
  'a rule block': {
    make: rowsWith(),
    spoil: lastWith({ score: -1 }),
    contenders: () => ({
      Ratify: ratify([r.rules((scope) => scope.requiredKey('score', r.range(scope.value.id, undefined)))]),
      Zod: zod(z.compile(z.array(z.looseObject({ score: z.number() }).refine(isConsistent)))),
    }),
  },
  formats: {
    make: rowsWith((id) => ({
      key: `2eb8aa08-aa98-41ea-b4aa-${String(id).padStart(12, '0')}`,
      at: stamp(id),
      email: `user.${id}@example.com`,
    })),
    spoil: lastWith({ at: '2023-02-30T00:00:00Z' }),
    contenders() {
      const [key, at, email] = ['uuid', 'date-time', 'email'].map((format) => r.string({ format }));
      return {
        Ratify: ratify([{ ...ROW, key, at, email }]),
        Zod: zod(zodRows({ key: z.uuid(), at: z.iso.datetime({ offset: true }), email: z.email() })),
      };
    },
  },
  record: {
    make: (count) => Object.fromEntries(times(count, (id) => [`user-${id}`, row(id)])),
    spoil: (rows) => ({ ...rows, last: { ...row(0), id: 'a' } }),
    contenders: () => beside(r.record(ROW), { type: 'object', additionalProperties: closed() }),
  },
  tuple: {
    make: rowsWith((id) => ({ place: [id / 7, id / 9, 'Leeds'] })),
    spoil: lastWith({ place: [1, 2] }),
    contenders: () =>
      beside(
        [{ ...ROW, place: r.tuple([Number, Number, String]) }],
        listOf(closed({ place: { type: 'array', prefixItems: [number, number, text], minItems: 3, items: false } })),
      ),
  },
  'unique text': {
    make: rowsWith((id) => ({ tags: ['new', `tag-${id}`, 'seen'] })),
    spoil: lastWith({ tags: ['a', 'a'] }),
    contenders: () =>
      beside(
        [{ ...ROW, tags: r.array(String, { unique: true }) }],
        listOf(closed({ tags: { ...listOf(text), uniqueItems: true } })),
      ),
  },
  'unique rows': {
    make: rowsWith(),
    spoil: (rows) => [...rows, { ...rows[0] }],
    contenders: () => beside(r.array(ROW, { unique: true }), { ...listOf(closed()), uniqueItems: true }),
  },
  'allOf and not': {
    make: rowsWith(() => ({ role: 'member' })),
    spoil: lastWith({ role: 'root' }),
    contenders: () =>
      beside([r.allOf(ROW, { role: r.not('root') })], listOf(closed({ role: { not: { const: 'root' } } }))),
  },
  'patterns of keys': {
    make: rowsWith(() => ({ 'x-trace': 'abc' })),
    spoil: lastWith({ 'x-trace': 1 }),
    contenders: () =>
      beside(
        [r.object(ROW, { patterns: [[/^x-/, String]] })],
        listOf({ ...closed(), patternProperties: { '^x-': text } }),
      ),
  },
  "another library's schema": {
    make: rowsWith((id) => ({ seats: id })),
    spoil: lastWith({ seats: -1 }),
    contenders() {
      const seats = v.pipe(v.number(), v.minValue(0));
      const rows = v.array(
        v.strictObject({
          id: v.number(),
          name: v.string(),
          active: v.boolean(),
          score: v.number(),
          team: v.string(),
          seats,
        }),
      );
      return { Ratify: ratify([{ ...ROW, seats }]), Valibot: (value) => v.is(rows, value) };
    },
  },
  equal: {
    make: rowsWith(),
    spoil: lastWith({ id: -1 }),
    contenders: (rows) => ({
      Ratify: ratify(r.equal(rows)),
      isDeepStrictEqual: (value) => isDeepStrictEqual(value, rows),
    }),
  },
  'equal, inline': {
    make: rowsWith(),
    spoil: lastWith({ id: -1 }),
    contenders: (rows) => ({
      Ratify: (value) => r.conforms(value, r.equal(rows)),
      toEqual: passing((value) => expect(value).toEqual(rows)),
    }),
  },
  'equal with holes, inline': {
    make: rowsWith(),
    spoil: lastWith({ id: -1 }),
    contenders(rows) {
      const [data, matchers] = [String, expect.any(String)].map((name) => rows.map((each) => ({ ...each, name })));
      return {
        Ratify: (value) => r.conforms(value, r.equal(data)),
        toEqual: passing((value) => expect(value).toEqual(matchers)),
      };
    },
  },
  'subset, inline': {
    make: rowsWith(),
    spoil: lastWith({ id: -1 }),
    contenders(rows) {
      const data = rows.map(({ id, name }) => ({ id, name }));
      return {
        Ratify: (value) => r.conforms(value, r.subset(data)),
        toMatchObject: passing((value) => expect(value).toMatchObject(data)),
      };
    },
  },
  'contains, inline': {
    make: rowsWith(),
    spoil: lastWith({ id: -1 }),
    contenders(rows) {
      const { id, name } = rows.at(-1);
      const matcher = () => expect.arrayContaining([expect.objectContaining({ id, name })]);
      return {
        Ratify: (value) => r.conforms(value, r.contains({ id, name })),
        arrayContaining: passing((value) => expect(value).toEqual(matcher())),
      };
    },
  },
  unordered: {
    make: rowsWith(),
    spoil: lastWith({ id: -1 }),
    contenders(rows) {
      const sorted = (list) => list.toSorted((a, b) => a.id - b.id);
      return {
        Ratify: ratify(r.unordered(rows.toReversed())),
        'sort and isDeepStrictEqual': (value) => isDeepStrictEqual(sorted(value), rows),
      };
    },
  },
  'one fault, to its message': {
    make: (count) => rowsWith()(count).with(count / 2, { ...row(0), id: 'a' }),
    spoil: (rows) => rowsWith()(rows.length),
    contenders(rows) {
      const [schema, thorough] = [r.schema([ROW]), new Ajv({ allErrors: true })];
      const validate = thorough.compile(listOf(closed()));
      const pointer = `/${rows.length / 2}/id`;
      return {
        Ratify: (value) => r.ratify(value, schema).message.includes(pointer),
        Ajv: (value) => !validate(value) && thorough.errorsText(validate.errors).includes(pointer),
      };
    },
  },
  '~standard.validate': {
    make: rowsWith(),
    spoil: lastWith({ id: 'a' }),
    contenders() {
      const [schema, peer] = [r.schema([ROW]), zodRows()];
      return {
        Ratify: (value) => !schema['~standard'].validate(value).issues,
        Zod: (value) => !peer['~standard'].validate(value).issues,
      };
    },
  },
  'sanitize, with a date': {
    make: rowsWith((id) => ({ at: stamp(id) })),
    spoil: lastWith({ at: 'soon' }),
    contenders: () => converting({ at: r.coerce.date() }, { at: z.coerce.date() }),
  },
  'sanitize, with a default and a transform': {
    make: rowsWith(() => ({ city: ' Leeds ' })),
    spoil: lastWith({ city: 1 }),
    contenders: () =>
      converting(
        { city: r.transform(String, trim), role: r.optional(String, { default: 'member' }) },
        { city: z.string().transform(trim), role: z.string().default('member') },
      ),
  },
  'unevaluatedProperties beside oneOf': {
    make: rowsWith(ofKind),
    spoil: lastWith({ surplus: 1 }),
    contenders: () => byDocument(listOf({ ...open(JSON_ROW), oneOf: KINDS, unevaluatedProperties: false })),
  },
  'if, dependentRequired and contains': {
    make: rowsWith((id) => ({ ...ofKind(id), tags: ['new', 'seen'] })),
    spoil: lastWith({ tags: ['new'] }),
    contenders: () =>
      byDocument(
        listOf({
          ...open({ ...JSON_ROW, tags: { ...listOf(text), contains: { const: 'seen' } } }),
          if: open({ kind: { const: 'bank' } }),
          // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
          then: open({ iban: text }),
          dependentRequired: { last4: ['kind'] },
        }),
      ),
  },
};
