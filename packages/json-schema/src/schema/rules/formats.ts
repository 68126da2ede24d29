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
  const number = (value: number | bigint): boolean =>
    typeof value === 'bigint' ? value >= from && value < below : fits(value);
  return { name, number, text: (text) => /^-?\d{1,20}$/.test(text) && number(BigInt(text)) };
}

const isBase64 = (text: string): boolean => text.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(text);

/** The formats that OpenAPI adds, and that some value can fail. */
const ADDED: readonly AddedFormat[] = [
  ...[8, 16, 32, 64].flatMap((bits) => [
    integers(`int${bits}`, -(2 ** (bits - 1)), 2 ** (bits - 1)),
    integers(`uint${bits}`, 0, 2 ** bits),
  ]),
  { name: 'byte', text: isBase64 },
  { name: 'base64', text: isBase64 },
  { name: 'base64url', text: (text) => /^[\w-]*={0,2}$/.test(text) },
  { name: 'date-time-local', text: (text) => FORMATS['date-time'](`${text}Z`) },
  { name: 'time-local', text: (text) => FORMATS.time(`${text}Z`) },
];

/** The rest of OpenAPI's registry, which is not checked: https://spec.openapis.org/registry/format/ */
const UNCHECKED =
  'binary char commonmark decimal decimal128 double double-int float html http-date ipv4-cidr ipv6-cidr language ' +
  'media-range password sf-binary sf-boolean sf-decimal sf-integer sf-string sf-token unixtime';

export const KNOWN_FORMATS = [
  ...FROM_CORE,
  ...FROM_TYPEBOX.keys(),
  ...ADDED.map(({ name }) => name),
  ...UNCHECKED.split(' '),
];

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');
const BY_LETTERS = new Map(KNOWN_FORMATS.map((name) => [lettersOf(name), name]));

/** `date-time` for `date_time` or `DateTime`. A vendor's format keeps its name. */
export function usualName(written: string): string {
  return BY_LETTERS.get(written) ?? BY_LETTERS.get(lettersOf(written)) ?? written;
}

/** One of OpenAPI's formats. That of an integer judges text too only where the schema takes a string. */
export function addedFormat(name: string, takesString: boolean): AddedFormat | undefined {
  const format = ADDED.find((one) => one.name === name);
  return format?.number && !takesString ? { name, number: format.number } : format;
}

/** Whether it is one of JSON Schema's own formats. */
export function isStandardFormat(format: string): boolean {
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
