// Clients turn an upload into a stream and keep nothing of it, so `watch` has to see it before it is sent.

import { isObject } from '../values/kind';
import { ByteLog } from './byte-log';
import { SENT } from './capture';
import { type Content, decodeBody } from './decode/body';
import { parseMediaType } from './decode/media-type';
import { readContent } from './read-content';
import { isFetchRequest } from './sent-request';

/** A form of the form-data package, which superagent uses and which axios, got and `inject` take. */
interface StreamedForm {
  on(event: string, listener: (chunk: unknown) => void): unknown;
}

function isStreamedForm(value: unknown): value is StreamedForm {
  return isObject(value) && 'getBoundary' in value && 'pauseStreams' in value;
}

/** Has such a form keep a copy of what it sends. It is an old-style stream, so listening does not start it. */
export function tapForm(form: unknown): void {
  if (!isStreamedForm(form) || SENT in form) return;
  const log = new ByteLog();
  let bytes: Uint8Array | undefined;
  form.on('data', (chunk) => log.add(chunk));
  form.on('end', () => {
    bytes = log.bytes();
  });
  Object.defineProperty(form, SENT, { value: () => bytes && { bytes } });
}

/** Reads a standard `FormData` as it was when the call was made. */
export type Upload = () => Promise<Content | undefined>;

/** Looks for a form among the arguments of a call: by itself, or where the options of axios, got and `inject` have it. */
export function uploadIn(args: readonly unknown[]): Upload | undefined {
  const held = args
    .filter((each) => isObject(each) && !isFetchRequest(each))
    .flatMap((each) => {
      const { data, body, payload } = each as Record<string, unknown>;
      return [each, data, body, payload];
    });
  held.forEach(tapForm);
  const form = held.find((each) => Object.prototype.toString.call(each) === '[object FormData]');
  if (form === undefined || typeof Response === 'undefined') return undefined;
  const encoded = new Response(form as FormData);
  const type = parseMediaType(encoded.headers.get('content-type') ?? '');
  // jsdom's FormData is not one to Node's Response, which takes it for text.
  if (type.essence !== 'multipart/form-data') return undefined;
  return async () => {
    // It is decoded here, since the client's own boundary is another.
    const { value, malformed } = decodeBody(await readContent(encoded), type);
    if (malformed) return { malformed, text: malformed.text };
    return value === undefined ? undefined : { value };
  };
}
