import { inferSchema, ratify } from '@ratify/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keys } from '../support/cases';
import { isContainer, pathsIn, valueAt } from '../support/edits';
import { evaluate } from '../support/evaluate';
import { runs } from '../support/runs';

const samples = fc.array(
  fc.anything({
    key: fc.oneof(keys, fc.constantFrom('__proto__', 'toString', 'then', 'asymmetricMatch', '~standard')),
    maxDepth: 3,
    maxKeys: 4,
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withSparseArray: true,
    withTypedArray: true,
  }),
  { minLength: 1, maxLength: 4 },
);

function reversed(value) {
  if (Array.isArray(value)) return Array.from(value, reversed).reverse();
  if (!isContainer(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .map(([key, child]) => [key, reversed(child)])
      .reverse(),
  );
}

test('every sample conforms to what is inferred, and to its printed source', () => {
  fc.assert(
    fc.property(samples, (values) => {
      const inferred = inferSchema(...values);
      const pasted = evaluate(inferred.toString());
      expect(inferred.equals(pasted), inferred.toString()).toBe(true);
      for (const value of values) expect(ratify(value, inferred).message + ratify(value, pasted).message).toBe('');
    }),
    runs(500),
  );
});

test('the order of samples, items and keys makes no difference', () => {
  fc.assert(
    fc.property(samples, (values) => {
      expect(inferSchema(...reversed(values)).toString()).toBe(inferSchema(...values).toString());
    }),
    runs(300),
  );
});

test('samples with cycles and shared parts conform too', () => {
  const links = fc.array(fc.tuple(fc.nat(), fc.nat(), keys), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(
      fc.array(fc.object({ key: keys, maxDepth: 2, maxKeys: 3 }), { minLength: 1, maxLength: 3 }),
      links,
      (generated, links) => {
        const values = structuredClone(generated);
        const containers = pathsIn(values)
          .slice(1)
          .map((path) => valueAt(values, path))
          .filter(isContainer);
        for (const [from, to, key] of links) {
          const holder = containers[from % containers.length];
          holder[Array.isArray(holder) ? holder.length : key] = containers[to % containers.length];
        }
        const inferred = inferSchema(...values);
        for (const value of values) expect(ratify(value, inferred).message).toBe('');
        expect(inferSchema(...values.toReversed()).toString()).toBe(inferred.toString());
      },
    ),
    runs(200),
  );
});
