import { refuseSurplus } from '../api/helpers/arguments/check-arguments';
import { compileArgument } from '../api/helpers/arguments/compile-arguments';
import { throwFailure } from '../api/throw-failure';
import type { Literal } from '../api/types/literal';
import { inspect } from '../check/inspect';
import { asLiteral } from '../schema/brand';
import type { Node } from '../schema/node';
import { SchemaError } from '../schema/schema-error';
import { isObject, isThenable } from '../values/kind';
import { LimitError } from '../values/limit';
import { clientOf, WATCHED } from '../values/response';
import { type Call, configuredCall, fetchCall, withCall, withKyHook } from './calls';
import { capture } from './capture';
import { type Capture, NOTHING } from './clients';
import type { Content } from './decode/body';
import { Exchange } from './exchange';
import { noteFailedCall } from './failed-calls';
import { readContent, readsLater } from './read-content';
import { tapForm, type Upload, uploadIn } from './uploads';

type Method = (...args: unknown[]) => unknown;

const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'query'];
const SENDERS = [...VERBS, 'del', 'fetch', 'request', 'postForm', 'putForm', 'patchForm'];
/** These make another client, which would go unwatched. */
const MAKERS = ['create', 'extend', 'agent'];
/** What ky and got add to the promise of a response. */
const SHORTCUTS = ['json', 'text', 'buffer', 'bytes', 'arrayBuffer', 'blob', 'formData'];

/**
 * The same client, whose responses can be asserted on as they are and can still be read. It is needed for `fetch`, Hono's
 * `app.request` and Playwright's `request`. With a schema, a call whose response does not conform rejects with
 * `ConformanceError`, and that works for supertest, axios, got and ky too.
 *
 * @example
 * const fetch = watch(globalThis.fetch);
 * const response = await fetch('data:application/json,{"id":7}');
 * expect(response).toConformToSchema(httpResponse({ status: 200, body: { id: Number } }));
 * expect(await response.json()).toEqual({ id: 7 });
 */
export function watch<Client extends object>(client: Client, schema?: Literal): Client;
export function watch(client: object, ...rest: unknown[]): object {
  refuseSurplus('watch(client, schema)', rest.slice(1), 'For options, pass schema(…, options).');
  const node = rest.length === 0 ? undefined : compileArgument('watch()', 'the schema', rest[0]);
  const has = (name: string): boolean => typeof Reflect.get(client, name) === 'function';
  // A server's `get` adds a route. Its `fetch` or `inject` is what stands for a client.
  if (typeof client === 'function' ? has('listen') : !isObject(client) || !has('get') || has('route')) {
    throw new SchemaError("watch(): expected a client, such as fetch, Hono's app.request or Playwright's request.");
  }
  const describeCall = has('get') ? configuredCall : fetchCall;
  const isKy = has('extend') && typeof Reflect.get(client, 'stop') === 'symbol';
  const alsoWatch = (made: object): object => watch(made, ...(node ? [asLiteral(node)] : []));
  const send = (method: Method, owner: unknown, args: unknown[], name?: string): unknown => {
    const call = attempt(() =>
      describeCall(
        args[0],
        args[1] as undefined,
        VERBS.find((verb) => verb === name),
      ),
    );
    const asked: Asked = { call, upload: attempt(() => uploadIn(args)) };
    const see = (made: Call): void => {
      asked.call = made;
    };
    const result = method.apply(owner, isKy ? [args[0], withKyHook(args[1] as undefined, see)] : args);
    if (isChain(result)) return watchChain(result, node);
    // supertest is itself a function that makes a client, and an agent's `query` may only set a default.
    if (isObject(result) && !isThenable(result) && 'get' in result && !clientOf(result)) return alsoWatch(result);
    return withShortcuts(settle(result, asked, node), result);
  };
  return new Proxy(client, {
    apply: (target, owner, args) => send(target as Method, owner, args),
    get(target, name) {
      const member = Reflect.get(target, name);
      if (typeof member !== 'function' || typeof name !== 'string') return member;
      if (SENDERS.includes(name)) return (...args: unknown[]) => send(member, target, args, name);
      if (MAKERS.includes(name)) return (...args: unknown[]) => alsoWatch(member.apply(target, args));
      // superagent has a method for each of the dozens that Node knows, such as `trace` and `propfind`.
      if (!has('mkcol') || name in Object.prototype) return member;
      return function (this: unknown, ...args: unknown[]) {
        const result = member.apply(this, args);
        return isChain(result) ? watchChain(result, node) : result;
      };
    },
  });
}

/** Arguments that cannot be read are for the client to refuse, with its own error. */
function attempt<Result>(describe: () => Result): Result | undefined {
  try {
    return describe();
  } catch {
    return undefined;
  }
}

