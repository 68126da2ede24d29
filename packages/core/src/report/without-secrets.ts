import type { Fault, Problem } from '../check/faults/problem';
import type { Node } from '../schema/node';
import { isPlain } from '../values/kind';
import { pathByKind } from '../values/looks-generated';
import { HIDDEN, isSecretName } from '../values/secret-name';
import type { SecretSource } from '../values/secrets';
import { show } from '../values/show';
import { maskFault } from './mask';

/** The fault with no secret in it but in its parent. All that is worded or stored of a fault is taken from this. */
export function withoutSecrets(fault: Fault): Fault {
  const { secrets, path, problem, shown } = fault;
  const credential = credentialAt(fault);
  if (credential !== undefined && !(problem.is === 'missing' && spellsNoValue(problem.node))) {
    const actual = fault.actual === undefined ? undefined : HIDDEN;
    const blanked = { path: path.slice(0, credential), problem: asFaultOfSecret(problem), actual, shown: undefined };
    return maskFault({ ...fault, ...blanked }, secrets);
  }
  const actual = secrets.value(fault.actual, path);
  // Nothing tells an id in an undocumented path from a token.
  const isUnknownPath = problem.is === 'response' && problem.response.kind === 'path';
  return {
    ...maskFault(fault, secrets),
    actual: isUnknownPath ? pathByKind(actual as string) : actual,
    // Of an object that has changed since it was checked, only the text is left to blank.
    shown: shown === undefined || shown === show(fault.actual) ? undefined : secrets.words(shown),
  };
}

/** Where the fault is in a response, the index in its path of the step that names a part, such as `headers`. */
export function partOfResponse({ secrets, path }: Fault): (SecretSource['response'] & { index: number }) | undefined {
  const response = secrets.responses.find(({ at }) => at.every((key, index) => key === path[index]));
  if (response === undefined) return undefined;
  const { length } = response.at;
  return { ...response, index: path[length] === 'request' && path.length > length + 1 ? length + 1 : length };
}

/** If the fault is in a cookie, or in a header or a query parameter that is a secret, how much of its path may be shown. */
function credentialAt(fault: Fault): number | undefined {
  const part = partOfResponse(fault);
  if (part === undefined) return undefined;
  const { path, actual } = fault;
  const [place, name] = path.slice(part.index).map(String);
  const isSecret = (key: string): boolean =>
    place === 'cookies' ||
    ((place === 'headers' || place === 'query') && (isSecretName(key) || part.isApiKey(place, key)));
  // A schema of all the headers at once fails with all of them as its value.
  if (!(name === undefined ? isPlain(actual) && Object.keys(actual).some(isSecret) : isSecret(name))) return undefined;
  // Keys within a secret are a part of it. An index, as into `set-cookie`, is not.
  return part.index + (typeof path[part.index + 2] === 'number' ? 3 : 2);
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
