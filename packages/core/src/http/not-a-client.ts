import { SchemaError } from '../schema/schema-error';
import { isObject } from '../values/kind';
import { hasMethods } from './clients/client';

/** Throws unless `watch` can take the value for a client. */
export function checkClient(client: unknown): void {
  // A server's `get` adds a route. Its `fetch` or `inject` is what stands for a client.
  const isClient =
    typeof client === 'function'
      ? !hasMethods(client, 'listen')
      : isObject(client) && hasMethods(client, 'get') && !hasMethods(client, 'route');
  if (!isClient) throw notAClient();
}

export function notAClient(): SchemaError {
  return new SchemaError(
    "watch(): expected a client, such as fetch, Hono's app.request or Playwright's request. For an SDK, watch the fetch " +
      'that it sends with, as in createClient({ fetch: watch(fetch, api) }). See docs/recipes.md in ratify-schema.',
  );
}
