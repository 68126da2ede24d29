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

/** An error as validators list them: class-validator's has a `property`, and the others a message and a place. */
function isErrorEntry(entry: unknown): boolean {
  if (!isObject(entry)) return false;
  if (isError(entry) || ('property' in entry && ('constraints' in entry || 'children' in entry))) return true;
  return 'message' in entry && ('path' in entry || 'instancePath' in entry || 'field' in entry);
}

/** Whether it has other keys than a result does, so that it may be a row of data that only looks like a failure. */
export function mayBeRow(answer: object): boolean {
  if (isError(answer) || builtInName(answer) || '_tag' in answer) return false;
  return Object.keys(answer).some((key) => !RESULT_KEY.test(key));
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
  try {
    return repeats(answer, JSON.parse(value), 4);
  } catch {
    return false;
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
