import { isObject } from '../values/kind';
import { splitUrl } from '../values/url';
import { type Capture, NOTHING } from './capture';
import type { Content } from './decode/body';
import { type HeaderValues, readHeaders } from './headers';
import { readContent } from './read-content';

// Some clients keep nothing of the request on the response, so it is read from the arguments of the call.

/** What a call asks for. It is taken before the call, which may use up a body or see its arguments changed. */
export interface SentRequest extends SentBody {
  readonly method: string;
  readonly url: string;
  readonly headers: HeaderValues;
  /** Whether the client adds headers of the user's that the call does not show. */
  readonly hasOtherHeaders: boolean;
  /** For a client that does not say whether it followed a redirect. */
  wasRedirectedTo?(url: string): boolean;
}

export interface SentBody {
  /** The `Content-Type` that the client gives the body, unless the call names one. */
  readonly mediaType?: string | null | undefined;
  /** `undefined` for a body that cannot be read. */
  content(): Content | undefined | Promise<Content | undefined>;
}

/** What fetch adds to a request that lacks them. */
export const FETCH_HEADERS = ['accept', 'accept-encoding', 'accept-language', 'sec-fetch-mode', 'user-agent'];

/** A browser adds cookies and headers of its own to a request. */
export function isBrowser(): boolean {
  return !('process' in globalThis);
}

export function isFetchRequest(value: unknown): value is Request {
  return isObject(value) && 'clone' in value && 'method' in value;
}

/** Reads the arguments of `fetch`. `verb` is the name of the client's method that was called, such as `get`. */
export function fetchRequest(input: unknown, init?: RequestInit | null, verb?: string): SentRequest {
  const request = isFetchRequest(input) ? input : undefined;
  const headers = init?.headers ?? request?.headers;
  // An iterator can be read only once, and that is for the client to do.
  const isIterator = typeof (headers as Partial<Iterator<unknown>> | undefined)?.next === 'function';
  return {
    method: verb ?? init?.method ?? request?.method ?? 'GET',
    url: request?.url ?? String(input),
    headers: isIterator ? {} : readHeaders(headers),
    hasOtherHeaders: isIterator || isBrowser(),
    ...fetchBody(init?.body, request),
  };
}

const NOT_SHOWN: SentBody = { content: () => undefined };

export function fetchBody(body: unknown, request?: Request): SentBody {
  if (body === undefined || body === null) {
    if (!request || request.body === null) return { content: () => NOTHING };
    if (request.bodyUsed || !request.body?.getReader) return NOT_SHOWN;
    const copy = request.clone();
    return { content: () => readContent(copy) };
  }
  const isStream = isObject(body) && ('getReader' in body || 'pipe' in body || Symbol.asyncIterator in body);
  if (isStream || typeof Response === 'undefined') return NOT_SHOWN;
  // A Response encodes a body just as fetch does.
  const encoded = new Response(body as BodyInit);
  return { mediaType: encoded.headers.get('content-type'), content: () => readContent(encoded) };
}

/** A fragment is not sent, but some documents tell operations apart by it. So it is taken from the URL that was `asked`. */
export function withFragment(url: string | undefined, asked: unknown, redirected?: boolean): string | undefined {
  const { fragment } = splitUrl(redirected ? '' : String(asked));
  return url && url.split('#', 1)[0] + (fragment && `#${fragment}`);
}

/** Fills in what a response does not show of its request. */
export async function withRequest(shown: Capture, request: SentRequest): Promise<Capture> {
  const redirected = shown.redirected ?? (shown.url !== undefined && request.wasRedirectedTo?.(shown.url));
  // A request that was refused is not checked, and may still be sending. After a redirect, the last one is not known.
  const isKnown = shown.status < 400 && !redirected;
  const requestContent = isKnown ? await Promise.resolve(request.content()).catch(() => undefined) : undefined;
  const url = withFragment(shown.url, request.url, redirected) ?? request.url;
  // What the client itself says it sent is more exact than the call's arguments.
  if (shown.requestHeaders !== undefined) return { ...shown, url, requestContent };
  return {
    ...shown,
    method: request.method,
    redirected,
    url,
    requestHeaders: { 'content-type': request.mediaType, ...request.headers },
    // A response with no URL came from an app that was called directly.
    hasOtherHeaders: request.hasOtherHeaders || redirected || (shown.url !== undefined && FETCH_HEADERS),
    requestContent,
  };
}
