import { badArgument, refuseSurplus } from '../api/helpers/arguments/check-arguments';
import { checkOptionNames } from '../schema/option-names';
import { SchemaError } from '../schema/schema-error';
import { builtInName } from '../values/kind';
import { RESPONSE } from '../values/response';
import { capture, SOME_HEADERS } from './capture';
import type { Capture } from './clients';
import type { Body, Content } from './decode/body';
import { Exchange, type Message } from './exchange';
import { readContent, readsLater } from './read-content';

/**
 * A response as plain data. Write one yourself for a client that Ratify does not know.
 *
 * @example
 * const response: ResponseData = { status: 200, headers: { 'Content-Type': 'application/json' }, text: '{"id":7}' };
 * expect(response).toConformToSchema(httpResponse({ body: { id: Number } }));
 */
export interface ResponseData {
  method?: string;
  url?: string;
  /** A redirect was followed, and `method` is that of the first request. */
  redirected?: boolean;
  status: number;
  /** Values are text, and `set-cookie` is a list. */
  headers: Record<string, string | readonly string[]>;
  /** The decoded body, or its bytes. */
  body?: unknown;
  /** Stands in for `body`. `readResponse` gives it for a body that is malformed, and beside that of a stream. */
  text?: string;
  request?: Partial<Pick<ResponseData, 'headers' | 'body' | 'text'>>;
}

/**
 * Any client's response, or a promise of one, as plain data with its body read and decoded. The original stays readable.
 * `method` and `url` are for a client that does not show them. A body of more than 250 MB is a `LimitError`.
 *
 * @example
 * const response = await readResponse(Response.json({ id: 7 }), { method: 'GET', url: '/users/7' });
 * expect(response).toMatchObject({ method: 'GET', status: 200, body: { id: 7 } });
 */
export function readResponse(
  response: object,
  request?: { readonly method?: string | undefined; readonly url?: string | URL | undefined },
): Promise<ResponseData>;
export async function readResponse(pending: unknown, request?: unknown, ...surplus: unknown[]): Promise<ResponseData> {
  refuseSurplus('readResponse(response, request)', surplus);
  const { method, url } = readRequest(request);
  const response = await pending;
  const shown = capture(response);
  const captured = {
    ...shown,
    method: method ?? shown.method,
    // The caller knows the first URL, and it is the last that counts.
    url: (shown.redirected && shown.url) || (url ?? shown.url),
  };
  const { body, headers } = new Exchange(captured);
  if (!body.unavailable || !readsLater(response)) return toData(captured);
  if ((response as Response).bodyUsed) {
    throw new SchemaError(
      'readResponse(): the body has been read already. Call readResponse() first, or wrap the client with watch().',
    );
  }
  return toData({ ...captured, content: await readContent(response as object, headers['content-length']) });
}

function readRequest(request: unknown): { method: string | undefined; url: string | undefined } {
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

function toData(captured: Capture): ResponseData {
  const exchange = new Exchange(captured);
  const { method, url, redirected } = captured;
  const { status, headers, body, request } = exchange;
  if (body.unavailable) throw new SchemaError(`readResponse(): ${body.unavailable}.`);
  const data: ResponseData = {
    ...(method && { method: method.toUpperCase() }),
    ...(url && { url }),
    ...(redirected && { redirected }),
    status,
    headers,
    ...bodyOf(exchange),
  };
  if (request) {
    data.request = { headers: request.headers, ...(request.body && !request.body.unavailable && bodyOf(request)) };
    Object.defineProperty(data.request, SOME_HEADERS, {
      value: captured.requestHeaders === undefined || captured.hasOtherHeaders,
    });
  }
  return Object.defineProperty(data, RESPONSE, { value: true });
}

/** What gives the same body when the data is checked. */
function bodyOf(message: Message): Pick<ResponseData, 'body' | 'text'> {
  const { kind, value, malformed } = message.body as Body;
  const content = message.content as Content;
  if (malformed) return kind === 'form' && 'bytes' in content ? { body: content.bytes } : { text: message.text };
  if (kind === 'json' && value === '') return { body: value, text: '""' };
  // A document may describe a stream as a string.
  return kind === 'events' || kind === 'sequence' ? { body: value, text: message.text } : { body: value };
}
