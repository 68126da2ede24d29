import { conforms, ratify } from '@ratify/core';
import { jsonSchema, openApi } from '@ratify/json-schema';
import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../core/test/support/runs';
import { heated } from './faults';
import { allDocuments, documents, KEYWORDS, values } from './random-schemas';

const settings = runs(100);
const asSpecified = { asSpecified: true };

test.each(Object.keys(KEYWORDS))('verdicts agree with Ajv, on first use and hot, with %s', (name) => {
  const ajv = new Ajv({ strict: false, validateSchema: false, allErrors: true });
  // Its tracking of evaluated keys can throw after a branch has failed.
  ajv.opts.unevaluated = name === 'unevaluated';
  const agrees = (document, samples) => {
    const validate = ajv.compile(document);
    const expected = samples.map((sample) => validate(sample));
    const [schema, hot] = [jsonSchema(document, asSpecified), heated(jsonSchema(document, asSpecified))];
    expect(samples.map((sample) => ratify(sample, schema).valid)).toEqual(expected);
    expect(samples.map((sample) => conforms(sample, hot))).toEqual(expected);
  };
  fc.assert(fc.property(documents(KEYWORDS[name]), values, agrees), settings);
});

test('every failure is explained, the same when hot, and strictness adds only extra keys', () => {
  const holds = (document, samples) => {
    const [schema, hot] = [jsonSchema(document), heated(jsonSchema(document))];
    // A write-only key changes how every part of the value is checked, but no verdict on the other keys.
    const body = { schema: { properties: { sample: { $ref: 'sample.json' }, secret: { writeOnly: true } } } };
    const paths = { '/': { get: { responses: { 200: { content: { 'application/json': body } } } } } };
    const components = { schemas: { Sample: { $ref: 'sample.json' } } };
    const api = openApi({ openapi: '3.1.0', paths, components }, { schemas: { 'sample.json': document } });
    const response = heated(api.response('GET', '/', 200));
    for (const sample of samples) {
      const { valid, message } = ratify(sample, schema);
      const strict = ratify(sample, schema, { extraKeys: 'reject' });
      expect(message).not.toContain('expected jsonSchema(');
      if (valid) expect(strict.mismatches.filter(({ code }) => code !== 'extra-key')).toEqual([]);
      expect(conforms(sample, schema)).toBe(valid);
      expect(conforms({ sample }, response)).toBe(ratify(sample, api.schema('Sample')).valid);
      expect(ratify(sample, hot).message).toBe(message);
      expect(ratify(sample, hot, { extraKeys: 'reject' }).message).toBe(strict.message);
    }
  };
  fc.assert(fc.property(allDocuments, values, holds), settings);
});

test('generated code has the verdict of the walk where unevaluatedProperties depends on a branch', () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const held = fc.constantFrom(true, false, { const: 1 }, { const: 'a' }, { type: 'integer' });
  const { branching } = fc.letrec((tie) => {
    const own = { properties: fc.dictionary(key, held), required: fc.uniqueArray(key, { maxLength: 1 }) };
    const inner = fc.oneof({ maxDepth: 2 }, fc.record(own, { requiredKeys: [] }), tie('branching'));
    const list = fc.array(inner, { minLength: 1, maxLength: 3 });
    const branches = fc.oneof(
      ...['oneOf', 'anyOf', 'allOf'].map((name) => fc.record({ [name]: list })),
      fc.record(Object.fromEntries(['if', 'then', 'else'].map((name) => [name, inner])), { requiredKeys: ['if'] }),
    );
    const rest = fc.record({ ...own, unevaluatedProperties: held }, { requiredKeys: [] });
    return { branching: fc.tuple(branches, branches, rest).map((parts) => Object.assign({}, ...parts)) };
  });
  const objects = fc.array(fc.dictionary(key, fc.constantFrom(1, 'a')), { minLength: 15, maxLength: 15 });
  let swayed = 0;
  const holds = (open, samples) => {
    const document = { ...open, unevaluatedProperties: false };
    const verdicts = (schema) => samples.map((sample) => conforms(sample, schema));
    const expected = verdicts(jsonSchema(document));
    expect(verdicts(heated(jsonSchema(document)))).toEqual(expected);
    // Under `not`, a wrong refusal shows as a pass.
    expect(verdicts(heated(jsonSchema({ not: document })))).toEqual(expected.map((verdict) => !verdict));
    swayed += verdicts(jsonSchema(open)).filter((verdict, index) => verdict !== expected[index]).length;
  };
  fc.assert(fc.property(branching, objects, holds), runs(100));
  expect(swayed).toBeGreaterThan(20);
});
