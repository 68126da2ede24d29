// What the words for a fault may quote, as the options `showSecrets` and `quoteValues` decide.

import type { Fault } from '../check/faults/problem';
import type { Settings } from '../check/walk/settings';
import type { Node } from '../schema/node';
import { builtInName, isObject, timeOf } from '../values/kind';
import { byKind } from '../values/looks-generated';
import { showAsSent } from '../values/show';
import { quoteBody } from './excerpt';
import { type Mask, maskFault } from './mask';
import { partOfResponse, withoutSecrets } from './without-secrets';

/** The fault as it is to be worded. */
export function quotable(fault: Fault): Fault {
  const { showSecrets, quoteValues } = fault.settings;
  const safe = showSecrets ? fault : withoutSecrets(fault);
  const part = partOfResponse(fault);
  // A diff prints neighbours, and headers such as `date` differ between runs.
  const parent = part && fault.path[part.index] !== 'body' ? undefined : safe.parent;
  // The text of a malformed body may have the server's port in it, or a stack trace.
  const { problem } = safe;
  const excerpt = problem.is === 'response' && problem.response.kind === 'malformed' && problem.response.excerpt;
  const actual = excerpt ? quoteBody(excerpt) : safe.actual;
  return { ...(quoteValues ? safe : maskFault(safe, byKinds(actual))), actual, parent };
}

/** A value that was found, as a message gives it. `sent` is what it lost as it was decoded. */
export function showFound(value: unknown, { quoteValues }: Pick<Settings, 'quoteValues'>, sent?: unknown): string {
  if (quoteValues || value === null || value === undefined || Number.isNaN(value)) return showAsSent(value, sent);
  const type = Array.isArray(value) ? 'array' : (builtInName(value) ?? typeof value);
  return `${/^[aeio]/i.test(type) ? 'an' : 'a'} ${type}`;
}

/** Gives what differs from run to run by its kind, and takes the value that was found out of others' words. */
export function byKinds(actual: unknown): Mask {
  const isQuotable = typeof actual === 'string' ? actual.length > 2 : typeof actual === 'number';
  const quoted = new RegExp(
    `(?<!\\w)${isQuotable ? String(actual).slice(0, 1000).replace(/\W/g, '\\$&') : '(?!)'}(?!\\w)`,
    'g',
  );
  return {
    key: (key) => (typeof key === 'string' ? byKind(key) : key),
    value: (value) => value,
    words: (words) => byKind(words.replace(quoted, '(value)')),
    constant: constantByKind,
  };
}

function constantByKind(value: unknown): Node | undefined {
  let kind: string | undefined;
  if (isObject(value)) kind = Number.isNaN(timeOf(value)) ? undefined : '(time)';
  // A small number is more likely a fixed one, such as a count or a version.
  else if (typeof value === 'number' || typeof value === 'bigint')
    kind = /^-?\d{6}/.test(String(value)) ? '(number)' : undefined;
  else if (typeof value === 'string' && byKind(value) !== value) kind = byKind(value);
  if (kind === undefined) return undefined;
  if (!/^\(\w+\)$/.test(kind)) return { kind: 'const', value: kind };
  return { kind: 'external', label: kind, source: kind, engine: undefined, identity: kind };
}
