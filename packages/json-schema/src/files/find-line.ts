import { unlessThrown } from '@ratify/core/engine';
import { loadParser } from './parsers';
import { readSource } from './read-document';
import { olderSchema, Respelt } from './yaml-schemas';

/** Gives the line, from 1, of the last of some keys that a file has. */
export type LineFinder = (keys: readonly string[]) => number;

/** `undefined` for a file that cannot be read now, as one that the tests made and removed. */
export function lineFinder(path: string): LineFinder | undefined {
  return unlessThrown(() => {
    const source = readSource(path, path);
    // Without its comments, JSON is YAML.
    return source && inYaml(source.isJson ? loadParser('jsonc-parser').stripComments(source.text, ' ') : source.text);
  });
}

interface YamlNode {
  readonly line: number;
  readonly parts: YamlNode[];
  value?: unknown;
}

/** js-yaml 4 tells where each node starts, and reads all the indentations that documents are read with. */
function inYaml(text: string): LineFinder {
  const lines = new Map<unknown, Map<string, number>>();
  const open: YamlNode[] = [{ line: 0, parts: [] }];
  const listener = (event: 'open' | 'close', { line, result }: { line: number; result: unknown }): void => {
    if (event === 'open') return void open.push({ line: line + 1, parts: [] });
    const node = Object.assign(open.pop() as YamlNode, { value: result });
    open.at(-1)?.parts.push(node);
    // An alias, and a node that only wraps another, have a value that is known already.
    if (typeof result !== 'object' || result === null || lines.has(result)) return;
    const keys = Array.isArray(result) ? node.parts : node.parts.filter((_, index) => index % 2 === 0);
    lines.set(result, new Map(keys.map((key, index) => [String(Array.isArray(result) ? index : key.value), key.line])));
  };
  // `json` lets a key be repeated.
  const options = { listener, schema: olderSchema(), maxDepth: 1000, json: true };
  const documents = loadParser('js-yaml-4').loadAll(text, undefined, options);
  const root = documents.find((found) => lines.has(found) && !(found instanceof Respelt));
  return (keys) => {
    let [value, line] = [root, 1];
    for (const key of keys) {
      const own = lines.get(value);
      if (!own || !Object.hasOwn(value as object, key)) break;
      [value, line] = [Reflect.get(value as object, key), own.get(key) ?? own.get('<<') ?? line];
    }
    return line;
  };
}
