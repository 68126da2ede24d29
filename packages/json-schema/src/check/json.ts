import type { KeywordProblem } from '@ratify/core/adapter';
import type { Rule } from '../rule';

/** A value as the validator is given it. Objects have no prototype, so nothing is inherited. */
export type Json = null | boolean | number | string | NotJson | Json[] | JsonRecord;

export interface JsonRecord {
  [key: string]: Json;
}

/** Stands in for a part of the value that JSON cannot hold. The validator never sees one. */
export class NotJson {
  constructor(
    readonly source: unknown,
    readonly problem: KeywordProblem,
  ) {}
}

/** What is known of an array or object in a snapshot. */
export interface Origin {
  readonly source: object;
  /** How many levels of containers it has, itself among them. */
  readonly height: number;
  /** The keys that the source holds in another form. */
  readonly spellings: ReadonlyMap<string, PropertyKey> | undefined;
  verdicts?: Map<Rule, boolean>;
}

export const origins = new WeakMap<object, Origin>();

export function isRecord(value: Json): value is JsonRecord {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof NotJson);
}

/** The user's own value, for messages. */
export function sourceOf(value: Json): unknown {
  if (typeof value !== 'object' || value === null) return value;
  return value instanceof NotJson ? value.source : origins.get(value)?.source;
}

/** A key as the user's own value holds it. */
export function spell(object: JsonRecord, key: string): PropertyKey {
  return origins.get(object)?.spellings?.get(key) ?? key;
}
