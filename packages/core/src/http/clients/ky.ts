import { isObject } from '../../values/kind';
import { keepCapture, keptCapture } from '../capture';
import { fetchRequest, type SentRequest } from '../sent-request';
import { attempt, type Call, type Client, type Foreign, hasMethods, type Witness } from './client';
import { watchedFetch } from './fetch';
import { withShortcuts } from './shortcuts';

export const ky: Client = {
  watcher: { isClient: (client) => hasMethods(client, 'extend', 'create') && 'stop' in client, send },
};

function send({ client, verb, args: [input, options], run }: Call, witness: Witness): unknown {
  const defaults = defaultsOf(client);
  const ownFetch = options?.fetch ?? defaults?.fetch;
  const transport = watchedFetch(ownFetch ?? globalThis.fetch.bind(globalThis), witness, ownFetch !== undefined);

  // For a response that does not pass through `transport`, as when a hook answers from a cache.
  let request = attempt(() => partlyKnown(input, { method: verb ?? options?.method ?? defaults?.method }));
  const noteRequest = (first: Foreign): void => {
    // ky 1 gives a hook the request, and ky 2 an object that holds it.
    request = attempt(() => partlyKnown(first.request ?? first));
  };
  const withHook = (name: string, hook: unknown): object => ({ [name]: [...(options?.hooks?.[name] ?? []), hook] });
  const hooks = { ...options?.hooks, ...withHook('beforeRequest', noteRequest) };
  // Where `fetch` cannot be replaced, a response that is retried is seen on the error.
  const seeRetried = ({ error }: Foreign): unknown => error?.response && witness.see(error.response, { request });
  const watching = defaults
    ? { hooks, fetch: transport }
    : { hooks: { ...hooks, ...withHook('beforeRetry', seeRetried) } };
  const result = run([input, { ...options, ...watching }]);

  const onUnseen = (response: Foreign): unknown => {
    const last = witness.responses.at(-1);
    const isCopy = last?.status === response.status && (!response.url || response.url === last.url);
    const captured = defaults && isCopy && keptCapture(last);
    if (captured) return keepCapture(response, captured);
    // A hook may have made up a response, which has no URL, or have got one from another call.
    return witness.see(response, { request, isMadeUp: last !== undefined && !response.url });
  };
  return withShortcuts(witness.settle(result, onUnseen), result);
}

/** The options of an instance. Old versions have no way to show them, so their `fetch` cannot be replaced. */
function defaultsOf(client: Foreign): Foreign {
  let defaults: unknown;
  attempt(() =>
    client.extend((given: unknown) => {
      defaults = given;
      return {};
    }),
  );
  return isObject(defaults) ? defaults : undefined;
}

function partlyKnown(input: unknown, init?: RequestInit): SentRequest {
  const request = fetchRequest(input, init);
  return { ...request, hasOtherHeaders: true, ...(init && { content: () => undefined }) };
}
