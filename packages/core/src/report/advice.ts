import { ARRAY, admittedTypes, OBJECT } from '../check/walk/admits';
import type { Node } from '../schema/node';
import { COERCIONS } from '../values/coercions';
import { builtInName, isObject } from '../values/kind';
import { isOrmRow } from '../values/orm-row';
import { withArticle } from '../values/text';
import { adviseToJson } from './phrases';

/**
 * For a fault of type, the value found and what to do, if it is text for a date or a body that has yet to be read.
 * It throws if the value cannot be read.
 */
export function showWithAdvice(actual: unknown, shown: string, expected: Node): string | undefined {
  const isText = typeof actual === 'string';
  if (expected.kind === 'range' && isObject(expected.min ?? expected.max) && isText && COERCIONS.date(actual))
    return `the text ${shown} (for dates as text, use coerce.date({ min, max }))`;
  if ((admittedTypes(expected) & (OBJECT | ARRAY)) === 0 || expected.kind === 'instance') return undefined;
  if (isOrmRow(actual)) return adviseToJson(shown);
  const name = builtInName(actual);
  if (name === 'Response' || name === 'Request')
    return `a ${name} (read its body first: await ${name.toLowerCase()}.json())`;
  if (name === 'Uint8Array' || name === 'ArrayBuffer') {
    const isBuffer = (actual as object).constructor.name === 'Buffer';
    return `${withArticle(isBuffer ? 'Buffer' : name)} (decode it to text, then use JSON.parse)`;
  }
  const isJson = isText && /^\s*[[{]/.test(actual) && isObject(JSON.parse(actual));
  return isJson ? `a JSON string ${shown} (parse it first with JSON.parse)` : undefined;
}
