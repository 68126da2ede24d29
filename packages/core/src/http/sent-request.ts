import { isObject } from '../values/kind';
import { unlessThrown } from '../values/unless-thrown';
import { splitUrl } from '../values/url';
import { type Capture, HIDDEN_BODY, NOTHING, sentContent } from './capture';
import type { Foreign } from './clients/client';
import type { Content } from './decode/body';
import { type HeaderValues, readHeaders } from './headers';
import { readContent } from './read-content';
import { copyOfForm } from './uploads';

// Some clients keep nothing of the request on the response, so it is read from the arguments of the call.

/** What a call asks for. It is taken before the call, which may use up a body or see its arguments changed. */
export interface SentRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: HeaderValues;
  /** Whether the client adds headers of the user's that the call does not show. */
  readonly hasOtherHeaders: boolean;
  /** node-fetch has been told not to undo a `Content-Encoding`. */
  readonly keepsCompressed?: boolean;
  /** `undefined` where it is not known whether there is a body. */
  readonly readBody: ((response: Foreign) => SentBody | Promise<SentBody>) | undefined;
}

/** A body, and the `Content-Type` that the client gives it unless the call names one. */
type SentBody = readonly [content?: Content, mediaType?: string | null];

/** What fetch adds to a request that lacks them. */
export const FETCH_HEADERS = ['accept', 'accept-encoding', 'accept-language', 'sec-fetch-mode', 'user-agent'];

/** A browser adds cookies and headers of its own to a request. */
export const IS_BROWSER = !('process' in globalThis);

export function isFetchRequest(value: unknown): value is Request {
  return isObject(value) && 'clone' in value && 'method' in value;
}

/** Reads the arguments of `fetch`. `verb` is the name of the client's method that was called, such as `get`. */
export function fetchRequest(input: unknown, init?: Foreign, verb?: string): SentRequest {
  const request: Foreign = isFetchRequest(input) ? input : undefined;
  const headers = init?.headers ?? request?.headers;
  // An iterator can be read only once, and that is for the client to do.
  const isIterator = typeof headers?.next === 'function';
  return {
    method: verb ?? init?.method ?? request?.method ?? 'GET',
    url: request?.url ?? String(input),
    // fetch sends each value as text, `undefined` too.
    headers: isIterator ? {} : readHeaders(unlessThrown(() => new Headers(headers)) ?? headers),
    keepsCompressed: (init?.compress ?? request?.compress) === false,
    hasOtherHeaders: isIterator || IS_BROWSER,
    readBody: bodyReader(init?.body ?? null, request),
  };
}

function bodyReader(body: unknown, request?: Request): SentRequest['readBody'] {
  if (body === null) {
    if (!request || request.body === null) return () => [NOTHING];
    // A copy of node-fetch's stream would stall it.
    const copy = !request.bodyUsed && 'getReader' in Object(request.body) && request.clone();
    return async () => [copy ? await readContent(copy) : sentContent(request.body ?? {})];
  }
  const isStream = isObject(body) && ('getReader' in body || 'pipe' in body || Symbol.asyncIterator in body);
  if (isStream || typeof Response === 'undefined') return () => [HIDDEN_BODY];
  // A fetch may send the FormData of another implementation as "[object FormData]", just as its own Response would.
  const form = copyOfForm(body);
  if (form)
    return (response) => readEncoded(new (response instanceof Response ? Response : response.constructor)(form));
  const encoded = new Response(body as BodyInit);
  return () => readEncoded(encoded);
}

/** A `Response` encodes a body just as fetch does. */
export async function readEncoded(encoded: Response): Promise<SentBody> {
  return [await readContent(encoded), encoded.headers.get('content-type')];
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

/** A redirect to another origin drops a request's credentials. node-fetch keeps them for another port or a subdomain. */
export function headersAt(reached: string, asked: string, headers: HeaderValues, isNodeFetch = false): HeaderValues {
  const [first, last] = [new URL(asked, reached), new URL(reached)];
  const isSameSite = first.protocol === last.protocol && `.${last.hostname}`.endsWith(`.${first.hostname}`);
  const { authorization: _, cookie: __, 'proxy-authorization': ___, ...others } = headers;
  return first.origin === last.origin || (isNodeFetch && isSameSite) ? headers : others;
}

/** Fills in what a response does not show of its request. */
export async function withRequest(shown: Capture, request: SentRequest, response: Foreign): Promise<Capture> {
  const { url: reached, content, redirected } = shown;
  // A request that was refused is not checked, and may still be sending.
  const reading =
    shown.status < 400 ? Promise.resolve(response).then(request.readBody ?? ((): SentBody => [])) : undefined;
  const [sent, mediaType] = (await reading?.catch((): SentBody => [HIDDEN_BODY])) ?? [];
  // A redirect keeps the body unless it makes the request a GET.
  const requestContent = redirected && shown.method === 'GET' ? NOTHING : sent;
  // What the client itself says it sent is more exact than the call's arguments.
  if (shown.requestHeaders) return { ...shown, url: withFragment(reached, request.url, redirected), requestContent };
  // An app that is called directly may answer with the response of a call of its own, which has that call's URL.
  const wasSent = reached !== undefined && (redirected || !unlessThrown(() => hasMoved(request.url, reached)));
  const headers = { ...(mediaType && { 'content-type': mediaType }), ...request.headers };
  return {
    ...shown,
    method: request.method,
    url: wasSent ? withFragment(reached, request.url, redirected) : request.url,
    content: request.keepsCompressed && 'bytes' in content ? { ...content, asSent: true } : content,
    requestHeaders: wasSent && redirected ? headersAt(reached, request.url, headers, 'size' in response) : headers,
    // Nothing adds headers for an app that is called directly.
    hasOtherHeaders: request.hasOtherHeaders || (wasSent && FETCH_HEADERS),
    requestContent,
  };
}
