import { isObject } from '../../values/kind';
import { axios } from './axios';
import { attempt, type Client, type Reader, type Watcher } from './client';
import { fetch } from './fetch';
import { got } from './got';
import { inject } from './inject';
import { ky } from './ky';
import { ofetch } from './ofetch';
import { anyOther } from './other';
import { playwright } from './playwright';
import { superagent } from './superagent';

const CLIENTS: readonly Client[] = [superagent, inject, got, fetch, playwright, axios, ky, ofetch];

export function readerOf(value: unknown): Reader | undefined {
  if (!isObject(value)) return undefined;
  return attempt(() => CLIENTS.find(({ reader }) => 'headers' in value && reader?.isResponse(value)))?.reader;
}

export function watcherOf(client: object): Watcher {
  return CLIENTS.find(({ watcher }) => watcher?.isClient(client))?.watcher ?? anyOther;
}
