// The body of the response or of the request, whichever the context is at.

import { SchemaError } from '@ratify/core';
import { isPlain } from '@ratify/core/engine';
import { type Body, type BodyKind, bodyKindOf } from '@ratify/core/responses';
import { isJsonObject } from '../../json/is-json-object';
import { repeatedKeys } from '../../json/repeated-keys';
import { memoize } from '../../schema/rules/memoize';
import type { ExchangeContext } from '../context/exchange-context';
import { isXml, kindOf, likelyMedia, mayBeJson, mediaFor } from '../document/choose-media';
import type { DocumentedContent, Media } from '../document/content';
import { digitsAsSent } from '../parameters/digits-as-sent';
import { checkForm, fieldsOf, readForm } from '../parameters/read-form';
import { isFile, typedValue } from '../parameters/typed-value';
import { type BodySchema, bodySchema, isStream } from './body-schema';

/** What a body of no bytes is, for the media types that allow one. */
const EMPTY: Partial<Record<BodyKind, unknown>> = { text: '', form: {}, sequence: [], events: [] };

const slotOf = memoize<{ schema?: BodySchema }, Media>(() => ({}));

function schemaOf(context: ExchangeContext, media: Media): BodySchema {
  const slot = slotOf(media);
  slot.schema ??= bodySchema(context, media);
  return slot.schema;
}

/** The documented media type that the body has. */
export function mediaOf(context: ExchangeContext, content: DocumentedContent): Media | undefined {
  const { mediaType } = context.message;
  const media = mediaType ? mediaFor(content, mediaType) : content.find(({ type }) => type === '*/*');
  // Bytes of no stated type would go unchecked, which will do only where a file of any type is documented.
  if (!media || !mediaType) return media && schemaOf(context, media).whole.guide.takesScalar ? media : undefined;
  // Generators write the range of all types for a body that is JSON. Bytes, XML and CSV are never parsed, so they would
  // pass its schema whatever they held.
  const kind = bodyKindOf(mediaType.essence);
  const isOpaque = kind === 'bytes' || (kind !== 'json' && isUnparsed(mediaType.essence));
  return isOpaque && mayBeJson(media.type) && schemaOf(context, media).needsParsing ? undefined : media;
}

/** The media types that would have done, for a body that has none of them. */
export function typesFor({ message: { mediaType } }: ExchangeContext, content: DocumentedContent): string[] {
  const range = mediaType && mediaFor(content, mediaType);
  return [...new Set(content.map((media) => (media === range ? 'application/json' : media.type)))];
}

/** Checks the body as its media type has it decoded. A `parsed` body is taken as it is, and is missing if it has no value. */
export function checkBody(context: ExchangeContext, media: Media, parsed?: Body): void {
  context.withinBody(media.at, () => {
    const schema = schemaOf(context, media);
    if (parsed) checkDecoded(context, schema, kindOf(media.type), parsed);
    else checkByType(context, schema);
    return context.check.conforms;
  });
}

/** For a body whose media type is accepted drift. If it is JSON, the one schema for JSON still holds. */
export function checkMislabelled(context: ExchangeContext, content: DocumentedContent): void {
  const [media, other] = likelyMedia(content.filter(({ type }) => mayBeJson(type)));
  if (!media || other) return;
  const kind = context.message.body?.kind;
  if (kind === 'json') return void checkBody(context, media);
  const body = kind === 'text' || kind === 'bytes' ? context.message.bodyAsJson : undefined;
  const isJson = body?.kind === 'json' ? !body.malformed : isPlain(body?.value) || Array.isArray(body?.value);
  if (isJson) checkBody(context, media, body);
}

function checkByType(context: ExchangeContext, schema: BodySchema): void {
  const { check, message, bodyPath } = context;
  const body = message.body as Body;
  const type = message.mediaType?.essence ?? '';
  const kind = body.kind === 'none' ? message.mediaType && bodyKindOf(type) : body.kind;
  if (kind === undefined || (body.kind === 'none' && (kind === 'json' || isXml(type))))
    return void context.checkValue(bodyPath, undefined, schema.whole);
  if (kind === 'bytes' || schema.isFile) return void checkFile(context, schema, body);
  // XML is checked only against a string's schema. CSV is checked against a scalar's, or if the test has parsed it.
  const isCsvChecked = schema.whole.guide.takesScalar || typeof body.value === 'object';
  if (kind !== 'json' && isUnparsed(type) && !(isXml(type) ? schema.isText : isCsvChecked)) return;

  if (isStream(kind) && schema.isText) {
    context.isBodyDescribed = true;
    if (schema.own.guide.limitsText && message.text !== undefined)
      context.checkValue(bodyPath, message.text, schema.own);
    else if (schema.own.guide.limitsText && check.readable(bodyPath, body)) {
      throw new SchemaError(
        "The stream's schema describes its text, and the response holds only its items. Give its text as { text }.",
      );
    }
    if (schema.media.itemSchema.value === undefined) return;
  }
  if (!check.readable(bodyPath, body)) return;
  const given = body.kind === 'none' ? { kind, value: EMPTY[kind] } : body;
  const text = given.value;
  if (kind !== 'text' || typeof text !== 'string') return void checkDecoded(context, schema, kind, given);
  const value = schema.readText(text, type);
  if (value === undefined) check.readable(bodyPath, { kind, malformed: { format: 'YAML (one document)', text } });
  else checkDecoded(context, schema, kind, { kind, value, sent: digitsAsSent(value, text) });
}

function checkDecoded(context: ExchangeContext, schema: BodySchema, kind: BodyKind, { value, json, sent }: Body): void {
  const { bodyPath, document } = context;
  const { whole, media } = schema;
  context.isBodyDescribed = schema.saysSomething;
  for (const steps of document.api.root.resource.grammar.strict && json !== undefined ? repeatedKeys(json) : []) {
    context.check.breaks([...bodyPath, ...steps], steps.at(-1), { code: 'ambiguous-key', keyword: 'repeatedKey' });
  }
  if (kind === 'form' && isJsonObject(value))
    checkForm(context, bodyPath, readForm(fieldsOf(value), whole.guide, media.encoding), whole);
  else context.checkValue(bodyPath, value, value === undefined ? whole : schema.forKind(kind), sent);
}

/** To a schema, a file is a string with a character for each byte. An object's schema goes unchecked here. */
function checkFile(context: ExchangeContext, schema: BodySchema, body: Body): void {
  const { check, message, bodyPath } = context;
  context.isBodyDescribed = !schema.needsParsing;
  if (!schema.limitsFile || (body.unavailable && !check.readable(bodyPath, body))) return;
  const { content = {}, text = body.kind === 'none' ? '' : body.value } = message;
  const file = 'bytes' in content ? content.bytes : typeof text === 'string' ? new TextEncoder().encode(text) : text;
  if (!isFile(file)) {
    throw new SchemaError(
      "The body's schema describes its bytes, and only its parsed value is at hand. Give the body as a Uint8Array.",
    );
  }
  context.checkValue(bodyPath, typedValue(file, schema.own.guide), schema.own, file);
}

/** Text that may stand for an object or a list, but is not parsed. */
export function isUnparsed(type: string): boolean {
  return isXml(type) || /\/(?:csv|tab-separated-values)$/.test(type);
}
