import { type ClientName, clientOf } from '../../values/client-marks';
import { unlessThrown } from '../../values/unless-thrown';
import { axiosReader, axiosWatcher } from './axios';
import type { Reader, Watcher } from './client';
import { fetchReader } from './fetch';
import { gotReader, gotWatcher } from './got';
import { injectReader } from './inject';
import { kyWatcher } from './ky';
import { ofetchWatcher } from './ofetch';
import { anyOther } from './other';
import { playwrightReader, playwrightWatcher } from './playwright';
import { superagentReader, superagentWatcher } from './superagent';

/** ky and ofetch have no reader, since they give fetch's responses. */
const READERS: Record<ClientName, Reader> = {
  superagent: superagentReader,
  inject: injectReader,
  got: gotReader,
  fetch: fetchReader,
  playwright: playwrightReader,
  axios: axiosReader,
};

const WATCHERS = [superagentWatcher, gotWatcher, playwrightWatcher, axiosWatcher, kyWatcher, ofetchWatcher];

export function readerOf(value: unknown): Reader | undefined {
  const client = unlessThrown(() => clientOf(value));
  return client && READERS[client];
}

export function watcherOf(client: object): Watcher {
  return WATCHERS.find((watcher) => watcher.isClient(client)) ?? anyOther;
}
