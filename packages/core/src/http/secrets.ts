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
    ...headers.flatMap(([name, value]) => (isSecretHeader(name, names) ? value : [])),
    ...(names.query ?? []).flatMap((name) => query.getAll(name)),
  ];
  return values
    .flatMap((value) => [value, ...value.split(/[\s;=]+/)])
    .filter((value) => value.length >= SHORTEST)
    .sort((a, b) => b.length - a.length);
}

/**
 * Records a fault of the response at depth `root` of the walk. Outside a body the fault keeps no secret, and no
 * neighbours either: a diff would print them, and headers such as `date` differ between runs.
 */
export function addWithoutSecrets(
  walk: Walk,
  root: number,
  names: SecretNames,
  problem: Problem,
  actual: unknown,
): void {
  const { depth, keys, parents } = walk;
  const at = keys[root] === 'request' && depth > root + 1 ? root + 1 : root;
  const [place, name] = keys.slice(at, depth).map(String);
  if (place === 'body') {
    walk.faults?.add(walk, problem, actual);
    return;
  }
  const isSecret = (key: string): boolean =>
    place === 'cookies' ||
    (place === 'headers' && isSecretHeader(key, names)) ||
    (place === 'query' && (names.query ?? []).includes(key));
  // A schema of all the headers at once fails with all of them as its value.
  const hides = name === undefined ? isPlain(actual) && Object.keys(actual).some(isSecret) : isSecret(name);
  // Keys within a secret are a part of it. An index, as into `set-cookie`, is not.
  if (hides && depth > at + 2) walk.depth = typeof keys[at + 2] === 'number' ? at + 3 : at + 2;
  const parent = parents[walk.depth - 1];
  parents[walk.depth - 1] = undefined;
  if (hides && !(problem.is === 'missing' && isDiscreet(problem.node))) {
    walk.faults?.add(walk, hidden(problem), actual === undefined ? undefined : HIDDEN);
  } else walk.faults?.add(walk, problem, actual);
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
