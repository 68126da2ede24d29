import { readFileSync, statSync } from 'node:fs';
import { LimitError, SchemaError } from '@ratify/core';
import { quote, withoutOverflow } from '@ratify/core/engine';
import { decodeFile } from './decode-text';
import { parseJsonFile } from './parse-json';
import { parseYamlFile } from './parse-yaml';
import { syntaxError } from './syntax-error';
import { throughCache } from './yaml-cache';

const MAX_BYTES = 64 * 1024 * 1024;

/** The JSON or YAML in a file, or `undefined` if there is no such file. `name` is what messages call it. */
export function readDocument(path: string, name: string): { root: unknown; name: string } | undefined {
  const source = readSource(path, name);
  if (!source) return undefined;
  const { bytes, text, isJson } = source;
  try {
    return { root: isJson ? parseJsonFile(text, name) : throughCache(bytes, () => parseYamlFile(text, name)), name };
  } catch (error) {
    throw withoutOverflow(error);
  }
}

/** The same file before it is parsed. */
export function readSource(path: string, name: string): { bytes: Buffer; text: string; isJson: boolean } | undefined {
  const bytes = readBytes(path, name);
  if (!bytes) return undefined;
  const text = decodeFile(bytes, name);
  if (!/\S/.test(text)) throw new SchemaError(`Cannot read ${quote(name)}: it is empty`);
  if (text.startsWith('```')) {
    throw syntaxError(name, 'this is a Markdown fence. Keep only what stands inside it', { line: 0, column: 0 });
  }
  const isJson = /\.json$/i.test(path) || (!/\.ya?ml$/i.test(path) && /^\s*(?:\{|\/[/*])/.test(text));
  return { bytes, text, isJson };
}

export function readBytes(path: string, name: string): Buffer | undefined {
  const refusal = `Cannot read ${quote(name)}`;
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new SchemaError(`${refusal}: it is not a file`);
    if (stats.size > MAX_BYTES) throw new LimitError(`${refusal}: it is larger than the limit of 64 MiB`);
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw code ? new SchemaError(`${refusal}: ${code}`, { cause: error }) : error;
  }
}
