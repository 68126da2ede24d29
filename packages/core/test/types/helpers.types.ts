import {
  absent,
  allOf,
  anyOf,
  anything,
  array,
  coerce,
  contains,
  equal,
  integer,
  type Literal,
  lazy,
  like,
  not,
  nullable,
  nullish,
  number,
  object,
  optional,
  range,
  record,
  rule,
  rules,
  type Schema,
  schema,
  string,
  subset,
  transform,
  tuple,
  unordered,
} from '@ratify/core';
import { of, typeOf } from './exactly';
import { input, output } from './schema-types';

typeOf(input({ a: anything, b: absent })).is<{ a: unknown; b?: null | undefined }>();
typeOf(input({ a: optional(String), b: nullable(String), c: nullish(String) })).is<{
  a?: string | undefined;
  b: string | null;
  c?: string | null | undefined;
}>();
typeOf(input({ a: optional(anything), b: nullish((v) => v > 0), c: optional(anything).withDoc('C') })).is<{
  a?: unknown;
  b?: unknown;
  c?: unknown;
}>();
typeOf(input({ a: [optional(String), Number], b: nullable(optional(['x', 'y'])) })).is<{
  a?: string | number | undefined;
  b?: 'x' | 'y' | null | undefined;
}>();

const defaults = schema({
  page: optional(coerce.integer(), { default: 1 }),
  tags: optional([String], { default: [] }),
  note: optional(nullable(String), { default: null }),
  any: optional(anything, { default: 1 }),
});
typeOf(input(defaults)).is<{
  page?: string | number | undefined;
  tags?: string[] | undefined;
  note?: string | null | undefined;
  any?: unknown;
}>();
typeOf(output(defaults)).is<{ page: number; tags: string[]; note: string | null; any: unknown }>();
typeOf(output({ a: optional(Number, { default: of<number | undefined>() }) })).is<{ a?: number | undefined }>();
typeOf(output(optional({ sort: ['asc', 'desc'] }, { default: { sort: 'asc' } }))).is<{ sort: 'asc' | 'desc' }>();

typeOf(string({ format: 'email' })).is<Schema<string>>();
typeOf(number({ min: 0 })).is<Schema<number>>();
typeOf(integer().withMessage((mismatch) => mismatch.pointer)).is<Schema<number>>();
typeOf(range(1, 5)).is<Schema<number>>();
typeOf(range(1n, undefined)).is<Schema<bigint>>();
typeOf(range(undefined, 'z')).is<Schema<string>>();
typeOf(range(new Date(0), new Date())).is<Schema<Date>>();

typeOf(input(array(['a', 'b'], { unique: true }))).is<('a' | 'b')[]>();
typeOf(output(array({ n: coerce.number() }))).is<{ n: number }[]>();
typeOf(input(unordered(['a', { id: Number }, optional(1)]))).is<('a' | { id: number } | 1)[]>();
typeOf(output(unordered([coerce.integer()], { rest: Boolean }))).is<(number | boolean)[]>();
typeOf(input(unordered([1], { rest: anything }))).is<unknown[]>();
typeOf(input(tuple([]))).is<[]>();
typeOf(input(tuple([String, [1, 2]]))).is<[string, 1 | 2]>();
typeOf(input(tuple([String, optional(Number), optional(Boolean)]))).is<
  [string, (number | undefined)?, (boolean | undefined)?]
>();
typeOf(input(tuple([absent, String]))).is<[null | undefined, string]>();
typeOf(input({ a: tuple([String], { rest: Number }) })).is<{ a: [string, ...number[]] }>();
typeOf(input(tuple([(v) => v > 0], { rest: (v) => v < 0 }))).is<[unknown, ...unknown[]]>();
typeOf(output(tuple([coerce.date(), optional(Number, { default: 0 })]))).is<[Date, number]>();

typeOf(input(object({ id: Number }))).is<{ id: number }>();
typeOf(input(object({ id: Number }, { extraKeys: 'reject' }))).is<{ id: number }>();
typeOf(input(object({ id: Number }, { extraKeys: 'allow' }))).is<{ [key: string]: unknown; id: number }>();
typeOf(output(object({ id: Number }, { extraKeys: 'allow' }))).is<{ id: number }>();
typeOf(output(object({ id: Number }, { patterns: [[/^x-/, (v) => v.ok]] }))).is<{
  [key: string]: unknown;
  id: number;
}>();
typeOf(input(record(Number))).is<Record<string, number>>();
typeOf(input(record([String], { keys: /^a/ }))).is<Record<string, string[]>>();
typeOf(input(record(Number, { keys: (key) => key.length > 1 }))).is<Record<string, number>>();
typeOf(input(record(Number, { keys: ['a', 'b'] }))).is<{ a?: number; b?: number }>();
typeOf(input(record(Number, { keys: coerce.integer() }))).is<Record<string, number>>();

