import { addTo } from '../../values/collect';
import { isObject } from '../../values/kind';
import { defineProperty } from '../../values/property';
import { readLongIntegers } from './long-integers';
import { bodyKindOf, parseMediaType } from './media-type';
import { Malformed, parseJson, parseText } from './streams';
import { decodeText, encodeText } from './text';

/** A name that comes more than once holds a list. */
export function toFields(entries: Iterable<readonly [string, unknown]>): Record<string, unknown> {
  const lists = new Map<string, unknown[]>();
  for (const [name, value] of entries) addTo(lists, name, value);
  const fields = {};
  for (const [name, values] of lists) defineProperty(fields, name, values.length > 1 ? values : values[0]);
  return fields;
}

/** One part of a multipart form. */
export interface FormPart {
  readonly name: string;
  readonly value: unknown;
  /** Its `Content-Type`, if it states one. */
  readonly type: string | undefined;
  /** `value` was parsed from JSON, and has its final type: `"7"` does not stand for 7, and a list is one part. */
  readonly isJson: boolean;
  /** The bytes of a JSON object or array that came as a Blob, which may have been meant as a file. */
  readonly file?: Uint8Array | undefined;
  /** The digits of that JSON's long integers, if it has any. */
  readonly sent?: unknown;
}

/** Hidden on a decoded form, so that it goes wherever the form does, even to the other copy of this package. */
const PARTS = Symbol.for('ratify.parts');

/** The fields of a multipart form. It keeps its parts, for `partsOf`. */
export function formOfParts(parts: readonly FormPart[]): Record<string, unknown> {
  const byName = new Map<string, FormPart[]>();
  for (const part of parts) addTo(byName, part.name, part);
  return Object.defineProperty(toFields(parts.map(({ name, value }) => [name, value])), PARTS, { value: byName });
}

/** The parts that a field of a decoded multipart form was made from, unless someone has changed it since. */
export function partsOf(form: Record<string, unknown>, name: string): readonly FormPart[] | undefined {
  const parts = (form as { [PARTS]?: Map<string, FormPart[]> })[PARTS]?.get(name) ?? [];
  const values = parts.length === 1 ? [form[name]] : form[name];
  const isSame = Array.isArray(values) && values.length === parts.length;
  return isSame && parts.length > 0 && parts.every(({ value }, index) => value === values[index]) ? parts : undefined;
}

const LINE_END = Uint8Array.of(13, 10);
const BLANK_LINE = Uint8Array.of(13, 10, 13, 10);
const DASHES = Uint8Array.of(45, 45);

/**
 * The fields of `multipart/form-data` (RFC 7578): bytes for a file, a value for a JSON part, and text for the rest.
 * The platform's `formData()` will not do, as it gives a promise.
 */
export function parseMultipart(bytes: Uint8Array, boundary: string | undefined): Record<string, unknown> {
  const malformed = (from = 0): Malformed =>
    new Malformed('multipart/form-data', decodeText(bytes.subarray(from, from + 1000)));
  if (!boundary) throw malformed();
  const delimiter = encodeText(`\r\n--${boundary}`);
  // The first delimiter has no line before it, unless there is a preamble.
  let at = startsWith(bytes, delimiter.subarray(2), 0) ? -2 : indexOf(bytes, delimiter, 0);
  if (at === -1) throw malformed();
  const parts: FormPart[] = [];
  for (at += delimiter.length; !startsWith(bytes, DASHES, at); at += delimiter.length) {
    while (bytes[at] === 0x20 || bytes[at] === 0x09) at++;
    const end = indexOf(bytes, delimiter, at);
    const part = end >= 0 && startsWith(bytes, LINE_END, at) && readPart(bytes.subarray(at, end));
    if (!part) throw malformed(at);
    parts.push(part);
    at = end;
  }
  return formOfParts(parts);
}

function readPart(part: Uint8Array): FormPart | undefined {
  const split = indexOf(part, BLANK_LINE, 0);
  if (split < 0) return undefined;
  const head = decodeText(part.subarray(0, split));
  const disposition = /\ncontent-disposition:([^\r]*)/i.exec(head)?.[1] ?? '';
  // Here a backslash is itself, and escapes nothing.
  const { parameters } = parseMediaType(disposition.replaceAll('\\', '\\\\'));
  const type = /\ncontent-type:([^\r]*)/i.exec(head)?.[1].trim();
  const mediaType = parseMediaType(type ?? 'text/plain');
  // Browsers write these three characters of a name with a percent sign, and no others.
  const name = parameters.get('name')?.replace(/%(?:0A|0D|22)/g, decodeURIComponent);
  if (name === undefined) return undefined;
  const content = part.subarray(split + BLANK_LINE.length);
  const kind = bodyKindOf(mediaType.essence);
  // `FormData` can give a JSON part its type only as a Blob, which it then calls a file named "blob".
  const filename = parameters.get('filename') ?? parameters.get('filename*');
  const isFile = filename !== undefined && !(kind === 'json' && filename === 'blob');
  if (isFile || kind === 'bytes') return { name, value: content, type, isJson: false };
  const text = parseText(content, mediaType.parameters.get('charset'), kind === 'json');
  if (kind !== 'json') return { name, value: text, type, isJson: false };
  const value = parseJson(text);
  const file = filename && isObject(value) ? content : undefined;
  return { name, value, type, isJson: true, file, sent: readLongIntegers(text) };
}

function indexOf(bytes: Uint8Array, wanted: Uint8Array, from: number): number {
  let at = bytes.indexOf(wanted[0], from);
  while (at >= 0 && !startsWith(bytes, wanted, at)) at = bytes.indexOf(wanted[0], at + 1);
  return at;
}

function startsWith(bytes: Uint8Array, wanted: Uint8Array, at: number): boolean {
  return wanted.every((byte, index) => bytes[at + index] === byte);
}
