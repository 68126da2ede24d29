import { positionOf, syntaxError } from './syntax-error';

/** What web pages and word processors put in place of a space. Neither JSON nor YAML takes these for one. */
const FALSE_SPACE = /[\u00a0\u2000-\u200b\u202f\u205f\u3000]/;

/** A YAML block of prose, which is skipped, or else a key with the white space around it, which is captured. */
const PROSE_OR_KEY =
  /^( *)\S.*[|>][-+\d]*$(?:\s*^\1 .*)*|^((?:[^\S\r\n]|-\s)*(?:"[^"\n]*"|[\w$/{}.+-]+)[^\S\r\n]*:\s?)/gm;

/** YAML reads a no-break space beside a key as part of that key, and the keyword would be lost without a word. */
export function refuseFalseSpaces(text: string, name: string): void {
  for (const { 2: key = '', index } of FALSE_SPACE.test(text) ? text.matchAll(PROSE_OR_KEY) : []) {
    const offset = key.replace(/"[^"]*"/, (quoted) => ' '.repeat(quoted.length)).search(FALSE_SPACE);
    if (offset < 0) continue;
    const code = key.charCodeAt(offset).toString(16).toUpperCase().padStart(4, '0');
    const why = `a ${code === '00A0' ? 'no-break' : 'special'} space (U+${code}). Replace it with an ordinary space`;
    throw syntaxError(name, why, positionOf(text, index + offset));
  }
}
