import { isObject, isPlain } from './kind';
import { unlessThrown } from './unless-thrown';

// The one file below `http/` that can tell a client's objects. A schema of a body must refuse them, and a message must
// not print their credentials, in tests that never load `ratify-schema/http`.

/**
 * Something that holds a body, and could be passed for it by mistake.
 *
 * - `response`: a client's, which a schema of responses can read
 * - `error`: what a client rejects with for a 4xx
 * - `sdk result`: the `{ data, error, response }` of openapi-fetch and hey-api
 * - `unread result`: undici's, whose `body` is a stream
 * - `mock response`: that of node-mocks-http
 * - `plain result`: a Lambda handler's or Cypress's. It is only data, so a body could have the same form
 */
export type Holder =
  'response' | 'error' | 'sdk result' | 'unread result' | 'mock response' | 'plain result' | 'stream';

/** Each holder has one of these keys. It is a quick test, for the values that have none. */
export function mayBeHolder(value: object): boolean {
  return 'headers' in value || 'response' in value || 'statusCode' in value || 'pipe' in value;
}

export function holderOf(value: unknown): Holder | undefined {
  if (!isObject(value)) return undefined;
  return unlessThrown(() => (mayBeHolder(value) ? identify(value as Record<string, unknown>) : undefined));
}

function identify(value: Record<string, unknown>): Holder | undefined {
  if (clientOf(value)) return 'response';
  if ('response' in value && clientOf(value.response)) {
    if ('stack' in value) return /^(?:Axios|HTTP|Fetch)?Error$/.test(value.name as string) ? 'error' : undefined;
    return 'data' in value || 'error' in value ? 'sdk result' : undefined;
  }
  if (hasMethods(value, '_getData')) return 'mock response';
  if (hasMethods(value, 'pipe', 'on')) return 'stream';
  if ('statusCode' in value && 'trailers' in value && hasMethods(value.body, 'json')) return 'unread result';
  if (!isPlain(value)) return undefined;
  const isLambdas = ('body' in value || 'headers' in value) && Number.isInteger(value.statusCode);
  return isLambdas || 'isOkStatusCode' in value ? 'plain result' : undefined;
}

export type ClientName = 'superagent' | 'inject' | 'got' | 'fetch' | 'playwright' | 'axios';

/** A key and a method that the responses of one client have. No parsed body has a method. */
const RESPONSE_MARKS: readonly [ClientName, string, string][] = [
  ['superagent', 'statusType', 'toError'],
  ['inject', 'rawPayload', 'json'],
  ['inject', 'statusMessage', 'stream'], // with payloadAsStream
  ['got', 'requestUrl', 'setEncoding'],
  ['fetch', 'ok', 'clone'],
  ['playwright', 'headersArray', 'dispose'],
];

/** The client whose response this is, if it is one. */
export function clientOf(value: unknown): ClientName | undefined {
  if (!isObject(value) || !('headers' in value)) return undefined;
  const marks = RESPONSE_MARKS.find(([, key, method]) => key in value && hasMethods(value, method));
  if (marks || !('statusText' in value)) return marks?.[0];
  // An axios response is a plain object, but has functions in its config.
  const { config } = value as { config?: { transformRequest?: unknown } };
  return typeof [config?.transformRequest].flat()[0] === 'function' ? 'axios' : undefined;
}

export function hasMethods(value: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof Object(value)[name] === 'function');
}
