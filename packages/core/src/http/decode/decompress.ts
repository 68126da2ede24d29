import { LimitError } from '../../values/limit';
import { nodeModule } from '../node-module';
import type { Content } from './body';

/** The most bytes that are read of a body. Twice as many would be near the longest string that V8 can make. */
export const MOST_BYTES = 250_000_000;

export function tooLarge(): LimitError {
  return new LimitError('The body goes past the limit of 250 MB');
}

export function limitSize(size: number): void {
  if (size > MOST_BYTES) throw tooLarge();
}

type Inflate = (bytes: Uint8Array, options: { maxOutputLength: number; finishFlush?: number }) => Uint8Array;

/** For zlib, Brotli and zstd alike, the flush that gives all the output so far, and does not ask for the end. */
const FLUSH = 1;

const INFLATERS = new Map([
  ['gzip', 'gunzipSync'],
  ['x-gzip', 'gunzipSync'],
  ['deflate', 'inflateSync'],
  ['br', 'brotliDecompressSync'],
  ['zstd', 'zstdDecompressSync'],
]);

/**
 * Undoes a `Content-Encoding`, which clients that call an app with no socket leave in place. Only Node's zlib does
 * that without a promise. Of a body that `isCut`, it gives as much as has come.
 */
export function decompress(content: Content, encodings: string, isCut = false): Content {
  if (!('bytes' in content && content.asSent) || content.bytes.length === 0) return content;
  const names = encodings.toLowerCase().split(/\s*,\s*/);
  let result = content.bytes;
  for (const encoding of names.reverse()) {
    const name = INFLATERS.get(encoding);
    // Clients pass over "identity" and what they do not know, such as the "utf-8" that some servers send.
    if (name === undefined) continue;
    const inflate = nodeModule<Record<string, Inflate>>('zlib')?.[name];
    if (!inflate) return { unavailable: `this platform cannot undo ${encoding}. Send Accept-Encoding: identity` };
    try {
      result = inflate(result, { maxOutputLength: MOST_BYTES, ...(isCut && { finishFlush: FLUSH }) });
    } catch (error) {
      if ((error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge();
      return { unavailable: `the body is not the ${encoding} that its Content-Encoding says` };
    }
  }
  return { bytes: new Uint8Array(result.buffer, result.byteOffset, result.length) };
}
