import {
  allOf,
  anyOf,
  anything,
  array,
  conforms,
  contains,
  equal,
  lazy,
  not,
  nullable,
  nullish,
  object,
  optional,
  record,
  schema,
  subset,
  tuple,
  unordered,
} from '@ratify/core';
import fc from 'fast-check';
import { type Case, jsonLeaves, looseLeaves, nativeLeaves, pair, scalars } from './leaves';

type Builder = (inner: fc.Arbitrary<Case>) => fc.Arbitrary<Case>;

// The empty key is left out because Ajv 8 can overlook it in `required`.
export const keys = fc.constantFrom('a', 'b', 'id', 'x-1', ' ', '0', 'a/b~', "it's", 'line\n', 'constructor');

const MISSING = Symbol('missing');

const fields = (inner) =>
  fc.uniqueArray(fc.tuple(keys, inner, fc.nat(5)), { selector: ([key]) => key, maxLength: 3 }).map((entries) => {
    const shape = entries.map(([key, { schema }, roll]) => [key, [optional, nullish][roll]?.(schema) ?? schema]);
    const columns = entries.map(([, { values }, roll]) =>
      roll < 2 ? fc.option(values, { nil: MISSING, freq: 2 }) : values,
    );
    const values = fc
      .tuple(...columns)
      .map((row) =>
        Object.fromEntries(row.flatMap((value, at) => (value === MISSING ? [] : [[entries[at][0], value]]))),
      );
    return pair(Object.fromEntries(shape), values);
  });

const withKeys = (values, more) => fc.tuple(values, more).map(([base, extra]) => ({ ...base, ...extra }));
/** `not({})` is a mistake. */
const negated = (item: Case) => not(schema(item.schema).equals({}) ? Object : item.schema);
const few = (values) => fc.array(values, { maxLength: 3 });

/** Under these, every fault has one place. */
const TIGHT: Builder[] = [
  fields,
  fields,
  (inner) => inner.map((item) => pair([schema(item.schema)], few(item.values))),
  (inner) =>
    inner.map((item) =>
      pair(record(item.schema), fc.dictionary(keys, item.values, { maxKeys: 2, noNullPrototype: true })),
    ),
  (inner) => inner.map((item) => pair(nullable(item.schema), fc.option(item.values))),
  (inner) => inner.map((item) => pair(schema(item.schema).withDoc('Title\n\nText'), item.values)),
  (inner) =>
    fc
      .array(inner, { minLength: 1, maxLength: 3 })
      .map((items) => pair(tuple(items.map((item) => item.schema)), fc.tuple(...items.map((item) => item.values)))),
  (inner) =>
    fc.array(fields(inner), { minLength: 2, maxLength: 3 }).map((branches) =>
      pair(
        branches.map((branch, index) => ({ kind: `k${index}`, ...branch.schema })),
        fc.oneof(...branches.map((branch, index) => withKeys(branch.values, fc.constant({ kind: `k${index}` })))),
      ),
    ),
];

const RECURSIVE: Builder = (inner) =>
  inner.map((item) => {
    const tree = { value: item.schema, children: [lazy(() => tree)] };
    const level = (below) => fc.record({ value: item.values, children: below }, { noNullPrototype: true });
    return pair(tree, level(few(level(fc.constant([])))));
  });

