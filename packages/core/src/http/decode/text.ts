/** jsdom has no `TextDecoder` and no `TextEncoder`, but the Node that it runs in has a `Buffer`. */
interface NodeBuffer {
  from(source: Uint8Array | string): Uint8Array & { toString(encoding: string): string };
}

const nodeBuffer = (): NodeBuffer => Reflect.get(globalThis as object, 'Buffer');

export function isUtf8(charset: string | undefined): boolean {
  return charset === undefined || /^utf-?8$/i.test(charset);
}

/** A byte-order mark beats the charset, as in a browser. So does UTF-8, where the platform does not know the charset. */
export function decodeText(bytes: Uint8Array, charset = 'utf-8'): string {
  const encoding = markedEncoding(bytes) ?? charset;
  if (typeof TextDecoder === 'undefined') {
    const known = /^utf-?16(?:le)?$/i.test(encoding)
      ? 'utf16le'
      : /^(?:iso-8859-1|latin1)$/i.test(encoding) && 'latin1';
    return withoutByteOrderMark(
      nodeBuffer()
        .from(bytes)
        .toString(known || 'utf8'),
    );
  }
  try {
    return new TextDecoder(encoding).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

export function encodeText(text: string): Uint8Array {
  return typeof TextEncoder === 'undefined' ? nodeBuffer().from(text) : new TextEncoder().encode(text);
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
