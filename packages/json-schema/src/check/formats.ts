import { conforms, type Format, type Schema, string } from '@ratify/core';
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

const FROM_VALIDATOR = new Map<string, (text: string) => boolean>([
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
  return FROM_CORE.has(format) || FROM_VALIDATOR.has(format);
}

export function isCoreFormat(format: string | undefined): format is Format {
  return format !== undefined && FROM_CORE.has(format);
}

/** The test for a format that is checked. */
export function formatTest(format: string): (text: string) => boolean {
  const test = FROM_VALIDATOR.get(format);
  if (test) return test;
  const schema: Schema = string({ format: format as Format });
  return (text) => conforms(text, schema);
}
