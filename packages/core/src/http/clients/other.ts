import { hasMethods } from '../../values/client-marks';
import { isObject, isThenable } from '../../values/kind';
import { isResponse } from '../../values/response';
import { unlessThrown } from '../../values/unless-thrown';
import { fetchRequest, type SentRequest } from '../sent-request';
import type { WatchedCall } from '../watched-call';
import type { Call } from './client';
import { callBack, isInjection, watchInjection } from './inject';
import { withShortcuts } from './shortcuts';
import { isChain, watchChain } from './superagent';

/** `fetch`, `app.request`, `inject` and the user's own wrappers: each call is one exchange, with any client's response. */
export function sendOther(call: Call, watched: WatchedCall): unknown {
  const request = unlessThrown(() => requestOf(call));
  const settle = (pending: unknown): Promise<unknown> =>
    watched.settle(pending, (response) => watched.see(response, { request }));
  const [options, callback] = call.args;
  if (typeof callback === 'function') {
    // This is the other form of `inject`.
    const pending = new Promise((resolve, reject) => {
      call.run([options, (error: unknown, response: unknown) => (error ? reject(error) : resolve(response))]);
    });
    return callBack(settle(pending), callback);
  }
  const result = call.run(call.args);
  if (isInjection(result)) return watchInjection(result, settle);
  if (isChain(result)) return watchChain(result, watched);
  // supertest is itself a function that makes a client.
  const isClient = isObject(result) && !isThenable(result) && 'get' in result && !isResponse(result);
  if (isClient) return call.alsoWatch(result);
  return withShortcuts(settle(result), result);
}

function requestOf({ client, verb, args: [input, options] }: Call): SentRequest {
  const request = fetchRequest(input, options, verb);
  if (!hasMethods(client, 'get')) return request;
  // A client with methods may have headers of its own, and options that make a body.
  return { ...request, hasOtherHeaders: true, ...(options && !options.body && { readBody: undefined }) };
}
