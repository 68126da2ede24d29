// What the words for a fault may quote, as the options `showSecrets` and `quoteValues` decide.

import type { Fault } from '../check/faults/problem';
import type { Settings } from '../check/walk/settings';
import { nodeOf } from '../schema/brand';
import type { Node } from '../schema/node';
import { isPlain, timeOf } from '../values/kind';
import { byKind } from '../values/looks-generated';
import { showAsSent, typeName } from '../values/show';
import { withArticle } from '../values/text';
import { describe } from './describe';
import { quoteBody } from './excerpt';
import { type Mask, MOST_LEVELS, maskFault } from './mask';
import { withoutSecrets } from './without-secrets';

/** The fault as it is to be worded. */
export function quotable(fault: Fault): Fault {
  const { showSecrets, quoteValues } = fault.settings;
  const safe = showSecrets ? fault : withoutSecrets(fault);
  // The text of a malformed body may have the server's port in it, or a stack trace.
  const { problem } = safe;
  const excerpt = problem.is === 'response' && problem.response.kind === 'malformed' && problem.response.excerpt;
  const actual = excerpt ? quoteBody(excerpt) : safe.actual;
  return { ...(quoteValues ? safe : maskFault(safe, byKinds(actual))), actual };
}

/** A value that was found, as a message gives it. `sent` is what it lost as it was decoded. */
export function showFound(value: unknown, { quoteValues }: Pick<Settings, 'quoteValues'>, sent?: unknown): string {
  if (quoteValues || value === null || value === undefined || Number.isNaN(value)) return showAsSent(value, sent);
  return withArticle(typeName(value));
}

/** Gives what differs from run to run by its kind, and takes the value out of a user's or a library's words. */
export function byKinds(actual: unknown): Mask {
  const isQuotable = typeof actual === 'string' ? actual.length > 2 : typeof actual === 'number';
  const pattern = isQuotable ? String(actual).slice(0, 1000).replace(/\W/g, '\\$&') : '(?!)';
  const quoted = new RegExp(`(?<!\\w)${pattern}(?!\\w)`, 'g');
  return {
    key: (key) => (typeof key === 'string' ? byKind(key) : key),
    value: (value) => dataByKind(value, 0),
    words: (words) => byKind(words.replace(quoted, '(value)')),
    leaf: leafByKind,
  };
}

function leafByKind(node: Node): Node | undefined {
  let label: string | undefined;
  if (node.kind === 'range' || node.kind === 'coerce') label = describe(node).replace(/Date\([^)]*\)/g, '(time)');
  else if (node.kind === 'const' || node.kind === 'same') label = kindOf(node.value);
  return label ? { kind: 'external', label, source: label, engine: undefined, identity: label } : undefined;
}

/** Such as `(uuid)`, for a constant that is generated as a whole. */
function kindOf(value: unknown): string | undefined {
  if (!Number.isNaN(timeOf(value))) return '(time)';
  // A small number is more likely a fixed one, such as a count or a version.
  if (typeof value === 'number' || typeof value === 'bigint')
    return /^-?\d{6}/.test(String(value)) ? '(number)' : undefined;
  const general = typeof value === 'string' ? byKind(value) : '';
  return general !== value && /^\(\w+\)$/.test(general) ? general : undefined;
}

function dataByKind(data: unknown, level: number): unknown {
  if (typeof data === 'string') return byKind(data);
  if (level > MOST_LEVELS || nodeOf(data)) return data;
  if (Array.isArray(data)) return data.map((item) => dataByKind(item, level + 1));
  if (!isPlain(data)) return kindOf(data) ?? data;
  return Object.fromEntries(Object.entries(data).map(([key, held]) => [byKind(key), dataByKind(held, level + 1)]));
}
