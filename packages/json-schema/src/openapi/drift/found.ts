// What an entry says was found. Two runs must say the same, and the file is committed, so it holds no secret.

import { byKind } from '@ratify/core/engine';
import { typeOf } from '../../json/type-of';

const TYPES = ['null', 'boolean', 'number', 'string', 'array', 'object'];
const LONGEST = 40;

export const NONE = '(none)';
export const SECRET = '(secret)';
export const SECRET_NUMBER = '(secret number)';
const LONG_NUMBER = '(long number)';
const LONG_TEXT = '(long text)';
const OTHER_TEXT = '(other text)';

/** What differs from run to run or from machine to machine, besides what `looksGenerated` knows. */
const ADDRESS = /:\/\/|\blocalhost\b|\d\.\d+\.\d+\.\d|\w@\w+\./;
const CLOCK = /\d\d:\d\d/;

/** The ways in which text misses a format. The first that fits is the one. */
const MISSES: readonly (readonly [kind: string, RegExp])[] = [
  ['(no value)', /Invalid Date|NaN-NaN|\[object Object\]|\b(?:undefined|null|NaN|None)\b/],
  ['(no offset)', /^(?:\d{4}-\d\d-\d\d[Tt ])?\d\d:\d\d(?::\d\d(?:\.\d+)?)?$/],
  ['(date)', /^\d{4}-\d\d-\d\d$/],
  ['(date and time)', /^\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d/],
  ['(path)', /^\.{0,2}\//],
  ['(url)', /^[a-z][a-z\d+.-]*:\/\//i],
];

/** For text that misses a format. An entry for a time with no offset must not excuse "Invalid Date". */
export function foundMiss(text: string, format = ''): string {
  const [kind] = MISSES.find(([, pattern]) => pattern.test(text)) ?? [];
  // In other formats these two are a matter of chance, as a random id may lack digits or letters.
  if (kind || !/date|time/.test(format)) return kind ?? OTHER_TEXT;
  return /^\d+$/.test(text) ? '(digits)' : /\d/.test(text) ? OTHER_TEXT : '(no digits)';
}

/** For a format, a pattern or a bound. Servers send empty text for "none", which is another fault than bad text. */
export function typeOrEmpty(value: unknown): string {
  return value === '' ? '' : typeOf(value);
}

/** For a key that the server chose. */
export function foundName(name: string): string {
  if (name.length > LONGEST) return LONG_TEXT;
  if (ADDRESS.test(name)) return '(address)';
  if (CLOCK.test(name)) return '(time)';
  return /^["(]/.test(name) ? JSON.stringify(name) : byKind(name);
}

/**
 * What else an entry may say was found, and excuse this: `string` for any miss of a format, and for a name that is secret
 * or looks generated, the name itself or a kind that stands for all such names. Release 0.3.0 wrote those.
 */
export function widerNames(rule: string, found = '', exact?: string | number): string[] {
  if (!found.includes('(') || found.startsWith('"') || found === LONG_TEXT) return [];
  if (exact === undefined) return rule === 'format' ? ['string'] : [];
  if (found === SECRET || found === SECRET_NUMBER)
    return [foundValue(exact), ...widerNames(rule, foundValue(exact), exact)];
  const kinds = ['(uuid)', '(time)'].filter((kind) => byKind(String(exact)).includes(kind));
  return [String(exact), ...(kinds.length === 0 && /\((?:id|number)\)/.test(found) ? ['(generated id)'] : kinds)];
}

/** For a value outside an `enum`. Text is in quotes where it could be taken for a type or for another value. */
export function foundValue(value: unknown): string {
  if (typeof value === 'number') return hasManyDigits(String(value)) ? LONG_NUMBER : String(value);
  if (typeof value === 'string') {
    // A short number, such as a code or a version, is the same in every run.
    const isPlain =
      TYPES.includes(value) || (/^[\d.+-]+$/.test(value) && !hasManyDigits(value) && !ADDRESS.test(value));
    const name = isPlain ? value : foundName(value);
    return name === value && (TYPES.includes(value) || isScalarText(value)) ? JSON.stringify(value) : name;
  }
  return typeof value === 'boolean' ? String(value) : typeOf(value);
}

/** The type of the value that `foundValue` gave this for. */
export function typeOfFound(found: string): string {
  if (TYPES.includes(found) || found === NONE) return found;
  if (found === LONG_NUMBER || found === SECRET_NUMBER) return 'number';
  return isScalarText(found) ? typeOf(JSON.parse(found)) : 'string';
}

function isScalarText(text: string): boolean {
  return /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]\d+)?)$/.test(text);
}

function hasManyDigits(text: string): boolean {
  return text.replace(/\D/g, '').length > 5;
}
