import { absent, anything, coerce, equal, integer, like, not, number, range, string } from '@ratify/core';
import fc from 'fast-check';

/** A schema, and a source of values that mostly conform to it. */
export interface Case {
  schema: unknown;
  values: fc.Arbitrary<unknown>;
}

export const pair = (schema, values): Case => ({ schema, values });
const fixed = (schema, ...values) => fc.constant(pair(schema, fc.constantFrom(...values)));

export const texts = fc.string({
  unit: fc.constantFrom('a', 'b', 'Z', '1', ' ', '\n', "'", '\\', '/', 'é', '😀'),
  maxLength: 4,
});
export const numbers = fc.oneof(fc.integer({ min: -6, max: 6 }), fc.constantFrom(0.5, -1.5, 2.25, 1e21));
export const scalars = fc.oneof(texts, numbers, fc.boolean(), fc.constant(null));

const small = fc.integer({ min: 0, max: 3 });

const bounded = fc
  .tuple(
    fc.constantFrom(number, integer),
    fc.integer({ min: -4, max: 2 }),
    fc.subarray(['min', 'greaterThan', 'max', 'lessThan', 'multipleOf']),
    small,
  )
  .map(([helper, low, names, step]) => {
    const all = { min: low, greaterThan: low - 1 + step / 2, max: low + 4, lessThan: low + 3 + step, multipleOf: 2 };
    const bounds = Object.fromEntries(names.map((name) => [name, all[name]]));
    return pair(helper(bounds), fc.integer({ min: low, max: low + 4 }));
  });

const sized = fc
  .tuple(small, fc.constantFrom('length', 'minLength', 'maxLength'))
  .map(([count, name]) => pair(string({ [name]: count }), fc.constantFrom('a'.repeat(count), '😀'.repeat(count))));

/** Each makes one demand of a JSON scalar, and JSON Schema can express it. */
export const jsonLeaves: fc.Arbitrary<Case> = fc.oneof(
  fc.constantFrom(pair(String, texts), pair(Number, numbers), pair(Boolean, fc.boolean())),
  scalars.map((value) => pair(value, fc.constant(value))),
  bounded,
  sized,
  fc.oneof(
    fixed(/^a+$/, 'a', 'aa'),
    fixed(/^.+\/\d*$/g, '😀/', 'a/1'),
    fixed(/^.$/u, '😀', 'a'),
    fixed(string({ nonBlank: true, pattern: /[a ]/ }), 'a', ' b'),
    fixed(range(-1, 2.5), -1, 0, 2.5),
    fixed(range(0, undefined), 0, 7),
    fixed(coerce.boolean(), true, 'false'),
    fixed(['a', 'b', 1], 'a', 'b', 1),
    fixed(new Set(['a', null]), 'a', null),
  ),
  fc.oneof(
    fixed(string({ format: 'email' }), 'a@example.com'),
    fixed(string({ format: 'date' }), '2024-02-29'),
    fixed(string({ format: 'uuid' }), '2eb8aa08-aa98-11ea-b4aa-73b441d16380'),
    fixed(string({ format: 'ip' }), '::1', '10.0.0.1'),
    fixed(string({ format: 'url' }), 'https://example.com/?a[]=😀'),
    fixed(string({ format: 'digits', nonBlank: true }), '007'),
  ),
);

const jsonValues = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)));

/** JSON Schema can express these too, but they let some faults through. */
export const looseLeaves: fc.Arbitrary<Case> = fc.oneof(
  fc.constant(pair(anything, jsonValues)),
  fixed(absent, null),
  fixed(Object, {}, { a: 1 }),
  fixed(Array, [], [1, 'a']),
  fixed([], []),
  fixed(equal([1, { a: 'b', c: [null] }]), [1, { a: 'b', c: [null] }]),
  fixed(like({ a: [1, 'b'] }), { a: [2, ''] }),
  jsonLeaves.map(({ schema }) => pair(not(schema), scalars)),
);

/** Beyond JSON Schema, and yet with source text that needs nothing but the package. */
export const nativeLeaves: fc.Arbitrary<Case> = fc.oneof(
  fixed(Date, new Date(5)),
  fixed(new Date(0), new Date(0)),
  fixed(BigInt, 1n),
  fixed(-2n, -2n),
  fixed(Number.NaN, Number.NaN),
  fixed(-Infinity, -Infinity),
  fixed(Symbol.for("it's"), Symbol.for("it's")),
  fixed(/^a/i, 'A', 'ab'),
  fixed(range('a', 'b'), 'a', 'ab'),
  fixed(range(new Date(0), undefined), new Date(9)),
  fixed(
    new Map<unknown, unknown>([
      [1, String],
      ['a', coerce.number()],
    ]),
    new Map<unknown, unknown>([
      [1, 'b'],
      ['a', '1.5'],
    ]),
  ),
  fixed(equal({ b: 1.5, a: new Set([1]) }, { floatTolerance: 0.1, strictKeyOrder: true }), {
    b: 1.55,
    a: new Set([1]),
  }),
  fixed(string({ format: 'json' }), '[1]'),
  fixed(coerce.integer({ min: 0 }), '1', 2),
  fixed(coerce.number(), '1.5', 2),
  fixed(coerce.date(), '2024-02-29', new Date(0)),
  fixed(coerce.epochSeconds(), '1', 2),
  fixed(coerce.url(), 'https://example.com/'),
  fixed(coerce.regexp(), 'a+'),
);
