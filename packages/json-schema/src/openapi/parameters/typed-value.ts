// A URL, a header and a form hold only text. The schema says whether "7" is a number.

import { SchemaError } from '@ratify/core';
import { asBytes, bytesAsText } from '@ratify/core/responses';
import type { TypeGuide } from '../document/type-guide';

/** Text, a file, or a list or a Map of such. Anything else is a value already, and stays as it is. */
export type Untyped = unknown;

/** A value that came as JSON, whose strings are strings whatever the schema would like. */
export class Typed {
  constructor(readonly value: unknown) {}
}

const NUMBER = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** The value that suits the schema best, among several ways to take some text apart. */
export function bestValue(readings: readonly Untyped[], guide: TypeGuide): unknown {
  const hasKeys = readings.some((reading) => reading instanceof Map);
  const guides = hasKeys ? [guide, ...guide.alternatives()] : [guide];
  return guide.choose(guides.flatMap((one) => readings.map((reading) => typedValue(reading, one))));
}

/** Text that is not of the schema's type stays text, so that the check fails and the message shows it. */
export function typedValue(untyped: Untyped, guide: TypeGuide): unknown {
  const { types } = guide;
  if (untyped instanceof Typed) return untyped.value;
  if (untyped === null) return null;
  if (Array.isArray(untyped)) return untyped.map((item, index) => typedValue(item, guide.forItem(index)));
  if (untyped instanceof Map) {
    const isList = types.has('array') && [...untyped.keys()].every((key) => /^\d+$/.test(key));
    const inOrder = isList && [...untyped].sort(([a], [b]) => a - b).map(([, item]) => item);
    if (inOrder) return typedValue(inOrder, guide);
    return Object.fromEntries([...untyped].map(([key, held]) => [key, typedValue(held, guide.forKey(key))]));
  }
  const single = (one: TypeGuide): unknown[] =>
    typeof untyped === 'string' ? scalars(untyped, one) : [isFile(untyped) ? fileAsText(untyped, one) : untyped];
  if (!types.has('array')) return guide.choose(single(guide));
  // A list of one is written as its item is.
  const item = guide.forItem(0);
  const list = [item.choose(single(item))];
  const alone = guide.takesScalar || types.has('object') ? single(guide) : [];
  return guide.choose([...alone, list, ...(types.has('null') ? single(guide).filter((value) => value === null) : [])]);
}

/** For a body of plain text, which cannot be a list. */
export function typedScalar(text: string, guide: TypeGuide): unknown {
  return guide.choose(scalars(text, guide));
}

function scalars(text: string, { types }: TypeGuide): unknown[] {
  const values: unknown[] = [];
  if (types.has('number') && NUMBER.test(text) && Number.isFinite(Number(text))) values.push(Number(text));
  if (types.has('boolean') && (text === 'true' || text === 'false')) values.push(text === 'true');
  if (types.has('null') && (text === '' || text === 'null')) values.push(null);
  return values.length === 0 || types.has('string') ? [...values, text] : values;
}

export function isFile(value: unknown): value is Blob | ArrayBuffer | Uint8Array {
  if (typeof value !== 'object' || value === null) return false;
  return asBytes(value) !== undefined || (typeof (value as Blob).slice === 'function' && 'size' in value);
}

/** Stands for a file whose schema does not care what it holds. */
export const FILE = '(a file)';

/** To a schema a file is a string, with a character for each byte. */
function fileAsText(file: Blob | ArrayBuffer | Uint8Array, guide: TypeGuide): string {
  const bytes = asBytes(file);
  if (!guide.limitsText) return FILE;
  if (bytes) return bytesAsText(bytes);
  // Only a promise can read a Blob, so only its length is right.
  const standIn = '?'.repeat((file as Blob).size);
  if (!guide.dependsOnText(standIn)) return standIn;
  throw new SchemaError(
    'The schema says what a file holds, and a Blob cannot be read without waiting. ' +
      'Wrap the client with watch() from ratify-schema/http, or give the file as a Uint8Array.',
  );
}
