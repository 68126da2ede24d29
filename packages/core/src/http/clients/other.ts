import { isObject, isThenable } from '../../values/kind';
import { isResponse } from '../../values/response';
import { unlessThrown } from '../../values/unless-thrown';
import { fetchRequest, type SentRequest } from '../sent-request';
import { uploadIn } from '../uploads';
import { type Call, hasMethods, type Watcher } from './client';
import { withShortcuts } from './shortcuts';
import { isChain, watchChain } from './superagent';

/** `fetch`, `app.request`, `inject` and the user's own wrappers: each call is one exchange, with any client's response. */
export const anyOther: Watcher = {
  isClient: () => true,
  send(call, witness) {
    const request = unlessThrown(() => requestOf(call));
    const upload = unlessThrown(() => uploadIn(call.args));
    const result = call.run(call.args);
    if (isChain(result)) return watchChain(result, witness);
    // supertest is itself a function that makes a client.
    const isClient = isObject(result) && !isThenable(result) && 'get' in result && !isResponse(result);
    if (isClient) return call.alsoWatch(result);
    const settled = witness.settle(result, (response) => witness.see(response, { request, upload }));
    return withShortcuts(settled, result);
  },
};

function requestOf({ client, verb, args: [input, options] }: Call): SentRequest {
  const request = fetchRequest(input, options, verb);
  if (!hasMethods(client, 'get')) return request;
  // A client with methods may have headers of its own, and options that make a body.
  return { ...request, hasOtherHeaders: true, ...(options && !options.body && { content: () => undefined }) };
}
