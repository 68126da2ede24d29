import { show } from '../values/show';
import { codePoints, quote, slice } from '../values/text';

const BEFORE = 20;
const AFTER = 40;

/** Two different strings, each shown so that the first place where they differ can be seen. */
export function contrast(expected: string, actual: string): [expected: string, found: string] {
  let at = 0;
  while (at < expected.length && expected[at] === actual[at]) at++;
  if ((expected.codePointAt(at - 1) ?? 0) > 0xffff) at--;
  const isLong = Math.max(expected.length, actual.length) > BEFORE + AFTER;
  const [wanted, found] = [expected, actual].map((text) => (isLong ? excerpt(text, at) : show(text)));
  const place = `differs at character ${codePoints(expected.slice(0, at)) + 1}`;
  const points = [actual, expected].map((text) => text.codePointAt(at));
  // Letters of different scripts, and accents that are composed differently, look the same.
  if (points.every((point) => point !== undefined) && points.some((point) => point > 0x7e && isPrinted(point))) {
    return [wanted, `${found} (${place}: ${points.map(unicodeName).join(', not ')})`];
  }
  return [wanted, isLong ? `${found} (${place})` : found];
}

function excerpt(text: string, at: number): string {
  const start = Math.max(0, at - BEFORE);
  return (start > 0 ? '…' : '') + quote(slice(text, start, at + AFTER)) + (at + AFTER < text.length ? '…' : '');
}

function isPrinted(point: number): boolean {
  return !quote(String.fromCodePoint(point)).includes('\\');
}

function unicodeName(point: number): string {
  return `U+${point.toString(16).toUpperCase().padStart(4, '0')}`;
}
