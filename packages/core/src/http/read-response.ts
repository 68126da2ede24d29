import { badArgument, refuseSurplus } from '../api/helpers/arguments/check-arguments';
import { checkOptionNames } from '../schema/option-names';
import { SchemaError } from '../schema/schema-error';
import { builtInName } from '../values/kind';
import { RESPONSE } from '../values/response';
import type { Capture } from './capture';
import { type Body, type Content, rememberJson } from './decode/body';
import { Exchange, type Message } from './exchange';
import { fetchRequest, isFetchRequest, type SentRequest, withRequest } from './sent-request';
import { takeCapture, UNLISTED } from './take-capture';

// biome-ignore lint/suspicious/noExplicitAny: under a union, code that reads `data.headers.etag` would not compile
type SeveralForms = any;

/**
 * A response as plain data. Write one yourself for a client that Ratify does not know.
 *
 * @example
 * const response: ResponseData = { status: 200, headers: { 'Content-Type': 'application/json' }, text: '{"id":7}' };
 * expect(response).toConformToSchema(httpResponse({ body: { id: Number } }));
 */
export interface ResponseData {
  method?: string | undefined;
  /** A string or a `URL`. */
  url?: SeveralForms;
  /** A redirect was followed, and `method` is that of the first request. */
  redirected?: boolean | undefined;
  status: number;
  /** An object, a `Headers`, a Map or a list of pairs. */
  headers?: SeveralForms;
  /** The decoded body, or its bytes. */
  body?: unknown;
  /** Stands in for `body`. `readResponse` gives it for a body that is malformed, and beside that of a stream. */
  text?: string | undefined;
  request?: Pick<ResponseData, 'headers' | 'body' | 'text'> | undefined;
}

// As an interface it would have to be exported, or no user's declaration file could name it.
/** What `readResponse` gives: the same data, with each part in one form. */
type ReadData = Pick<ResponseData, 'status' | 'body'> & {
  method?: string;
  url?: string;
  redirected?: boolean;
  /** Values are text, and `set-cookie` is a list. */
  headers: Record<string, string | readonly string[]>;
  text?: string;
  request?: { headers?: Record<string, string | readonly string[]>; body?: unknown; text?: string };
};

/**
 * Any client's response, or a promise of one, as plain data with its body read and decoded. The original stays readable.
 * For a client that does not show its request, pass the `Request`, or its `method` and `url`. A body of more than 250 MB
 * is a `LimitError`.
 *
 * @example
 * const response = await readResponse(Response.json({ id: 7 }), { method: 'GET', url: '/users/7' });
 * expect(response).toMatchObject({ method: 'GET', status: 200, body: { id: 7 } });
 */
export function readResponse(
  response: object,
  request?: { readonly method?: string | undefined; readonly url?: string | URL | undefined },
): Promise<ReadData>;
export async function readResponse(pending: unknown, request?: unknown, ...surplus: unknown[]): Promise<ReadData> {
  refuseSurplus('readResponse(response, request)', surplus);
  const sent = isFetchRequest(request) ? readFetchRequest(request) : undefined;
  const { method, url } = sent ?? readMethodAndUrl(request);
  const response = (await pending) as object;
  const first = takeCapture(response);
  const shown = { ...first, ...(await first.readRequest?.()) };
  // The caller knows the first request, and it is the last that counts.
  const told = {
    ...shown,
    method: (shown.redirected && !shown.showsFirstMethod && shown.method) || (method ?? shown.method),
    url: (shown.redirected && shown.url) || (url ?? shown.url),
  };
  // A response that shows its request already, as a watched one does, knows it better.
  const captured = sent && shown.requestHeaders === undefined ? await withRequest(shown, sent, response) : told;
  if (!first.readBody || !new Exchange(captured).body.unavailable) return toData(captured);
  if ((response as Response).bodyUsed) {
    throw new SchemaError(
      'readResponse(): the body has been read already. Call readResponse() first, or wrap the client with watch().',
    );
  }
  return toData({ ...captured, content: await first.readBody(response) });
}

function readFetchRequest(request: Request): SentRequest {
  if (!request.bodyUsed) return fetchRequest(request);
  throw new SchemaError(
    "readResponse(): the request's body has been read already, and would go unchecked. " +
      'Send or handle request.clone(), and pass the request itself here.',
  );
}

function readMethodAndUrl(request: unknown): { method: string | undefined; url: string | undefined } {
  checkOptionNames('readResponse()', request, ['method', 'url']);
  const { method, url } = (request ?? {}) as Record<string, unknown>;
  if (method !== undefined && (typeof method !== 'string' || !/^[\w-]+$/.test(method))) {
    throw badArgument('readResponse()', 'method', "a name such as 'GET'", method);
  }
  if (url !== undefined && typeof url !== 'string' && builtInName(url) !== 'URL') {
    throw badArgument('readResponse()', 'url', 'a string or a URL', url);
  }
  return { method, url: url?.toString() };
}

function toData(captured: Capture): ReadData {
  const exchange = new Exchange(captured);
  const { method, url, redirected, showsFirstMethod } = captured;
  const { status, headers, body, request } = exchange;
  if (body.unavailable) throw new SchemaError(`readResponse(): ${body.unavailable}.`);
  const data: ReadData = {
    ...(method && { method: method.toUpperCase() }),
    ...(url && { url }),
    ...(redirected && showsFirstMethod && { redirected }),
    status,
    headers,
    ...bodyOf(exchange),
  };
  if (request) {
    data.request = { headers: request.headers, ...(request.body && !request.body.unavailable && bodyOf(request)) };
    const hasOtherHeaders = captured.requestHeaders === undefined || captured.hasOtherHeaders;
    Object.defineProperty(data.request, UNLISTED, { value: { hasOtherHeaders } });
  }
  if (redirected) Object.defineProperty(data, UNLISTED, { value: { redirected } });
  return Object.defineProperty(data, RESPONSE, { value: true });
}

/** What gives the same body when the data is checked. */
function bodyOf(message: Message): Pick<ReadData, 'body' | 'text'> {
  const { kind, value, malformed, sent } = message.body as Body;
  const content = message.content as Content;
  // Text would lose the bytes of a file, and those that are not valid in the charset.
  const needsBytes = kind === 'form' || malformed?.text.includes('\ufffd') || (malformed && message.text === undefined);
  if (malformed) return needsBytes && 'bytes' in content ? { body: content.bytes } : { text: message.text };
  if (kind === 'json' && value === '') return { body: value, text: '""' };
  rememberJson(message.body as Body);
  // A number cannot be known again, so one that was rounded needs its text.
  if (typeof value === 'number' && sent) return { body: value, text: message.text };
  // A document may describe a stream as a string.
  return kind === 'events' || kind === 'sequence' ? { body: value, text: message.text } : { body: value };
}
