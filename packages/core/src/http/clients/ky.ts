import { deepEqual } from '../../values/deep-equal';
import { isObject } from '../../values/kind';
import { unlessThrown } from '../../values/unless-thrown';
import { type Capture, keepCapture, keptCapture } from '../capture';
import { fetchRequest, type SentRequest } from '../sent-request';
import type { WatchedCall } from '../watched-call';
import type { Call, Foreign } from './client';
import { watchedFetch } from './fetch';
import { withShortcuts } from './shortcuts';

export function sendKy({ client, verb, args: [input, options], run }: Call, watched: WatchedCall): unknown {
  const defaults = defaultsOf(client);
  const ownFetch = options?.fetch ?? defaults?.fetch;
  const fetch = watchedFetch(ownFetch ?? globalThis.fetch.bind(globalThis), watched, ownFetch !== undefined);

  // For a response that does not pass through that `fetch`, as when a hook answers from a cache.
  const asked = unlessThrown(() => fetchRequest(input, { method: verb ?? options?.method ?? defaults?.method }));
  let request: SentRequest | undefined = asked && { ...asked, hasOtherHeaders: true, readBody: undefined };
  // Where `fetch` cannot be replaced, hooks show the request, and a response that is retried is seen on the error.
  const noteRequest = (sent: Request): void => {
    request = unlessThrown(() => fetchRequest(sent));
  };
  const seeRetried = ({ error }: Foreign): unknown => error?.response && watched.see(error.response, { request });
  const hooks = (own: Foreign): object => ({
    ...own,
    beforeRequest: [...(own?.beforeRequest ?? []), noteRequest],
    beforeRetry: [...(own?.beforeRetry ?? []), seeRetried],
  });
  const result = run([input, { ...options, ...(defaults ? { fetch } : { hooks: hooks(options?.hooks) }) }]);

  const onUnseen = async (response: Foreign): Promise<void> => {
    const last = defaults && watched.responses.at(-1);
    if (!last) return watched.see(response, { request });
    // ky or a hook has put another response in place of the last one. If that has a URL and is no copy, it is from a
    // call of the hook's own.
    const isReadable = !response.bodyUsed;
    if (isReadable) await watched.see(response, { request, onlyRead: true });
    if (isReadable && response.url && !isCopy(response, last)) return watched.see(response);
    if (response.status === last.status) keepCapture(response, keptCapture(last) as Capture);
  };
  return withShortcuts(watched.settle(result, onUnseen), result);
}

function isCopy(response: Foreign, original: Foreign): boolean {
  const [one, other] = [response, original].map((each) => [each.url, each.status, keptCapture(each)?.content]);
  return deepEqual(one, other);
}

/** The options of an instance. Old versions have no way to show them, so their `fetch` cannot be replaced. */
function defaultsOf(client: Foreign): Foreign {
  let defaults: unknown;
  const note = (given: unknown): object => {
    defaults = given;
    return {};
  };
  unlessThrown(() => client.extend(note));
  return isObject(defaults) ? defaults : undefined;
}
