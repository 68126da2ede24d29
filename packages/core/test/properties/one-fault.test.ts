import { conforms, ratify } from '@ratify/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { conforming, tightCases } from '../support/cases';
import { editAt, isContainer, pathsIn, valueAt, without } from '../support/edits';
import { runs } from '../support/runs';

const FAULT = Symbol('fault');

const objectsIn = (root) =>
  pathsIn(root).filter((path) => isContainer(valueAt(root, path)) && !Array.isArray(valueAt(root, path)));

/** Each gives every way to plant its fault in a value, as the path and the faulty copy. */
const PLANTS = {
  'a wrong value': (root) => pathsIn(root).map((path) => [path, editAt(root, path, () => FAULT)]),
  'an extra key': (root) =>
    objectsIn(root).map((path) => [
      [...path, 'surplus'],
      editAt(root, path, (object) => ({ ...object, surplus: FAULT })),
    ]),
  'a missing key': (root, schema) =>
    objectsIn(root)
      .flatMap((path) =>
        Object.keys(valueAt(root, path)).map((key) => [
          [...path, key],
          editAt(root, path, (object) => without(object, key)),
        ]),
      )
      .filter(([, faulty]) => !conforms(faulty, schema)),
};

test.each(Object.keys(PLANTS))('%s gives exactly one mismatch, at its path', (kind) => {
  let planted = 0;
  fc.assert(
    fc.property(conforming(tightCases), ({ schema, value }) => {
      for (const [path, faulty] of PLANTS[kind](value, schema)) {
        const { mismatches, total, message } = ratify(faulty, schema);
        expect({ total, paths: mismatches.map((mismatch) => mismatch.path) }, message).toEqual({
          total: 1,
          paths: [path],
        });
        planted++;
      }
    }),
    runs(300),
  );
  expect(planted).toBeGreaterThan(200);
});
