import { FORMATS } from './formats';
import { parseRegExp } from './formats/parse-regexp';
import { builtInName, timeOf } from './kind';
import { unlessThrown } from './unless-thrown';

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(?:\.\d+)?|\.\d+)([Ee][+-]?\d+)?$/;

function toNumber(value: unknown): number | undefined {
  if (typeof value !== 'string') return Number.isFinite(value) ? (value as number) : undefined;
  const parts = DECIMAL.exec(value);
  if (!parts) return undefined;
  const [, digits, exponent] = parts;
  const number = Number(value);
  if (number === 0) return /[1-9]/.test(digits) ? undefined : 0;
  // A number written out in full must convert without losing a digit. One with an exponent is taken as approximate.
  return Math.abs(number) <= (exponent ? Number.MAX_VALUE : Number.MAX_SAFE_INTEGER) ? number : undefined;
}

function validDate(value: unknown): Date | undefined {
  return Number.isNaN(timeOf(value)) ? undefined : (value as Date);
}

export type Coercion = 'integer' | 'number' | 'boolean' | 'date' | 'epochSeconds' | 'url' | 'regexp';

/** Each gives the converted value, or `undefined` if the value does not convert. */
export const COERCIONS: Readonly<Record<Coercion, (value: unknown) => unknown>> = {
  integer(value) {
    if (typeof value === 'string') return INTEGER.test(value) ? toNumber(value) : undefined;
    return Number.isInteger(value) ? (value as number) : undefined;
  },
  number: toNumber,
  boolean(value) {
    if (value === true || value === 'true') return true;
    return value === false || value === 'false' ? false : undefined;
  },
  date(value) {
    if (typeof value !== 'string') return validDate(value);
    if (FORMATS.date(value)) return new Date(`${value}T00:00:00Z`);
    if (!FORMATS['date-time'](value)) return undefined;
    // The language defines `new Date(text)` only for capitals and three decimals. It refuses a leap second.
    const standard = /T.{8}(?:\.\d{3})?[Z+-]/.test(value)
      ? value
      : value.toUpperCase().replace(/\.\d+/, (fraction) => fraction.padEnd(4, '0').slice(0, 4));
    return validDate(new Date(standard));
  },
  epochSeconds(value) {
    const seconds = toNumber(value);
    return validDate(seconds === undefined ? value : new Date(Math.round(seconds * 1000)));
  },
  url(value) {
    if (typeof value !== 'string') return builtInName(value) === 'URL' ? value : undefined;
    return FORMATS.url(value) ? unlessThrown(() => new URL(value)) : undefined;
  },
  regexp(value) {
    if (typeof value !== 'string') return builtInName(value) === 'RegExp' ? value : undefined;
    return value.trim() === '' ? undefined : parseRegExp(value, '');
  },
};
