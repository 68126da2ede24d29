import { isObject } from '../../values/kind';
import { parseMultipart, toFields } from './forms';
import { readLongIntegers } from './long-integers';
import { type BodyKind, bodyKindOf, charsetOf, type MediaType } from './media-type';
import { eventsAsJson, Malformed, parseEvents, parseJson, parseSequence, parseText } from './streams';
import { encodeText, isUtf8 } from './text';

/** A body as a client holds it. */
export type Content =
  /** `asSent` means that nothing has undone a `Content-Encoding`. */
  | { readonly bytes: Uint8Array; readonly asSent?: boolean }
  /** The client has decoded the bytes as UTF-8, whatever they were. */
  | { readonly text: string; readonly adviceIfGarbled?: string }
  | { readonly value: unknown; readonly text?: string }
  | Unavailable;

interface Unavailable {
  /** Why a check cannot have the body, and what to do about it. */
  readonly unavailable: string;
  /** The body is endless, huge or cut off. A watched call or server then checks the rest, where an assertion refuses. */
  readonly mayGoUnchecked?: boolean;
}

/** A body, decoded by its media type. `value` counts only if it is neither `malformed` nor `unavailable`. */
export interface Body extends Partial<Unavailable> {
  readonly kind: BodyKind | 'none';
  readonly value?: unknown;
  readonly malformed?: Malformed;
  /** The JSON that `value` was parsed from, where that is at hand. */
  readonly json?: string;
  /** The digits of its long integers, if it has any. */
  readonly sent?: unknown;
}

type Decoded = Pick<Body, 'value' | 'json' | 'sent'>;

const parsedFrom = new WeakMap<object, string>();

/** For a value that goes to the user without its JSON, and may be handed back to be checked. */
export function rememberJson({ value, json }: Body): void {
  if (json !== undefined && isObject(value)) parsedFrom.set(value, json);
}

export const NO_BODY: Body = { kind: 'none' };

/** `length` is the number of bytes that the body had, where that is known. */
export function decodeBody(content: Content, mediaType: MediaType | undefined, length?: number): Body {
  const kind = bodyKindOf(mediaType?.essence ?? '');
  if ('unavailable' in content) return { kind, ...content };
  if ('value' in content) {
    const { value } = content;
    if (value === undefined) return NO_BODY;
    const held = mediaType ? kind : typeof value === 'string' ? 'text' : 'json';
    const json = parsedFrom.get(value as object) ?? (held === 'json' ? content.text : undefined);
    return { kind: held, ...(json === undefined ? { value } : fromJson({ value, json })) };
  }
  if (('text' in content ? content.text : content.bytes).length === 0) return NO_BODY;
  if ('text' in content && content.adviceIfGarbled && isGarbled(content.text, kind, mediaType, length)) {
    const unavailable = `the client decoded the body as UTF-8, which it is not. ${content.adviceIfGarbled}`;
    return { kind, unavailable };
  }
  try {
    return { kind, ...decode(content, kind, mediaType) };
  } catch (error) {
    if (error instanceof Malformed) return { kind, malformed: error };
    throw error;
  }
}

function decode(content: { bytes: Uint8Array } | { text: string }, kind: BodyKind, type?: MediaType): Decoded {
  const bytes = (): Uint8Array => ('bytes' in content ? content.bytes : encodeText(content.text));
  if (kind === 'bytes' || !type) return { value: bytes() };
  if (type.essence === 'multipart/form-data')
    return { value: parseMultipart(bytes(), type.parameters.get('boundary')) };
  const isJson = kind === 'json' || kind === 'sequence';
  const text =
    'text' in content ? content.text.replace(/^\ufeff/, '') : parseText(content.bytes, charsetOf(type), isJson);
  switch (kind) {
    case 'json':
      return fromJson({ value: parseJson(text), json: text });
    case 'sequence':
      return fromJson(parseSequence(text, type.essence.endsWith('json-seq') ? '\x1e' : '\n'));
    case 'events': {
      const value = parseEvents(text);
      return fromJson({ value, json: eventsAsJson(value) });
    }
    case 'form':
      // Without the "&", a question mark at the start would be dropped.
      return { value: toFields(new URLSearchParams(`&${text}`)) };
    case 'text':
      return { value: text };
  }
}

function fromJson({ value, json }: { value: unknown; json: string }): Decoded {
  return { value, json, sent: readLongIntegers(json) };
}

function isGarbled(text: string, kind: BodyKind, type: MediaType | undefined, length?: number): boolean {
  if (kind === 'bytes' || type?.essence === 'multipart/form-data') return text.includes('\ufffd');
  if (!isUtf8(charsetOf(type))) return /[^\t-~]/.test(text);
  // In JSON, U+FFFD may have been sent, or may stand for a byte that makes the body malformed.
  return (kind === 'json' || kind === 'sequence') && text.includes('\ufffd') && encodeText(text).length !== length;
}
