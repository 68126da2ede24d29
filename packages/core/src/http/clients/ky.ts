import { deepEqual } from '../../values/deep-equal';
import { isObject } from '../../values/kind';
import { unlessThrown } from '../../values/unless-thrown';
import { type Capture, keepCapture, keptCapture } from '../capture';
import { fetchRequest, type SentRequest } from '../sent-request';
import { type Call, type Foreign, hasMethods, type Watcher, type Witness } from './client';
import { watchedFetch } from './fetch';
import { withShortcuts } from './shortcuts';

export const kyWatcher: Watcher = {
  isClient: (client) => hasMethods(client, 'extend', 'create') && 'stop' in client,
  send,
};

function send({ client, verb, args: [input, options], run }: Call, witness: Witness): unknown {
  const defaults = defaultsOf(client);
  const ownFetch = options?.fetch ?? defaults?.fetch;
  const transport = watchedFetch(ownFetch ?? globalThis.fetch.bind(globalThis), witness, ownFetch !== undefined);

  // For a response that does not pass through `transport`, as when a hook answers from a cache.
  let request = unlessThrown(() => partlyKnown(input, { method: verb ?? options?.method ?? defaults?.method }));
  const noteRequest = (sent: Request): void => {
    request = unlessThrown(() => fetchRequest(sent));
  };
  const fetch = (sent: Request, init: unknown): unknown => {
    noteRequest(sent);
    return transport(sent, init);
  };
  // Where `fetch` cannot be replaced, hooks show the request, and a response that is retried is seen on the error.
  const seeRetried = ({ error }: Foreign): unknown => error?.response && witness.see(error.response, { request });
  const hooks = (own: Foreign): object => ({
    ...own,
    beforeRequest: [...(own?.beforeRequest ?? []), noteRequest],
    beforeRetry: [...(own?.beforeRetry ?? []), seeRetried],
  });
  const result = run([input, { ...options, ...(defaults ? { fetch } : { hooks: hooks(options?.hooks) }) }]);

  const onUnseen = async (response: Foreign): Promise<void> => {
    const last = defaults && witness.responses.at(-1);
    if (!last) return witness.see(response, { request });
    // ky or a hook has put another response in place of the last one. If that has a URL and is no copy, it is from a
    // call of the hook's own.
    const isReadable = !response.bodyUsed;
    if (isReadable) await witness.see(response, { request, onlyRead: true });
    if (isReadable && response.url && !isCopy(response, last)) return witness.see(response);
    if (response.status === last.status) keepCapture(response, keptCapture(last) as Capture);
  };
  return withShortcuts(witness.settle(result, onUnseen), result);
}

function isCopy(response: Foreign, original: Foreign): boolean {
  const [one, other] = [response, original].map((each) => [each.url, each.status, keptCapture(each)?.content]);
  return deepEqual(one, other);
}

/** The options of an instance. Old versions have no way to show them, so their `fetch` cannot be replaced. */
function defaultsOf(client: Foreign): Foreign {
  let defaults: unknown;
  unlessThrown(() =>
    client.extend((given: unknown) => {
      defaults = given;
      return {};
    }),
  );
  return isObject(defaults) ? defaults : undefined;
}

function partlyKnown(input: unknown, init: RequestInit): SentRequest {
  return { ...fetchRequest(input, init), hasOtherHeaders: true, content: () => undefined };
}
