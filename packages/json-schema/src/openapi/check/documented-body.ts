import { SchemaError } from '@ratify/core';
import { cached, isPlain, type Path } from '@ratify/core/engine';
import { type Body, type BodyKind, bodyKindOf, type MediaType, type Message } from '@ratify/core/responses';
import { isJsonObject } from '../../json/is-json-object';
import { repeatedKeys } from '../../json/repeated-keys';
import type { ExchangeContext } from '../context/exchange-context';
import { isXml, kindOf, likelyMedia, mayBeJson, mediaFor } from '../document/choose-media';
import type { DocumentedContent, Media } from '../document/content';
import type { LinkedSchema, Schemas } from '../document/schemas';
import { digitsAsSent } from '../parameters/digits-as-sent';
import { checkForm } from '../parameters/read-form';
import { BodySchema, isStream } from './body-schema';

/** What a body of no bytes is, for the media types that allow one. */
const EMPTY: Partial<Record<BodyKind, unknown>> = { text: '', form: {}, sequence: [], events: [] };

/** The documented body of one request or one response. */
export class DocumentedBody {
  private readonly schemasByMedia = new Map<Media, BodySchema>();

  constructor(
    private readonly schemas: Schemas,
    readonly content: DocumentedContent,
  ) {}

  /** The documented media type that a message has. */
  mediaOf(context: ExchangeContext, { mediaType }: Message): Media | undefined {
    if (mediaType) {
      const media = mediaFor(this.content, mediaType);
      return media && this.wouldGoUnread(context, media, mediaType) ? undefined : media;
    }
    // Bytes of no stated type would go unchecked, which will do only where a file of any type is documented.
    const any = this.content.find(({ type }) => type === '*/*');
    return any && this.schemaFor(context, any).whole.guide.takesScalar ? any : undefined;
  }

  /** For a body that is missing, or whose type the client does not show. */
  get likelyMedia(): Media {
    return likelyMedia(this.content)[0];
  }

  /** The media types that would have done, for a message that has none of them. */
  typesFor({ mediaType }: Message): string[] {
    const range = mediaType && mediaFor(this.content, mediaType);
    return [...new Set(this.content.map((media) => (media === range ? 'application/json' : media.type)))];
  }

  missing(context: ExchangeContext, path: Path, media = this.likelyMedia): void {
    this.within(context, media, ({ whole }) => context.checkValue(path, undefined, whole));
  }

  check(context: ExchangeContext, path: Path, media: Media, message: Message): void {
    this.within(context, media, (schema) => this.checkAs(context, path, schema, message));
  }

  /** For a body whose media type is accepted drift. If it is JSON, the one schema for JSON still holds. */
  checkMislabelled(context: ExchangeContext, path: Path, message: Message): void {
    const json = this.content.filter(({ type }) => mayBeJson(type));
    const [media, other] = likelyMedia(json);
    if (!media || other) return;
    const body = jsonIn(message);
    if (message.body?.kind === 'json') this.check(context, path, media, message);
    else if (body) this.checkParsed(context, path, media, body);
  }

  private checkAs(context: ExchangeContext, path: Path, schema: BodySchema, message: Message): void {
    const { mediaType } = message;
    const body = message.body as Body;
    const { media } = schema;
    const kind = body.kind === 'none' ? mediaType && bodyKindOf(mediaType.essence) : body.kind;
    const type = mediaType?.essence ?? '';
    const needsText = kind === 'json' || isXml(type);
    if (kind === undefined || (body.kind === 'none' && needsText)) return void this.missing(context, path, media);
    // Of a file there is no more to say than its media type. An object's schema goes unchecked here.
    if (kind === 'bytes' || schema.isFile) return void context.noteBody(!schema.needsParsing);
    // CSV is still checked against a scalar's schema, or if the test has parsed it.
    const isUnparsedCsv = isUnparsed(type) && !schema.whole.guide.takesScalar && typeof body.value !== 'object';
    if (isXml(type) ? !schema.text : isUnparsedCsv) return;

    if (isStream(kind) && schema.text) {
      this.checkStreamText(context, path, schema.text, message);
      context.noteBody(true);
      if (media.itemSchema.value === undefined) return;
    }
    if (!context.check.readable(path, body)) return;
    const value = body.kind === 'none' ? EMPTY[kind] : body.value;
    if (kind === 'text' && typeof value === 'string') checkText(context, path, schema, value, type);
    else this.checkDecoded(context, path, schema, kind, { ...body, value });
  }