typeOf(input(anyOf('a', Number, [String]))).is<'a' | number | string[]>();
typeOf(input(anyOf(...of<string[]>()))).is<string>();
typeOf(input(anyOf((v) => v > 0, String))).is<unknown>();
typeOf(input(allOf({ a: String }, { b: optional(Number) }))).is<{ a: string; b?: number | undefined }>();
typeOf(input(allOf(String, not(''), (text) => text.length > 1))).is<string>();
typeOf(input(allOf(Date, not(new Date(0))))).is<Date>();
typeOf(input(allOf({ id: Number }, [{ a: 1 }, { b: 2 }]))).is<{ id: number; a: 1 } | { id: number; b: 2 }>();
typeOf(output(allOf(coerce.integer(), not('0')))).is<number>();
typeOf(input({ a: not(String) })).is<{ a: unknown }>();

interface Tree {
  name: string;
  children: Tree[];
  next?: Tree | undefined;
}
const tree: Schema<Tree> = schema({ name: String, children: [lazy(() => tree)], next: optional(lazy(() => tree)) });
const whole: Schema<Tree> = lazy(() => ({ name: String, children: [whole] }));
type Json = string | number | null | Json[] | { [key: string]: Json };
const json: Schema<Json> = lazy(() => [String, Number, null, [json], record(json)]);
const untyped: Schema = schema({ next: nullable(lazy(() => untyped)) });
typeOf(input({ root: tree })).is<{ root: Tree }>();
typeOf(input(lazy(() => ({ a: ['x', 'y'] })))).is<{ a: 'x' | 'y' }>();
// @ts-expect-error
export const wrongTree: Schema<Tree> = schema({ name: Number, children: [lazy(() => tree)] });

typeOf(input(equal({ a: [1, 'b'], at: new Date(0) }))).is<{ a: [1, 'b']; at: Date }>();
typeOf(input(equal([1.5, 'b'], { floatTolerance: 0.1 }))).is<[number, 'b']>();
typeOf(input(equal([1], { strictKeyOrder: true }))).is<[1]>();
typeOf(input(like({ a: [1, 'b'], on: true, none: null }))).is<{ a: [number, string]; on: boolean; none: null }>();
typeOf(input(like(JSON.parse('1')))).is<unknown>();

typeOf(
  rule(
    'even',
    (value) => value % 2 === 0,
    ({ actual }) => `${actual} is odd`,
  ),
).is<Schema<unknown>>();
typeOf(rule('text', (value) => typeof value === 'string')).is<Schema<string>>();
typeOf(rules((r) => r.requiredKey('id'))).is<Schema<unknown>>();

const converted = {
  a: coerce.integer(),
  b: coerce.number(),
  c: coerce.boolean(),
  d: coerce.date(),
  e: coerce.epochSeconds(),
  f: coerce.url(),
  g: coerce.regexp(),
};
typeOf(output(converted)).is<{ a: number; b: number; c: boolean; d: Date; e: Date; f: URL; g: RegExp }>();
typeOf(input({ a: converted.a, d: converted.d })).is<{ a: string | number; d: string | Date }>();
const point = transform({ x: coerce.number() }, (value) => {
  typeOf(value).is<{ x: number }>();
  return [value.x];
});
typeOf(point).is<Schema<{ x: string | number }, number[]>>();

typeOf(output({ a: transform(optional(String), (text) => text.length) })).is<{ a?: number | undefined }>();
typeOf(output({ a: transform(optional(String, { default: '' }), (text) => text.length) })).is<{ a: number }>();

const page = <const Item extends Literal>(item: Item) => schema({ items: array(item), total: Number });
typeOf(input(page({ role: ['a', 'b'] }))).is<{ items: { role: 'a' | 'b' }[]; total: number }>();

// @ts-expect-error
string({ minlength: 1 });
// @ts-expect-error
string({ format: 'e-mail' });
// @ts-expect-error
object({ id: Number }, { extraKeys: 'allow', pattern: [] });
// @ts-expect-error
optional(Number, { default: '1' });
// @ts-expect-error
range(1, 'z');
// @ts-expect-error
range(undefined, undefined);
// @ts-expect-error
nullable(String, Number);
// @ts-expect-error
coerce.date({ min: 0 });

const holed = equal({
  id: Number,
  at: coerce.date(),
  note: optional(String),
  name: /a/,
  tags: ['a', String],
  n: undefined,
});
typeOf(input(holed)).is<{
  id: number;
  at: string | Date;
  note?: string | undefined;
  name: string | RegExp;
  tags: ['a', string];
  n?: undefined;
}>();
typeOf(output(equal([coerce.date(), Date]))).is<[Date, Date]>();
typeOf(input(subset({ user: { id: 7 } }))).is<{ [key: string]: unknown; user: { [key: string]: unknown; id: 7 } }>();
typeOf(output(subset({ user: { id: 7 } }, { floatTolerance: 0 }))).is<{ user: { id: number } }>();
typeOf(contains({ id: 7, gone: undefined }, 5)).is<Schema<unknown[]>>();
typeOf(coerce.date({ min: new Date(0) })).is<Schema<Date | string, Date>>();
// @ts-expect-error: the bounds are dates.
coerce.date({ min: '2024-01-01' });
// @ts-expect-error: a predicate returns a boolean.
rule('has digits', (text: string) => text.match(/\d/));
