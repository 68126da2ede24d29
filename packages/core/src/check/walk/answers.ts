import { HELPER, isAnySchema } from '../../schema/brand';
import { bridge, wrapperAdvice } from '../../schema/foreign';
import { builtInName, isError, isNative, isObject, isPlain, timeOf } from '../../values/kind';
import { samePrimitive } from '../../values/numbers';

// A user's function may answer with any object, and every object is truthy. These tell the ones that do not mean yes.

/** How many parts of an answer are looked through for a schema, and of a value for the answer. */
const MOST_OF_ANSWER = 100;
const MOST_OF_VALUE = 100_000;

const VERDICT_KEYS = ['valid', 'isValid', 'ok', 'pass', 'passed', 'success'];
const RESULT_KEY =
  /^(?:valid|isValid|ok|pass(?:ed)?|success|errors?|issues|warning|messages?|reason|code|value|data|_tag|left|right)$/;

/** The wording of a validator's sentence, which data seldom has. */
const COMPLAINT =
  /\b(?:(?:must|should|cannot|is not) \w|is (?:required|invalid|missing)\b|too (?:short|long|small|big|large)\b)|^(?:required|(?:invalid|missing|expected) .*)$/i;

/** Source that ends in nothing but a look-up, such as `rows.find(…)`, `byId.get(id)` or `CODES[code]`. */
const LOOKUP =
  /(?:=>|return)\s*[\w$.?]+(?:\.(?:find|findLast|get|shift|pop)\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|\[[a-z_$][\w$.]*\])[\s;}]*$/i;

/** Whether it is a schema of ours or of another library, and could be nothing else. */
export function isSchemaObject(answer: object): boolean {
  return (
    isAnySchema(answer) || wrapperAdvice(answer) !== undefined || (!isPlain(answer) && bridge(answer) !== undefined)
  );
}

/** Whether it is a literal with a type or a schema somewhere in it. */
export function holdsSchema(answer: object): boolean {
  const isTelling = (part: unknown): boolean =>
    typeof part === 'function'
      ? HELPER in part || (isNative(part) && 'prototype' in part) || isSchemaObject(part)
      : isObject(part) && (builtInName(part) === 'RegExp' || isSchemaObject(part));
  return someWithin(answer, isTelling, (part) => isPlain(part) || Array.isArray(part), MOST_OF_ANSWER);
}

export function isRegExpMatch(answer: object): boolean {
  return Array.isArray(answer) && 'index' in answer && 'input' in answer;
}

/** What to call an answer that says no, if this is one. */
export function failureName(answer: object): string | undefined {
  if (isError(answer)) return 'an error';
  if (Array.isArray(answer)) return isErrorEntry(answer[0]) ? 'a list of errors' : undefined;

  const builtIn = builtInName(answer);
  if (builtIn === 'Date') return Number.isNaN(timeOf(answer)) ? 'an invalid Date' : undefined;
  if (builtIn === 'Boolean') return answer.valueOf() ? undefined : 'a boxed false';
  if (builtIn) return /Iterator$|Generator$/.test(builtIn) ? 'an iterator' : undefined;

  const result = answer as Record<string, unknown>;
  const { _tag: tag, error, errors } = result;
  if (tag === 'Left' || tag === 'None' || tag === 'Failure') return `a ${tag}`;
  if (Symbol.for('effect/Effect') in answer && tag !== 'Right' && tag !== 'Some' && tag !== 'Success')
    return 'an effect that has not run';
  if (typeof result.isValid === 'function' && 'toDate' in answer && !result.isValid()) return 'an invalid date';
  const key = VERDICT_KEYS.find((name) => result[name] === false);
  if (key) return `a result whose ${key} is false`;
  return error || (Array.isArray(errors) && errors.length > 0) ? 'a result that holds an error' : undefined;
}

/** An error as validators list them: a sentence, class-validator's with a `property`, or a message and a place. */
function isErrorEntry(entry: unknown): boolean {
  if (typeof entry === 'string') return COMPLAINT.test(entry);
  if (!isObject(entry)) return false;
  if (isError(entry) || ('property' in entry && ('constraints' in entry || 'children' in entry))) return true;
  return 'message' in entry && ('path' in entry || 'instancePath' in entry || 'field' in entry);
}

/** Whether it has other keys than a result does, so that it may be a row of data that only looks like a failure. */
export function mayBeRow(answer: object): boolean {
  if (isError(answer) || builtInName(answer) || '_tag' in answer) return false;
  return Object.keys(answer).some((key) => !RESULT_KEY.test(key));
}

/** Whether it has an id and other data. A database makes such a row anew for each query. */
export function isStoredRow(answer: object): boolean {
  const keys = Object.keys(answer).filter((key) => !RESULT_KEY.test(key));
  return keys.length > 1 && keys.some((key) => /^(?:_?id|uuid)$/.test(key));
}

/** Whether the function's source shows that its answer was looked up or parsed, whatever that answer looks like. */
export function readsData(fn: (...given: never[]) => unknown, value: unknown, failure: string): boolean {
  const source = Function.prototype.toString.call(fn);
  // As in `if (isFine) return true; return ERRORS[code]`, where what is looked up is the failure.
  if (source.split(/\breturn\b/).length > 2) return false;
  if (LOOKUP.test(source) || /(?:=>|return)\s*JSON\.parse\(/.test(source)) return true;
  // A parser may trim text and fill in defaults, so its answer need not repeat the value.
  return source.includes('.parse(') && isObject(value) && failureName(value) === failure;
}

/** Whether it has a schema under a key that the value holds too, as a literal that is meant for the value does. */
export function describes(answer: object, value: unknown): boolean {
  return isObject(value) && Object.entries(answer).some(([key, part]) => key in value && holdsSchema([part]));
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
        MOST_OF_VALUE,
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

/** Parsing may drop keys, and adds none that matter here. */
function repeats(copy: unknown, source: unknown, levels: number): boolean {
  if (!isPlain(copy) && !Array.isArray(copy))
    return samePrimitive(copy, source) || (builtInName(copy) === 'Date' && !Number.isNaN(timeOf(copy)));
  if (!isObject(source)) return false;
  return (
    levels === 0 || Object.entries(copy).every(([key, part]) => repeats(part, Reflect.get(source, key), levels - 1))
  );
}

/** Runs no getter. */
function someWithin(
  root: unknown,
  test: (part: unknown) => boolean,
  opens: (part: object) => boolean,
  most: number,
): boolean {
  const parts = new Set([root]);
  for (const part of parts) {
    if (part !== root && test(part)) return true;
    if (!isObject(part) || parts.size > most || ArrayBuffer.isView(part) || !opens(part)) continue;
    const keys = Array.isArray(part) ? part.slice(0, most).keys() : Object.getOwnPropertyNames(part).slice(0, most);
    for (const key of keys) parts.add(Object.getOwnPropertyDescriptor(part, key)?.value);
  }
  return false;
}

/** Whether a function is written with no way to read what it is given. A spy or a wrapper has one, whatever its `length`. */
export function isBlind(fn: (...given: never[]) => unknown): boolean {
  if (fn.length > 0 || isNative(fn)) return false;
  const source = Function.prototype.toString.call(fn);
  return /^[^(]*\(\s*\)/.test(source) && !/\barguments\b/.test(source);
}
