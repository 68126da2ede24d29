import { isObject } from '../../values/kind';
import { WATCHED } from '../../values/response';
import { unlessThrown } from '../../values/unless-thrown';
import { type Capture, keepCapture, keptCapture, NOTHING, sentContent } from '../capture';
import type { Content } from '../decode/body';
import { bodyKindOf, parseMediaType } from '../decode/media-type';
import { asBytes, encodeText, isUtf8 } from '../decode/text';
import { rawPairs, readHeaders } from '../headers';
import { FETCH_HEADERS, hasMoved, headersAt, IS_BROWSER, withFragment } from '../sent-request';
import type { WatchedCall } from '../watched-call';
import { type Call, type Foreign, fromNodeRequest } from './client';

/** `asked` is the whole URL of the call, which only the client that made it can work out. */
export function captureAxios(response: Foreign, content = parsedContent(response), asked?: string): Capture {
  const { config, request } = response;
  const redirected = request?._redirectable?._redirectCount > 0;
  const sent = isFromNode(request) ? { ...fromNodeRequest(request), redirected } : fromConfig(response, asked);
  return {
    ...sent,
    url: withFragment(sent.url, config.url, sent.redirected),
    status: response.status,
    // Node's adapter deletes `Content-Encoding` once it has undone it. Over HTTP/1 the raw headers still have it.
    headers: request?.res?.rawHeaders?.length > 0 ? rawPairs(request.res.rawHeaders) : readHeaders(response.headers),
    hidesEncoding: Boolean(request?.sentHeaders) && config.decompress !== false && !isCompressed(response),
    content,
    // `config` is that of the first request, whose body a redirect to a GET drops.
    requestContent: sent.method?.toLowerCase() === config.method ? sentContent(config.data) : NOTHING,
  };
}

const isFromNode = (request: Foreign): boolean => Boolean(request?.getHeaders || request?.sentHeaders);

/** What jsdom adds to the headers of an XMLHttpRequest. */
const XHR_HEADERS = [...FETCH_HEADERS, 'cookie', 'origin', 'referer'];

/** For the fetch and XHR adapters, and for one of the user's own, such as a mock, which shows no request. */
function fromConfig(
  { config, request }: Foreign,
  asked: string | undefined,
): Omit<Capture, 'status' | 'headers' | 'content'> {
  const first = request?.url ?? asked ?? config.url;
  const fetched = fetchedFor.get(request);
  const isXhr = typeof request?.getAllResponseHeaders === 'function';
  const reached = fetched?.url || (isXhr && request.responseURL) || undefined;
  const redirected = fetched?.redirected ?? (reached && unlessThrown(() => hasMoved(first, reached)));
  // An adapter makes a header of `auth`.
  const basic = config.auth && {
    authorization: `Basic ${unlessThrown(() => btoa(`${config.auth.username}:${config.auth.password}`))}`,
  };
  const headers = { ...readHeaders(request?.headers ?? config.headers), ...(!request?.headers && basic) };
  return {
    method: config.method,
    // A mock's `responseURL` is only the call's `url`.
    url: reached ?? request?.url ?? asked ?? (config.params || config.baseURL ? undefined : request?.responseURL),
    redirected,
    showsFirstMethod: true,
    requestHeaders: redirected ? headersAt(reached, first, headers) : headers,
    hasOtherHeaders: IS_BROWSER || (isXhr ? XHR_HEADERS : FETCH_HEADERS),
  };
}

/** The fetch adapter keeps its `Request`, and not the `Response` that would show a redirect. */
const fetchedFor = new WeakMap<object, Response>();

/** It is one function for all calls, since axios keeps an adapter for each `fetch` that it is given. */
async function notingFetch(input: Request, init?: RequestInit): Promise<Response> {
  const response = await fetch(input, init);
  if (isObject(input)) fetchedFor.set(input, response);
  return response;
}

const ASK_FOR_BYTES = "Ask for the bytes with { responseType: 'arraybuffer' }";

/** axios tries `JSON.parse` on every body, and keeps the text if that fails. This undoes it, as far as can be. */
function parsedContent(response: Foreign): Content {
  const { data, headers, config } = response;
  if (asBytes(data) || isCompressed(response)) return rawContent(response);
  if (/^(?:stream|blob|document|formdata)$/.test(config.responseType)) {
    return { unavailable: `axios has not read the body. ${ASK_FOR_BYTES}` };
  }
  const { essence, parameters } = parseMediaType(String(headers?.['content-type']));
  const isJson = bodyKindOf(essence) === 'json';
  const isParsed = typeof data !== 'string' || (config.responseType !== 'text' && wasQuoted(response, isJson));
  if (isParsed === undefined) {
    return { unavailable: 'axios does not show whether the body was a JSON string or bare text. Wrap it with watch()' };
  }
  // U+FFFD may stand for a byte that makes the body malformed, which only the length of the text can rule out.
  const mayBeGarbled = unlessThrown(() => JSON.stringify(data).includes('\ufffd'));
  if (isParsed && isJson && isUtf8(parameters.get('charset')) && !mayBeGarbled) return { value: data };
  return { text: isParsed ? (JSON.stringify(data) ?? '') : data, adviceIfGarbled: ASK_FOR_BYTES };
}

