import { isObject } from '../../values/kind';
import { unlessThrown } from '../../values/unless-thrown';
import { type Capture, keepCapture, keptCapture, NOTHING, sentContent } from '../capture';
import type { Content } from '../decode/body';
import { bodyKindOf, parseMediaType } from '../decode/media-type';
import { asBytes, encodeText } from '../decode/text';
import { readHeaders } from '../headers';
import { FETCH_HEADERS, isBrowser, withFragment } from '../sent-request';
import { uploadIn } from '../uploads';
import {
  type Call,
  type Foreign,
  fromNodeRequest,
  hasMethods,
  type Reader,
  type Watcher,
  type Witness,
} from './client';

export const axiosReader: Reader = { capture: (response) => capture(response, parsedContent(response)) };

export const axiosWatcher: Watcher = {
  isClient: (client) => hasMethods(client, 'request', 'getUri') && isObject(client.defaults),
  send,
};

function capture(response: Foreign, content: Content): Capture {
  const { config, request } = response;
  const sent = request?.getHeaders ? fromNodeRequest(request) : fromConfig(response);
  const redirected = request?._redirectable?._redirectCount > 0;
  return {
    ...sent,
    url: withFragment(sent.url, config.url, redirected),
    redirected,
    status: response.status,
    headers: response.headers,
    content,
    // `config` is that of the first request, whose body a redirect to a GET drops.
    requestContent: sent.method?.toLowerCase() === config.method ? sentContent(config.data) : NOTHING,
  };
}

/** For the fetch and XHR adapters. */
function fromConfig({
  config,
  request,
}: Foreign): Pick<Capture, 'method' | 'url' | 'requestHeaders' | 'hasOtherHeaders'> {
  return {
    method: config.method,
    url: request?.url ?? request?.responseURL,
    requestHeaders: readHeaders(request?.headers ?? config.headers),
    hasOtherHeaders: !request?.headers || isBrowser() || FETCH_HEADERS,
  };
}

const ASK_FOR_BYTES = "Ask for the bytes with { responseType: 'arraybuffer' }";

/** axios tries `JSON.parse` on every body, and keeps the text if that fails. This undoes it, as far as can be. */
function parsedContent(response: Foreign): Content {
  const { data, headers, config } = response;
  const bytes = asBytes(data);
  if (bytes) return { bytes };
  if (/^(?:stream|blob|document|formdata)$/.test(config.responseType)) {
    return { unavailable: `axios has not read the body. ${ASK_FOR_BYTES}` };
  }
  const { essence, parameters } = parseMediaType(String(headers?.['content-type']));
  const isJson = bodyKindOf(essence) === 'json';
  const isParsed = typeof data !== 'string' || (config.responseType !== 'text' && wasQuoted(response, isJson));
  if (isParsed && isJson && /^utf-?8$/i.test(parameters.get('charset') ?? 'utf-8')) return { value: data };
  return { text: isParsed ? (JSON.stringify(data) ?? '') : data, adviceIfGarbled: ASK_FOR_BYTES };
}

/** Whether `data` is the value of a JSON string, and not the body itself. Only the length can tell. */
function wasQuoted({ data, headers, request }: Foreign, isJson: boolean): boolean {
  if (typeof request?.responseText === 'string') return request.responseText !== data;
  // Node's adapter deletes this header once it has decompressed the body.
  const isCompressed =
    headers['content-encoding'] || request?.res?.rawHeaders?.some((each: string) => /^content-encoding$/i.test(each));
  const length = isCompressed ? Number.NaN : Number(headers['content-length']);
  if (length === encodeText(data).length) return false;
  // White space after the string, and escapes such as \u003c, make JSON longer than it need be.
  const shortest = encodeText(JSON.stringify(data)).length;
  if (length === shortest || (isJson && length > shortest)) return true;
  // axios would have parsed a body that is well-formed. Other text is taken as malformed, which cannot pass by accident.
  return isJson && unlessThrown(() => JSON.parse(data)) !== undefined;
}

/** The call gets an adapter of its own, which sees each response before any transform or interceptor does. */
function send({ client, name, args, run }: Call, witness: Witness): unknown {
  const upload = unlessThrown(() => uploadIn(args));
  const at = configIndex(name, args);
  const ownAdapter = args[at]?.adapter ?? client.defaults.adapter;
  const adapter = async (config: Foreign): Promise<unknown> => {
    const sending = transport(client, ownAdapter, config);
    const response: Foreign = await sending.catch((error) => error?.response);
    if (!response || isCutOff(response)) witness.seeNetworkError();
    else if (response.config) await witness.see(response, { captured: captureUnparsed(response), upload });
    return sending;
  };
  const given = Array.from({ length: Math.max(args.length, at + 1) }, (_, index) => args[index]);
  given[at] = { ...args[at], adapter };

  return witness.settle(run(given), (response) => {
    if (isCutOff(response)) return undefined;
    // An interceptor may give a copy of the response, or one that it got from another call.
    const original = witness.responses.find(({ config }) => config === response.config);
    const captured = original && keptCapture(original);
    return captured ? keepCapture(response, captured) : witness.see(response, { upload });
  });
}

function isCutOff({ data, request }: Foreign): boolean {
  return data === undefined && request?.res?.complete === false;
}

function captureUnparsed(response: Foreign): Capture {
  const { data, headers } = response;
  // A mock adapter may give a value in place of text.
  const content = typeof data === 'string' ? { text: data, adviceIfGarbled: ASK_FOR_BYTES } : parsedContent(response);
  return { ...capture(response, content), headers: readHeaders(headers) };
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
    return withCallersConfig(await bare.request({ ...config, adapter, transformRequest: [], transformResponse: [] }));
  } catch (error) {
    withCallersConfig((error as Foreign)?.response);
    throw withCallersConfig(error);
  }
}
