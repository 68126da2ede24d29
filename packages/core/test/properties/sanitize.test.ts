import { inspect } from 'node:util';
import {
  assertConforms,
  ConformanceError,
  schema as compile,
  conforms,
  inferSchema,
  ratify,
  sanitize,
  sanitizeInPlace,
} from '@ratify/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allCases, conforming, tightCases } from '../support/cases';
import { isContainer, nearMisses, pathsIn, valueAt } from '../support/edits';
import { runs } from '../support/runs';

const picture = (value) => inspect(value, { depth: null, showHidden: true });

function succeeds(run) {
  try {
    run();
    return true;
  } catch (error) {
    if (error instanceof ConformanceError) return false;
    throw error;
  }
}

/** Generated values share their constants, which `sanitizeInPlace` must not get to change. */
function clone(value) {
  if (value instanceof Map) return new Map(value);
  if (Array.isArray(value)) return value.map(clone);
  return isContainer(value)
    ? Object.fromEntries(Object.entries(value).map(([key, child]) => [key, clone(child)]))
    : value;
}

test('nothing but sanitizeInPlace changes its input, and all entry points give one verdict', () => {
  fc.assert(
    fc.property(nearMisses(allCases), ({ schema, values }) => {
      for (const value of values) {
        const before = picture(value);
        const verdict = conforms(value, schema);
        inferSchema(value);
        expect({
          ratify: ratify(value, schema).toJSON().valid,
          assertConforms: succeeds(() => assertConforms(value, schema)),
          sanitize: succeeds(() => sanitize(value, schema)),
          standard: compile(schema)['~standard'].validate(value).issues === undefined,
        }).toEqual({ ratify: verdict, assertConforms: verdict, sanitize: verdict, standard: verdict });
        expect(picture(value)).toBe(before);
      }
    }),
    runs(200),
  );
});

test('sanitizeInPlace leaves a value that fails as it was', () => {
  let failures = 0;
  fc.assert(
    fc.property(nearMisses(allCases), ({ schema, values }) => {
      for (const value of values.filter((value) => !conforms(value, schema)).map(clone)) {
        const before = picture(value);
        expect(() => sanitizeInPlace(value, schema)).toThrow(ConformanceError);
        expect(picture(value)).toBe(before);
        failures++;
      }
    }),
    runs(150),
  );
  expect(failures).toBeGreaterThan(300);
});

test('with no undeclared key, sanitize and sanitizeInPlace agree, and the copy shares no container', () => {
  fc.assert(
    fc.property(conforming(tightCases), ({ schema, value }) => {
      const copy = sanitize(value, schema);
      expect(copy).toEqual(sanitizeInPlace(clone(value), schema));
      expect(conforms(copy, schema)).toBe(true);
      for (const path of pathsIn(value).filter((path) => isContainer(valueAt(value, path)))) {
        expect(valueAt(copy, path)).not.toBe(valueAt(value, path));
      }
    }),
    runs(300),
  );
});