  /** For plain data that gives a request's body and not its headers. Text or bytes could be anything, and are let be. */
  checkUntyped(context: ExchangeContext, path: Path, body: Body): void {
    if (body.kind === 'json') this.checkParsed(context, path, this.likelyMedia, body);
  }

  private checkParsed(context: ExchangeContext, path: Path, media: Media, body: Body): void {
    this.within(context, media, (schema) => this.checkDecoded(context, path, schema, kindOf(media.type), body));
  }

  private checkDecoded(context: ExchangeContext, path: Path, schema: BodySchema, kind: BodyKind, body: Body): void {
    const { value, json, sent } = body;
    context.noteBody(schema.saysSomething);
    for (const steps of this.isStrict && json !== undefined ? repeatedKeys(json) : []) {
      context.check.breaks([...path, ...steps], steps.at(-1), { code: 'ambiguous-key', keyword: 'repeatedKey' });
    }
    if (kind === 'form' && isJsonObject(value)) checkForm(context, path, schema.readForm(value), schema.whole);
    else context.checkValue(path, value, schema.forKind(kind), sent);
  }

  private get isStrict(): boolean {
    return this.schemas.api.root.resource.grammar.strict === true;
  }

  /**
   * Generators write the range of all types for a body that is JSON. Bytes, XML and CSV are never parsed, so they
   * would pass its schema whatever they held.
   */
  private wouldGoUnread(context: ExchangeContext, media: Media, { essence }: MediaType): boolean {
    const isOpaque = bodyKindOf(essence) === 'bytes' || isUnparsed(essence);
    return isOpaque && mayBeJson(media.type) && this.schemaFor(context, media).needsParsing;
  }

  private checkStreamText(context: ExchangeContext, path: Path, schema: LinkedSchema, message: Message): void {
    if (!schema.guide.limitsText) return;
    const { text } = message;
    if (text !== undefined) context.checkValue(path, text, schema);
    else if (context.check.readable(path, message.body as Body)) {
      throw new SchemaError(
        "The stream's schema describes its text, and the response holds only its items. Give its text as { text }.",
      );
    }
  }

  private within(context: ExchangeContext, media: Media, check: (schema: BodySchema) => void): void {
    const place = (): string => media.at;
    context.within(place, () => check(this.schemaFor(context, media)));
  }

  private schemaFor(context: ExchangeContext, media: Media): BodySchema {
    return cached(this.schemasByMedia, media, () => new BodySchema(this.schemas, media, context));
  }
}

/** Text that may stand for an object or a list, but is not parsed. */
export function isUnparsed(type: string): boolean {
  return isXml(type) || /\/(?:csv|tab-separated-values)$/.test(type);
}

/** The JSON in a body that does not say that it is JSON. */
function jsonIn(message: Message): Body | undefined {
  const kind = message.body?.kind;
  const body = kind === 'text' || kind === 'bytes' ? message.bodyAsJson : undefined;
  const isJson = body?.kind === 'json' ? !body.malformed : isPlain(body?.value) || Array.isArray(body?.value);
  return isJson ? body : undefined;
}

function checkText(context: ExchangeContext, path: Path, schema: BodySchema, text: string, type: string): void {
  context.noteBody(schema.saysSomething);
  const value = schema.readText(text, type);
  if (value === undefined)
    context.check.readable(path, { kind: 'text', malformed: { format: 'YAML (one document)', text } });
  else context.checkValue(path, value, schema.whole, digitsAsSent(value, text));
}
