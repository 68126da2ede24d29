import { conforms } from '@ratify/core';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../core/test/support/runs';
import { mergeRuns } from '../../src/cli/snapshot/runs';
import { json, project } from './project';

const key = fc.constantFrom(
  'a',
  'b',
  'c',
  'type',
  '__proto__',
  '$ref',
  'no',
  'a\nb',
  '101',
  '1.0',
  'x_10802cc0',
  'token',
);
const scalar = fc.constantFrom(null, true, 1, 2.5, 'a', '2024-01-31', '2024-01-31T10:00:00Z');
/** Two of these have more than 500 keys between them. */
const wide = fc
  .constantFrom('p', 'q')
  .map((start) => Object.fromEntries(Array.from({ length: 300 }, (_, n) => [start + n, n])));
const { body } = fc.letrec((tie) => ({
  body: fc.oneof(
    { maxDepth: 3 },
    { weight: 20, arbitrary: scalar },
    { weight: 15, arbitrary: fc.array(tie('body'), { maxLength: 3 }) },
    { weight: 40, arbitrary: fc.array(fc.tuple(key, tie('body')), { maxLength: 4 }).map(Object.fromEntries) },
    { weight: 1, arbitrary: wide },
  ),
}));
const bodies = fc.array(body, { minLength: 1, maxLength: 5 });
const response = fc.tuple(body, fc.constantFrom('/things', '/things/1', '/things/2'), fc.constantFrom(200, 200, 404));
const responses = fc.array(
  response.map((parts) => json(...parts)),
  { minLength: 1, maxLength: 8 },
);

function recorded(all) {
  const api = project();
  api.accept(all);
  return api;
}

test('every response that was recorded conforms, after a later --accept too', () => {
  fc.assert(
    fc.property(responses, responses, (first, later) => {
      const api = project();
      for (const all of [first, later]) {
        api.accept(all, { allowKeys: ['token'] });
        const snapshot = api.open();
        expect(all.filter((one) => !conforms(one, snapshot))).toEqual([]);
      }
      expect(api.accept(later).text).toBeUndefined();
    }),
    runs(40),
  );
});

test('order, workers and shards change neither the report nor the file', () => {
  const dealt = responses.chain((all) =>
    fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length }), fc.nat(all.length)),
  );
  fc.assert(
    fc.property(dealt, ([all, shuffled, cut]) => {
      const api = project();
      const whole = api.run([all]).seen;
      const shards = [shuffled.slice(0, cut), shuffled.slice(cut)].map(
        (shard) => api.run([shard.slice(0, 2), shard.slice(2)]).seen,
      );
      const [merged] = mergeRuns(JSON.parse(JSON.stringify(shards)));
      expect(JSON.stringify(merged)).toBe(JSON.stringify(whole));
      expect(api.write(merged).text).toBe(recorded(all).text());
    }),
    runs(40),
  );
});

test('an accepted change is as strict as a fresh recording there, and leaves the rest as it was', () => {
  const changed = fc.tuple(scalar, bodies).filter(([was, is]) => !is.some((one) => typeof one === typeof was));
  fc.assert(
    fc.property(bodies, changed, (others, [was, is]) => {
      const api = recorded(others.map((other) => json({ other, part: was })));
      api.edit('                  part: { ', '                  # Kept\n                  part: { description: Kept, ');
      const [before] = api.text().split('# Kept');
      const later = is.map((part) => json({ other: others[0], part }));
      api.accept(later, { allowKeys: ['token'] });
      expect(api.text().split('# Kept')).toEqual([before, expect.any(String)]);
      expect(api.schema().properties.part).toEqual({
        ...recorded(later).schema().properties.part,
        description: 'Kept',
      });
    }),
    runs(40),
  );
});

test("the verdict is Ajv's on the recorded schema", () => {
  const ajv = new Ajv2020({ strict: false, ownProperties: true, formats: { date: /^[\d-]{10}$/, 'date-time': /T/ } });
  ajv.addKeyword({
    keyword: 'x-ratify-keys',
    type: 'object',
    validate: (_, value, { properties = {} }) =>
      Object.keys(value).every((one) => Object.hasOwn(properties, one) || ['101', 'x_10802cc0'].includes(one)),
  });
  // Ajv ignores a property of the first name, and does not know that no map takes the second.
  const plain = bodies.filter((all) => !/__proto__|token/.test(JSON.stringify(all)));
  fc.assert(
    fc.property(plain, plain, (first, later) => {
      const api = recorded(first.map((one) => json(one)));
      expect(later.map((one) => api.passes(json(one)))).toEqual(later.map((one) => ajv.validate(api.schema(), one)));
    }),
    runs(40),
  );
});

test('the file is OpenAPI 3.1 to an outside validator', async () => {
  const others = [
    { method: 'GET', url: '/things', status: 200 },
    { method: 'PROPFIND', url: '/a/1/b/2', status: 207, headers: { 'content-type': 'text/xml' }, text: '<a/>' },
  ];
  const validator = new Validator();
  // The validator takes a property of this name for a reference.
  const plain = responses.filter((all) => !JSON.stringify(all).includes('$ref'));
  await fc.assert(
    fc.asyncProperty(plain, async (all) => {
      expect(await validator.validate(recorded([...all, ...others]).text())).toEqual({ valid: true });
    }),
    runs(20),
  );
  expect(validator.version).toBe('3.1');
});
