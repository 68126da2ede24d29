import type { Problem } from '../check/faults/problem';
import type { Walk } from '../check/walk/walk';
import type { Node } from '../schema/node';
import { isPlain } from '../values/kind';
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
  const query = new URLSearchParams(url?.split('?')[1]);
  const values = [
    ...headers.flatMap(([name, held]) =>
      isSecretHeader(name, names) ? [held].flat().flatMap((value) => tokensIn(name, value)) : [],
    ),
    ...(names.query ?? []).flatMap((name) => query.getAll(name)),
  ];
  return [...new Set(values.flatMap(spellingsOf))]
    .filter((value) => value.length >= SHORTEST)
    .sort((a, b) => b.length - a.length);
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

/** Gives a value itself, or a copy with the secrets blanked if its strings quote any. */
export function blanker(secrets: readonly string[]): (value: unknown) => unknown {
  const escaped = secrets.map((secret) => JSON.stringify(secret).slice(1, -1));
  // Many faults may have one parent.
  const copies = new Map<unknown, unknown>();
  const copyOf = (value: object): unknown => {
    const text = toText(value);
    if (!escaped.some((secret) => text.includes(secret))) return value;
    return JSON.parse(text, (_, part) => (typeof part === 'string' ? blank(part, secrets) : part));
  };
  return (value) => {
    if (typeof value === 'string') return blank(value, secrets);
    if (secrets.length === 0 || !(isPlain(value) || Array.isArray(value))) return value;
    if (!copies.has(value)) copies.set(value, copyOf(value));
    return copies.get(value);
  };
}

/** A decoded body as JSON, less its files. */
export function toText(value: unknown): string {
  try {
    return JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? '(bytes)' : part)) ?? '';
  } catch {
    return '(not JSON)';
  }
}

/**
 * Records a fault of the response at depth `root` of the walk. The fault keeps no secret. Outside a body it keeps no
 * neighbours either: a diff would print them, and headers such as `date` differ between runs.
 */
export function addWithoutSecrets(
  walk: Walk,
  root: number,
  names: SecretNames,
  blanked: (value: unknown) => unknown,
  problem: Problem,
  actual: unknown,
): void {
  const { depth, keys, parents } = walk;
  const at = keys[root] === 'request' && depth > root + 1 ? root + 1 : root;
  const [place, name] = keys.slice(at, depth).map(String);
  const isSecret = (key: string): boolean =>
    place === 'cookies' ||
    (place === 'headers' && isSecretHeader(key, names)) ||
    (place === 'query' && (names.query ?? []).includes(key));
  // A schema of all the headers at once fails with all of them as its value.
  const hides = name === undefined ? isPlain(actual) && Object.keys(actual).some(isSecret) : isSecret(name);
  // Keys within a secret are a part of it. An index, as into `set-cookie`, is not.
  if (hides && depth > at + 2) walk.depth = typeof keys[at + 2] === 'number' ? at + 3 : at + 2;
  const parent = parents[walk.depth - 1];
  parents[walk.depth - 1] = place === 'body' ? blanked(parent) : undefined;
  if (hides && !(problem.is === 'missing' && isDiscreet(problem.node))) {
    walk.faults?.add(walk, hidden(problem), actual === undefined ? undefined : HIDDEN);
  } else {
    const shown = blanked(actual);
    const mayQuote = !Object.is(shown, actual) && (problem.is === 'said' || problem.is === 'threw');
    walk.faults?.add(walk, mayQuote ? hidden(problem) : problem, shown);
  }
  parents[walk.depth - 1] = parent;
  walk.depth = depth;
}

/** Other kinds of problem carry words of the user's or another library's, which may quote the value. */
function hidden(problem: Problem): Problem {
  if (problem.is === 'size' && problem.unit === 'item') return problem;
  const { code } = problem;
  const node = problem.is === 'unmet' && isDiscreet(problem.node) ? problem.node : undefined;
  return { is: 'response', code, response: { kind: 'secret', code, node } };
}

/** Whether a schema surely names no value. One that does, names the secret that it hopes for. */
export function isDiscreet(node: Node): boolean {
  if ('inner' in node) return node.kind !== 'example' && isDiscreet(node.inner);
  if ('members' in node) return node.members.every(isDiscreet);
  if (node.kind === 'array') return isDiscreet(node.item);
  if (node.kind === 'tuple') return node.items.every(isDiscreet) && (!node.rest || isDiscreet(node.rest));
  return /^(?:anything|absent|type|pattern|string|number|coerce|predicate)$/.test(node.kind);
}
