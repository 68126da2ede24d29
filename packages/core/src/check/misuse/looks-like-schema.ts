import { HELPER, isAnySchema } from '../../schema/brand';
import { bridge, wrapperAdvice } from '../../schema/foreign';
import { builtInName, isNative, isObject, isPlain } from '../../values/kind';
import { someWithin } from './some-within';

/** How many parts of an answer are searched for a schema. */
const MOST_PARTS = 100;

/** Whether it is a schema of ours or of another library, and could be nothing else. */
export function isSchemaObject(answer: object): boolean {
  return (
    isAnySchema(answer) || wrapperAdvice(answer) !== undefined || (!isPlain(answer) && bridge(answer) !== undefined)
  );
}

/** Whether it is a literal with a type or a schema somewhere in it. */
export function holdsSchema(answer: object): boolean {
  const isSchemaPart = (part: unknown): boolean =>
    typeof part === 'function'
      ? HELPER in part || (isNative(part) && 'prototype' in part) || isSchemaObject(part)
      : isObject(part) && (builtInName(part) === 'RegExp' || isSchemaObject(part));
  return someWithin(answer, isSchemaPart, (part) => isPlain(part) || Array.isArray(part), MOST_PARTS);
}

/** Whether it has a schema under a key that the value holds too, as a literal that is meant for the value does. */
export function describes(answer: object, value: unknown): boolean {
  return isObject(value) && Object.entries(answer).some(([key, part]) => key in value && holdsSchema([part]));
}
