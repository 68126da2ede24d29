import { SchemaError } from '@ratify/core';
import { isPlain, type Path } from '@ratify/core/engine';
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
    return likelyMedia(this.content, this.isStrict)[0];
  }

  /** The media types that would have done, for a message that has none of them. */
  typesFor({ mediaType }: Message): string[] {
    const range = mediaType && mediaFor(this.content, mediaType);
    return [...new Set(this.content.map((media) => (media === range ? 'application/json' : media.type)))];
  }

  missing(context: ExchangeContext, path: Path, media = this.likelyMedia): void {
    within(context, media, () => context.checkValue(path, undefined, this.schemaFor(context, media).whole));
  }

  /** False if an accepted mistake in the document left the body unchecked. */
  check(context: ExchangeContext, path: Path, media: Media, message: Message): boolean {
    return within(context, media, () => this.checkAs(context, path, media, message));
  }

  /** For a body whose media type is accepted drift. If it is JSON, the one schema for JSON still holds. */
  checkMislabelled(context: ExchangeContext, path: Path, message: Message): boolean {
    const json = this.content.filter(({ type }) => mayBeJson(type));
    const [media, other] = likelyMedia(json, false);
    if (!media || other) return true;
    if (message.body?.kind === 'json') return this.check(context, path, media, message);
    const body = jsonIn(message);
    return !body || this.checkParsed(context, path, media, body);
  }

  private checkAs(context: ExchangeContext, path: Path, media: Media, message: Message): void {
    const { mediaType } = message;
    const body = message.body as Body;
    const schema = this.schemaFor(context, media);
    const kind = body.kind === 'none' ? mediaType && bodyKindOf(mediaType.essence) : body.kind;
    const type = mediaType?.essence ?? '';
    const needsText = kind === 'json' || isXml(type);
    if (kind === undefined || (body.kind === 'none' && needsText)) return void this.missing(context, path, media);
    if (kind === 'bytes' || schema.isFile || (isUnparsed(type) && !schema.text)) {
      // Of a file there is no more to say than its media type. An object's schema goes unchecked here.
      if (kind === 'bytes' || schema.isFile) context.noteBody(!schema.needsParsing);
      return;
    }

    if (isStream(kind) && schema.text) {
      this.checkStreamText(context, path, schema.text, message);
      context.noteBody(true);
      if (media.itemSchema.value === undefined) return;
    }
    if (!context.check.readable(path, body)) return;
    context.noteBody(schema.saysSomething);
    const decoded = body.kind === 'none' ? EMPTY[kind] : body.value;
    this.checkRepeatedKeys(context, path, body);
    if (kind === 'text' && typeof decoded === 'string') checkText(context, path, schema, decoded, type);
    else checkDecoded(context, path, schema, kind, decoded, body.sent);
  }

  /** For plain data that gives a request's body and not its headers. Text or bytes could be anything, and are let be. */
  checkUntyped(context: ExchangeContext, path: Path, body: Body): void {
    if (body.kind === 'json') this.checkParsed(context, path, this.likelyMedia, body);
  }

  private checkParsed(context: ExchangeContext, path: Path, media: Media, body: Body): boolean {
    return within(context, media, () => {
      const schema = this.schemaFor(context, media);
      context.noteBody(schema.saysSomething);
      this.checkRepeatedKeys(context, path, body);
      checkDecoded(context, path, schema, kindOf(media.type), body.value, body.sent);
    });
  }

  private get isStrict(): boolean {
    return this.schemas.api.root.resource.grammar.strict === true;
  }

  private checkRepeatedKeys(context: ExchangeContext, path: Path, { json }: Body): void {
    if (!this.isStrict || json === undefined) return;
    for (const steps of repeatedKeys(json)) {
      context.check.breaks([...path, ...steps], steps.at(-1), { code: 'ambiguous-key', keyword: 'repeatedKey' });
    }
  }

  /**
   * Generators write the range of all types for a body that is JSON. Bytes, XML and CSV are never parsed, so they would pass
   * its schema whatever they held.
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

  private schemaFor(context: ExchangeContext, media: Media): BodySchema {
    const schema = this.schemasByMedia.get(media) ?? new BodySchema(this.schemas, media, context);
    this.schemasByMedia.set(media, schema);
    return schema;
  }
}

/** Text that may stand for an object or a list, but is not parsed. */
function isUnparsed(type: string): boolean {
  return isXml(type) || /\/(?:csv|tab-separated-values)$/.test(type);
}

/** False if an accepted mistake in the document kept the check from running. */
function within(context: ExchangeContext, { at }: Media, check: () => void): boolean {
  const run = (): true => {
    check();
    return true;
  };
  return context.within(() => at, run) === true;
}

/** The JSON in a body that does not say that it is JSON. */
function jsonIn(message: Message): Body | undefined {
  const kind = message.body?.kind;
  const body = kind === 'text' || kind === 'bytes' ? message.bodyAsJson : undefined;
  const isJson = body?.kind === 'json' ? !body.malformed : isPlain(body?.value) || Array.isArray(body?.value);
  return isJson ? body : undefined;
}

function checkDecoded(
  context: ExchangeContext,
  path: Path,
  schema: BodySchema,
  kind: BodyKind,
  decoded: unknown,
  sent: unknown,
): void {
  if (kind === 'form' && isJsonObject(decoded)) checkForm(context, path, schema.readForm(decoded), schema.whole);
  else context.checkValue(path, decoded, schema.forKind(kind), sent);
}

function checkText(context: ExchangeContext, path: Path, schema: BodySchema, text: string, type: string): void {
  const value = schema.readText(text, type);
  if (value === undefined)
    context.check.readable(path, { kind: 'text', malformed: { format: 'YAML (one document)', text } });
  else context.checkValue(path, value, schema.whole, digitsAsSent(value, text));
}
