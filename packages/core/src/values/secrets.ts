import { addTo, cached } from './collect';
import { keyText } from './keyed';
import { builtInName, isError, isObject } from './kind';
import { looksGenerated } from './looks-generated';
import { entriesOfMultimap, isMultimap } from './multimap';
import type { Path } from './path';
import { defineProperty, enumerableKeys } from './property';
import { isResponse } from './response';
import { isSecretName } from './secret-name';
import { HIDDEN, mayEcho, SecretTexts } from './secret-texts';

/** What is known of secrets besides the names of a value's keys. It is asked for only when a fault is put into words. */
export interface SecretSource {
  /** A response, by its place in the value, with a test for the names of its document's API keys. */
  readonly response?: { readonly at: Path; isApiKey(place: string, name: string): boolean };
  /** Further values to search, such as headers. */
  readonly values?: readonly object[];
  /** Texts that a schema marks as secrets. */
  readonly marked?: readonly string[];
}

/**
 * Which text is secret at a place. Under a key with a secret's name, this is that name, and all text is. Deeper under
 * such a key, as in `{ token: { value, expires } }`, this is `WITHIN`, and only random text is. Elsewhere it is `undefined`.
 */
type Secrecy = string | typeof WITHIN | undefined;
const WITHIN = 0;

/** The secrets of one check, and its values without them. It runs no getter and never throws. */
export class Secrets {
  readonly #pending: (() => SecretSource)[] = [];
  readonly #responses: NonNullable<SecretSource['response']>[] = [];
  readonly #marked = new Set<unknown>();
  readonly #texts = new SecretTexts();
  /** For each object that was searched, its blanked copy, or itself if it holds no secret. */
  readonly #copies = new Map<object, object>();
  /** What each key says by itself. Rows repeat their keys. */
  readonly #names = new Map<string, string | typeof WITHIN | false>();
  /** Searching takes time, so it is put off until something is to be quoted that may echo a secret. */
  #unsearched: object[];

  constructor(root: unknown) {
    this.#unsearched = [[root]];
  }

  add(source: () => SecretSource): void {
    this.#pending.push(source);
  }

  get responses(): readonly NonNullable<SecretSource['response']>[] {
    this.#askSources();
    return this.#responses;
  }

  /** The value that stands at `path`, or a copy with its secrets blanked if it holds any. */
  value(value: unknown, path: readonly unknown[] = []): unknown {
    this.#askSources();
    if (isObject(value) || mayEcho(value)) this.#searchAll();
    const secrecy = path.reduce<Secrecy>((outer, key) => this.#secrecyOf(outer, key), undefined);
    if (!isObject(value)) this.#learn(value, secrecy);
    else if (!this.#copies.has(value)) this.#search(new Map([[value, secrecy]]));
    return this.#blank(value, secrecy);
  }

  key<Key>(key: Key): Key | string {
    if (!mayEcho(key)) return key;
    this.#searchAll();
    return this.#texts.blankKey(key);
  }

  words(words: string): string {
    this.#searchAll();
    return this.#texts.blankWords(words);
  }

  #askSources(): void {
    for (const source of this.#pending.splice(0)) {
      const { response, values = [], marked = [] } = source();
      if (response) this.#responses.push(response);
      this.#unsearched.push(...values);
      for (const text of marked.filter(Boolean)) {
        this.#texts.add(text);
        this.#marked.add(text);
      }
      // What was copied before may hold these secrets.
      if (marked.length + values.length > 0) this.#copies.clear();
    }
  }

  /** Everything is copied at once, since a report may be read after the value has changed. */
  #searchAll(): void {
    this.#askSources();
    const values = this.#unsearched.splice(0);
    if (values.length > 0) this.#search(new Map(values.map((value) => [value, undefined])));
  }

