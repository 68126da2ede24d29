import { SchemaError } from '@ratify/core';
import { quote } from '@ratify/core/engine';

/** A place in a file's text. `line` and `column` count from zero. */
export interface TextPosition {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

export const LINE_END = /\r\n?|\n/;

/** What web pages and word processors put in place of a space. Neither JSON nor YAML takes these for one. */
export const FALSE_SPACE = '[\u00a0\u2000-\u200b\u202f\u205f\u3000]';

/** A false space in a line's indentation, or on either side of the colon after its key. */
const FALSE_SPACE_AT_KEY = new RegExp(
  `^(?:[ \\t-]*|[ \\t-]*(?:"[^"]*"|'[^']*'|[^\\s:"']+):? *)(${FALSE_SPACE})(?<=^[\\s-]*.|: *.|.(?=\\s*:))`,
);

/** A parser's own words point away from a cause that cannot be seen, or that is no part of the document. */
export function syntaxError(name: string, why: string, place?: TextPosition): SchemaError {
  const { line, column, cause } = (place && hiddenCause(place)) ?? { ...place, cause: why };
  const where = line === undefined || column === undefined ? '' : ` at line ${line + 1}, column ${column + 1}`;
  return new SchemaError(`Syntax error in ${quote(name)}${where}: ${cause}`);
}

function hiddenCause({
  text,
  line,
  column,
}: TextPosition): { line: number; column: number; cause: string } | undefined {
  const lines = text.split(LINE_END, line + 1);
  const fence = lines.findIndex((each) => each.startsWith('```'));
  if (fence >= 0) {
    return { line: fence, column: 0, cause: 'this is a Markdown fence. Keep only what stands inside it' };
  }
  if (new RegExp(FALSE_SPACE).test(lines[line]?.[column] ?? '')) {
    return { line, column, cause: falseSpace(lines[line][column]) };
  }
  // A parser may notice only at the next key.
  for (const near of [line - 1, line]) {
    const found = FALSE_SPACE_AT_KEY.exec(lines[near] ?? '');
    if (found) return { line: near, column: found[0].length - 1, cause: falseSpace(found[1]) };
  }
  return undefined;
}

export function falseSpace(character: string): string {
  const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return `${character === '\u00a0' ? 'a no-break' : 'a special'} space (U+${code}). Replace it with an ordinary space`;
}
