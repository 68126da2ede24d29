import { unlessThrown } from '../../values/unless-thrown';
import { type Capture, NOTHING, UNREAD } from '../capture';
import { isReadInPlace, readContent } from '../read-content';
import { fetchRequest } from '../sent-request';
import type { WatchedCall } from '../watched-call';
import type { Call, Foreign } from './client';

/** The standard `Response`, and those of node-fetch and the polyfills. `fetch` is watched as any other function is. */
export function captureFetch(response: Foreign): Capture {
  return {
    redirected: response.redirected,
    showsFirstMethod: true,
    url: response.url || undefined,
    status: response.status,
    // node-fetch has the cookies apart only in `raw()`.
    headers: response.headers.raw?.() ?? response.headers,
    content: response.body === null ? NOTHING : UNREAD,
    readBody: readContent,
  };
}

/** A `fetch` to hand to a client that is built on one. `addsHeaders` says that `send` is the user's own, and may. */
export function watchedFetch(send: Foreign, watched: WatchedCall, addsHeaders = false): Foreign {
  return async (input: unknown, init?: RequestInit) => {
    const asked = unlessThrown(() => fetchRequest(input, init));
    const request = asked && addsHeaders ? { ...asked, hasOtherHeaders: true } : asked;
    let response: object;
    try {
      response = await send(input, init);
    } catch (error) {
      watched.hadNetworkError = true;
      throw error;
    }
    const reading = watched.see(response, { request });
    // Waiting for the body would count against the client's timeout, so that is avoided where a copy can be read.
    if (isReadInPlace(response)) await reading;
    return response;
  };
}

/** ofetch, which is also Nuxt's `$fetch`. It gives the parsed body, or fetch's response from `raw` and `native`. */
export function sendOfetch({ client, name, args }: Call, watched: WatchedCall): unknown {
  // If the client is watched already, its `native` rejects for a mismatch, which ofetch would retry. This one does not.
  const native = Object.getOwnPropertyDescriptor(client, 'native')?.value ?? client.native;
  const copy = client.create({}, { fetch: watchedFetch(native, watched) });
  const result = name === undefined ? copy(...args) : copy[name](...args);
  // Any other response was put there by a hook.
  return watched.settle(result, (response) => watched.responses.length > 0 || watched.see(response));
}