/** What the arguments of a call show. */
interface Asked {
  call: Call | undefined;
  readonly upload: Upload | undefined;
}

async function settle(pending: unknown, asked: Asked, node: Node | undefined): Promise<unknown> {
  let response: unknown;
  try {
    response = await pending;
  } catch (error) {
    // axios, got and ky reject for a status such as 404, which has a response to check all the same.
    const refusal = (error as { response?: unknown } | undefined)?.response;
    if (clientOf(refusal)) await receive(refusal, asked, node);
    throw error;
  }
  await receive(response, asked, node);
  return response;
}

async function receive(response: unknown, { call, upload }: Asked, node: Node | undefined): Promise<void> {
  let captured = capture(response);
  if (!readsLater(response)) {
    if (upload) await keepUpload(response as object, captured, upload);
    return verify(response, node);
  }
  const keep = (more: Partial<Capture>): void => {
    captured = { ...captured, ...more };
  };
  // A client that is watched twice over has its request known already, and better.
  const isNew = !(WATCHED in (response as object));
  Object.defineProperty(response, WATCHED, { value: () => captured, configurable: true });
  if (isNew) {
    keep({ method: call?.method });
    keep({ content: await readUnlessEndless(response as Response, captured, node !== undefined) });
    if (call) keep(await withCall(captured, call));
  }
  const { content } = captured;
  // No check could ever have such a body, so a call that checks itself goes without.
  if ('unavailable' in content) keep({ content: { ...content, excused: true } });
  try {
    verify(response, node);
  } finally {
    keep({ content });
  }
}

async function keepUpload(response: object, captured: Capture, upload: Upload): Promise<void> {
  // A redirect may have dropped the form, and axios sends it as JSON if it is told to.
  const isSent = new Exchange(captured).request?.mediaType?.essence === 'multipart/form-data';
  if (!isSent || captured.requestContent === NOTHING || captured.status >= 400) return;
  const requestContent = (await upload().catch(() => undefined)) ?? captured.requestContent;
  Object.defineProperty(response, WATCHED, { value: () => ({ ...captured, requestContent }), configurable: true });
}

async function readUnlessEndless(response: Response, captured: Capture, isNeeded: boolean): Promise<Content> {
  const { body, headers } = new Exchange(captured);
  if (!body.unavailable) return captured.content;
  if (body.kind === 'events' && clientOf(response) === 'fetch') {
    return { unavailable: 'watch() does not wait for an event stream. To read it to its end, use readResponse()' };
  }
  try {
    return await readContent(response, headers['content-length']);
  } catch (error) {
    if (error instanceof LimitError) return { unavailable: 'watch() does not read a body of more than 250 MB' };
    // Without a schema the caller meets the error where it would have anyway, on reading the body.
    if (isNeeded) throw error;
    return { unavailable: 'watch() could not read the body to its end' };
  }
}

function verify(response: unknown, node: Node | undefined): void {
  try {
    const inspection = node && inspect(node, response, {});
    if (inspection && inspection.faults.total > 0) throwFailure(inspection, verify);
  } catch (error) {
    noteFailedCall(error);
    throw error;
  }
}

/** A request of superagent's, which is built by further calls and is not sent until it is awaited or ended. */
interface Chain {
  readonly _formData?: unknown;
  end(callback?: (error: unknown, response: unknown) => void): unknown;
}

function isChain(result: unknown): result is Chain {
  return isThenable(result) && 'end' in result && 'send' in result;
}

function watchChain(chain: Chain, node: Node | undefined): Chain {
  const { end } = chain;
  // The check runs in a callback, whose own stack would not say which call it was.
  const origin = node && new Error();
  chain.end = (callback) => {
    tapForm(chain._formData);
    return end.call(chain, (error, response) => {
      let failure = error;
      try {
        if (response) verify(response, node);
      } catch (thrown) {
        if (origin && thrown instanceof Error) thrown.stack = withFramesOf(origin, thrown);
        if (!callback) throw thrown;
        failure = thrown;
      }
      callback?.(failure, response);
    });
  };
  return chain;
}

function withFramesOf(origin: Error, { name, message }: Error): string {
  return `${name}: ${message}\n${origin.stack?.replace(/^Error.*\n/, '')}`;
}

function withShortcuts(watched: Promise<unknown>, original: unknown): Promise<unknown> {
  if (!isThenable(original)) return watched;
  for (const [name, member] of Object.entries(original)) {
    if (typeof member !== 'function') continue;
    Reflect.set(watched, name, (...args: unknown[]) => {
      const result = member.apply(original, args);
      if (!SHORTCUTS.includes(name)) return result === original ? watched : result;
      // Its own failure must not hide a mismatch, which says more.
      result.catch(() => {});
      return watched.then(() => result);
    });
  }
  return watched;
}
