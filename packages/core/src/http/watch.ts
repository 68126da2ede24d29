import { refuseSurplus } from '../api/helpers/arguments/check-arguments';
import type { Literal } from '../api/types/literal';
import { SchemaError } from '../schema/schema-error';
import { hasMethods } from '../values/client-marks';
import { unlessThrown } from '../values/unless-thrown';
import { watcherOf } from './clients';
import { readWatching, type Watching, type WatchOptions } from './judge-watched';
import { uploadIn } from './uploads';
import { NOT_A_CLIENT, WatchedCall } from './watched-call';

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
  return watchWith(client, rest.length > 0 ? readWatching('watch()', rest[0], rest[1]) : undefined);
}

function watchWith(client: object, watching: Watching | undefined): object {
  // A server's `get` adds a route. Its `fetch` or `inject` is what stands for a client.
  const isClient =
    typeof client === 'function'
      ? !hasMethods(client, 'listen')
      : hasMethods(client, 'get') && !hasMethods(client, 'route');
  if (!isClient) throw new SchemaError(NOT_A_CLIENT);
  const watcher = watcherOf(client);
  const alsoWatch = (made: object): object => watchWith(made, watching);
  const send = (method: Method, owner: unknown, args: unknown[], name?: string): unknown => {
    const verb = VERBS.find((each) => each === name);
    const run = (given: readonly unknown[]): unknown => Reflect.apply(method, owner, given);
    const upload = unlessThrown(() => uploadIn(args));
    return watcher.send({ client, name, verb, args, run, alsoWatch }, new WatchedCall(watching, upload));
  };
  return new Proxy(client, {
    apply: (target, owner, args) => send(target as Method, owner, args),
    get(target, name) {
      const member = Reflect.get(target, name);
      if (typeof member !== 'function' || typeof name !== 'string') return member;
      if (watching && watcher.refused?.includes(name)) {
        const refuse = (): void => new WatchedCall(watching).refuse(`${name}()`);
        // Such a method has methods of its own, as `got.stream.get` is.
        return Object.assign(refuse, ...Object.keys(member).map((key) => ({ [key]: refuse })));
      }
      if (MAKERS.includes(name)) return (...args: unknown[]) => alsoWatch(member.apply(target, args));
      if (!SENDERS.includes(name) && !watcher.alsoSends?.(name)) return member;
      return (...args: unknown[]) => send(member, target, args, name);
    },
  });
}
