import { hashOf } from './cache-folder';
import { locate } from './open-file';
import { readDocument, readSource } from './read-document';
import { refuseConflict } from './syntax-error';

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
  refuseConflict(text ?? '', name, 'Keep either side, and run your tests under "ratify-schema drift --accept"');
  const content = text === undefined ? undefined : { text, root: readDocument(path, name)?.root };
  return { name, uri, content, digest: () => (content ? hashOf(JSON.stringify([content.root])) : null) };
}
