import { unlessThrown } from '../unless-thrown';

/** Beyond this, engines differ in what they refuse, and their parsers promise nothing about time. */
const MAX_LENGTH = 10_000;

const ESCAPE_OR_CLASS = /\\[\s\S]|\[(?:\\[\s\S]|[^\\\]])*\]?/g;

function unescapeName(name: string): string {
  return name.replace(/\\u(?:\{(\w+)\}|(\w{4}))/g, (_, braced, bare) =>
    String.fromCodePoint(Number.parseInt(braced ?? bare, 16)),
  );
}

/** Modifiers such as `(?i:a)`, and one name for two groups, are syntax errors before Node 23. */
function needsNewEngine(source: string): boolean {
  const structure = source.replace(ESCAPE_OR_CLASS, (found) => (found === '\\u' ? found : '_'));
  const names = structure.match(/\(\?<[^=!>][^>]*>/g) ?? [];
  return /\(\?[ims-]/.test(structure) || new Set(names.map(unescapeName)).size < names.length;
}

/** The regexp that `source` spells in every supported version of Node, if there is one. */
export function parseRegExp(source: string, flags: '' | 'u'): RegExp | undefined {
  const regexp = source.length > MAX_LENGTH ? undefined : unlessThrown(() => new RegExp(source, flags));
  return regexp && !needsNewEngine(source) ? regexp : undefined;
}
