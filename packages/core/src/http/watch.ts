import { compileArgument, refuseSurplus } from '../api/helpers/arguments/check-arguments';
import type { Literal } from '../api/types/literal';
import { watcherOf } from './clients';
import { readWatchOptions, type Watching, type WatchOptions } from './judge-watched';
import { checkClient } from './not-a-client';
import { WatchedCall } from './watched-call';

type Method = (...args: unknown[]) => unknown;

const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'query'];
const SENDERS = [...VERBS, 'del', 'fetch', 'request', 'postForm', 'putForm', 'patchForm'];
/** These make another client, which would go unwatched. */
const MAKERS = ['create', 'extend', 'agent'];

/**
 * The same client, whose responses can be asserted on as they were on the wire, and can still be read. It is needed for
 * `fetch`, Hono's `app.request` and Playwright's `request`. With a schema, a call rejects with `ConformanceError` if any
 * of its exchanges does not conform, and that works for supertest, axios, got, ky and ofetch too.
 *
 * @example
 * const fetch = watch(globalThis.fetch);
 * const response = await fetch('data:application/json,{"id":7}');
 * expect(response).toConformToSchema(httpResponse({ status: 200, body: { id: Number } }));
 * expect(await response.json()).toEqual({ id: 7 });
 */
export function watch<Client extends object>(client: Client, schema?: Literal, options?: WatchOptions): Client;
export function watch(client: object, ...rest: unknown[]): object {
  refuseSurplus('watch(client, schema, options)', rest.slice(2));
  if (rest.length === 0) return watchWith(client, undefined);
  const node = compileArgument('watch()', 'the schema', rest[0]);
  return watchWith(client, { node, ...readWatchOptions('watch()', rest[1]) });
}

function watchWith(client: object, watching: Watching | undefined): object {
  checkClient(client);
  const watcher = watcherOf(client);
  const alsoWatch = (made: object): object => watchWith(made, watching);
  const send = (method: Method, owner: unknown, args: unknown[], name?: string): unknown => {
    const verb = VERBS.find((each) => each === name);
    const run = (given: readonly unknown[]): unknown => Reflect.apply(method, owner, given);
    return watcher.send({ client, name, verb, args, run, alsoWatch }, new WatchedCall(watching));
  };
  return new Proxy(client, {
    apply: (target, owner, args) => send(target as Method, owner, args),
    get(target, name) {
      const member = Reflect.get(target, name);
      if (typeof member !== 'function' || typeof name !== 'string') return member;
      if (watching && watcher.refusedMethods?.includes(name)) return refusing(member, name, new WatchedCall(watching));
      if (MAKERS.includes(name)) return (...args: unknown[]) => alsoWatch(member.apply(target, args));
      if (!SENDERS.includes(name) && !watcher.alsoSends?.(name)) return member;
      return (...args: unknown[]) => send(member, target, args, name);
    },
  });
}

/** Such a method may have methods of its own, as `got.stream.get` is. */
function refusing(method: Method, name: string, call: WatchedCall): Method {
  return new Proxy(method, {
    apply: () => call.refuse(`${name}()`),
    get: (target, key) =>
      typeof Reflect.get(target, key) === 'function' ? refusing(method, name, call) : Reflect.get(target, key),
  });
}
