import { SchemaError } from '@ratify/core';
import { quote } from '@ratify/core/engine';
import type * as node from './node';

// What stands in for `node.ts` in a browser. It must have the same exports.

export const { TextEncoder, URL } = globalThis;

export const openFile: typeof node.openFile = (given) => {
  throw new SchemaError(
    `openApi(): a browser cannot open the file ${quote(given)}. Import or fetch the document, and pass it parsed`,
  );
};

export const parseYamlBody: typeof node.parseYamlBody = () => {
  throw new SchemaError('A browser has no YAML parser. Parse the body, and pass it as { status, headers, body }');
};

export const openDriftFile: typeof node.openDriftFile = (given) => {
  throw new SchemaError(
    `openApi(): a browser cannot open the file ${quote(given)}. Import or fetch it, and pass it parsed as "drift"`,
  );
};

export const openSnapshotFile: typeof node.openSnapshotFile = (given) => {
  throw new SchemaError(`apiSnapshot(): a browser cannot open the file ${quote(given)}`);
};

export const recordFolder: typeof node.recordFolder = () => undefined;
