import { conforms, ratify } from '@ratify/core';
import { jsonSchema, openApi } from '@ratify/json-schema';
import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { expect, test } from 'vitest';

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

function documents(more) {
  const { schema } = fc.letrec((tie) => {
    const inner = tie('schema');
    const list = fc.array(inner, { minLength: 1, maxLength: 3 });
    const keys = fc.uniqueArray(key);
    const type = fc.constantFrom('null', 'boolean', 'integer', 'number', 'string', 'array', 'object');
    const some = (keywords) => {
      const entries = Object.entries(keywords).map(([name, held]) => fc.tuple(fc.constant(name), held));
      return fc.array(fc.oneof(...entries), { minLength: 1, maxLength: 3 }).map(Object.fromEntries);
    };
    const leaves = { type, const: value, minimum: count, maxLength: count, required: keys, maxProperties: count };
    const applicators = {
      ...leaves,
      ...Object.fromEntries(
        ['not', 'if', 'then', 'else', 'items', 'additionalProperties'].map((name) => [name, inner]),
      ),
      ...Object.fromEntries(['allOf', 'anyOf', 'oneOf'].map((name) => [name, list])),
      properties: fc.dictionary(key, inner),
      patternProperties: fc.dictionary(fc.constant('^[ab]'), inner),
      dependentSchemas: fc.dictionary(key, inner),
      dependentRequired: fc.dictionary(key, keys),
      uniqueItems: fc.boolean(),
      ...more(inner, list),
    };
    return {
      schema: fc.oneof({ maxDepth: 3 }, fc.oneof(fc.boolean(), some(leaves)), {
        arbitrary: some(applicators),
        weight: 4,
      }),
    };
  });
  return schema;
}
const values = fc.array(value, { minLength: 30, maxLength: 30 });
const settings = { seed: 6, numRuns: 100 };

test('verdicts agree with Ajv', () => {
  const ajv = new Ajv({ strict: false });
  const agrees = (document, samples) => {
    const [schema, validate] = [jsonSchema(document), ajv.compile(document)];
    expect(samples.map((sample) => conforms(sample, schema))).toEqual(samples.map((sample) => validate(sample)));
  };
  fc.assert(
    fc.property(
      documents(() => ({})),
      values,
      agrees,
    ),
    settings,
  );
});

test('every failure is explained, the same when warm, and strictness adds only extra keys', () => {
  const all = documents((inner, list) => ({
    prefixItems: list,
    contains: inner,
    maxContains: count,
    propertyNames: inner,
    unevaluatedItems: inner,
    unevaluatedProperties: inner,
  }));
  const holds = (document, samples) => {
    const schema = jsonSchema(document);
    // A write-only key has every part of the value searched for faults, even where the validator is content.
    const body = { schema: { properties: { sample: document, secret: { writeOnly: true } } } };
    const paths = { '/': { get: { responses: { 200: { content: { 'application/json': body } } } } } };
    const searched = openApi({ openapi: '3.1.0', paths }).response('GET', '/', 200);
    const reports = samples.map((sample) => ratify(sample, schema));
    for (const [index, sample] of samples.entries()) {
      const { valid, message } = reports[index];
      expect(message).not.toContain('expected the schema at "#",');
      const { mismatches } = ratify(sample, schema, { extraKeys: 'reject' });
      if (valid) expect(mismatches.filter(({ code }) => code !== 'extra-key')).toEqual([]);
      expect([conforms(sample, schema), conforms({ sample }, searched)]).toEqual([valid, valid]);
    }
  };
  fc.assert(fc.property(all, values, holds), settings);
});
