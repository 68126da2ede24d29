import { addTo, deepEqual } from '@ratify/core/engine';
import { isMap, Lexer, type Pair, type ParsedNode, parseDocument, type YAMLMap } from 'yaml';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { fitsOneLine, yamlLines } from './write-yaml';

type Entry = Pair<ParsedNode, ParsedNode | null>;

/**
 * Changes the text of a YAML file that holds `was` so that it holds `is`. The lines of each entry that is the same in
 * both stay as they are, and no comment is lost.
 */
export function editYaml(given: string, was: JsonObject, is: JsonObject): string {
  const text = given.replace(/(?<!\n)$/, '\n');
  const pieces: string[] = [];
  let copied = 0;
  const replace = (start: number, end: number, indent: string, lines: readonly string[]): void => {
    pieces.push(text.slice(copied, start), lines.map((line) => `${indent}${line}\n`).join(''));
    copied = end;
  };
  const lineStart = (offset: number): number => text.lastIndexOf('\n', offset - 1) + 1;
  const lineEnd = (offset: number): number => text.indexOf('\n', offset - 1) + 1;

  /** `top` is where a key that sorts before all the others goes. */
  function editMap({ items }: YAMLMap.Parsed, old: JsonObject, now: JsonObject, top: number): void {
    const indent = ' '.repeat(items[0].key.range[0] - lineStart(items[0].key.range[0]));
    const addedAfter = newEntries(old, now);
    const add = (at: number, after?: string): void => replace(at, at, indent, addedAfter.get(after) ?? []);
    add(top);
    for (const { key: node, value } of items as Entry[]) {
      const key = String(node);
      const [start, end] = [lineStart(node.range[0]), lineEnd((value ?? node).range[1])];
      const [before, after] = [old[key], now[key]];
      if (!Object.hasOwn(old, key)) continue;
      if (!Object.hasOwn(now, key)) replace(start, end, indent, commentsIn(text.slice(start, end)));
      else if (before !== after && !deepEqual(before, after)) {
        const staysBlock = isJsonObject(after) && (!fitsOneLine(after) || (fitsOneLine(before) && 'type' in after));
        if (isMap(value) && !value.flow && staysBlock) {
          editMap(value as YAMLMap.Parsed, before as JsonObject, after, lineEnd(node.range[1]));
        } else replace(start, end, indent, withComments(yamlLines({ [key]: after }), text.slice(start, end)));
      }
      add(Math.max(end, copied), key);
    }
  }

  const root = parseDocument(text, { uniqueKeys: false }).contents;
  if (isMap(root) && !root.flow) editMap(root as YAMLMap.Parsed, was, is, lineStart(root.range[0]));
  else replace(0, text.length, '', [...commentsIn(text), ...yamlLines(is)]);
  return pieces.join('') + text.slice(copied);
}

/** The lines of the keys that are new, by the old key that they follow. */
function newEntries(old: JsonObject, now: JsonObject): Map<string | undefined, string[]> {
  const runs = new Map<string | undefined, [string, unknown][]>();
  let last: string | undefined;
  for (const entry of Object.entries(now)) {
    if (Object.hasOwn(old, entry[0])) last = entry[0];
    else addTo(runs, last, entry);
  }
  return new Map([...runs].map(([key, entries]) => [key, yamlLines(Object.fromEntries(entries))]));
}

function commentsIn(text: string): string[] {
  return [...new Lexer().lex(text)].filter((token) => token.startsWith('#'));
}

/** A comment stays at the end of the first line if it was there. The others go above. */
function withComments([first, ...rest]: string[], old: string): string[] {
  const comments = commentsIn(old);
  const isOnFirstLine = comments.length > 0 && old.split('\n', 1)[0].endsWith(comments[0]);
  const line = isOnFirstLine ? `${first} ${comments.shift()}` : first;
  return [...comments, line, ...rest];
}
