import { unlessThrown } from '@ratify/core/engine';
import { loadParser } from './parsers';
import { readSource } from './read-document';
import { olderSchema, Respelt } from './yaml-schemas';

/** Gives the line, from 1, of the last of some keys that a file has. */
export type LineFinder = (keys: readonly string[]) => number;

/** `undefined` for a file that cannot be read now, as one that the tests made and removed. */
export function lineFinder(path: string): LineFinder | undefined {
  const source = unlessThrown(() => readSource(path, path));
  return source && unlessThrown(() => (source.isJson ? inJson : inYaml)(source.text));
}

function inJson(text: string): LineFinder {
  const { parseTree, findNodeAtLocation } = loadParser('jsonc-parser');
  const root = parseTree(text, [], { allowTrailingComma: true });
  const breaks = Array.from(text.matchAll(/\r\n?|\n/g), ({ index }) => index);
  return (keys) => {
    let node = root;
    for (const key of keys) {
      const next = node && findNodeAtLocation(node, [node.type === 'array' ? Number(key) : key]);
      if (!next) break;
      node = next;
    }
    const offset = (node?.parent?.type === 'property' ? node.parent : node)?.offset ?? 0;
    const before = breaks.findIndex((index) => index > offset);
    return (before < 0 ? breaks.length : before) + 1;
  };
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
  const documents = loadParser('js-yaml-4').loadAll(text, undefined, {
    listener,
    schema: olderSchema(),
    maxDepth: 1000,
  });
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
