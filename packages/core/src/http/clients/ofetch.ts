import { type Call, hasMethods, type Watcher, type Witness } from './client';
import { watchedFetch } from './fetch';

/** ofetch, which is also Nuxt's `$fetch`. It gives the parsed body, or fetch's response from `raw` and `native`. */
export const ofetchWatcher: Watcher = {
  isClient: (client) => hasMethods(client, 'raw', 'native', 'create'),
  alsoSends: (name) => name === 'raw' || name === 'native',
  send,
};

function send({ client, name, args }: Call, witness: Witness): unknown {
  // If the client is watched already, its `native` rejects for a mismatch, which ofetch would retry. This one does not.
  const native = Object.getOwnPropertyDescriptor(client, 'native')?.value ?? client.native;
  const copy = client.create({}, { fetch: watchedFetch(native, witness) });
  const result = name === undefined ? copy(...args) : copy[name](...args);
  // Any other response was put there by a hook.
  return witness.settle(result, (response) => witness.responses.length > 0 || witness.see(response));
}
