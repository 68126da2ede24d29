import { SchemaError } from '@ratify/core';
import { isPlain, type Path } from '@ratify/core/engine';
import {
  type Body,
  type BodyKind,
  bodyKindOf,
  type MediaType,
  type Message,
  type ResponseCheck,
} from '@ratify/core/responses';
import { isJsonObject } from '../../json/is-json-object';
import { repeatedKeys } from '../../json/repeated-keys';
import { isXml, kindOf, likelyMedia, mayBeJson, mediaFor } from '../document/choose-media';
import type { DocumentedContent, Media } from '../document/content';
import type { PartSchema, Schemas } from '../document/schemas';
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
  mediaOf({ mediaType }: Message): Media | undefined {
    if (mediaType) {
      const media = mediaFor(this.content, mediaType);
      return media && this.wouldGoUnread(media, mediaType) ? undefined : media;
    }
    // Bytes of no stated type would go unchecked, which will do only where a file of any type is documented.
    const any = this.content.find(({ type }) => type === '*/*');
    return any && this.schemaFor(any).whole.guide.takesScalar ? any : undefined;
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

  missing(check: ResponseCheck, path: Path, media = this.likelyMedia): void {
    this.within(media, () => check.part(path, undefined, this.schemaFor(media).whole.for(undefined)));
  }

  /** False if an accepted mistake in the document left the body unchecked. */
  check(check: ResponseCheck, path: Path, media: Media, message: Message): boolean {
    return this.within(media, () => this.checkAs(check, path, media, message));
  }

  /** For a body whose media type is accepted drift. If it is JSON, the one schema for JSON still holds. */
  checkMislabelled(check: ResponseCheck, path: Path, message: Message): boolean {
    const json = this.content.filter(({ type }) => mayBeJson(type));
    const [media, other] = likelyMedia(json, false);
    if (!media || other) return true;
    if (message.body?.kind === 'json') return this.check(check, path, media, message);
    const body = jsonIn(message);
    return !body || this.checkParsed(check, path, media, body);
  }

  private within({ at }: Media, check: () => void): boolean {
    const run = (): true => {
      check();
      return true;
    };
    return this.schemas.within(() => at, run) === true;
  }

  private checkAs(check: ResponseCheck, path: Path, media: Media, message: Message): void {
    const { mediaType } = message;
    const body = message.body as Body;
    const schema = this.schemaFor(media);
    const kind = body.kind === 'none' ? mediaType && bodyKindOf(mediaType.essence) : body.kind;
    if (kind === undefined || (body.kind === 'none' && kind === 'json')) return void this.missing(check, path, media);
    if (kind === 'bytes' || schema.isFile || (isXml(mediaType?.essence ?? '') && !schema.text)) return;

    if (isStream(kind) && schema.text) {
      this.checkStreamText(check, path, schema.text, message);
      if (media.itemSchema.value === undefined) return;
    }
    if (!check.readable(path, body)) return;
    const decoded = body.kind === 'none' ? EMPTY[kind] : body.value;
    this.checkRepeatedKeys(check, path, body);
    if (kind === 'text' && typeof decoded === 'string') checkText(check, path, schema, decoded, mediaType?.essence);
    else checkDecoded(check, path, schema, kind, decoded, body.sent);
  }

  /** For plain data that gives a request's body and not its headers. Text or bytes could be anything, and are let be. */
  checkUntyped(check: ResponseCheck, path: Path, body: Body): void {
    if (body.kind === 'json') this.checkParsed(check, path, this.likelyMedia, body);
  }

  private checkParsed(check: ResponseCheck, path: Path, media: Media, body: Body): boolean {
    return this.within(media, () => {
      this.checkRepeatedKeys(check, path, body);
      checkDecoded(check, path, this.schemaFor(media), kindOf(media.type), body.value, body.sent);
    });
  }

  private get isStrict(): boolean {
    return this.schemas.api.root.resource.grammar.strict === true;
  }

  private checkRepeatedKeys(check: ResponseCheck, path: Path, { json }: Body): void {
    if (!this.isStrict || json === undefined) return;
    for (const steps of repeatedKeys(json)) {
      check.breaks([...path, ...steps], steps.at(-1), { code: 'ambiguous-key', keyword: 'repeatedKey' });
    }
  }

  /**
   * Generators write the range of all types for a body that is JSON. Bytes and XML are never parsed, so they would pass
   * its schema whatever they held.
   */
  private wouldGoUnread(media: Media, { essence }: MediaType): boolean {
    const isOpaque = bodyKindOf(essence) === 'bytes' || isXml(essence);
    return isOpaque && mayBeJson(media.type) && this.schemaFor(media).needsParsing;
  }

  private checkStreamText(check: ResponseCheck, path: Path, schema: PartSchema, message: Message): void {
    if (!schema.guide.limitsText) return;
    const { text } = message;
    if (text !== undefined) check.part(path, text, schema.for(text));
    else if (check.readable(path, message.body as Body)) {
      throw new SchemaError(
        "The stream's schema describes its text, and the response holds only its items. Give its text as { text }.",
      );
    }
  }

  private schemaFor(media: Media): BodySchema {
    const schema = this.schemasByMedia.get(media) ?? new BodySchema(this.schemas, media);
    this.schemasByMedia.set(media, schema);
    return schema;
  }
}

/** The JSON in a body that does not say that it is JSON. */
function jsonIn(message: Message): Body | undefined {
  const kind = message.body?.kind;
  const body = kind === 'text' || kind === 'bytes' ? message.bodyAsJson : undefined;
  const isJson = body?.kind === 'json' ? !body.malformed : isPlain(body?.value) || Array.isArray(body?.value);
  return isJson ? body : undefined;
}

function checkDecoded(
  check: ResponseCheck,
  path: Path,
  schema: BodySchema,
  kind: BodyKind,
  decoded: unknown,
  sent: unknown,
): void {
  if (kind === 'form' && isJsonObject(decoded)) checkForm(check, path, schema.readForm(decoded), schema.whole);
  else check.part(path, decoded, schema.forKind(kind).for(decoded), undefined, sent);
}

function checkText(check: ResponseCheck, path: Path, schema: BodySchema, text: string, type = ''): void {
  const value = schema.readText(text, type);
  if (value === undefined) check.readable(path, { kind: 'text', malformed: { format: 'YAML (one document)', text } });
  else check.part(path, value, schema.whole.for(value), undefined, digitsAsSent(value, text));
}
