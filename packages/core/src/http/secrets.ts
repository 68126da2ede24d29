import { isPlain } from '../values/kind';
import { splitUrl } from '../values/url';
import type { Exchange } from './exchange';

/** Where API keys travel, besides the usual headers. Every cookie is a secret already. */
export interface SecretNames {
  readonly headers?: readonly string[];
  readonly query?: readonly string[];
}

const HEADERS = ['authorization', 'proxy-authorization', 'cookie', 'set-cookie'];

/** What a mismatch holds in place of a secret. */
export const HIDDEN = '[secret]';

/** A shorter value, such as the `1` of `consent=1`, would blank innocent text in a body. */
const SHORTEST = 8;

export function isSecretHeader(name: string, names: SecretNames = {}): boolean {
  const key = name.toLowerCase();
  return HEADERS.includes(key) || (names.headers ?? []).some((each) => each.toLowerCase() === key);
}

/** The secrets of an exchange, and the tokens within them, longest first. */
export function secretValues(exchange: Exchange, url: string | undefined, names: SecretNames): string[] {
  const headers = [exchange, exchange.request].flatMap((message) => Object.entries(message?.headers ?? {}));
  const { query } = splitUrl(url ?? '');
  const values = [
    ...headers.flatMap(([name, held]) =>
      isSecretHeader(name, names) ? [held].flat().flatMap((value) => tokensIn(name, value)) : [],
    ),
    ...query.split('&').flatMap((field) => keysIn(field, names.query ?? [])),
  ];
  return [...new Set(values.flatMap(spellingsOf))]
    .filter((value) => value.length >= SHORTEST)
    .sort((a, b) => b.length - a.length);
}

/** The value of a field of the query, if it is an API key: as it was sent, and decoded. */
function keysIn(field: string, names: readonly string[]): string[] {
  const [[name, value] = []] = new URLSearchParams(`&${field}`);
  return name !== undefined && names.includes(name) ? [field.slice(field.indexOf('=') + 1), value as string] : [];
}

/** The name of a cookie and its attributes, such as its domain, are no secrets. */
function tokensIn(header: string, value: string): string[] {
  if (!header.endsWith('cookie')) return [value, ...value.split(/[\s,="]+/)];
  const cookies = value.split(';', header === 'set-cookie' ? 1 : undefined);
  return cookies.map((cookie) => cookie.slice(cookie.indexOf('=') + 1).replace(/^[\s"]+|[\s"]$/g, ''));
}

/** A server may quote a secret with its percent-encoding undone, or within a URL. */
function spellingsOf(secret: string): string[] {
  try {
    return [secret, encodeURIComponent(secret), decodeURIComponent(secret)];
  } catch {
    return [secret];
  }
}

export function blank(text: string, secrets: readonly string[]): string {
  return secrets.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
}

/** A cookie may hold a word such as "customer", and a key of that name is a part of the API and no secret. */
const WORD = /^[a-z]{1,12}$/i;

/** Takes the secrets of one exchange out of what its faults keep. */
export class Blanker {
  readonly #inKeys: readonly string[];
  readonly #inJson: readonly string[];
  /** Many faults may have one parent, which is copied once. */
  readonly #copies = new Map<unknown, unknown>();

  constructor(private readonly secrets: readonly string[]) {
    this.#inKeys = secrets.filter((secret) => !WORD.test(secret));
    this.#inJson = secrets.map((secret) => JSON.stringify(secret).slice(1, -1));
  }

  key<Key>(key: Key): Key | string {
    return typeof key === 'string' ? blank(key, this.#inKeys) : key;
  }

  /** The value itself, or a copy with the secrets blanked if its strings or keys quote any. */
  value(value: unknown): unknown {
    if (typeof value === 'string') return blank(value, this.secrets);
    if (this.secrets.length === 0 || !(isPlain(value) || Array.isArray(value))) return value;
    if (!this.#copies.has(value)) this.#copies.set(value, this.#copy(value));
    return this.#copies.get(value);
  }

  #copy(value: object): unknown {
    const text = toText(value);
    if (!this.#inJson.some((secret) => text.includes(secret))) return value;
    return JSON.parse(text, (_, part) => {
      if (typeof part === 'string') return blank(part, this.secrets);
      return isPlain(part)
        ? Object.fromEntries(Object.entries(part).map(([key, held]) => [this.key(key), held]))
        : part;
    });
  }
}

/** A decoded body as JSON, less its files. */
export function toText(value: unknown): string {
  try {
    return JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? '(bytes)' : part)) ?? '';
  } catch {
    return '(not JSON)';
  }
}
