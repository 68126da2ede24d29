import { isObject, isPlain } from '../values/kind';
import { type Capture, FETCH_HEADERS, NOTHING, sentContent } from './clients';
import type { Content } from './decode/body';
import { toFields } from './decode/forms';
import { asBytes } from './decode/text';
import { type HeaderValues, readHeaders } from './headers';
import { readContent } from './read-content';

// fetch and Playwright keep nothing of the request on the response, so it is read from the arguments of the call.

/** What a call asks for. It is taken before the call, which may use up a body or see its arguments changed. */
export interface Call {
  readonly method: string;
  readonly url: string;
  readonly headers: HeaderValues;
  /** Whether the client adds headers of the user's that the call does not show. */
  readonly hasOtherHeaders: boolean;
  /** The `Content-Type` that the client gives the body, unless the call names one. */
  readonly mediaType?: string | null | undefined;
  content(): Content | undefined | Promise<Content | undefined>;
}

type Sending = Pick<Call, 'mediaType' | 'content'>;

const NOT_SHOWN: Sending = { content: () => undefined };

/** `verb` is the name of the client's method that was called, if that is an HTTP method. */
export function fetchCall(input: unknown, init: RequestInit | null | undefined, verb: string | undefined): Call {
  const request = isObject(input) && 'clone' in input ? (input as Request) : undefined;
  return {
    method: verb ?? init?.method ?? request?.method ?? 'GET',
    url: request?.url ?? String(input),
    headers: readHeaders(init?.headers ?? request?.headers),
    // A browser adds its cookies.
    hasOtherHeaders: !('process' in globalThis),
    ...fetchSending(init?.body, request),
  };
}

function fetchSending(body: unknown, request: Request | undefined): Sending {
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

interface OtherOptions extends RequestInit {
  /** Playwright's. */
  data?: unknown;
  form?: object;
  multipart?: object;
  /** ky's. */
  json?: unknown;
}

/** For Playwright and ky. Their instances have headers of their own, and Playwright's has cookies. */
export function configuredCall(input: unknown, options: OtherOptions | undefined, verb: string | undefined): Call {
  // Playwright's `fetch` also takes a request of a page, whose parts are methods.
  const page = input as { url(): string; method(): string };
  if (typeof page?.url === 'function') {
    return {
      method: options?.method ?? page.method(),
      url: page.url(),
      headers: {},
      hasOtherHeaders: true,
      ...NOT_SHOWN,
    };
  }
  return { ...fetchCall(input, options, verb), hasOtherHeaders: true, ...(options && configuredSending(options)) };
}

function configuredSending({ json, data = json, form, multipart, headers }: OtherOptions): Sending | undefined {
  const shown = (mediaType: string | undefined, content: Content | undefined): Sending => ({
    mediaType,
    content: () => content,
  });
  if (form) {
    const pairs = isPlain(form) ? Object.entries(form).filter(([, value]) => value !== undefined) : form;
    return shown('application/x-www-form-urlencoded', { text: String(new URLSearchParams(pairs as string[][])) });
  }
  if (multipart && !isPlain(multipart)) return fetchSending(multipart, undefined);
  if (multipart) {
    // A file is `{ name, mimeType, buffer }`, or a stream that cannot be read here.
    const part = (value: unknown): unknown => (isObject(value) ? asBytes(Reflect.get(value, 'buffer')) : String(value));
    const parts = Object.entries(multipart).map(([name, value]) => [name, part(value)] as const);
    return parts.every(([, value]) => value !== undefined)
      ? shown('multipart/form-data', { value: toFields(parts) })
      : NOT_SHOWN;
  }
  if (data === undefined) return undefined;
  if (json !== undefined || (typeof data !== 'string' && !asBytes(data))) {
    return shown('application/json', { text: JSON.stringify(data) });
  }
  return 'content-type' in readHeaders(headers) ? shown(undefined, sentContent(data)) : NOT_SHOWN;
}

/** The options of a call of ky, with a last hook that shows the request as its instance and other hooks have made it. */
export function withKyHook(options: KyOptions | undefined, see: (call: Call) => void): KyOptions {
  const hook = (request: unknown): void => {
    if (isObject(request) && 'clone' in request)
      see({ ...fetchCall(request, undefined, undefined), hasOtherHeaders: true });
  };
  return { ...options, hooks: { ...options?.hooks, beforeRequest: [...(options?.hooks?.beforeRequest ?? []), hook] } };
}

interface KyOptions {
  readonly hooks?: { readonly beforeRequest?: readonly unknown[] };
}

/** What the response shows, with what the call adds to it. */
export async function withCall(shown: Capture, call: Call): Promise<Capture> {
  const redirected = shown.redirected ?? hasMoved(call.url, shown.url);
  // A request that was refused is not checked, and may still be sending. After a redirect, the last one is not known.
  const isKnown = shown.status < 400 && !redirected;
  const requestContent = isKnown ? await Promise.resolve(call.content()).catch(() => undefined) : undefined;
  return {
    ...shown,
    method: call.method,
    redirected,
    url: shown.url ?? call.url,
    requestHeaders: { 'content-type': call.mediaType, ...call.headers },
    // A response with no URL came from an app that was called directly.
    hasOtherHeaders: call.hasOtherHeaders || redirected || (shown.url !== undefined && FETCH_HEADERS),
    requestContent,
  };
}

/** Playwright does not say that it followed a redirect. `asked` may be relative to a base URL that it does not show. */
function hasMoved(asked: string, reached: string | undefined): boolean {
  if (reached === undefined) return false;
  const isRelative = !/^(?:\/|[a-z][a-z\d+.-]*:)/i.test(asked);
  const { pathname } = new URL(asked, new URL('/', reached));
  const last = new URL(reached).pathname;
  return isRelative ? pathname !== '/' && !last.endsWith(pathname) : last !== pathname;
}
