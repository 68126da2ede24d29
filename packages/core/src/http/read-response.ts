import { badArgument, refuseSurplus } from '../api/helpers/arguments/check-arguments';
import { checkOptionNames } from '../schema/option-names';
import { SchemaError } from '../schema/schema-error';
import { builtInName } from '../values/kind';
import { RESPONSE } from '../values/response';
import { capture, SOME_HEADERS } from './capture';
import type { Capture } from './clients';
import type { Content } from './decode/body';
import { decodeText } from './decode/text';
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
  /** Stands in for `body`. `readResponse` gives it for a body that is malformed. */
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
  const { method, url, redirected, requestContent } = captured;
  const { status, headers, body, request } = exchange;
  if (body.unavailable) throw new SchemaError(`readResponse(): ${body.unavailable}.`);
  const data: ResponseData = {
    ...(method && { method: method.toUpperCase() }),
    ...(url && { url }),
    ...(redirected && { redirected }),
    status,
    headers,
    ...bodyOf(exchange, captured.content),
  };
  if (request) {
    data.request = { headers: request.headers, ...(requestContent && bodyOf(request, requestContent)) };
    if (!exchange.showsRequestHeaders) Object.defineProperty(data.request, SOME_HEADERS, { value: true });
  }
  return Object.defineProperty(data, RESPONSE, { value: true });
}

/** What gives the same body when the data is checked. */
function bodyOf({ body, mediaType }: Message, content: Content): Pick<ResponseData, 'body' | 'text'> {
  if (body?.malformed && 'text' in content) return { text: content.text };
  if (body?.malformed && 'bytes' in content) {
    const { bytes } = content;
    return body.kind === 'form' ? { body: bytes } : { text: decodeText(bytes, mediaType?.parameters.get('charset')) };
  }
  return body?.value === '' && body.kind === 'json' ? { body: '', text: '""' } : { body: body?.value };
}
