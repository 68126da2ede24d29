// Documents are often generated from code in Python, Ruby, Java or PHP, and carry that language's patterns.

import { unlessThrown } from '@ratify/core/engine';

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
const IS_FOREIGN = /^(?:\\(?![bBcdDfknrsStuvwWx]$)[A-Za-z]|\{,|&&\[|\[:|\]$)/;

/** Stands for a construct that JavaScript lacks. It is invalid under the `u` flag, in a class or outside one. */
const UNTRANSLATABLE = '\\_';

/** Whether a pattern has a construct that JavaScript without the `u` flag would quietly take for something else. */
export function isForeign(written: string): boolean {
  const pieces = written.match(PIECES)?.flatMap((piece) => (piece[0] === '[' ? membersOf(piece) : piece));
  return pieces?.some((piece) => IS_FOREIGN.test(piece)) === true;
}

/** `undefined` if JavaScript has no such pattern. */
export function translatePattern(written: string): RegExp | undefined {
  const [opening = '', anchor = '', letters = ''] = LEADING_FLAGS.exec(written) ?? [];
  const flags = [...new Set(`${letters}u`)].join('');
  const source = (anchor + written.slice(opening.length)).replace(PIECES, (piece) => translatePiece(piece, flags));
  return tryRegExp(source, flags);
}

function translatePiece(piece: string, flags: string): string {
  // Under the `m` flag, `^` and `$` would stand for the ends of any line.
  if (piece === '\\A') return '(?<![^])';
  if (piece === '\\z' || piece === '\\Z') return '(?![^])';
  if (piece[0] === '\\') return translateEscape(piece, false);
  // Java's `[a-z&&[^q]]`.
  const [, outer, inner] = /^(\[.*?)&&(\[.*\])\]$/s.exec(piece) ?? [];
  if (inner) return `(?:(?=${translateClass(`${outer}]`)})${translateClass(inner)})`;
  if (piece[0] === '[') return translateClass(piece);
  if (piece === '(?P<') return '(?<';
  if (piece.startsWith('(?P=')) return `\\k<${piece.slice(4, -1)}>`;
  if (piece.startsWith('(?#')) return '';
  // Ruby writes a regexp as `(?-mix:…)`, which turns off flags that are mostly not on.
  if (piece[0] === '(') return flags === 'u' ? '(?:' : piece;
  return piece.length === 1 ? literal(piece) : piece.replace('{,', '{0,');
}

function membersOf(piece: string): string[] {
  return piece.slice(piece[1] === '^' ? 2 : 1, -1).match(CLASS_PIECES) ?? [];
}

function translateClass(piece: string): string {
  const members = membersOf(piece).map((member, index, all) => {
    if (member[0] === '\\') return translateEscape(member, true);
    if (member === '&&[' || member.startsWith('[:')) return CLASSES.get(member.slice(2, -2)) ?? UNTRANSLATABLE;
    const isNoRange = member === '-' && [all[index - 1], all[index + 1]].some((end = '') => IS_SET.test(end));
    return isNoRange || member === ']' ? `\\${member}` : member;
  });
  return `[${piece[1] === '^' ? '^' : ''}${members.join('')}]`;
}

function translateEscape(piece: string, isInSet: boolean): string {
  const [, letter] = piece;
  const rest = piece.slice(2);
  if (letter === 'Q') return literal(rest.replace(/\\E$/, ''));
  if (letter === 'a' || letter === 'e') return letter === 'a' ? '\\x07' : '\\x1b';
  if (rest && (letter === 'x' || letter === 'u')) return `\\u${rest}`;
  if (rest) return property(letter, rest.replace(/[{}]/g, ''), isInSet) ?? UNTRANSLATABLE;
  return IS_FOREIGN.test(piece) ? UNTRANSLATABLE : /[A-Za-z\d]/.test(letter) ? piece : literal(letter);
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
