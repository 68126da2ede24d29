import { isObject, isPlain } from '../values/kind';
import type { Client } from '../values/response';
import type { Content } from './decode/body';
import { toFields } from './decode/forms';
import { bodyKindOf, parseMediaType } from './decode/media-type';
import { asBytes, encodeText } from './decode/text';

/** What a client shows of a response and of its request, before anything is decoded. */
export interface Capture {
  readonly method: string | undefined;
  /** The client followed a redirect, and `method` is that of the first request. */
  readonly redirected?: boolean | undefined;
  readonly url: string | undefined;
  readonly status: number;
  readonly headers: unknown;
  readonly content: Content;
  /** More headers were sent than `requestHeaders` has: any at all, or those of these names. */
  readonly hasOtherHeaders?: boolean | readonly string[] | undefined;
  /** Each is `undefined` where the client does not show it. */
  readonly requestHeaders?: unknown;
  readonly requestContent?: Content | undefined;
}

// biome-ignore lint/suspicious/noExplicitAny: the core depends on no client, and so has none of their types
type Foreign = any;

/** On a form that `watch` has tapped, a function that gives what it sent, once that is all of it. */
export const SENT: unique symbol = Symbol.for('ratify.sent');

/** What fetch adds to a request that lacks them. */
export const FETCH_HEADERS = ['accept', 'accept-encoding', 'accept-language', 'sec-fetch-mode', 'user-agent'];

export const NOTHING: Content = { text: '' };

export const UNREAD: Content = {
  unavailable:
    'the body has not been read. Wrap the client with watch(), or pass the response to readResponse(). ' +
    'Both are in ratify-schema/http',
};

export const CAPTURES: Record<Exclude<Client, 'data'>, (response: Foreign) => Capture> = {
  superagent: (response) => ({
    ...fromNodeRequest(response.req),
    status: response.status,
    headers: response.headers,
    content: superagentContent(response),
    requestContent: superagentRequestContent(response),
  }),

  axios(response) {
    const { config, request } = response;
    const sent = request?.getHeaders ? fromNodeRequest(request) : fromAxiosConfig(response);
    return {
      ...sent,
      status: response.status,
      headers: response.headers,
      content: axiosContent(response),
      // `config` is that of the first request, whose body a redirect to a GET drops.
      requestContent: sent.method?.toLowerCase() === config.method ? sentContent(config.data) : NOTHING,
    };
  },

  got(response) {
    const { options } = response.request;
    return {
      method: options.method,
      url: response.url,
      status: response.statusCode,
      headers: response.headers,
      content: response.rawBody ? { bytes: asBytes(response.rawBody) as Uint8Array } : STREAMED,
      requestHeaders: options.headers,
      requestContent: sentContent(options.body),
    };
  },

  inject({ raw: { req }, statusCode, headers, rawPayload }) {
    return {
      method: req.method,
      url: req.originalUrl ?? req.url,
      status: statusCode,
      headers,
      content: rawPayload ? { bytes: asBytes(rawPayload) as Uint8Array, asSent: true } : STREAMED,
      requestHeaders: req.headers,
      requestContent: req._lightMyRequest && sentContent(req._lightMyRequest.payload),
    };
  },

  fetch: (response) => ({
    method: undefined,
    redirected: response.redirected,
    url: response.url || undefined,
    status: response.status,
    // node-fetch has the cookies apart only in `raw()`.
    headers: response.headers.raw?.() ?? response.headers,
    content: response.body === null ? NOTHING : UNREAD,
  }),

  playwright: (response) => ({
    method: undefined,
    url: response.url(),
    status: response.status(),
    headers: response.headersArray().map(({ name, value }: Foreign) => [name, value]),
    content: UNREAD,
  }),
};

const STREAMED: Content = { unavailable: 'the client gives the body as a stream. Have it read the whole body' };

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

type Sent = Pick<Capture, 'method' | 'url' | 'requestHeaders' | 'hasOtherHeaders'>;

function fromNodeRequest(request: Foreign): Sent {
  return { method: request?.method, url: request?.path ?? request?.url, requestHeaders: request?.getHeaders?.() };
}

