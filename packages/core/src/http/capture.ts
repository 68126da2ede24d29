import { isObject } from '../values/kind';
import { WATCHED } from '../values/response';
import type { Content } from './decode/body';
import { toFields } from './decode/forms';
import { bodyKindOf } from './decode/media-type';
import { asBytes } from './decode/text';

/** What a client shows of a response and of its request, before anything is decoded. */
export interface Capture {
  readonly method: string | undefined;
  /** The client followed a redirect. */
  readonly redirected?: boolean | undefined;
  /** `method` is that of the first request, which a redirect may have changed to GET. */
  readonly showsFirstMethod?: boolean | undefined;
  readonly url: string | undefined;
  /** Where `url` is only a path. */
  readonly origin?: string | undefined;
  /** The route that the server's framework took, such as `/users/{id}`. */
  readonly route?: string | undefined;
  readonly status: number;
  readonly headers: unknown;
  readonly content: Content;
  /** What stopped `watch` from reading the body to its end. */
  readonly readFailure?: { readonly error: unknown } | undefined;
  /** More headers were sent than `requestHeaders` has: any at all, or those of these names. */
  readonly hasOtherHeaders?: boolean | readonly string[] | undefined;
  /** Each is `undefined` where the client does not show it. */
  readonly requestHeaders?: unknown;
  readonly requestContent?: Content | undefined;
}

/** Has every later check of a response use this capture, whatever the client or the test does to the response. */
export function keepCapture(response: object, captured: Capture): void {
  Object.defineProperty(response, WATCHED, { value: () => captured, configurable: true });
}

export function keptCapture(response: object): Capture | undefined {
  return (response as { [WATCHED]?: () => Capture })[WATCHED]?.();
}

/** On a form that `watch` has tapped, a function that gives what it sent, once that is all of it. */
export const SENT: unique symbol = Symbol.for('ratify.sent');

export const NOTHING: Content = { text: '' };

export const UNREAD: Content = {
  unavailable:
    'the body has not been read. Wrap the client with watch(), or pass the response to readResponse(). ' +
    'Both are in ratify-schema/http',
};

export const TOO_LARGE: Content = { unavailable: 'watch() does not read a body of more than 250 MB', excused: true };

export const STREAMED: Content = { unavailable: 'the client gives the body as a stream. Have it read the whole body' };

/** What was given to a client to send, or `undefined` for a stream and the like, which cannot be read here. */
export function sentContent(body: unknown): Content | undefined {
  if (body === undefined || body === null) return NOTHING;
  if (typeof body === 'string') return { text: body };
  const bytes = asBytes(body);
  if (bytes) return { bytes, asSent: true };
  if (!isObject(body)) return undefined;
  if (!('getAll' in body)) return (body as { [SENT]?: () => Content | undefined })[SENT]?.();
  // Of `URLSearchParams` and `FormData`, only the first can be sorted. A Blob may be a JSON part, and is read by a promise.
  if ('sort' in body) return { text: String(body) };
  const entries = [...(body as FormData)];
  const hasJson = entries.some(([, part]) => typeof part !== 'string' && bodyKindOf(part.type) === 'json');
  return hasJson ? undefined : { value: toFields(entries) };
}
