// Documents are often generated from code in Python, Ruby, Java or PHP, and carry that language's patterns.

import { unlessThrown } from '@ratify/core/engine';

export interface Translation {
  /** For the `u` flag. It is `undefined` if JavaScript has no such construct, and need not be valid otherwise. */
  readonly source: string | undefined;
  readonly flags: string;
  /** It has a construct that JavaScript without the `u` flag would quietly take for something else. */
  readonly isForeign: boolean;
}

/** POSIX's classes, in ASCII as Java, PHP and Go have them. */
const CLASSES = new Map(
  Object.entries({
    alnum: 'A-Za-z0-9',
    alpha: 'A-Za-z',
    ascii: '\\x00-\\x7f',
    blank: ' \\t',
    cntrl: '\\x00-\\x1f\\x7f',
    digit: '0-9',
    graph: '!-~',
    lower: 'a-z',
    print: ' -~',
    punct: '!-\\/:-@\\[-`\\{-~',
    space: ' \\t-\\r',
    upper: 'A-Z',
    word: '\\w',
    xdigit: '0-9A-Fa-f',
  }),
);

const LEADING_FLAGS = /^(\^|\\A)?\(\?([imsu]+)\)/;
const ESCAPE = /\\Q.*?(?:\\E|$)|\\[pPxu]\{[^}]*\}|\\[pP][A-Z]|\\./;
const CLASS = /\[\^?\]?(?:\[:\^?[a-z]+:\]|\\.|[^\]\\])*\]/;
const INTERSECTION = /\[(?!\^)(?:\\.|[^[\]\\])+&&\[(?:\\.|[^[\]\\])+\]\]/;
const GROUP = /\(\?(?:P<|P=\w+\)|#[^)]*\)|-[imsx]+:)/;
const PIECES = new RegExp(
  `${ESCAPE.source}|${INTERSECTION.source}|${CLASS.source}|${GROUP.source}|\\{(?:\\d+,?|,\\d)\\d*\\}|[{}]`,
  'gs',
);
const CLASS_PIECES = new RegExp(`${ESCAPE.source}|\\[:\\^?[a-z]+:\\]|&&\\[|.`, 'gsu');
const IS_SET = /^(?:\\[dDsSwWpP]|\[:)/;

export function translatePattern(written: string): Translation {
  const [opening = '', anchor = '', letters = ''] = LEADING_FLAGS.exec(written) ?? [];
  const flags = [...new Set(`${letters}u`)].join('');
  const translator = new Translator(flags);
  const source = (anchor + written.slice(opening.length)).replace(PIECES, (piece) => translator.piece(piece));
  return { source: translator.hasFailed ? undefined : source, flags, isForeign: translator.isForeign };
}

class Translator {
  isForeign = false;
  hasFailed = false;

  constructor(private readonly flags: string) {}

  piece(piece: string): string {
    // Under the `m` flag, `^` and `$` would stand for the ends of any line.
    if (piece === '\\A') return this.foreign('(?<![^])');
    if (piece === '\\z' || piece === '\\Z') return this.foreign('(?![^])');
    if (piece[0] === '\\') return this.escape(piece, false);
    if (piece[0] === '[')
      return piece.endsWith(']]') && piece.includes('&&[') ? this.intersection(piece) : this.set(piece);
    if (piece[0] === '(') return this.group(piece);
    if (piece.startsWith('{,')) return this.foreign(`{0${piece.slice(1)}`);
    return piece.length === 1 ? literal(piece) : piece;
  }

  private group(piece: string): string {
    if (piece === '(?P<') return '(?<';
    if (piece[2] === 'P') return `\\k<${piece.slice(4, -1)}>`;
    if (piece[2] === '#') return '';
    // Ruby writes a regexp as `(?-mix:…)`, which turns off flags that are mostly not on.
    return this.flags === 'u' ? '(?:' : piece;
  }

  /** Java's `[a-z&&[^q]]`. */
  private intersection(piece: string): string {
    const split = piece.indexOf('&&[');
    return this.foreign(`(?:(?=${this.set(`${piece.slice(0, split)}]`)})${this.set(piece.slice(split + 2, -1))})`);
  }

  private set(piece: string): string {
    const opening = piece[1] === '^' ? '[^' : '[';
    const parts: string[] = piece.slice(opening.length, -1).match(CLASS_PIECES) ?? [];
    const inner = parts.map((part, index) => {
      if (part[0] === '\\') return this.escape(part, true);
      if (part === '&&[') return this.foreign(undefined);
      if (part === ']') return this.foreign('\\]');
      if (part.startsWith('[:')) return this.foreign(CLASSES.get(part.slice(2, -2)));
      const isNoRange = part === '-' && [parts[index - 1], parts[index + 1]].some((end = '') => IS_SET.test(end));
      return isNoRange ? '\\-' : part;
    });
    return `${opening}${inner.join('')}]`;
  }

  private escape(piece: string, isInSet: boolean): string {
    const [, letter] = piece;
    const rest = piece.slice(2);
    if (letter === 'Q') return this.foreign(literal(rest.replace(/\\E$/, '')));
    if (letter === 'a' || letter === 'e') return this.foreign(letter === 'a' ? '\\x07' : '\\x1b');
    if (rest && (letter === 'x' || letter === 'u')) return this.foreign(`\\u${rest}`);
    if (rest) return this.foreign(property(letter, rest.replace(/[{}]/g, ''), isInSet));
    if (/[bBcdDfknrsStuvwWx\d]/.test(letter)) return piece;
    return /[A-Za-z]/.test(letter) ? this.foreign(undefined) : literal(letter);
  }

  private foreign(translation: string | undefined): string {
    this.isForeign = true;
    if (translation === undefined) this.hasFailed = true;
    return translation ?? '';
  }
}

/** What stands for `\p{name}` or `\P{name}`. */
function property(letter: string, name: string, isInSet: boolean): string | undefined {
  const known = (spelling: string): boolean => tryRegExp(`\\p{${spelling}}`, 'u') !== undefined;
  const members = known(name) ? undefined : CLASSES.get(name.toLowerCase());
  if (members && isInSet) return letter === 'p' ? members : undefined;
  if (members) return `[${letter === 'p' ? '' : '^'}${members}]`;
  const bare = name.replace(/^Is/, '');
  const spelling = [bare, `Script=${bare}`].find(known);
  return spelling && `\\${letter}{${spelling}}`;
}

function literal(text: string): string {
  return text.replace(/[ -/:-@[-`{-~]/g, (character) => `\\x${character.charCodeAt(0).toString(16)}`);
}

export function tryRegExp(source: string, flags: string): RegExp | undefined {
  return unlessThrown(() => new RegExp(source, flags));
}
