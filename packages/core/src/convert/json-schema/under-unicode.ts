import { unlessThrown } from '../../values/unless-thrown';

const TOKEN =
  /(\\[\s\S]|\[(?:\\[\s\S]|[^\\\]])*\]|\(\?<?[!=]|[\ud800-\udbff][\udc00-\udfff]|[\s\S])((?:[*+?]|\{\d+,?\d*\})?)\??/g;
const SURROGATE = /[\ud800-\udfff]/;
/** Escapes that only `u` understands, and escapes for half a character. */
const UNICODE_ESCAPE = /(?<!\\)(?:\\\\)*\\(?:[Pp]|u\{|u[Dd][89A-Fa-f])/;

/**
 * JSON Schema reads a pattern as if it had the `u` flag. This tells what that does to a regexp written without one,
 * which sees an emoji as two characters: `/^.$/` would come to accept more, while `/^.+$/` stays the same.
 * When in doubt the answer is the more cautious one.
 */
export function underUnicode(source: string): 'same' | 'narrower' | 'different' {
  if (!unlessThrown(() => new RegExp(source, 'u')) || UNICODE_ESCAPE.test(source)) return 'different';

  const tokens = [...source.matchAll(TOKEN)];
  const groups: string[] = [];
  // Counts the parts that could match half of a surrogate pair. Two such parts could split one character between them.
  let halves = 0;
  for (const [index, [, atom, count]] of tokens.entries()) {
    const inverted = groups.some((group) => group.endsWith('!'));
    const splits = atom === '\\B' || /^\(.*!$|^\\[1-9k]$/.test(atom);
    if (splits && inverted) return 'different';
    if (splits || (atom === ')' && count.startsWith('{'))) halves += splits ? 2 : Math.min(halves, 1);
    if (atom.startsWith('(')) groups.push(atom);
    else if (atom === ')') groups.pop();
    else if (SURROGATE.test(atom)) {
      if (atom.length !== 2 || count) return 'different';
    } else if (/^(?:\.|\\[DSW]|\[.*)$/s.test(atom) && new RegExp(atom).test('\ud83d')) {
      if (!new RegExp(atom, 'u').test('\u{1f600}')) return 'different';
      if (count === '*' || count === '{0,}') continue;
      const atOpenEnd = count === '' && (index === 0 || index === tokens.length - 1);
      if (inverted || !(count === '+' || count === '{1,}' || atOpenEnd)) return 'different';
      halves++;
    }
  }
  return halves > 1 ? 'narrower' : 'same';
}
