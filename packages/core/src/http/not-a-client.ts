import { SchemaError } from '../schema/schema-error';
import { holderOf } from '../values/client-marks';
import { builtInName, isObject, isPlain, isThenable } from '../values/kind';
import { hasMethods } from './clients/client';

/** Throws unless `watch` can take the value for a client. */
export function checkClient(client: unknown): void {
  if (isSdk(client)) throw sdkError();
  const isClient =
    typeof client === 'function'
      ? !hasMethods(client, 'listen')
      : // A server's `get` adds a route. Its `fetch` or `inject` is what stands for a client.
        isObject(client) && hasMethods(client, 'get') && !hasMethods(client, 'route');
  if (!isClient) {
    throw new SchemaError("watch(): expected a client, such as fetch, Hono's app.request or Playwright's request.");
  }
}

/** One function of an SDK looks like any other, until it has been called. */
export function refuseSdkResult(result: unknown): void {
  if (holderOf(result) === 'sdk result') throw sdkError();
}

function isSdk(value: unknown): boolean {
  // Hono's `hc` is a proxy that has a function of every name.
  if (typeof value === 'function') return hasMethods(value, '$get', '$url');
  if (!isObject(value) || Array.isArray(value) || builtInName(value) || isThenable(value)) return false;
  // hey-api's client has a `get`, which takes options and gives no response.
  if (hasMethods(value, 'get')) return hasMethods(value, 'buildUrl', 'setConfig');
  if (['listen', 'newContext', 'goto'].some((name) => hasMethods(value, name))) return false;
  return !isPlain(value) || Object.values(value).some((member) => typeof member === 'function');
}

function sdkError(): SchemaError {
  return new SchemaError(
    'watch(): expected a client, such as fetch, got what looks like an SDK. Watch the fetch that it sends with, ' +
      'as in createClient({ fetch: watch(fetch, api) }). See docs/recipes.md in ratify-schema.',
  );
}
