import { isObject } from '../values/kind';
import { unlessThrown } from '../values/unless-thrown';
import { splitUrl } from '../values/url';
import { type Capture, HIDDEN_BODY, NOTHING, sentContent } from './capture';
import type { Foreign } from './clients/client';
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
  /** node-fetch has been told not to undo a `Content-Encoding`. */
  readonly keepsCompressed?: boolean;
}

interface SentBody {
  /** The `Content-Type` that the client gives the body, unless the call names one. */
  readonly mediaType?: string | null | undefined;
  /** `undefined` where it is not known whether there is a body. */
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
    // fetch sends each value as text, `undefined` too.
    headers: isIterator ? {} : readHeaders(unlessThrown(() => new Headers(headers)) ?? headers),
    keepsCompressed: ((init as Foreign)?.compress ?? (request as Foreign)?.compress) === false,
    hasOtherHeaders: isIterator || isBrowser(),
    ...fetchBody(init?.body, request),
  };
}

const NOT_SHOWN: SentBody = { content: () => HIDDEN_BODY };

function fetchBody(body: unknown, request?: Request): SentBody {
  if (body === undefined || body === null) {
    if (!request || request.body === null) return { content: () => NOTHING };
    // A copy of node-fetch's stream would stall it.
    if (request.bodyUsed || !request.body?.getReader) return { content: () => sentContent(request.body ?? {}) };
    const copy = request.clone();
    return { content: () => readContent(copy) };
  }
  const isStream = isObject(body) && ('getReader' in body || 'pipe' in body || Symbol.asyncIterator in body);
  if (isStream || typeof Response === 'undefined') return NOT_SHOWN;
  // A Response encodes a body just as fetch does.
  const encoded = new Response(body as BodyInit);
  const mediaType = encoded.headers.get('content-type');
  // But it takes the FormData of another implementation, such as undici's own, for text.
  if (isObject(body) && 'getAll' in body && mediaType?.startsWith('text/')) return NOT_SHOWN;
  return { mediaType, content: () => readContent(encoded) };
}

/** A fragment is not sent, but some documents tell operations apart by it. So it is taken from the URL that was `asked`. */
export function withFragment(url: string | undefined, asked: unknown, redirected?: boolean): string | undefined {
  const { fragment } = splitUrl(redirected ? '' : String(asked));
  return url && url.split('#', 1)[0] + (fragment && `#${fragment}`);
}

/** Whether a client has `reached` another URL than it was `asked` for. A base URL or more of a query makes no other. */
export function hasMoved(asked: string, reached: string): boolean {
  const [first, last] = [new URL(asked, new URL('/', reached)), new URL(reached)];
  const mayHaveBase = !splitUrl(asked).origin;
  const isSamePath = mayHaveBase ? last.pathname.endsWith(first.pathname) : last.pathname === first.pathname;
  return !isSamePath || !last.search.startsWith(first.search);
}

/** A redirect keeps a request's headers, but for the credentials of one that leads to another origin. */
export function headersAt(reached: string, asked: string, headers: HeaderValues): HeaderValues {
  if (new URL(asked, reached).origin === new URL(reached).origin) return headers;
  const { authorization: _, cookie: __, 'proxy-authorization': ___, ...others } = headers;
  return others;
}

/** Fills in what a response does not show of its request. */
export async function withRequest(shown: Capture, request: SentRequest): Promise<Capture> {
  const { url: reached, content, redirected } = shown;
  // A request that was refused is not checked, and may still be sending.
  const sent = shown.status < 400 ? await Promise.resolve(request.content()).catch(() => HIDDEN_BODY) : undefined;
  // A redirect keeps the body unless it makes the request a GET.
  const requestContent = redirected && shown.method === 'GET' ? NOTHING : sent;
  // What the client itself says it sent is more exact than the call's arguments.
  if (shown.requestHeaders !== undefined) {
    return { ...shown, url: withFragment(reached, request.url, redirected), requestContent };
  }
  // An app that is called directly may answer with the response of a call of its own, which has that call's URL.
  const wasSent = reached !== undefined && (redirected || !unlessThrown(() => hasMoved(request.url, reached)));
  const headers = { ...(request.mediaType && { 'content-type': request.mediaType }), ...request.headers };
  return {
    ...shown,
    method: request.method,
    url: wasSent ? withFragment(reached, request.url, redirected) : request.url,
    content: request.keepsCompressed && 'bytes' in content ? { ...content, asSent: true } : content,
    requestHeaders: wasSent && redirected ? headersAt(reached, request.url, headers) : headers,
    // Nothing adds headers for an app that is called directly.
    hasOtherHeaders: request.hasOtherHeaders || (wasSent && FETCH_HEADERS),
    requestContent,
  };
}