  #secrecyOf(outer: Secrecy, key: unknown): Secrecy {
    const name = typeof key === 'number' ? key : keyText(key);
    if (typeof name !== 'string') return outer;
    const own = cached(this.#names, name, () =>
      isSecretName(name) ? name : /(?:token|secret|cookie|credential)s$/i.test(name) && WITHIN,
    );
    return own !== false ? own : outer === undefined ? undefined : WITHIN;
  }

  #learn(value: unknown, secrecy: Secrecy): void {
    if (typeof value !== 'string') return;
    if (isSecret(value, secrecy)) this.#texts.add(value, secrecy || '');
    else this.#texts.addFrom(value);
  }

  #blank(value: unknown, secrecy: Secrecy): unknown {
    if (isObject(value)) return this.#copies.get(value) ?? value;
    if (typeof value !== 'string' || this.#texts.isEmpty) return value;
    return isSecret(value, secrecy) || this.#marked.has(value) ? HIDDEN : this.#texts.blank(value);
  }

  /** Learns the secrets within some objects. There is no recursion, as a value may be deeper than the stack. */
  #search(found: Map<object, Secrecy>): void {
    for (const [holder, outer] of found) {
      this.#copies.set(holder, holder);
      for (const [key, part] of entriesOf(holder)) {
        if (typeof part === 'string') this.#learn(part, this.#secrecyOf(outer, key));
        else if (isObject(part) && !this.#copies.has(part))
          found.set(part, this.#secrecyOf(outer, key) ?? found.get(part));
      }
    }
    if (!this.#texts.isEmpty) this.#copy(found);
  }

  /** Copies the objects that hold a secret, and those that hold these. */
  #copy(found: ReadonlyMap<object, Secrecy>): void {
    const holders = new Map<object, object[]>();
    const changed = new Set<object>();
    for (const [holder, outer] of found) {
      for (const [key, part] of entriesOf(holder)) {
        if (isObject(part)) addTo(holders, part, holder);
        if (this.key(key) !== key || !Object.is(this.#blank(part, this.#secrecyOf(outer, key)), part))
          changed.add(holder);
      }
    }
    for (const part of changed) for (const holder of holders.get(part) ?? []) changed.add(holder);
    const fills = [...changed].map((holder) => {
      const [copy, put] = startCopy(holder);
      this.#copies.set(holder, copy);
      return [holder, put] as const;
    });
    for (const [holder, put] of fills) {
      for (const [key, part] of entriesOf(holder))
        put(this.key(key), this.#blank(part, this.#secrecyOf(found.get(holder), key)));
    }
  }
}

function isSecret(text: string, secrecy: Secrecy): boolean {
  return secrecy === WITHIN ? looksGenerated(text) === 'id' : secrecy !== undefined && text !== '';
}

/** The parts of an object that a message may print. A response prints as its status. */
export function entriesOf(holder: object): [unknown, unknown][] {
  try {
    const name = builtInName(holder);
    if (name === 'Map') return [...(holder as Map<unknown, unknown>)];
    if (name === 'Set') return [...[...(holder as Set<unknown>)].entries()];
    if (name === 'URL') return [['href', String(holder)]];
    if (isMultimap(name)) return entriesOfMultimap(holder, name);
    if ((name !== undefined && name !== 'Error') || isResponse(holder)) return [];
    const own = (key: PropertyKey): unknown => Object.getOwnPropertyDescriptor(holder, key)?.value;
    if (Array.isArray(holder))
      return Object.keys(holder).map((key) => [Number(key) >= 0 ? Number(key) : key, own(key)]);
    const entries: [unknown, unknown][] = name === 'Error' ? [['message', (holder as Error).message]] : [];
    for (const key of enumerableKeys(holder)) entries.push([key, own(key)]);
    return entries;
  } catch {
    return [];
  }
}

/** An empty object that prints as `holder` does, and the way to give it a part. */
function startCopy(holder: object): [copy: object, put: (key: unknown, part: unknown) => void] {
  const name = builtInName(holder);
  if (name === 'Set') {
    const set = new Set();
    return [set, (_, part) => set.add(part)];
  }
  if (name === 'URL') {
    const url = { [Symbol.toStringTag]: name, toString: () => '' };
    return [Object.create(url), (_, href) => Object.assign(url, { toString: () => href })];
  }
  if (name === 'Map' || isMultimap(name)) {
    const map = Object.defineProperty(new Map(), Symbol.toStringTag, { value: name });
    return [map, (key, part) => map.set(key, part)];
  }
  const empty = Array.isArray(holder) ? new Array(holder.length) : isError(holder) ? new Error() : {};
  const copy = Object.setPrototypeOf(empty, Object.getPrototypeOf(holder));
  const put = (key: unknown, part: unknown): void => {
    if (Object.getOwnPropertyDescriptor(holder, key as PropertyKey)?.get && part === undefined)
      Object.defineProperty(copy, key as PropertyKey, { get: () => HIDDEN, enumerable: true });
    else defineProperty(copy, key as PropertyKey, part);
  };
  return [copy, put];
}
