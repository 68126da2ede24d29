import { type ExternalSettings, limitDepth, openKeyed, unlessFatal } from '@ratify/core/adapter';
import { type Json, type JsonRecord, NotJson, origins } from './json';

type KeyMode = Pick<ExternalSettings, 'indifferentAccess' | 'ignoreKeyCase'>;

/** Reads a value once, as JSON. Shared parts stay shared, and cycles are cut. */
export class Snapshot {
  readonly json: Json;
  /** The first part that is not JSON, if there is one. */
  stray: NotJson | undefined;
  private readonly copies = new Map<object, Json | undefined>();

  constructor(
    value: unknown,
    private readonly mode: KeyMode = { indifferentAccess: false, ignoreKeyCase: false },
  ) {
    this.json = this.copy(value, 0);
  }

  private copy(value: unknown, depth: number): Json {
    limitDepth(depth);
    if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
    if (typeof value === 'number' && Number.isFinite(value)) return value;
    if (typeof value !== 'object') return this.notJson(value, { code: 'type', keyword: 'notJson' });

    const known = this.copies.get(value);
    if (known) {
      const origin = origins.get(known as object);
      if (origin) origin.isShared = true;
      limitDepth(depth + heightOf(known) - 1);
      return known;
    }
    if (this.copies.has(value)) return this.notJson(value, { code: 'type', keyword: 'cycle' });
    this.copies.set(value, undefined);
    let copy: Json;
    try {
      copy = Array.isArray(value) ? this.copyArray(value, depth) : this.copyObject(value, depth);
    } catch (error) {
      copy = this.unreadable(error);
    }
    this.copies.set(value, copy);
    return copy;
  }

  private copyArray(source: unknown[], depth: number): Json {
    const copy: Json[] = [];
    let height = 0;
    for (let index = 0; index < source.length; index++) {
      copy.push(this.copy(source[index], depth + 1));
      height = Math.max(height, heightOf(copy[index]));
    }
    origins.set(copy, { source, height: height + 1, spellings: undefined });
    return copy;
  }

  private copyObject(source: object, depth: number): Json {
    const keyed = openKeyed(source, this.mode);
    if (!keyed) return this.notJson(source, { code: 'type', keyword: 'notJson' });
    const [keys] = keyed.clashes;
    if (keys) return this.notJson(source, { code: 'ambiguous-key', keyword: 'ambiguousKeys', keys });

    const copy: JsonRecord = Object.create(null);
    let spellings: Map<string, PropertyKey> | undefined;
    let height = 0;
    for (const key of keyed.keys()) {
      const text = typeof key === 'symbol' ? key.description : Object(key) === key ? undefined : String(key);
      if (text === undefined) return this.notJson(source, { code: 'type', keyword: 'notJson' });
      try {
        const item = keyed.read(key);
        if (item === undefined) continue;
        copy[text] = this.copy(item, depth + 1);
      } catch (error) {
        copy[text] = this.unreadable(error);
      }
      height = Math.max(height, heightOf(copy[text]));
      if (typeof key === 'symbol' || typeof key === 'number') spellings = (spellings ?? new Map()).set(text, key);
    }
    origins.set(copy, { source, height: height + 1, spellings });
    return copy;
  }

  private unreadable(thrown: unknown): NotJson {
    const error = unlessFatal(thrown);
    return this.notJson(undefined, { code: 'unreadable', keyword: 'unreadable', error });
  }

  private notJson(source: unknown, problem: NotJson['problem']): NotJson {
    const stray = new NotJson(source, problem);
    this.stray ??= stray;
    return stray;
  }
}

function heightOf(value: Json): number {
  return typeof value === 'object' && value !== null ? (origins.get(value)?.height ?? 0) : 0;
}
