import { builtInName, isObject, isPlain, timeOf } from '../../values/kind';
import { samePrimitive } from '../../values/numbers';
import { someWithin } from './some-within';

/** How many parts of a value are searched for the answer. */
const MOST_PARTS = 100_000;

export function isRegExpMatch(answer: object): boolean {
  return Array.isArray(answer) && 'index' in answer && 'input' in answer;
}

/** Whether the answer is data from the value: one of its parts, or what parsing it gives. */
export function comesFrom(value: unknown, answer: object): boolean {
  if (typeof value !== 'string') {
    return (
      repeats(answer, value, 4) ||
      someWithin(
        value,
        (part) => part === answer,
        () => true,
        MOST_PARTS,
      )
    );
  }
  if (Array.isArray(answer) && answer.every((part) => typeof part === 'string' && value.includes(part))) return true;
  try {
    return repeats(answer, JSON.parse(value), 4);
  } catch {
    // It may be a query string.
    const keys = Object.keys(answer);
    return keys.length > 0 && keys.every((key) => value.includes(`${key}=`));
  }
}

/** Whether `source` holds all that `copy` does, down to `levels`. It may hold more, as parsing may drop keys. */
function repeats(copy: unknown, source: unknown, levels: number): boolean {
  if (!isPlain(copy) && !Array.isArray(copy))
    return samePrimitive(copy, source) || (builtInName(copy) === 'Date' && !Number.isNaN(timeOf(copy)));
  if (!isObject(source)) return false;
  return (
    levels === 0 || Object.entries(copy).every(([key, part]) => repeats(part, Reflect.get(source, key), levels - 1))
  );
}
