import { SchemaError } from '../schema/schema-error';
import { isObject, isPlain, isThenable } from '../values/kind';
import { clientOf, RESPONSE_PARTS, WATCHED } from '../values/response';
import { CAPTURES, type Capture, NOTHING } from './clients';
import type { Content } from './decode/body';
import { asBytes } from './decode/text';

/** On a request in plain data, the `hasOtherHeaders` of its capture. */
export const SOME_HEADERS: unique symbol = Symbol.for('ratify.someHeaders');

/** What can be known of a response without waiting. Anything but a response is a `SchemaError`. */
export function capture(response: unknown): Capture {
  const client = clientOf(response);
  if (client === undefined || client === 'data') return captureData(response);
  return (response as { [WATCHED]?: () => Capture })[WATCHED]?.() ?? CAPTURES[client](response);
}

function captureData(data: unknown): Capture {
  const flaw = flawOf(data);
  if (flaw) throw new SchemaError(`Expected an HTTP response, got ${flaw}.`);
  const { method, url, status, headers, request, redirected } = data as Record<string, never>;
  const sent: Record<string, unknown> = request ?? {};
  return {
    method,
    redirected,
    url: url === undefined ? undefined : String(url),
    status,
    headers,
    content: contentOf(data as Record<string, unknown>) ?? NOTHING,
    requestHeaders: sent.headers,
    hasOtherHeaders: Reflect.get(sent, SOME_HEADERS) as Capture['hasOtherHeaders'],
    requestContent: contentOf(sent),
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

/** It never shows the value, which may be an unknown client's response with credentials in it. */
function flawOf(data: unknown): string | undefined {
  const advice =
    "Pass the client's whole response, not its body. For another client, pass { method, url, status, headers, body }";
  if (isThenable(data)) return 'a promise. Await it first';
  if (!isObject(data)) return `${data === null || data === undefined ? data : `a ${typeof data}`}. ${advice}`;
  if (Array.isArray(data)) return `an array. ${advice}`;
  if (clientOf((data as { response?: unknown }).response)) return 'an object that holds one. Pass its .response';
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
