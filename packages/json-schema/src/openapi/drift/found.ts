// What an entry says was found. Two runs must say the same, and the file is committed, so it holds no secret.

import { typeOf } from '../../json/type-of';

const TYPES = ['null', 'boolean', 'number', 'string', 'array', 'object'];
const LONGEST = 40;

export const NONE = '(none)';
export const SECRET = '(secret)';
const LONG_NUMBER = '(long number)';

/** What is likely to differ from run to run. */
const GENERATED: readonly (readonly [kind: string, RegExp])[] = [
  ['(uuid)', /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i],
  ['(address)', /:\/\/|\blocalhost\b|\d\.\d+\.\d+\.\d|\w@\w+\./],
  ['(time)', /\d{4}-\d\d-\d\d|\d\d:\d\d/],
  // Letters and digits in turn, as in a hash, or too many of them for a word.
  ['(generated id)', /\d{6}|(?=[a-z\d]{8})[a-z]*(?:\d+[a-z]+){2}|(?=[a-z]*\d)[a-z\d]{16}/i],
];

/** For a format, a pattern or a bound. Servers send empty text for "none", which is another fault than bad text. */
export function typeOrEmpty(value: unknown): string {
  return value === '' ? '' : typeOf(value);
}

/** For a key that the server chose. */
export function foundName(name: string): string {
  if (name.length > LONGEST) return '(long text)';
  const [kind] = GENERATED.find(([, pattern]) => pattern.test(name)) ?? [];
  return kind ?? (/^["(]/.test(name) ? JSON.stringify(name) : name);
}

/** For a value outside an `enum`. Text is in quotes where it could be taken for a type or for another value. */
export function foundValue(value: unknown): string {
  if (typeof value === 'string') return TYPES.includes(value) || isScalarText(value) ? quoted(value) : foundName(value);
  if (typeof value === 'number') return String(value).replace(/\D/g, '').length > 5 ? LONG_NUMBER : String(value);
  return typeof value === 'boolean' ? String(value) : typeOf(value);
}

/** The type of the value that `foundValue` gave this for. */
export function typeOfFound(found: string): string {
  if (TYPES.includes(found) || found === NONE) return found;
  if (found === LONG_NUMBER) return 'number';
  return isScalarText(found) ? typeOf(JSON.parse(found)) : 'string';
}

function isScalarText(text: string): boolean {
  return /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]\d+)?)$/.test(text);
}

function quoted(text: string): string {
  const name = foundName(text);
  return name === text ? JSON.stringify(text) : name;
}
