import type * as Crypto from 'node:crypto';
import { SchemaError } from '@ratify/core';
import { quote } from '@ratify/core/engine';
import { builtIn } from './built-in';
import { locate } from './open-file';
import { readDocument, readSource } from './read-document';

export interface OpenedSnapshotFile {
  /** What messages call the file. */
  readonly name: string;
  readonly uri: string;
  /** `undefined` if there is no such file. */
  readonly content: { readonly text: string; readonly root: unknown } | undefined;
  /** A hash of what it holds, whatever its comments and line ends, or `null` if there is no file. */
  digest(): string | null;
}

/** Reads the snapshot at a path or a file URL. */
export function openSnapshotFile(given: string): OpenedSnapshotFile {
  const { path, name, uri } = locate(given);
  const text = readSource(path, name)?.text;
  const marker = text?.search(/^(?:<{7}|={7}|>{7})/m) ?? -1;
  if (text && marker >= 0) {
    throw new SchemaError(
      `Cannot read ${quote(name)}: line ${text.slice(0, marker).split('\n').length} is a marker of a merge conflict. ` +
        'Keep either side, and run your tests under "ratify-schema drift --accept"',
    );
  }
  const content = text === undefined ? undefined : { text, root: readDocument(path, name)?.root };
  const digest = (): string | null =>
    content
      ? builtIn<typeof Crypto>('node:crypto')
          .createHash('sha256')
          .update(JSON.stringify([content.root]))
          .digest('hex')
      : null;
  return { name, uri, content, digest };
}
