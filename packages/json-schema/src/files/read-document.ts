import { readFileSync, statSync } from 'node:fs';
import { LimitError, SchemaError } from '@ratify/core';
import { quote, withoutOverflow } from '@ratify/core/engine';
import { readLongIntegers } from '@ratify/core/responses';
import { decodeFile } from './decode-text';
import { parseJsonFile, toPlainJson } from './parse-json';
import { parseYamlFile } from './parse-yaml';
import { cannotRead, syntaxError } from './syntax-error';
import { throughCache } from './yaml-cache';

const MAX_BYTES = 64 * 1024 * 1024;

export interface ParsedFile {
  readonly root: unknown;
  /** What messages call the file. */
  readonly name: string;
  /** The root with a string of digits for each integer that parsing has rounded. The file is parsed again for it. */
  readonly withDigits: () => unknown;
}

/** The JSON or YAML in a file, or `undefined` if there is no such file. */
export function readDocument(path: string, name: string): ParsedFile | undefined {
  const source = readSource(path, name);
  if (!source) return undefined;
  const { bytes, text, isJson } = source;
  let digits: unknown;
  const withDigits = (): unknown =>
    (digits ??= isJson
      ? (readLongIntegers(text) ?? readLongIntegers(toPlainJson(text, name)) ?? {})
      : parseYamlFile(text, name, true));
  try {
    const root = isJson ? parseJsonFile(text, name) : throughCache(bytes, () => parseYamlFile(text, name));
    return { root, name, withDigits };
  } catch (error) {
    throw withoutOverflow(error);
  }
}

/** The same file before it is parsed. */
export function readSource(path: string, name: string): { bytes: Buffer; text: string; isJson: boolean } | undefined {
  const bytes = readBytes(path, name);
  if (!bytes) return undefined;
  const text = decodeFile(bytes, name);
  if (!/\S/.test(text)) throw cannotRead(name, 'it is empty');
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
