import { schema as compile, conforms } from '@ratify/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printableCases } from '../support/cases';
import { nearMisses } from '../support/edits';
import { evaluate } from '../support/evaluate';
import { runs } from '../support/runs';

test('printed source evaluates to an equal schema, which prints and judges the same', () => {
  fc.assert(
    fc.property(nearMisses(printableCases), ({ schema, values }) => {
      const original = compile(schema);
      const source = original.toString();
      const evaluated = compile(evaluate(source));
      expect(original.equals(evaluated), source).toBe(true);
      expect(evaluated.toString()).toBe(source);
      expect(values.map((value) => conforms(value, evaluated))).toEqual(values.map((value) => conforms(value, schema)));
    }),
    runs(400),
  );
});

test('schemas that judge a value differently are not equal', () => {
  let told = 0;
  fc.assert(
    fc.property(nearMisses(printableCases), printableCases, ({ schema, values }, other) => {
      if (values.every((value) => conforms(value, schema) === conforms(value, other.schema))) return;
      expect(compile(schema).equals(other.schema)).toBe(false);
      told++;
    }),
    runs(200),
  );
  expect(told).toBeGreaterThan(100);
});
