import { quote, toPointer } from '@ratify/core/engine';
import { repeatedKeys } from '../json/repeated-keys';
import { tryParseJson } from '../json/try-parse-json';
import { decodeFile } from './decode-text';
import { locate } from './open-file';
import { parseJsonFile, toPlainJson } from './parse-json';
import { readBytes } from './read-document';
import { cannotRead, refuseConflict } from './syntax-error';

export interface OpenedDriftFile {
  /** `undefined` if there is no such file. */
  readonly root: unknown;
  readonly text: string | undefined;
  /** What messages call the file. */
  readonly name: string;
  readonly uri: string;
}

/** Reads the drift file at a path or a file URL. */
export function openDriftFile(given: string): OpenedDriftFile {
  const { path, name, uri } = locate(given);
  const bytes = readBytes(path, name);
  const text = bytes && decodeFile(bytes, name);
  return { root: text === undefined ? undefined : parse(text, name), text, name, uri };
}

function parse(text: string, name: string): unknown {
  refuseConflict(text, name, 'Keep the entries of both sides, and take out the markers');
  if (!/\S/.test(text)) throw cannotRead(name, 'it is empty. Delete it, or write { "version": 1, "accepted": [] }');
  const root = parseJsonFile(text, name);
  // Parsing keeps only the last of a key, as after a careless merge, and a rewrite would then lose the others.
  const [repeated] = repeatedKeys(tryParseJson(text) === undefined ? toPlainJson(text, name) : text);
  if (repeated) throw cannotRead(name, `it has the key ${quote(toPointer(repeated))} twice`);
  return root;
}
