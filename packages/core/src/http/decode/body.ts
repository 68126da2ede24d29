import { parseMultipart, toFields } from './forms';
import { type BodyKind, bodyKindOf, type MediaType } from './media-type';
import { Malformed, parseEvents, parseJson, parseSequence } from './streams';
import { decodeText, encodeText, isUtf8, withoutByteOrderMark } from './text';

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
  /** The user has agreed that such a body goes unchecked. */
  readonly excused?: boolean;
}

/** A body, decoded by its media type. `value` counts only if it is neither `malformed` nor `unavailable`. */
export interface Body extends Partial<Unavailable> {
  readonly kind: BodyKind | 'none';
  readonly value?: unknown;
  readonly malformed?: Malformed;
}

export const NO_BODY: Body = { kind: 'none' };

export function decodeBody(content: Content, mediaType: MediaType | undefined): Body {
  const kind = bodyKindOf(mediaType?.essence ?? '');
  if ('unavailable' in content) return { kind, ...content };
  if ('value' in content) {
    const { value } = content;
    if (value === undefined) return NO_BODY;
    return { kind: mediaType ? kind : typeof value === 'string' ? 'text' : 'json', value };
  }
  if (('text' in content ? content.text : content.bytes).length === 0) return NO_BODY;
  if ('text' in content && content.adviceIfGarbled && isGarbled(content.text, kind, mediaType)) {
    const unavailable = `the client decoded the body as UTF-8, which it is not. ${content.adviceIfGarbled}`;
    return { kind, unavailable };
  }
  try {
    return { kind, value: decode(content, kind, mediaType) };
  } catch (error) {
    if (error instanceof Malformed) return { kind, malformed: error };
    throw error;
  }
}

function decode(content: { bytes: Uint8Array } | { text: string }, kind: BodyKind, type?: MediaType): unknown {
  const bytes = (): Uint8Array => ('bytes' in content ? content.bytes : encodeText(content.text));
  if (kind === 'bytes' || !type) return bytes();
  if (type.essence === 'multipart/form-data') return parseMultipart(bytes(), type.parameters.get('boundary'));
  const text =
    'text' in content ? withoutByteOrderMark(content.text) : decodeText(content.bytes, type.parameters.get('charset'));
  switch (kind) {
    case 'json':
      return parseJson(text);
    case 'sequence':
      return parseSequence(text, type.essence.endsWith('json-seq') ? '\x1e' : '\n');
    case 'events':
      return parseEvents(text);
    case 'form':
      // Without the "&", a question mark at the start would be dropped.
      return toFields(new URLSearchParams(`&${text}`));
    case 'text':
      return text;
  }
}

function isGarbled(text: string, kind: BodyKind, type: MediaType | undefined): boolean {
  if (kind === 'bytes' || type?.essence === 'multipart/form-data') return text.includes('\ufffd');
  return !isUtf8(type?.parameters.get('charset')) && /[^\t-~]/.test(text);
}
