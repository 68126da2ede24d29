import { cached } from './collect';
import { HIDDEN, MAY_HOLD_SECRET, SECRET_IN_TEXT } from './secret-name';
import { unlessThrown } from './unless-thrown';

/** A shorter secret, such as the `1` of the cookie `consent=1`, would blank innocent text. */
const DISTINCT = /^.{8}|^(?=.*\d)(?=.*[a-z]).{6}/is;

/** A cookie may hold a word such as "customer", and a key of that name is a part of the API and no secret. */
const WORD = /^[A-Za-z][a-z]{0,11}$/;

/** To blank the password "password" in "wrong password" would hide a message, and give the password away. */
const OWN_NAME = /^(?:password|secret|token)$/i;

/** Whether a value could hold a secret that is looked for. */
export function mayEcho(value: unknown): value is string {
  return typeof value === 'string' && DISTINCT.test(value);
}

export function mayEchoAsKey(key: unknown): key is string {
  return mayEcho(key) && !WORD.test(key);
}

/** The secret texts that are known, to blank wherever they are echoed. */
export class SecretTexts {
  readonly #all = new Set<string>();
  /** The lengths of the distinct ones, longest first, by how they start. A value may hold thousands. */
  readonly #lengths = new Map<number, number[]>();

  get isEmpty(): boolean {
    return this.#all.size === 0;
  }

  /** `name` is the key or header that holds the secret, which tells what other secrets lie within it. */
  add(secret: string, name = ''): void {
    for (const text of [secret, ...secretsInHeader(name.toLowerCase(), secret)].flatMap(spellingsOf)) {
      if (text !== '') this.#all.add(text);
      if (!DISTINCT.test(text) || OWN_NAME.test(text)) continue;
      const lengths = cached(this.#lengths, startOf(text, 0), () => []);
      if (!lengths.includes(text.length)) lengths.push(text.length);
      lengths.sort((a, b) => b - a);
    }
  }

  /** Adds those that some text holds under their names, as a URL holds `?token=…`. */
  addFrom(text: string): void {
    if (!MAY_HOLD_SECRET.test(text)) return;
    for (const match of text.matchAll(SECRET_IN_TEXT)) this.add(match.slice(1).join(''));
  }

  blank(text: string): string {
    const blanked = this.#withoutEchoes(text, false);
    if (!MAY_HOLD_SECRET.test(blanked)) return blanked;
    return blanked.replace(SECRET_IN_TEXT, (match, ...rest) => {
      const secret = rest.slice(0, -2).join('');
      return secret === '' ? match : match.slice(0, -secret.length) + HIDDEN;
    });
  }

  blankKey(key: string): string {
    return this.#withoutEchoes(key, true);
  }

  /** For the words of a user or a library, which may quote a short secret, or the start of a long one. */
  blankWords(words: string): string {
    this.addFrom(words);
    return this.blank(words)
      .replace(/(?<=['"`])[^'"`]{6,}?(?="?…|\.\.\.)/g, (start) => (this.#hasStart(start) ? HIDDEN : start))
      .replace(/[^\s'"`,()]{3,}/g, (word) => (this.#all.has(word) && !OWN_NAME.test(word) ? HIDDEN : word));
  }

  #hasStart(start: string): boolean {
    return this.#lengths.has(startOf(start, 0)) && [...this.#all].some((secret) => secret.startsWith(start));
  }

  #withoutEchoes(text: string, sparesWords: boolean): string {
    let [done, end] = ['', 0];
    for (let at = 0; at < text.length; at++) {
      const length = this.#lengths.get(startOf(text, at))?.find((each) => {
        const part = text.slice(at, at + each);
        return part.length === each && this.#all.has(part) && !(sparesWords && WORD.test(part));
      });
      if (length === undefined) continue;
      done += text.slice(end, at) + HIDDEN;
      end = at + length;
      at = end - 1;
    }
    return done + text.slice(end);
  }
}

function startOf(text: string, at: number): number {
  return (text.charCodeAt(at) << 14) ^ (text.charCodeAt(at + 1) << 7) ^ text.charCodeAt(at + 2);
}

function secretsInHeader(name: string, value: string): string[] {
  // The name of a cookie and its attributes, such as its domain, are no secrets.
  if (name.endsWith('cookie')) {
    const cookies = value.split(';', name === 'set-cookie' ? 1 : undefined);
    return cookies.map((cookie) => cookie.slice(cookie.indexOf('=') + 1).replace(/^[\s"]+|[\s"]$/g, ''));
  }
  if (!name.endsWith('authorization') && !/^(?:bearer|token) /i.test(value)) return [];
  const [scheme, ...rest] = value.split(/[\s,="]+/);
  return /^basic$/i.test(scheme) ? [...rest, basicPassword(rest[0])] : rest;
}

function basicPassword(encoded: string): string {
  const pair = unlessThrown(() => decodeURIComponent(escape(atob(encoded)))) ?? '';
  // An API key is often sent as the name, with no password.
  return pair.slice(pair.indexOf(':') + 1) || pair.slice(0, -1);
}

/** A server may quote a secret within JSON or a URL, or with its percent-encoding undone. */
function spellingsOf(secret: string): string[] {
  if (!/[^\w.~-]/.test(secret)) return [secret];
  const encoded = unlessThrown(() => encodeURIComponent(secret)) ?? '';
  const decoded = [secret, secret.replaceAll('+', ' ')].map(
    (text) => unlessThrown(() => decodeURIComponent(text)) ?? '',
  );
  return [secret, JSON.stringify(secret).slice(1, -1), encoded, encoded.replaceAll('%20', '+'), ...decoded];
}
