import { SchemaError } from '../../schema/schema-error';
import { unlessThrown } from '../../values/unless-thrown';
import { nodeModule } from '../node-module';

type Codecs = Pick<typeof globalThis, 'TextDecoder' | 'TextEncoder'>;

/** Jest's jsdom environment hides these two globals, but the Node that it runs in still has them. */
function codecs(): Codecs {
  const found = typeof TextDecoder === 'undefined' ? nodeModule<Codecs>('util') : globalThis;
  if (found) return found;
  throw new SchemaError('A body cannot be decoded without TextDecoder. Under jsdom, use Node 20.16 or later.');
}

export function isUtf8(charset: string | undefined): boolean {
  return charset === undefined || /^utf-?8$/i.test(charset);
}

/**
 * As in a browser, a byte-order mark beats the charset, and a charset that is not known is passed over. Bytes that are
 * not valid become U+FFFD, or with `fatal` throw a `TypeError`.
 */
export function decodeText(bytes: Uint8Array, charset?: string, fatal = false): string {
  const { TextDecoder } = codecs();
  const label = markedEncoding(bytes) ?? charset;
  const decoder = isUtf8(label) ? undefined : unlessThrown(() => new TextDecoder(label, { fatal }));
  if (!decoder) return new TextDecoder('utf-8', { fatal }).decode(bytes);
  // Unless it is streaming, the decoder of some versions of Node reads windows-1252 as Latin-1, which has no "€".
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** A character for each byte, whose code is that byte. No `TextDecoder` gives that: its "latin1" is windows-1252. */
export function bytesAsText(bytes: Uint8Array): string {
  return new (codecs().TextDecoder)('utf-16le').decode(new Uint16Array(bytes));
}

export function encodeText(text: string): Uint8Array {
  return new (codecs().TextEncoder)().encode(text);
}

export function withoutByteOrderMark(text: string): string {
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}

/** A plain `Uint8Array` of this realm over the same memory, or `undefined` for anything but binary data. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  const isBuffer = Object.prototype.toString.call(value) === '[object ArrayBuffer]';
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}
