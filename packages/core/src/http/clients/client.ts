import type { Capture } from '../capture';

// biome-ignore lint/suspicious/noExplicitAny: the core depends on no client, and so has none of their types
export type Foreign = any;

/** A call that the user has made of a watched client. Arguments that cannot be read are left for the client to refuse. */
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

/** What a `ClientRequest` of Node's shows, or a stream of HTTP/2. After a redirect it is the last request. */
export function fromNodeRequest(request: Foreign): Pick<Capture, 'method' | 'url' | 'origin' | 'requestHeaders'> {
  const headers = request?.sentHeaders ?? request?.getHeaders?.();
  const scheme = headers?.[':scheme'] ?? request?.protocol?.slice(0, -1);
  const host = headers?.[':authority'] ?? headers?.host;
  return {
    method: headers?.[':method'] ?? request?.method,
    url: headers?.[':path'] ?? request?.path ?? request?.url,
    origin: scheme && host && `${scheme}://${host}`,
    requestHeaders: headers,
  };
}
