import { quote } from '@ratify/core/engine';
import type { ApiDocument } from '../openapi/document/api-document';
import { Accepted } from '../openapi/drift/accepted';
import { Drift } from '../openapi/drift/drift';
import { readEntries } from '../openapi/drift/drift-file';
import type { Entry } from '../openapi/drift/entry';
import { openDriftFile } from '../platform/node';
import type { DriftListing } from '../record/drift-format';
import { driftRecorderFor } from '../record/drift-recorder';

interface OpenedDrift {
  /** `undefined` where nothing is accepted or recorded, so that checks run as they do without the option. */
  readonly drift: Drift | undefined;
  readonly entries: readonly Entry[];
  /** What a printed schema calls the file. */
  readonly name: string | undefined;
}

/** Reads the option `drift`, which is a path, a file URL or the parsed file. */
export function openDrift(api: ApiDocument, option: string | object | undefined): OpenedDrift {
  const { file, entries, name } = read(option);
  const log = driftRecorderFor(api, file, entries);
  return { drift: log || entries.length > 0 ? new Drift(api, new Accepted(entries), log) : undefined, entries, name };
}

function read(option: string | object | undefined): { file: DriftListing['file']; entries: Entry[]; name?: string } {
  if (option === undefined) return { file: 'none', entries: [] };
  if (typeof option === 'object') return { file: 'parsed', entries: readEntries(option, 'the option "drift"') };
  const { root, name, uri } = openDriftFile(option);
  return { file: { url: uri }, entries: root === undefined ? [] : readEntries(root, quote(name)), name };
}
