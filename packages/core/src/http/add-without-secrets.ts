import type { Problem } from '../check/faults/problem';
import type { Walk } from '../check/walk/walk';
import type { Node } from '../schema/node';
import { isPlain } from '../values/kind';
import { show } from '../values/show';
import { type Blanker, HIDDEN, isSecretHeader, type SecretNames } from './secrets';

/**
 * Records a fault of the response at depth `root` of the walk. The fault keeps no secret. Outside a body it keeps no
 * neighbours either: a diff would print them, and headers such as `date` differ between runs.
 */
export function addWithoutSecrets(
  walk: Walk,
  root: number,
  names: SecretNames,
  blanker: Blanker,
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
  const isOfSecret = name === undefined ? isPlain(actual) && Object.keys(actual).some(isSecret) : isSecret(name);

  // A fault takes its path and its parent from the walk, so those are changed for the moment.
  // Keys within a secret are a part of it. An index, as into `set-cookie`, is not.
  if (isOfSecret && depth > at + 2) walk.depth = typeof keys[at + 2] === 'number' ? at + 3 : at + 2;
  const parent = parents[walk.depth - 1];
  const path = keys.slice(0, depth);
  parents[walk.depth - 1] = place === 'body' ? blanker.value(parent) : undefined;
  for (let step = at + 1; step < depth; step++) keys[step] = blanker.key(keys[step]);

  if (isOfSecret && !(problem.is === 'missing' && spellsNoValue(problem.node))) {
    walk.faults?.add(walk, asFaultOfSecret(problem), actual === undefined ? undefined : HIDDEN);
  } else {
    const shown = blanker.value(actual);
    const safe = Object.is(shown, actual) ? problem : withoutQuotation(problem, shown);
    walk.faults?.add(walk, withKeysBlanked(safe, blanker), shown);
  }

  for (let step = at + 1; step < depth; step++) keys[step] = path[step];
  parents[walk.depth - 1] = parent;
  walk.depth = depth;
}

/** For a value that holds a secret, and is `shown` without it. Some problems have their own copy of the value. */
function withoutQuotation(problem: Problem, shown: unknown): Problem {
  if (problem.is === 'said' || problem.is === 'threw') return asFaultOfSecret(problem);
  if (problem.is !== 'response' || problem.response.kind !== 'malformed') return problem;
  return { ...problem, response: { ...problem.response, excerpt: show(shown) } };
}

/** Some problems name keys of the value, besides those in the path. */
function withKeysBlanked(problem: Problem, blanker: Blanker): Problem {
  const blanked = (keys: readonly unknown[]): unknown[] => keys.map((key) => blanker.key(key));
  if (problem.is === 'missing' && problem.found !== undefined) return { ...problem, found: blanker.key(problem.found) };
  if (problem.is === 'ambiguous') return { ...problem, keys: blanked(problem.keys) };
  if (problem.is !== 'keyword' || problem.keyword.keyword !== 'ambiguousKeys') return problem;
  return { ...problem, keyword: { ...problem.keyword, keys: blanked(problem.keyword.keys) } };
}

/** A problem may carry words of the user's or of another library's, which may quote the value. This keeps none. */
function asFaultOfSecret(problem: Problem): Problem {
  if (problem.is === 'size' && problem.unit === 'item') return problem;
  const { code } = problem;
  const node = problem.is === 'unmet' && spellsNoValue(problem.node) ? problem.node : undefined;
  return { is: 'response', code, response: { kind: 'secret', code, node } };
}

/**
 * Whether a schema of a secret is safe to print. `String` and `/HttpOnly/` are. `'Bearer abc'` is not, since the value
 * that it expects is the secret itself.
 */
export function spellsNoValue(node: Node): boolean {
  if ('inner' in node) return node.kind !== 'example' && spellsNoValue(node.inner);
  if ('members' in node) return node.members.every(spellsNoValue);
  if (node.kind === 'array') return spellsNoValue(node.item);
  if (node.kind === 'tuple') return node.items.every(spellsNoValue) && (!node.rest || spellsNoValue(node.rest));
  return /^(?:anything|absent|type|pattern|string|number|coerce|predicate)$/.test(node.kind);
}
