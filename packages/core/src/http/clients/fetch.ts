import { unlessThrown } from '../../values/unless-thrown';
import { NOTHING, UNREAD } from '../capture';
import { isReadInPlace, readContent } from '../read-content';
import { fetchRequest } from '../sent-request';
import type { Foreign, Reader, Witness } from './client';

/** The standard `Response`, and those of node-fetch and the polyfills. `fetch` is watched as any other function is. */
export const fetchReader: Reader = {
  capture: (response) => ({
    method: undefined,
    redirected: response.redirected,
    showsFirstMethod: true,
    url: response.url || undefined,
    status: response.status,
    // node-fetch has the cookies apart only in `raw()`.
    headers: response.headers.raw?.() ?? response.headers,
    content: response.body === null ? NOTHING : UNREAD,
  }),
  readBody: readContent,
  isStreaming: true,
};

/** A `fetch` to hand to a client that is built on one. `addsHeaders` says that `send` is the user's own, and may. */
export function watchedFetch(send: Foreign, witness: Witness, addsHeaders = false): Foreign {
  return async (input: unknown, init?: RequestInit) => {
    const asked = unlessThrown(() => fetchRequest(input, init));
    const request = asked && addsHeaders ? { ...asked, hasOtherHeaders: true } : asked;
    let response: Foreign;
    try {
      response = await send(input, init);
    } catch (error) {
      witness.seeNetworkError();
      throw error;
    }
    const reading = witness.see(response, { request });
    // Waiting for the body would count against the client's timeout, so that is avoided where a copy can be read.
    if (isReadInPlace(response)) await reading;
    return response;
  };
}
