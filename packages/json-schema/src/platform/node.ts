// All that needs Node is reached through this file. It is built apart from the rest, and the `browser` field of
// package.json has bundlers swap it for `browser.ts`. An export condition would not do: Jest's jsdom environment takes
// the browser's side of those, and its users open files.
export { URL } from 'node:url';
export { TextEncoder } from 'node:util';
export { openDriftFile } from '../files/open-drift-file';
export { type Loader, type OpenedFile, openFile } from '../files/open-file';
export { type OpenedSnapshotFile, openSnapshotFile } from '../files/open-snapshot-file';
export { parseYamlBody } from '../files/parse-yaml';
export { type RecordFolder, recordFolder } from './record-folder';
