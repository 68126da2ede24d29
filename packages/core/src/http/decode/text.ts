import { SchemaError } from '../../schema/schema-error';
import { nodeModule } from '../node-module';

type Codecs = Pick<typeof globalThis, 'TextDecoder' | 'TextEncoder'>;

/** Jest's jsdom environment hides these two globals, but the Node that it runs in still has them. */
function codecs(): Codecs {
  const found = typeof TextDecoder === 'undefined' ? nodeModule<Codecs>('util') : globalThis;
  if (found) return found;
  throw new SchemaError('A body cannot be decoded without TextDecoder. Under jsdom, use Node 20.16 or later.');
}

export function isUtf8(charset: string | undefined): boolean {
  return !charset || /^utf-?8$/i.test(charset);
}

/** Bytes that are not valid become U+FFFD, or with `fatal` throw. A charset that is not known throws a `RangeError`. */
export function decodeText(bytes: Uint8Array, charset?: string, fatal = false): string {
  const decoder = new (codecs().TextDecoder)(charset || 'utf-8', { fatal });
  // Unless it is streaming, the decoder of some versions of Node reads windows-1252 as Latin-1, which has no "€".
  return isUtf8(charset) ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** A character for each byte, whose code is that byte. No `TextDecoder` gives that: its "latin1" is windows-1252. */
export function bytesAsText(bytes: Uint8Array): string {
  return new (codecs().TextDecoder)('utf-16le').decode(new Uint16Array(bytes));
}

export function encodeText(text: string): Uint8Array {
  return new (codecs().TextEncoder)().encode(text);
}

/** A plain `Uint8Array` of this realm over the same memory, or `undefined` for anything but binary data. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  const isBuffer = Object.prototype.toString.call(value) === '[object ArrayBuffer]';
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}
