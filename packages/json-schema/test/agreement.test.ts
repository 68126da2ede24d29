import { conforms, ratify } from '@ratify/core';
import { jsonSchema, openApi } from '@ratify/json-schema';
import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../core/test/support/runs';
import { heated } from './faults';

const key = fc.constantFrom('a', 'b', 'c');
const count = fc.nat(2);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, true, 0, 1, 1.5, '', 'a', 'bb'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
  ),
}));

const type = fc.constantFrom('null', 'boolean', 'integer', 'number', 'string', 'array', 'object');
const keys = fc.uniqueArray(key);
const LEAVES = {
  type,
  const: value,
  enum: fc.uniqueArray(fc.constantFrom(null, 0, 1, 'a', 'bb'), { minLength: 1 }),
  minimum: count,
  maxLength: count,
  minItems: count,
  required: keys,
  maxProperties: count,
};

/** An object with up to three of these keywords. */
function withSome(keywords) {
  const entries = Object.entries(keywords).map(([name, held]) => fc.tuple(fc.constant(name), held));
  return fc.array(fc.oneof(...entries), { minLength: 1, maxLength: 3 }).map(Object.fromEntries);
}

/** Documents with the keywords that `applicators` makes of a subschema, and of one for a property or an item. */
function documents(applicators) {
  const leaf = fc.oneof(fc.boolean(), withSome(LEAVES));
  const schemas = (references) =>
    fc.letrec((tie) => {
      const below = fc.oneof({ arbitrary: tie('schema'), weight: 4 }, fc.constant({ $ref: '#/$defs/root' }));
      const keywords = withSome({ ...LEAVES, ...references, ...applicators(tie('schema'), below) });
      return { schema: fc.oneof({ maxDepth: 3 }, leaf, { arbitrary: keywords, weight: 4 }) };
    }).schema;
  return fc
    .record({ root: schemas({ $ref: fc.constant('#/$defs/base') }), base: schemas({}) })
    .map(($defs) => ({ $ref: '#/$defs/root', $defs }));
}

const listOf = (schema) => fc.array(schema, { minLength: 1, maxLength: 3 });

const common = (inner, below) => ({
  ...Object.fromEntries(['not', 'if', 'then', 'else'].map((name) => [name, inner])),
  ...Object.fromEntries(['allOf', 'anyOf', 'oneOf'].map((name) => [name, listOf(inner)])),
  items: below,
  additionalProperties: below,
  properties: fc.dictionary(key, below),
  patternProperties: fc.dictionary(fc.constant('^[ab]'), below),
  propertyNames: inner,
  dependentSchemas: fc.dictionary(key, inner),
  dependentRequired: fc.dictionary(key, keys),
  uniqueItems: fc.boolean(),
});

// Ajv goes wrong on `contains` beside `prefixItems`, and on `unevaluated*` beside branches that can fail, so those are kept apart.
const KEYWORDS = {
  contains: (inner, below) => ({ ...common(inner, below), contains: below, maxContains: count }),
  prefixItems: (inner, below) => ({ ...common(inner, below), prefixItems: listOf(below) }),
  unevaluated: (inner, below) => ({
    allOf: listOf(inner),
    properties: fc.dictionary(key, below),
    patternProperties: fc.dictionary(fc.constant('^[ab]'), below),
    prefixItems: listOf(below),
    unevaluatedProperties: inner,
    unevaluatedItems: inner,
  }),
};

const values = fc.array(value, { minLength: 30, maxLength: 30 });
const settings = runs(100);

test.each(Object.keys(KEYWORDS))('verdicts agree with Ajv, on first use and hot, with %s', (name) => {
  const ajv = new Ajv({ strict: false, validateSchema: false, allErrors: true });
  // Its tracking of evaluated keys can throw after a branch has failed.
  ajv.opts.unevaluated = name === 'unevaluated';
  const agrees = (document, samples) => {
    const validate = ajv.compile(document);
    const expected = samples.map((sample) => validate(sample));
    const hot = heated(jsonSchema(document));
    expect(samples.map((sample) => ratify(sample, jsonSchema(document)).valid)).toEqual(expected);
    expect(samples.map((sample) => conforms(sample, hot))).toEqual(expected);
  };
  fc.assert(fc.property(documents(KEYWORDS[name]), values, agrees), settings);
});

test('every failure is explained, the same when hot, and strictness adds only extra keys', () => {
  const all = documents((inner, below) => Object.assign({}, ...Object.values(KEYWORDS).map((of) => of(inner, below))));
  const holds = (document, samples) => {
    const [schema, hot] = [jsonSchema(document), heated(jsonSchema(document))];
    // A write-only key changes how every part of the value is checked, but no verdict on the other keys.
    const body = { schema: { properties: { sample: { $ref: 'sample.json' }, secret: { writeOnly: true } } } };
    const paths = { '/': { get: { responses: { 200: { content: { 'application/json': body } } } } } };
    const api = openApi({ openapi: '3.1.0', paths }, { schemas: { 'sample.json': document } });
    const response = heated(api.response('GET', '/', 200));
    for (const sample of samples) {
      const { valid, message } = ratify(sample, schema);
      const strict = ratify(sample, schema, { extraKeys: 'reject' });
      expect(message).not.toContain('expected jsonSchema(');
      if (valid) expect(strict.mismatches.filter(({ code }) => code !== 'extra-key')).toEqual([]);
      expect([conforms(sample, schema), conforms({ sample }, response)]).toEqual([valid, valid]);
      expect(ratify(sample, hot).message).toBe(message);
      expect(ratify(sample, hot, { extraKeys: 'reject' }).message).toBe(strict.message);
    }
  };
  fc.assert(fc.property(all, values, holds), settings);
});
