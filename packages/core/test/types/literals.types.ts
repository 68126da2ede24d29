import { type Infer, type Literal, optional, schema } from '@ratify/core';
import { of, typeOf } from './exactly';
import { input } from './schema-types';

class Money {
  cents = 0;
}
abstract class Shape {
  abstract area: number;
}
class Token {
  private constructor(readonly text: string) {}
}
const tag = Symbol('tag');

typeOf(input({ a: 'a', b: 1, c: true, d: null, e: 1n })).is<{ a: 'a'; b: 1; c: true; d: null; e: 1n }>();
typeOf(input({ [tag]: String, 404: tag })).is<{ [tag]: string; 404: typeof tag }>();
typeOf(input(String)).is<string>();
typeOf(input(Number)).is<number>();
typeOf(input(Boolean)).is<boolean>();
typeOf(input(BigInt)).is<bigint>();
typeOf(input(Symbol)).is<symbol>();
typeOf(input(Function)).is<(...args: unknown[]) => unknown>();
typeOf(input(Object)).is<Record<string, unknown>>();
typeOf(input(Array)).is<unknown[]>();
typeOf(input(Date)).is<Date>();
typeOf(input(RegExp)).is<RegExp>();
typeOf(input(URL)).is<URL>();
typeOf(input(Error)).is<Error>();
typeOf(input(Map)).is<Map<unknown, unknown>>();
typeOf(input(Set)).is<Set<unknown>>();
typeOf(input(Promise)).is<Promise<unknown>>();
typeOf(input(Money)).is<Money>();
typeOf(input(Shape)).is<Shape>();
typeOf(input(Token)).is<Token>();
typeOf(input(/a/)).is<string>();
typeOf(input([String])).is<string[]>();
typeOf(input({ a: ['a', 'b'] })).is<{ a: 'a' | 'b' }>();
typeOf(input([['a', 'b']])).is<('a' | 'b')[]>();
typeOf(input([String, null])).is<string | null>();
typeOf(input([true, false])).is<boolean>();
typeOf(input([])).is<[]>();
typeOf(input([[[Number]]])).is<number[][][]>();
typeOf(input([{ kind: 'a', a: String }, { kind: 'b' }])).is<{ kind: 'a'; a: string } | { kind: 'b' }>();
typeOf(input({ posts: [{ title: String, editor: optional(String) }] })).is<{
  posts: { title: string; editor?: string | undefined }[];
}>();
typeOf(input(new Map([['a', Number]]))).is<Map<string, number>>();
typeOf(input(new Set([1, 2]))).is<number>();
typeOf(input(new Date(0))).is<Date>();
typeOf(input(new Money())).is<Money>();

// Predicates need no annotation, even under keys that strings and arrays have as methods.
typeOf(input((value) => value > 0)).is<unknown>();
typeOf(input({ end: (end, { parent }) => end > parent.start, a: [(n) => n > 0] })).is<{ end: unknown; a: unknown[] }>();
typeOf(input({ link: (v) => v.ok, filter: (v) => v.ok, length: (v) => v > 0, name: (v) => v.ok })).is<{
  link: unknown;
  filter: unknown;
  length: unknown;
  name: unknown;
}>();
typeOf(input((value): value is Money => value instanceof Money)).is<Money>();
typeOf(input(Array.isArray)).is<unknown[]>();
typeOf(input(Number.isInteger)).is<unknown>();

// Runners type their asymmetric matchers as `any`.
typeOf(input(JSON.parse('1'))).is<unknown>();
typeOf(input({ a: JSON.parse('1'), b: [JSON.parse('1')] })).is<{ a: unknown; b: unknown[] }>();
typeOf(input({ asymmetricMatch: () => true })).is<unknown>();

const widened = { id: Number, tags: [String], role: ['a', 'b'], either: [String, Number], rows: [{ on: Boolean }] };
typeOf(of<Infer<typeof widened>>()).is<{
  id: number;
  tags: string[];
  role: string;
  either: string | number;
  rows: { on: boolean }[];
}>();
const variants = [{ a: String }, { b: Number }];
typeOf(of<Infer<typeof variants>>()).is<{ a: string } | { b: number }>();
const patterns = [/a/];
typeOf(of<Infer<typeof patterns>>()).is<string | string[]>();
const frozen = { role: ['a', 'b'], codes: [/a/] } as const;
typeOf(of<Infer<typeof frozen>>()).is<{ role: 'a' | 'b'; codes: string[] }>();
typeOf(input({ ...frozen, codes: Number })).is<{ role: 'a' | 'b'; codes: number }>();

typeOf(input(of<Literal>())).is<unknown>();
typeOf(input({ a: of<Literal>() })).is<{ a: unknown }>();

// @ts-expect-error
schema(undefined);
