import type { KeywordProblem } from '@ratify/core/adapter';
import type { Rule } from '../rules/rule';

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
  /** The value holds it in more than one place. */
  isShared?: boolean;
  verdicts?: Map<Rule, boolean>;
}

/** Its constructor gives back the object passed, so a subclass puts its private field on that object. */
class Bearer {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is this class's purpose
    return target;
  }
}

/** As unseen by the validator as a WeakMap's entry, and several times quicker on a large value. */
class Stamped extends Bearer {
  readonly #origin: Origin;

  constructor(target: object, origin: Origin) {
    super(target);
    this.#origin = origin;
  }

  static read(target: object): Origin | undefined {
    return #origin in target ? target.#origin : undefined;
  }
}

export const origins = {
  get: Stamped.read,
  set: (target: object, origin: Origin): unknown => new Stamped(target, origin),
};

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
