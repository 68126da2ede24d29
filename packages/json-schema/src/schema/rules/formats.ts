import type { Format } from '@ratify/core';
import { FORMATS } from '@ratify/core/engine';
import {
  IsDuration,
  IsIdnEmail,
  IsIdnHostname,
  IsIri,
  IsIriReference,
  IsJsonPointer,
  IsRelativeJsonPointer,
  IsUriReference,
  IsUriTemplate,
} from 'typebox/format';
import type { AddedFormat } from './rule';

/** The core's other formats, such as `phone`, have no agreed meaning in a JSON Schema. */
const FROM_CORE = new Set('date date-time time email hostname ipv4 ipv6 regex uri url uuid'.split(' '));

const FROM_TYPEBOX = new Map<string, (text: string) => boolean>([
  ['duration', IsDuration],
  ['idn-email', IsIdnEmail],
  ['idn-hostname', IsIdnHostname],
  ['iri', IsIri],
  ['iri-reference', IsIriReference],
  ['json-pointer', IsJsonPointer],
  ['relative-json-pointer', IsRelativeJsonPointer],
  ['uri-reference', IsUriReference],
  ['uri-template', IsUriTemplate],
]);

/** The `formats` option: `false` for none, or the user's tests by name, where `false` turns one off. */
export type Formats = false | ReadonlyMap<string, ((text: string) => boolean) | false>;

function integers(name: string, from: number, below: number): AddedFormat {
  // The greatest 64-bit integers are parsed as the next power of two, and there `- 1` changes nothing either.
  const fits = (number: number): boolean => Number.isInteger(number) && number >= from && number <= below - 1;
  return { name, number: (number) => (typeof number === 'bigint' ? number >= from && number < below : fits(number)) };
}

/** The formats that the OpenAPI specification defines, and that some value can fail. */
export const OPENAPI_FORMATS: readonly AddedFormat[] = [
  integers('int32', -(2 ** 31), 2 ** 31),
  integers('int64', -(2 ** 63), 2 ** 63),
  { name: 'byte', text: (text) => text.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(text) },
];

export const STRICT_FORMATS: readonly AddedFormat[] = [
  ...OPENAPI_FORMATS,
  ...[8, 16].map((bits) => integers(`int${bits}`, -(2 ** (bits - 1)), 2 ** (bits - 1))),
  ...[8, 16, 32, 64].map((bits) => integers(`uint${bits}`, 0, 2 ** bits)),
];

/** These say how to store or show a value, so nobody takes them for a check. */
const DESCRIPTIVE = 'float double double-int decimal decimal128 binary password commonmark html'.split(' ');

/** Every format that `strict` knows without being told. */
export function knownFormats(): string[] {
  return [...FROM_CORE, ...FROM_TYPEBOX.keys(), ...STRICT_FORMATS.map(({ name }) => name), ...DESCRIPTIVE];
}

export function isCheckedFormat(format: string): boolean {
  return FROM_CORE.has(format) || FROM_TYPEBOX.has(format);
}

export function isCoreFormat(format: string | undefined): format is Format {
  return format !== undefined && FROM_CORE.has(format);
}

export function hasFormat({ text, number }: AddedFormat, value: unknown): boolean {
  if (typeof value === 'string') return text?.(value) ?? true;
  return (typeof value !== 'number' && typeof value !== 'bigint') || (number?.(value) ?? true);
}

/** The test for a format that is checked. */
export function formatTest(format: string): (text: string) => boolean {
  return FROM_TYPEBOX.get(format) ?? FORMATS[format as Format];
}
