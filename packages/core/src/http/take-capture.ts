import { SchemaError } from '../schema/schema-error';
import { clientOf } from '../values/client-marks';
import { isObject, isPlain, isThenable } from '../values/kind';
import { isResponse, RESPONSE_PARTS } from '../values/response';
import { unlessThrown } from '../values/unless-thrown';
import { type Capture, keptCapture, NOTHING } from './capture';
import { READERS } from './clients';
import type { Content } from './decode/body';
import { asBytes } from './decode/text';

/** On the plain data that `readResponse` gives, the parts of its capture that no key stands for. */
export const UNLISTED: unique symbol = Symbol.for('ratify.unlisted');

/** What can be known of a response without waiting. Anything but a response is a `SchemaError`. */
export function takeCapture(response: unknown): Capture {
  const kept = isResponse(response) ? keptCapture(response as object) : undefined;
  const client = kept ? undefined : unlessThrown(() => clientOf(response));
  return kept ?? (client ? READERS[client](response) : captureData(response));
}

function captureData(data: unknown): Capture {
  const flaw = flawOf(data);
  if (flaw) throw new SchemaError(`Expected an HTTP response, got ${flaw}.`);
  const { method, url, status, headers, request, redirected } = data as Record<string, never>;
  const sent: Record<string, unknown> = request ?? {};
  return {
    method,
    redirected: Boolean(redirected),
    showsFirstMethod: Boolean(redirected),
    url: url === undefined ? undefined : String(url),
    status,
    headers,
    content: contentOf(data as Record<string, unknown>) ?? NOTHING,
    requestHeaders: sent.headers,
    requestContent: contentOf(sent),
    ...Reflect.get(data as object, UNLISTED),
    ...Reflect.get(sent, UNLISTED),
  };
}

function contentOf(holder: Record<string, unknown>): Content | undefined {
  const { body, text } = holder;
  if (body === undefined) return typeof text === 'string' ? { text } : 'body' in holder ? NOTHING : undefined;
  const bytes = asBytes(body);
  if (bytes) return { bytes };
  if (body === '' && text !== '""') return NOTHING;
  return typeof text === 'string' ? { value: body, text } : { value: body };
}

/** A body such as `{ statusCode: 404, message }` is not a response that has its status under another name. */
function hasStatusCode(data: object): boolean {
  const { status, statusCode } = data as Record<string, unknown>;
  const isWhole = 'headers' in data || 'body' in data || 'getHeaders' in data || Object.keys(data).length === 1;
  return isWhole && typeof status !== 'number' && Number.isInteger(statusCode);
}

/** It never shows the value, which may be an unknown client's response with credentials in it. */
function flawOf(data: unknown): string | undefined {
  const advice =
    "Pass the client's whole response, not its body. For another client, pass { method, url, status, headers, body }";
  if (isThenable(data)) return 'a promise. Await it first';
  if (!isObject(data)) return `${data === null || data === undefined ? data : `a ${typeof data}`}. ${advice}`;
  if (Array.isArray(data)) return `an array. ${advice}`;
  if (isResponse((data as { response?: unknown }).response)) return 'an object that holds one. Pass its .response';
  if (hasStatusCode(data)) {
    return (
      'an object with statusCode in place of status. Pass { method, url, status: statusCode, headers, text }, ' +
      'where text is the body as a string. See docs/recipes.md in ratify-schema'
    );
  }
  if (!isPlain(data)) return `an object of another kind. ${advice}`;
  const { status, method, text, headers, request } = data;
  if (!Number.isInteger(status) || (status as number) < 100 || (status as number) > 999) {
    return `an object with no status code. ${advice}`;
  }
  const [stray] = [
    ...Object.keys(data).filter((key) => !RESPONSE_PARTS.includes(key)),
    ...Object.keys(request ?? {})
      .filter((key) => !/^(?:headers|body|text)$/.test(key))
      .map((key) => `request.${key}`),
  ];
  if (stray !== undefined) return `an object with the key ${JSON.stringify(stray)}. ${advice}`;
  if (typeof (method ?? '') !== 'string' || typeof (text ?? '') !== 'string')
    return 'one whose method or text is not a string';
  return headers === undefined || isObject(headers) ? undefined : 'one whose headers are not an object';
}