const LOOSE: Builder[] = [
  (inner) =>
    fc.tuple(fc.constantFrom(equal, subset), inner, scalars).map(([helper, item, fixed]) =>
      pair(
        helper({ a: [schema(item.schema), fixed], b: { id: Number, name: /^a/ }, gone: undefined }),
        item.values.map((value) => ({ a: [value, fixed], b: { id: 1, name: 'ab' } })),
      ),
    ),
  (inner) =>
    inner.map((item) =>
      pair(
        contains({ a: schema(item.schema) }),
        fc.tuple(few(scalars), item.values).map(([others, a]) => [...others, { a }]),
      ),
    ),
  (inner) => fc.tuple(inner, inner).map(([a, b]) => pair(anyOf(a.schema, b.schema), fc.oneof(a.values, b.values))),
  (inner) => fc.tuple(inner, inner).map(([a, b]) => pair(allOf(a.schema, negated(b)), a.values)),
  (inner) => inner.map((item) => pair(negated(item), fc.oneof(item.values, scalars))),
  (inner) =>
    fc
      .tuple(fields(inner), fields(inner))
      .map(([a, b]) => pair(allOf(a.schema, b.schema), withKeys(a.values, b.values))),
  (inner) =>
    fc
      .tuple(inner, fc.constantFrom({ unique: true }, { length: 2 }, { minLength: 1, maxLength: 2 }))
      .map(([item, limits]) => pair(array(item.schema, limits), few(item.values))),
  (inner) =>
    fc.tuple(inner, inner, fc.boolean()).map(([a, b, open]) =>
      pair(
        tuple([a.schema, optional(b.schema)], open ? { rest: a.schema } : undefined),
        fc.tuple(fc.tuple(a.values, b.values, a.values), fc.nat(3)).map(([items, count]) => items.slice(0, count)),
      ),
    ),
  (inner) =>
    fc
      .tuple(fields(inner), inner, fc.constantFrom(undefined, 'allow', 'reject'))
      .map(([base, item, extraKeys]) =>
        pair(
          object(base.schema, { extraKeys, patterns: [[/^x-/, item.schema]] }),
          withKeys(base.values, fc.record({ 'x-2': item.values })),
        ),
      ),
  (inner) =>
    inner.map((item) =>
      pair(
        record(item.schema, { keys: /^[ab]$/ }),
        fc.dictionary(fc.constantFrom('a', 'b'), item.values, { noNullPrototype: true }),
      ),
    ),
  (inner) =>
    fc
      .tuple(inner, fc.constantFrom({ extraKeys: 'allow' }, { extraKeys: 'reject' }, { indifferentAccess: true }))
      .map(([item, options]) => pair(schema(item.schema, options), item.values)),
  (inner) => inner.map((item) => pair(schema(item.schema).withMessage("isn't right"), item.values)),
  (inner) =>
    inner
      .chain((item) => item.values.map((value) => ({ item, value })))
      .filter(({ item, value }) => conforms(value, item.schema))
      .map(({ item, value }) =>
        pair(
          { a: optional(item.schema, { default: value }) },
          fc.record({ a: item.values }, { requiredKeys: [], noNullPrototype: true }),
        ),
      ),
];

/** An `unordered` that JSON Schema can express. */
const CONTAINS: Builder = (inner) =>
  inner.map((item) =>
    pair(
      unordered([item.schema], { rest: anything }),
      fc.tuple(few(scalars), item.values).map(([others, wanted]) => [...others, wanted]),
    ),
  );

const UNORDERED: Builder = (inner) =>
  fc.tuple(inner, inner, fc.boolean()).map(([a, b, open]) =>
    pair(
      unordered([a.schema, optional(b.schema), a.schema], open ? { rest: b.schema } : undefined),
      fc.tuple(a.values, a.values, b.values).chain((items) => fc.shuffledSubarray(items, { minLength: 2 })),
    ),
  );

const POOLED: Builder = (inner) =>
  fc.tuple(fields(inner), fields(inner), fc.nat(3)).map(([a, b, roll]) => {
    const both = withKeys(a.values, b.values);
    const [first, second, wrap] = [
      [record(a.schema), record(b.schema), (a) => ({ a })],
      [{ a: a.schema }, record(b.schema), (a) => ({ a })],
      [tuple([a.schema]), tuple([], { rest: b.schema }), (a) => [a]],
      [array(a.schema), tuple([b.schema, optional(b.schema)]), (a) => [a]],
    ][roll];
    return pair(allOf(first, second), both.map(wrap));
  });

function nested(leaves: fc.Arbitrary<Case>, builders: Builder[], depth = 3): fc.Arbitrary<Case> {
  if (depth === 0) return leaves;
  const inner = nested(leaves, builders, depth - 1);
  return fc.oneof(
    { weight: 1, arbitrary: leaves },
    { weight: 3, arbitrary: fc.oneof(...builders.map((build) => build(inner))) },
  );
}

const allJsonLeaves = fc.oneof(jsonLeaves, jsonLeaves, looseLeaves);
const allLeaves = fc.oneof(jsonLeaves, looseLeaves, nativeLeaves);

/** Schemas under which every fault has one place. */
export const tightCases = nested(jsonLeaves, [...TIGHT, RECURSIVE]);

/** Schemas that JSON Schema can express, with JSON values. */
export const jsonCases = nested(allJsonLeaves, [...TIGHT, ...LOOSE, RECURSIVE, CONTAINS, POOLED]);

/** Schemas with no function in them, so that their source text stands alone. */
export const printableCases = nested(allLeaves, [...TIGHT, ...LOOSE, UNORDERED]);

export const allCases = nested(allLeaves, [...TIGHT, ...LOOSE, RECURSIVE, UNORDERED, POOLED]);

/** A schema with a value that conforms to it. */
export const conforming = (cases: fc.Arbitrary<Case>) =>
  cases
    .chain(({ schema, values }) => values.map((value) => ({ schema, value })))
    .filter(({ schema, value }) => conforms(value, schema));
