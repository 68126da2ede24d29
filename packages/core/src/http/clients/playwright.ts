import { isObject, isPlain } from '../../values/kind';
import { unlessThrown } from '../../values/unless-thrown';
import { type Capture, HIDDEN_BODY, UNREAD } from '../capture';
import type { Content } from '../decode/body';
import { formOfParts } from '../decode/forms';
import { parseMediaType } from '../decode/media-type';
import { asBytes } from '../decode/text';
import { headerOf, readHeaders } from '../headers';
import { limitSize } from '../read-content';
import { fetchBody, hasMoved, type SentBody, type SentRequest } from '../sent-request';
import { uploadIn } from '../uploads';
import { type Call, type Foreign, hasMethods, type Reader, type Watcher } from './client';

/** Playwright's `APIRequestContext`. */
export const playwrightReader: Reader = {
  capture: (response) => ({
    method: undefined,
    showsFirstMethod: true,
    url: response.url(),
    status: response.status(),
    headers: response.headersArray().map(({ name, value }: Foreign) => [name, value]),
    content: UNREAD,
  }),
  async readBody(response, contentLength) {
    limitSize(Number(contentLength));
    const bytes = asBytes(await response.body()) as Uint8Array;
    limitSize(bytes.length);
    return { bytes };
  },
  readRequest,
};

export const playwrightWatcher: Watcher = {
  isClient: (client) => hasMethods(client, 'fetch', 'storageState'),
  send(call, witness) {
    const request = unlessThrown(() => requestOf(call));
    return witness.settle(call.run(call.args), (response) => witness.see(response, { request }));
  },
};

/**
 * The headers and cookies that a context adds are shown only in the log that `toBeOK` prints. It is not public, so
 * without it there is only what the call's arguments say. A request there is `→ GET url`, then `  name: value` lines.
 */
async function readRequest(response: Foreign): Promise<Partial<Capture> | undefined> {
  const log: unknown = await unlessThrown(() => response._fetchLog())?.catch(() => undefined);
  const lines = Array.isArray(log) ? log.map(String) : [];
  const start = lines.map((line) => line.startsWith('→ ')).lastIndexOf(true);
  const end = lines.findIndex((line, index) => index > start && line.startsWith('← '));
  if (start < 0 || end < 0) return undefined;
  const pairs = lines.slice(start + 1, end).map((line) => /^ {2}([^\s:]+): (.*)$/s.exec(line)?.slice(1));
  if (pairs.length === 0 || pairs.includes(undefined)) return undefined;
  return {
    method: lines[start].split(' ')[1],
    showsFirstMethod: false,
    redirected: lines.slice(0, start).some((line) => line.startsWith('← 3')),
    requestHeaders: readHeaders(pairs),
    hasOtherHeaders: false,
  };
}

function requestOf({ verb, args: [input, options = {}] }: Call): SentRequest {
  // `fetch` also takes a request of a page, whose parts are methods.
  const page = typeof input === 'string' ? undefined : input;
  const url = page ? page.url() : input;
  const headers = readHeaders(options.headers ?? page?.headers());
  const postData = page?.postDataBuffer() ?? undefined;
  return {
    method: verb ?? options.method ?? page?.method() ?? 'GET',
    url,
    headers,
    hasOtherHeaders: true,
    wasRedirectedTo: (reached) => hasMoved(url, reached),
    ...bodyOf(options, postData, String(headerOf(headers, 'content-type'))),
  };
}

/** Each media type is the one that Playwright sends where neither the call nor its context names another. */
function bodyOf({ form, multipart, ...options }: Foreign, postData: unknown, callsType: string): SentBody {
  const body = (mediaType: string, content: Content): SentBody => ({ mediaType, content: () => content });
  if (form) {
    const pairs = isPlain(form) ? Object.entries(form).filter(([, value]) => value !== undefined) : form;
    return body('application/x-www-form-urlencoded', { text: String(new URLSearchParams(pairs)) });
  }
  if (multipart) return isPlain(multipart) ? body('multipart/form-data', fieldsOf(multipart)) : formDataBody(multipart);
  const { data = postData } = options;
  if (data === undefined) return fetchBody(undefined);
  const bytes = asBytes(data);
  if (bytes) return body('application/octet-stream', { bytes, asSent: true });
  if (typeof data !== 'string') return body('application/json', { text: JSON.stringify(data) });
  // Where the call itself says JSON, Playwright makes a JSON string of text that is not JSON already.
  const isQuoted =
    parseMediaType(callsType).essence === 'application/json' && unlessThrown(() => JSON.parse(data)) === undefined;
  return body('application/octet-stream', { text: isQuoted ? JSON.stringify(data) : data });
}

/** A file is `{ name, mimeType, buffer }`, or a stream that cannot be read here. */
function fieldsOf(multipart: object): Content {
  const parts = Object.entries(multipart).map(([name, held]: [string, Foreign]) => {
    const value = isObject(held) ? asBytes(Reflect.get(held, 'buffer')) : String(held);
    return { name, value, type: held?.mimeType, isJson: false };
  });
  return parts.every(({ value }) => value !== undefined) ? { value: formOfParts(parts) } : HIDDEN_BODY;
}

function formDataBody(form: FormData): SentBody {
  return { mediaType: 'multipart/form-data', content: uploadIn([form]) ?? (() => HIDDEN_BODY) };
}