/** What an adapter gives, before axios has parsed it. */
function rawContent(response: Foreign): Content {
  const bytes = asBytes(response.data);
  if (bytes) return { bytes, asSent: isCompressed(response) };
  if (isCompressed(response)) return { unavailable: `axios has made text of a compressed body. ${ASK_FOR_BYTES}` };
  // A mock adapter may give a value in place of text.
  if (typeof response.data !== 'string') return parsedContent(response);
  return { text: response.data, adviceIfGarbled: ASK_FOR_BYTES };
}

function isCompressed({ request, headers }: Foreign): boolean {
  return isFromNode(request) && /gzip|deflate|br|zstd/i.test(headers['content-encoding'] ?? '');
}

/** Whether `data` is the value of a JSON string, and not the body itself. `undefined` if not even the length can tell. */
function wasQuoted({ data, headers, request }: Foreign, isJson: boolean): boolean | undefined {
  if (typeof request?.responseText === 'string') return request.responseText !== data;
  const isEncoded = headers['content-encoding'] || readHeaders(rawPairs(request?.res?.rawHeaders))['content-encoding'];
  const length = isEncoded ? Number.NaN : Number(headers['content-length']);
  const bare = encodeText(data).length;
  const quoted = encodeText(JSON.stringify(data)).length;
  if (length === bare || !isJson) return length === quoted;
  // axios would have parsed text that is well-formed.
  if (unlessThrown(() => JSON.parse(data)) !== undefined) return true;
  // White space and escapes make JSON longer than it need be. But so does a byte-order mark, which axios drops, to bare text.
  return length >= quoted && length !== bare + 3 ? true : undefined;
}

/** The call gets an adapter of its own, which sees each response before any transform or interceptor does. */
export function sendAxios({ client, name, args, run }: Call, watched: WatchedCall): unknown {
  const at = configIndex(name, args);
  const ownAdapter = args[at]?.adapter ?? client.defaults.adapter;
  const adapter = async (config: Foreign): Promise<unknown> => {
    const sending = transport(client, ownAdapter, config);
    const response: Foreign = await sending.catch((error) => error?.response);
    if (!response || isCutOff(response)) watched.hadNetworkError = true;
    else {
      // A mock may give one object to many calls.
      if (response.config !== config) Reflect.deleteProperty(response, WATCHED);
      const shown = { ...response, config };
      const asked = unlessThrown(() => client.getUri(config));
      await watched.see(response, { captured: captureAxios(shown, rawContent(shown), asked) });
    }
    return sending;
  };
  const given = Object.assign([...args], { [at]: { ...args[at], adapter } });
  return watched.settle(run(given), (response) => {
    if (isCutOff(response)) return undefined;
    // An interceptor may give a copy of the response, or one that it got from another call.
    const original = watched.responses.find(({ config }) => config === response.config);
    const captured = original && keptCapture(original);
    return captured ? keepCapture(response, captured) : watched.see(response);
  });
}

function isCutOff({ data, request }: Foreign): boolean {
  return data === undefined && request?.res?.complete === false;
}

function configIndex(name: string | undefined, args: readonly unknown[]): number {
  if (name === undefined || name === 'request') return typeof args[0] === 'string' ? 1 : 0;
  return /^(?:post|put|patch|query)/.test(name) ? 2 : 1;
}

/** Only axios can turn an adapter's name into the adapter. So an instance with no defaults and no interceptors sends. */
async function transport(client: Foreign, adapter: unknown, config: Foreign): Promise<unknown> {
  if (typeof adapter === 'function') return adapter(config);
  const bare = client.create?.() ?? new client.constructor({});
  for (const key of Object.keys(bare.defaults)) delete bare.defaults[key];
  // Interceptors keep their own state on the config, such as a count of retries, and must get the same one back.
  const withCallersConfig = (holder: Foreign): unknown => {
    if (!holder?.config) return holder;
    config.headers = holder.config.headers;
    return Object.assign(holder, { config });
  };
  try {
    const env = { fetch: typeof fetch === 'function' ? notingFetch : undefined, ...config.env };
    return withCallersConfig(
      await bare.request({ ...config, env, adapter, transformRequest: [], transformResponse: [] }),
    );
  } catch (error) {
    withCallersConfig((error as Foreign)?.response);
    throw withCallersConfig(error);
  }
}
