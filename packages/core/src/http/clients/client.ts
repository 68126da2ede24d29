import type { Capture } from '../capture';
import type { Content } from '../decode/body';
import type { SentRequest } from '../sent-request';
import type { Upload } from '../uploads';

// biome-ignore lint/suspicious/noExplicitAny: the core depends on no client, and so has none of their types
export type Foreign = any;

/** How one client's responses are read. `values/client-marks.ts` says how they are recognised. */
export interface Reader {
  /** What the response shows without waiting. */
  capture(response: Foreign): Capture;
  /** For a client that gives the body only by a promise. It leaves the body readable. */
  readBody?(response: Foreign, contentLength: unknown): Promise<Content>;
  /** The response comes before its body has ended, which an event stream may never do. */
  readonly isStreaming?: boolean;
  /** For a client that shows its request only by a promise. */
  readRequest?(response: Foreign): Promise<Partial<Capture> | undefined>;
}

/** How `watch` sees one client's exchanges. Arguments that it cannot read are left for the client to refuse. */
export interface Watcher {
  isClient(client: Foreign): boolean;
  /** Whether a method may send a request, besides those that `watch` knows by name, such as `get`. */
  alsoSends?(name: string): boolean;
  /** Its ways to send that show no response, and so cannot be held to a schema. */
  readonly refusedMethods?: readonly string[];
  /** Makes the call, shows `witness` each exchange, and gives what the caller is to get. */
  send(call: Call, witness: Witness): unknown;
}

/** A call that the user has made of a watched client. */
export interface Call {
  readonly client: Foreign;
  /** The name of the method, unless the client itself was called. */
  readonly name: string | undefined;
  /** That name, if it is an HTTP method. */
  readonly verb: string | undefined;
  readonly args: readonly Foreign[];
  run(args: readonly unknown[]): Foreign;
  /** Watches another client with the same schema. */
  alsoWatch(client: object): object;
}

/** What is known of an exchange besides its response. */
export interface Sighting {
  /** The response as it came, where the client is about to change it. */
  readonly captured?: Capture | undefined;
  readonly request?: SentRequest | undefined;
  readonly upload?: Upload | undefined;
  /** The response is read, for the test's own assertions, but is not an exchange to judge. */
  readonly onlyRead?: boolean;
}

/** Collects the exchanges of one call, which has several if the client retries, and judges them when the call ends. */
export interface Witness {
  /** The responses so far, in order. */
  readonly responses: readonly Foreign[];
  /** Settles once the exchange has been read. It never rejects, so that the client has no failure to retry or swallow. */
  see(response: object, sighting?: Sighting): Promise<void>;
  /** Throws if there is a schema, since this way of calling the client shows no response to judge. */
  refuse(what: string): void;
  /** A request met a network error. The client may make any result of that, and there is nothing in it to judge. */
  seeNetworkError(): void;
  /** The call's own outcome, unless an exchange fails. `onUnseen` gets the call's last response if `see` did not. */
  settle(pending: unknown, onUnseen: (response: Foreign) => unknown): Promise<unknown>;
  /** For a call that ends in a callback: throws if an exchange fails. */
  judge(): void;
}

export function hasMethods(value: Foreign, ...names: string[]): boolean {
  return names.every((name) => typeof value[name] === 'function');
}

/** What a `ClientRequest` of Node's shows, or a stream of HTTP/2. After a redirect it is the last request. */
export function fromNodeRequest(request: Foreign): Pick<Capture, 'method' | 'url' | 'origin' | 'requestHeaders'> {
  const headers = request?.sentHeaders ?? request?.getHeaders?.();
  const [scheme, host] = [
    headers?.[':scheme'] ?? request?.protocol?.slice(0, -1),
    headers?.[':authority'] ?? headers?.host,
  ];
  return {
    method: headers?.[':method'] ?? request?.method,
    url: headers?.[':path'] ?? request?.path ?? request?.url,
    origin: scheme && host && `${scheme}://${host}`,
    requestHeaders: headers,
  };
}
