import { SchemaError } from '@ratify/core';
import { quote } from '@ratify/core/engine';
import type * as node from './node';

// What stands in for `node.ts` in a browser. It must have the same exports.

export const { TextEncoder, URL } = globalThis;

function cannotOpen(caller: string, advice = ''): (file: string) => never {
  return (file) => {
    throw new SchemaError(`${caller}: a browser cannot open the file ${quote(file)}${advice && `. ${advice}`}`);
  };
}

export const openFile = cannotOpen('openApi()', 'Import or fetch the document, and pass it parsed');
export const openDriftFile = cannotOpen('openApi()', 'Import or fetch it, and pass it parsed as "drift"');
export const openSnapshotFile = cannotOpen('apiSnapshot()');

export const parseYamlBody: typeof node.parseYamlBody = () => {
  throw new SchemaError('A browser has no YAML parser. Parse the body, and pass it as { status, headers, body }');
};

export const recordFolder: typeof node.recordFolder = () => undefined;
