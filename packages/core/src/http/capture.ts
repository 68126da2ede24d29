import { isObject } from '../values/kind';
import { WATCHED } from '../values/response';
import type { Foreign } from './clients/client';
import type { Content } from './decode/body';
import { toFields } from './decode/forms';
import { bodyKindOf } from './decode/media-type';
import { asBytes } from './decode/text';
import { Exchange } from './exchange';

/** What a client shows of a response and of its request, before anything is decoded. */
export interface Capture {
  readonly method?: string | undefined;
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
  /** The client may have deleted `Content-Encoding`, and left no trace of it. */
  readonly hidesEncoding?: boolean;
  readonly content: Content;
  /** For a client that gives the body only by a promise. It leaves the body readable. */
  readonly readBody?: (response: Foreign) => Promise<Content>;
  /** For a client that shows its request only by a promise. */
  readonly readRequest?: () => Promise<Partial<Capture> | undefined>;
  /** What stopped `watch` from reading the body to its end. */
  readonly readFailure?: { readonly error: unknown } | undefined;
  /** More headers were sent than `requestHeaders` has: any at all, or those of these names. */
  readonly hasOtherHeaders?: boolean | readonly string[] | undefined;
  /** Each is `undefined` where the client does not show it. */
  readonly requestHeaders?: unknown;
  readonly requestContent?: Content | undefined;
}

/** Has every later check of a response use this capture, whatever the client or the test does to the response. */
export function keepCapture<Kept extends object>(response: Kept, captured: Capture): Kept {
  return Object.defineProperty(response, WATCHED, { value: () => captured, configurable: true });
}

export function keptCapture(response: object): Capture | undefined {
  return (response as { [WATCHED]?: () => Capture })[WATCHED]?.();
}

/** A capture as a value to check. A schema of responses reads the capture, and any other schema gets plain data. */
export function asResponse(captured: Capture): object {
  const { method, url, status, headers } = captured;
  const response = {
    method,
    url,
    status,
    headers,
    get body() {
      return new Exchange(captured).body.value;
    },
  };
  return keepCapture(response, captured);
}

/** On a form that `watch` has tapped, a function that gives what it sent, once that is all of it. */
export const SENT: unique symbol = Symbol.for('ratify.sent');

export const NOTHING: Content = { text: '' };

export const UNREAD: Content = {
  unavailable:
    'the body has not been read. Wrap the client with watch(), or pass the response to readResponse(). ' +
    'Both are in ratify-schema/http',
};

export const TOO_LARGE: Content = {
  unavailable: 'watch() does not read a body of more than 250 MB',
  mayGoUnchecked: true,
};

export const STREAMED: Content = { unavailable: 'the client gives the body as a stream. Have it read the whole body' };

/** The body of a request that a client does not show. */
export const HIDDEN_BODY: Content = {
  unavailable:
    "the client does not show the request's body. Send text, bytes or a form through watch(client), " +
    'or use watchServers(), or give openApi() { requests: false }',
};

/** What was given to a client to send. A stream or a Blob cannot be read here. */
export function sentContent(body: unknown): Content {
  if (body === undefined || body === null) return NOTHING;
  if (typeof body === 'string') return { text: body };
  const bytes = asBytes(body);
  if (bytes) return { bytes, asSent: true };
  if (!isObject(body)) return HIDDEN_BODY;
  if (!('getAll' in body)) return (body as { [SENT]?: () => Content | undefined })[SENT]?.() ?? HIDDEN_BODY;
  // Of `URLSearchParams` and `FormData`, only the first can be sorted. A Blob may be a JSON part, and is read by a promise.
  if ('sort' in body) return { text: String(body) };
  const entries = [...(body as FormData)];
  const hasJson = entries.some(([, part]) => typeof part !== 'string' && bodyKindOf(part.type) === 'json');
  return hasJson ? HIDDEN_BODY : { value: toFields(entries) };
}
