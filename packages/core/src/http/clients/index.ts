import type { ClientName } from '../../values/client-marks';
import type { Capture } from '../capture';
import type { WatchedCall } from '../watched-call';
import { captureAxios, sendAxios } from './axios';
import type { Call, Foreign } from './client';
import { captureFetch, sendOfetch } from './fetch';
import { captureGot, sendGot } from './got';
import { captureInjection } from './inject';
import { sendKy } from './ky';
import { sendOther } from './other';
import { capturePlaywright, sendPlaywright } from './playwright';
import { captureSuperagent, sendSuperagent } from './superagent';

/** What each client's response shows without waiting. ky and ofetch give fetch's responses. */
export const READERS: Record<ClientName, (response: Foreign) => Capture> = {
  superagent: captureSuperagent,
  inject: captureInjection,
  got: captureGot,
  fetch: captureFetch,
  playwright: capturePlaywright,
  axios: captureAxios,
};

/** How `watch` sees one client's exchanges. */
interface Watcher {
  /** The properties that the client is known by. */
  readonly marks: readonly string[];
  /** Makes the call, shows `watched` each exchange, and gives what the caller is to get. */
  send(call: Call, watched: WatchedCall): unknown;
  /** Whether a method may send a request, besides those that `watch` knows by name, such as `get`. */
  alsoSends?(name: string): boolean;
  /** Its ways to send that show no response, and so cannot be held to a schema. */
  readonly refused?: readonly string[];
}

const WATCHERS: readonly Watcher[] = [
  // superagent has a method for each of the dozens that Node knows, such as `trace` and `propfind`.
  { marks: ['mkcol'], send: sendSuperagent, alsoSends: (name) => !(name in Object.prototype) },
  { marks: ['extend', 'stream', 'paginate'], send: sendGot, refused: ['stream', 'paginate'] },
  { marks: ['fetch', 'storageState'], send: sendPlaywright },
  { marks: ['request', 'getUri', 'defaults'], send: sendAxios },
  { marks: ['extend', 'create', 'stop'], send: sendKy },
  { marks: ['raw', 'native', 'create'], send: sendOfetch, alsoSends: (name) => name === 'raw' || name === 'native' },
];

export function watcherOf(client: Foreign): Omit<Watcher, 'marks'> {
  return WATCHERS.find(({ marks }) => marks.every((key) => client[key])) ?? { send: sendOther };
}
