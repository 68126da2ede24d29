import { isObject, isPlain } from '../../values/kind';
import { unlessThrown } from '../../values/unless-thrown';
import { type Capture, HIDDEN_BODY, NOTHING, UNREAD } from '../capture';
import type { Content } from '../decode/body';
import { limitSize } from '../decode/decompress';
import { formOfParts } from '../decode/forms';
import { parseMediaType } from '../decode/media-type';
import { asBytes } from '../decode/text';
import { readHeaders } from '../headers';
import { fetchRequest, type SentRequest } from '../sent-request';
import type { WatchedCall } from '../watched-call';
import type { Call, Foreign } from './client';

/** A response of Playwright's `APIRequestContext`. */
export function capturePlaywright(response: Foreign): Capture {
  const headers = readHeaders(response.headersArray().map(({ name, value }: Foreign) => [name, value]));
  const readBody = async (): Promise<Content> => {
    limitSize(Number(headers['content-length']));
    const bytes = asBytes(await response.body()) as Uint8Array;
    limitSize(bytes.length);
    return { bytes };
  };
  const shown = { url: response.url(), status: response.status(), headers, content: UNREAD };
  return { ...shown, readBody, readRequest: () => readRequest(response) };
}

export function sendPlaywright({ args, run }: Call, watched: WatchedCall): unknown {
  const request = unlessThrown(() => requestOf(args));
  const pending = run(args).catch((error: Error) => {
    // Such an error starts with the method and the status, as in "apiRequestContext.get: 404 Not Found".
    if (/^[\w. ]+: [45]\d\d /.test(error.message)) watched.refuse('failOnStatusCode', 'Assert on the status instead');
    throw error;
  });
  return watched.settle(pending, (response) => watched.see(response, { request }));
}

/**
 * The headers and cookies that a context adds are shown only in the log that `toBeOK` prints. It is not public, so
 * `watch` refuses a Playwright that has none. A request there is `→ GET url`, then `  name: value` lines.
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
    redirected: lines.slice(0, start).some((line) => line.startsWith('← 3')),
    requestHeaders: readHeaders(pairs),
  };
}

/** The log has the rest of the request, but not its body or its fragment. */
function requestOf([input, options = {}]: readonly Foreign[]): SentRequest {
  // `fetch` also takes a request of a page, whose parts are methods.
  const page = typeof input === 'string' ? undefined : input;
  const content = bodyOf({ data: page?.postDataBuffer() ?? undefined, headers: page?.headers(), ...options });
  return { ...fetchRequest(page?.url() ?? input), readBody: () => [content] };
}

function bodyOf({ form, multipart, data, headers }: Foreign): Content {
  if (form) {
    const pairs = isPlain(form) ? Object.entries(form).filter(([, value]) => value !== undefined) : form;
    return { text: String(new URLSearchParams(pairs)) };
  }
  if (multipart) return isPlain(multipart) ? fieldsOf(multipart) : HIDDEN_BODY;
  if (data === undefined) return NOTHING;
  const bytes = asBytes(data);
  if (bytes) return { bytes, asSent: true };
  // Where the call itself says JSON, Playwright makes a JSON string of text that is not JSON already.
  const saysJson = parseMediaType(String(readHeaders(headers)['content-type'])).essence === 'application/json';
  const isText = typeof data === 'string' && !(saysJson && unlessThrown(() => JSON.parse(data)) === undefined);
  return { text: isText ? data : JSON.stringify(data) };
}

/** A file is `{ name, mimeType, buffer }`, or a stream that cannot be read here. */
function fieldsOf(multipart: object): Content {
  const parts = Object.entries(multipart).map(([name, held]: [string, Foreign]) => {
    const value = isObject(held) ? asBytes(Reflect.get(held, 'buffer')) : String(held);
    return { name, value, type: held?.mimeType, isJson: false };
  });
  return parts.every(({ value }) => value !== undefined) ? { value: formOfParts(parts) } : HIDDEN_BODY;
}