/** For the fetch and XHR adapters. */
function fromAxiosConfig({ config, request }: Foreign): Sent {
  return {
    method: config.method,
    url: request?.url ?? request?.responseURL,
    requestHeaders: request?.headers ?? config.headers,
    // A browser adds its cookies.
    hasOtherHeaders: !request?.headers || !('process' in globalThis) || FETCH_HEADERS,
  };
}

function superagentContent({ text, body, files, headers, buffered }: Foreign): Content {
  const adviceIfGarbled = "Ask for the bytes with .responseType('blob')";
  if (typeof text === 'string') return { text, adviceIfGarbled };
  const bytes = asBytes(body);
  if (bytes) return { bytes };
  if (headers['content-length'] === '0') return NOTHING;
  // `{}` is what it gives for a body that it did not keep. Of a multipart body, it has written the files to disk.
  if (buffered === false || Object.keys(files ?? {}).length > 0 || (isPlain(body) && Object.keys(body).length === 0)) {
    return { unavailable: `the client did not keep the body. ${adviceIfGarbled}` };
  }
  return { value: body };
}

function superagentRequestContent({ request, req }: Foreign): Content | undefined {
  if (!req?.getHeader) return undefined;
  if (request._formData) return sentContent(request._formData);
  const data = request._data;
  if (!isObject(data) || asBytes(data)) {
    // The body of `.pipe()` and `.write()` is not kept.
    const wasWritten = req.chunkedEncoding || Number(req.getHeader('content-length')) > 0;
    return data === undefined && wasWritten ? undefined : sentContent(data);
  }
  // It keeps the object that it was given, so a Date in it is still a Date.
  const type = parseMediaType(String(req.getHeader('content-type'))).essence;
  if (request._serializer) return sentContent(request._serializer(data));
  if (bodyKindOf(type) === 'json') return { text: JSON.stringify(data) };
  return type === 'application/x-www-form-urlencoded'
    ? { text: String(new URLSearchParams(flatten(data))) }
    : undefined;
}

/** The pairs that superagent's form encoder makes of nested data: an array repeats its name, and a key goes in brackets. */
function flatten(value: unknown, name?: string): string[][] {
  if (value === undefined) return [];
  if (!isObject(value) || 'toISOString' in value) {
    return [[name as string, (value as Date | null)?.toISOString?.() ?? String(value ?? '')]];
  }
  if (Array.isArray(value)) return value.flatMap((item) => flatten(item, name));
  return Object.entries(value).flatMap(([key, item]) => flatten(item, name === undefined ? key : `${name}[${key}]`));
}

/** axios tries `JSON.parse` on every body, and keeps the text if that fails. This undoes it, as far as can be. */
function axiosContent({ data, headers, config }: Foreign): Content {
  const bytes = asBytes(data);
  if (bytes) return { bytes };
  if (/^(?:stream|blob|document|formdata)$/.test(config.responseType)) {
    return { unavailable: `axios has not read the body. ${AXIOS_BYTES}` };
  }
  const { essence, parameters } = parseMediaType(String(headers['content-type']));
  const isJson = bodyKindOf(essence) === 'json';
  const isParsed = typeof data !== 'string' || (config.responseType !== 'text' && wasQuoted(data, headers, isJson));
  if (isParsed && isJson && /^utf-?8$/i.test(parameters.get('charset') ?? 'utf-8')) return { value: data };
  return { text: isParsed ? (JSON.stringify(data) ?? '') : data, adviceIfGarbled: AXIOS_BYTES };
}

const AXIOS_BYTES = "Ask for the bytes with { responseType: 'arraybuffer' }";

/** Whether text is the value of a JSON string, and not the body itself. Only the length can tell for sure. */
function wasQuoted(text: string, headers: Foreign, isJson: boolean): boolean {
  const length = headers['content-encoding'] ? undefined : Number(headers['content-length']);
  if (length === encodeText(text).length) return false;
  if (length === encodeText(JSON.stringify(text)).length) return true;
  // axios would have parsed a body that is well-formed. Other text is taken as malformed, which cannot pass by accident.
  return isJson && isWellFormed(text);
}

function isWellFormed(json: string): boolean {
  try {
    JSON.parse(json);
    return true;
  } catch {
    return false;
  }
}
