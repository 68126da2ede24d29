import { quote } from '@ratify/core/engine';
import { readEntries } from '../openapi/drift/drift-file';
import type { Entry } from '../openapi/drift/entry';
import { openDriftFile } from '../platform/node';
import type { DriftListing } from '../record/drift-format';

interface OpenedDrift {
  readonly file: DriftListing['file'];
  readonly entries: readonly Entry[];
  /** What a printed schema calls the file. */
  readonly name?: string;
}

/** Reads the option `drift`, which is a path, a file URL or the parsed file. */
export function openDrift(option: string | object | undefined): OpenedDrift {
  if (option === undefined) return { file: 'none', entries: [] };
  if (typeof option === 'object') return { file: 'parsed', entries: readEntries(option, 'the option "drift"') };
  const { root, name, uri } = openDriftFile(option);
  return { file: { url: uri }, entries: root === undefined ? [] : readEntries(root, quote(name)), name };
}
