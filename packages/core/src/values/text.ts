// Listed by hand, as `\p{…}` changes with the Node version and messages must not.
const UNSEEN =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to escape
  // biome-ignore lint/suspicious/noMisleadingCharacterClass: each is matched alone
  /[\x00-\x1f\x7f-\xa0\xad\u034f\u061c\u115f\u1160\u1680\u17b4\u17b5\u180b-\u180f\u2000-\u200f\u2028-\u202f\u205f-\u206f\u2800\u3000\u3164\ud800-\udfff\ufe00-\ufe0f\ufeff\uffa0\ufff9-\ufffb\u{e0000}-\u{e0fff}]/gu;

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Spells out every character that cannot be seen or that could break a line. */
export function reveal(text: string): string {
  return text.replace(
    UNSEEN,
    (found) =>
      SHORT_ESCAPES[found] ??
      found.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}

/** The text as a JavaScript string literal. */
export function quote(text: string, mark: '"' | "'" = '"'): string {
  return mark + reveal(text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`)) + mark;
}

/** `slice`, but it never cuts a surrogate pair in two. */
export function slice(text: string, start: number, end: number): string {
  const splitsPair = (index: number): boolean => (text.codePointAt(index - 1) ?? 0) > 0xffff;
  return text.slice(splitsPair(start) ? start - 1 : start, splitsPair(end) ? end - 1 : end);
}

export function clip(text: string, room: number): string {
  return text.length <= room ? text : `${slice(text, 0, room - 1)}…`;
}

export function codePoints(text: string): number {
  let count = text.length;
  for (let index = 0; index < text.length; index++) {
    if ((text.codePointAt(index) as number) > 0xffff) count--;
  }
  return count;
}

/** Orders by code unit, which no locale changes. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** For the name of a type. One that starts with a U, as `URL` and `Uint8Array` do, takes "a". */
export function withArticle(name: string): string {
  return `${/^[aeio]/i.test(name) ? 'an' : 'a'} ${name}`;
}

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(text);
}

/** `test`, from the start every time, whatever the flags. */
export function matches(regexp: RegExp, text: string): boolean {
  regexp.lastIndex = 0;
  return regexp.test(text);
}
