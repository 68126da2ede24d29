import { ByteLog } from './byte-log';
import type { Content } from './decode/body';
import { limitSize, MOST_BYTES, tooLarge } from './decode/decompress';

const BODY_READERS = ['arrayBuffer', 'blob', 'buffer', 'bytes', 'formData', 'json', 'text'];

/** Reads the body of a standard `Response` or `Request`, and leaves it readable. */
export async function readContent(message: Response | Request): Promise<Content> {
  limitSize(Number(message.headers.get?.('content-length')));
  const bytes = await (isReadInPlace(message) ? readAndRefill(message as Response) : readCopy(message));
  limitSize(bytes.length);
  // Only what came over the network has both a URL and a status, and the client has decompressed that.
  return { bytes, asSent: !(message.url && 'status' in message) };
}

/**
 * A clone from node-fetch stalls until the original is read too, and one from happy-dom empties the original. So the
 * original is read, and given a new body. Those two are known by their `buffer` method.
 */
export function isReadInPlace(message: object): boolean {
  return 'buffer' in message && 'status' in message;
}

/** Some versions of Node cancel the original's body when its clone is collected, so each body keeps its clone alive. */
const clones = new WeakMap<object, object>();

async function readCopy(message: Response | Request): Promise<Uint8Array> {
  const copy = message.clone();
  // Polyfills have no streams.
  if (!copy.body?.getReader) return new Uint8Array(await copy.arrayBuffer());
  clones.set(message.body ?? message, copy);
  return readStream(copy.body);
}

async function readStream(stream: ReadableStream<Uint8Array>): Promise<Uint8Array> {
  const reader = stream.getReader();
  const log = new ByteLog();
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    log.add(next.value);
    // Cancelling a clone settles only once the original is done with too, so it is not waited for.
    if (log.size > MOST_BYTES) reader.cancel().catch(() => {});
    limitSize(log.size);
  }
  return log.bytes() as Uint8Array;
}

async function readAndRefill(response: Response & { size?: number }): Promise<Uint8Array> {
  // node-fetch stops reading at `size`, if that is not 0. It cannot then hand the body on.
  const { size } = response;
  const setsLimit = size === 0 || Number(size) > MOST_BYTES;
  if (setsLimit) response.size = MOST_BYTES;
  const buffer = await response.arrayBuffer().catch((error) => {
    throw setsLimit && error?.type === 'max-size' ? tooLarge() : error;
  });
  if (setsLimit) response.size = size;
  replaceBody(response, buffer);
  return new Uint8Array(buffer);
}

/** Gives a response whose body has been taken another one to be read in its place. */
export function replaceBody(response: Response, body: BodyInit): void {
  const fresh = new (response.constructor as typeof Response)(body, response);
  for (const name of ['body', 'bodyUsed', 'clone', ...BODY_READERS].filter((each) => each in fresh)) {
    const get = (): unknown => {
      const member = Reflect.get(fresh, name);
      return typeof member === 'function' ? member.bind(fresh) : member;
    };
    Object.defineProperty(response, name, { get, configurable: true });
  }
}

/** A read that fails, as on an abort, may use up the body. The caller's own read is to meet that error, and no other. */
export function failReading(response: object, error: unknown): void {
  for (const name of BODY_READERS.filter((each) => each in response)) {
    Object.defineProperty(response, name, { value: () => Promise.reject(error), configurable: true });
  }
}
