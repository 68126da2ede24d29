import { refuseSurplus } from '../../api/helpers/arguments/check-arguments';
import type { Literal } from '../../api/types/literal';
import { SchemaError } from '../../schema/schema-error';
import { asResponse } from '../capture';
import type { Foreign } from '../clients/client';
import { stopWithTestFile } from '../failed-calls';
import { judgeWatched, readWatching, type WatchOptions } from '../judge-watched';
import { nodeModule } from '../node-module';
import { copyExchange } from './copy-exchange';
import { type Arrival, CHANNELS } from './protocols';

/**
 * Holds each exchange that a server in this process answers to a schema of responses, whatever the client and the
 * framework. A response that does not conform is sent unchanged, and fails the test that is running. It returns a
 * function that stops it.
 *
 * @example
 * const stop = watchServers(httpResponse({ status: range(200, 499) }), { skip: ({ path }) => path === '/health' });
 * stop();
 */
export function watchServers(schema: Literal, options?: WatchOptions): () => void;
export function watchServers(schema: unknown, options?: unknown, ...surplus: unknown[]): () => void {
  refuseSurplus('watchServers(schema, options)', surplus);
  const watching = readWatching('watchServers()', schema, options);
  // For each exchange that is open, the function that ends it.
  const open = new Set<() => void>();
  const unsubscribe = subscribe((arrival) => {
    if (!isRunning()) return;
    const close = copyExchange(arrival, (capture) => {
      open.delete(close);
      if (capture) judgeWatched(asResponse(capture), watching);
    });
    open.add(close);
  });
  const stop = (): void => {
    unsubscribe();
    for (const close of open) close();
  };
  const isRunning = stopWithTestFile(stop, settling(open));
  return stop;
}

/** On Node's module, which every sandbox of Jest's shares: how to end the subscriptions that one sandbox has made. */
const SUBSCRIBED = Symbol.for('ratify.subscribed');

function subscribe(onArrival: (arrival: Arrival) => void): () => void {
  const channels = nodeModule<Foreign>('diagnostics_channel');
  // These two have the module, but their own servers publish nothing on it.
  if (!channels || 'Bun' in globalThis || 'Deno' in globalThis) {
    throw new SchemaError('watchServers(): it needs Node 20.16 or later. Elsewhere, use watch(client, schema).');
  }
  const listener = (published: unknown, name: string): void => onArrival(CHANNELS[name](published));
  for (const name of Object.keys(CHANNELS)) channels.subscribe(name, listener);

  // Jest runs no hook for a file whose tests are all skipped, so what that file subscribed is ended by the next one.
  channels.channel[SUBSCRIBED] ??= new Map();
  const subscribed: Map<() => void, unknown> = channels.channel[SUBSCRIBED];
  for (const [end, sandbox] of subscribed) if (sandbox !== globalThis) end();
  const unsubscribe = (): void => {
    subscribed.delete(unsubscribe);
    for (const name of Object.keys(CHANNELS)) channels.unsubscribe(name, listener);
  };
  subscribed.set(unsubscribe, globalThis);
  return unsubscribe;
}

/**
 * A server learns a moment late that its client has left a stream, and by then the test may have ended. So a runner
 * waits for the exchanges that are open, for up to 50 ms, and only once for each.
 */
function settling(open: ReadonlySet<object>): () => Promise<void> | undefined {
  const awaited = new WeakSet<object>();
  const wait = async (exchanges: object[]): Promise<void> => {
    // The fake timers of Vitest and Jest leave this one alone.
    const { scheduler } = nodeModule<Foreign>('timers/promises');
    for (let turn = 0; turn < 25 && exchanges.some((each) => open.has(each)); turn++) await scheduler.wait(2);
  };
  return () => {
    const exchanges = [...open].filter((each) => !awaited.has(each));
    for (const exchange of exchanges) awaited.add(exchange);
    return exchanges.length > 0 ? wait(exchanges) : undefined;
  };
}
