import { cached } from './collect';
import { keyText } from './keyed';
import { isObject } from './kind';
import { MAX_DEPTH } from './limit';
import { looksGenerated } from './looks-generated';
import { entriesOf, forEachPart, startCopy } from './parts';
import type { Path } from './path';
import { HIDDEN, HIDDEN_NUMBER, isCountName, isSecretName } from './secret-name';
import { mayEcho, mayEchoAsKey, SecretTexts } from './secret-texts';

/** What is known of secrets besides the names of a value's keys. It is asked for only when a fault is put into words. */
export interface SecretSource {
  /** A response, by its place in the value, with a test for the names of its document's API keys. */
  readonly response?: { readonly at: Path; isApiKey(place: string, name: string): boolean };
  /** Further values to search, such as headers. */
  readonly values?: readonly unknown[];
  /** Texts that a schema marks as secrets. */
  readonly marked?: readonly string[];
}

/**
 * What is secret at a place. Under a key with a secret's name, this is that name, and all text is. Deeper under such a
 * key, as in `{ token: { value, expires } }`, this is `WITHIN`, and only random text is. Elsewhere it is `undefined`.
 */
type Secrecy = string | undefined;
const WITHIN = '';

/** The secrets of one check, and its values without them. It runs no getter and never throws. */
export class Secrets {
  readonly #sources: (() => SecretSource)[] = [];
  readonly #responses: NonNullable<SecretSource['response']>[] = [];
  readonly #marked = new Set<unknown>();
  readonly #texts = new SecretTexts();
  /** Searching takes time, so it is put off until something is to be quoted that may echo a secret. */
  readonly #unsearched: unknown[];
  /** Whether what has been searched has a text or a key that could hold a secret from elsewhere. */
  #mayHaveEcho = false;
  readonly #searched = new Map<object, Secrecy>();
  /** For each object that was quoted, its blanked copy, or itself if it holds no secret. */
  readonly #copies = new Map<object, object>();
  /** What each key says by itself. Rows repeat their keys. */
  readonly #names = new Map<unknown, Secrecy>();

  constructor(root: unknown) {
    this.#unsearched = [root];
  }

  add(source: () => SecretSource): void {
    this.#sources.push(source);
  }

  get responses(): readonly NonNullable<SecretSource['response']>[] {
    this.#askSources();
    return this.#responses;
  }

  /** The value that stands at `path`, or a copy with its secrets blanked if it holds any. */
  value(value: unknown, path: readonly unknown[] = []): unknown {
    this.#askSources();
    const secrecy = path.reduce<Secrecy>((outer, key) => this.#secrecyOf(outer, key), undefined);
    this.#search(value, secrecy);
    if (this.#mayHaveEcho) this.#searchAll();
    return this.#texts.isEmpty ? value : this.#blank(value, secrecy, 0);
  }

  key<Key>(key: Key): Key | string {
    if (!mayEchoAsKey(key)) return key;
    this.#searchAll();
    return this.#texts.blankKey(key);
  }

  words(words: string): string {
    this.#searchAll();
    return this.#texts.blankWords(words);
  }

  #askSources(): void {
    for (const source of this.#sources.splice(0)) {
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

  #searchAll(): void {
    this.#askSources();
    for (const value of this.#unsearched.splice(0)) this.#search(value, undefined);
  }

  #secrecyOf(outer: Secrecy, key: unknown): Secrecy {
    return typeof key === 'number' ? outer : (cached(this.#names, key, secrecyOfName) ?? (outer && WITHIN));
  }

  /** Learns the secrets in a value. There is no recursion, as a value may be deeper than the stack. */
  #search(value: unknown, secrecy: Secrecy): void {
    const holders: object[] = [];
    const learn = (part: unknown, own: Secrecy, key?: unknown): void => {
      this.#mayHaveEcho ||= mayEcho(part) || mayEchoAsKey(key) || isObject(key);
      if (isObject(part)) {
        // An object that stands in two places is searched again if only the second is secret.
        if (own === undefined ? this.#searched.has(part) : this.#searched.get(part) !== undefined) return;
        this.#searched.set(part, own);
        holders.push(part);
      } else if (isSecret(part, own)) this.#texts.add(String(part), own);
      else if (typeof part === 'string') this.#texts.addFrom(part);
    };
    learn(value, secrecy);
    for (const holder of holders) {
      const outer = this.#searched.get(holder);
      forEachPart(holder, (key, part) => learn(part, this.#secrecyOf(outer, key), key));
    }
  }

  #blank(value: unknown, secrecy: Secrecy, depth: number): unknown {
    if (isSecret(value, secrecy) || this.#marked.has(value)) return typeof value === 'string' ? HIDDEN : HIDDEN_NUMBER;
    if (!isObject(value)) return typeof value === 'string' ? this.#texts.blank(value) : value;
    const known = depth > MAX_DEPTH ? HIDDEN : this.#copies.get(value);
    const entries = known ? [] : entriesOf(value);
    if (entries.length === 0) return known ?? value;
    // A cycle leads back to the copy.
    const [copy, put] = startCopy(value);
    this.#copies.set(value, copy);
    let isSame = true;
    for (const [key, part] of entries) {
      const safeKey = this.key(key);
      const safePart = this.#blank(part, this.#secrecyOf(this.#searched.get(value), key), depth + 1);
      isSame &&= safeKey === key && Object.is(safePart, part);
      put(safeKey, safePart);
    }
    if (isSame) this.#copies.set(value, value);
    return isSame ? value : copy;
  }
}

function secrecyOfName(key: unknown): Secrecy {
  const name = keyText(key);
  if (typeof name !== 'string') return undefined;
  return isSecretName(name) ? name : /(?:token|secret|cookie|credential)s$/i.test(name) ? WITHIN : undefined;
}

function isSecret(value: unknown, secrecy: Secrecy): boolean {
  if (secrecy === undefined || value === '') return false;
  if (typeof value === 'string') return secrecy !== WITHIN || looksGenerated(value) === 'id';
  return (typeof value === 'number' || typeof value === 'bigint') && secrecy !== WITHIN && !isCountName(secrecy);
}
