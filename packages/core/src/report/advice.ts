import { ARRAY, admittedTypes, OBJECT } from '../check/walk/admits';
import type { Node } from '../schema/node';
import { COERCIONS } from '../values/coercions';
import { builtInName, isObject } from '../values/kind';
import { isOrmRow } from '../values/orm-row';
import { adviseToJson } from './phrases';

/** The value found, for a fault of type. It says what to do when the value is a body that has yet to be read. */
export function showWithAdvice(actual: unknown, shown: string, expected: Node): string {
  try {
    if (expected.kind === 'range' && isObject(expected.min ?? expected.max) && isDateText(actual))
      return `the text ${shown} (for dates as text, use coerce.date({ min, max }))`;
    if ((admittedTypes(expected) & (OBJECT | ARRAY)) === 0 || expected.kind === 'instance') return shown;
    if (isOrmRow(actual)) return adviseToJson(shown);
    const name = builtInName(actual);
    if (name === 'Response' || name === 'Request')
      return `a ${name} (read its body first: await ${name.toLowerCase()}.json())`;
    if (name === 'Uint8Array' || name === 'ArrayBuffer') {
      const kind =
        (actual as object).constructor.name === 'Buffer'
          ? 'a Buffer'
          : name === 'ArrayBuffer'
            ? `an ${name}`
            : `a ${name}`;
      return `${kind} (decode it to text, then use JSON.parse)`;
    }
    if (typeof actual === 'string' && holdsJson(actual))
      return `a JSON string ${shown} (parse it first with JSON.parse)`;
  } catch {
    // A value that cannot be read gets no advice.
  }
  return shown;
}

function isDateText(value: unknown): boolean {
  return typeof value === 'string' && COERCIONS.date(value) !== undefined;
}

function holdsJson(text: string): boolean {
  return /^\s*[[{]/.test(text) && isObject(JSON.parse(text));
}
