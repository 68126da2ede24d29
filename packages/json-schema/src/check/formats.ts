import type { Format } from '@ratify/core';
import { FORMATS } from '@ratify/core/adapter';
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

export function isCheckedFormat(format: string): boolean {
  return FROM_CORE.has(format) || FROM_TYPEBOX.has(format);
}

export function isCoreFormat(format: string | undefined): format is Format {
  return format !== undefined && FROM_CORE.has(format);
}

/** The test for a format that is checked. */
export function formatTest(format: string): (text: string) => boolean {
  return FROM_TYPEBOX.get(format) ?? FORMATS[format as Format];
}
