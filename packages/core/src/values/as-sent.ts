// A decoded body loses two things: the last digits of an integer past 2^53, and the fact that some text was a file.
// They are kept beside it, in a value of the same shape that has a string of digits for such an integer and the file
// for such text. That value is called `sent` everywhere. It counts only where it agrees with the value at hand.

import { isObject, isPlain } from './kind';
import { limitDepth } from './limit';
import { printedInteger } from './numbers';
import type { Path } from './path';

/** Gives the part of `sent` at a path. */
export type SentAt = (path: Path) => unknown;

export function sentPart(sent: unknown, key: PropertyKey): unknown {
  return isObject(sent) && Object.hasOwn(sent, key) ? Reflect.get(sent, key) : undefined;
}

/** Whether several integers are parsed as this number. */
export function isRounded(value: unknown): value is number {
  return Number.isInteger(value) && !Number.isSafeInteger(value);
}

/** The integer that a rounded number was sent as. */
export function sentInteger(value: unknown, sent: unknown): bigint | undefined {
  const agrees = isRounded(value) && typeof sent === 'string' && /^-?\d+$/.test(sent) && Number(sent) === value;
  return agrees ? BigInt(sent) : undefined;
}

/** The size of the file that some text stands for. */
export function sentFileSize(value: unknown, sent: unknown): number | undefined {
  if (typeof value !== 'string' || !isObject(sent) || isPlain(sent)) return undefined;
  return (sent as Uint8Array).byteLength ?? (sent as Blob).size;
}

/** A copy that has a bigint for each rounded number, so that two parts are equal only if they were sent so. */
export function withSentIntegers(value: unknown, sent: unknown, depth = 0): unknown {
  limitDepth(depth);
  if (isRounded(value)) return sentInteger(value, sent) ?? printedInteger(value);
  const copy = (part: unknown, key: PropertyKey): unknown => withSentIntegers(part, sentPart(sent, key), depth + 1);
  if (Array.isArray(value)) return value.map(copy);
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copy(part, key)]));
}
