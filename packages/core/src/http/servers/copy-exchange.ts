import { ByteLog } from '../byte-log';
import { type Capture, TOO_LARGE } from '../capture';
import type { Foreign } from '../clients/client';
import type { Content } from '../decode/body';
import { cutContent } from '../decode/cut-content';
import { routeOf } from './express-route';
import type { Arrival, Head } from './protocols';

/** On a request whose chunks each watcher is to see, and the app is not. */
const DROPPED = Symbol.for('ratify.dropped');

/**
 * Copies the bytes of one exchange as they pass between Node and the app. It is in place before any middleware, so it
 * sees a response after compression, and a request before any parser. `onOver` is called once, with nothing if the
 * server never answered. The function that it returns ends the exchange with as much as there is of it.
 */
export function copyExchange(arrival: Arrival, onOver: (capture: Capture | undefined) => void): () => void {
  const { method, url, origin, requestHeaders, incoming, outgoing, connection, readHead } = arrival;
  const [requestBody, responseBody] = [new ByteLog(), new ByteLog()];
  let head: Head | undefined;
  let hasWholeRequest = !arrival.hasBody;
  let hasWholeResponse = false;
  let isOver = false;

  function close(): void {
    if (isOver) return;
    isOver = true;
    connection.off('close', close);
    head ??= readHead();
    const bytes = hasWholeRequest ? requestBody.bytes() : undefined;
    const request = { method, url, origin, requestHeaders, requestContent: bytes && { bytes, asSent: true } };
    const content = head && contentOf(responseBody.bytes(), head, hasWholeResponse);
    onOver(content && Object.assign(request, head, { content, route: routeOf(incoming, url) }));
  }

  function noteReceived(chunk: Uint8Array | null): void {
    if (isOver) return;
    // The app may change a chunk that it is given, so the log keeps a copy.
    if (chunk !== null) requestBody.add(new Uint8Array(chunk));
    hasWholeRequest = chunk === null;
    if (hasWholeRequest && hasWholeResponse) close();
  }

  function noteSent(chunk: unknown, encoding: unknown, isLast: boolean): void {
    // Node ends a stream of HTTP/2 itself when the client gives up on it.
    if (isOver || hasWholeResponse || outgoing.aborted) return;
    // The app may use a buffer again once it has been sent. Text may be in any of Node's encodings, such as `hex`.
    const from = typeof encoding === 'string' ? encoding : undefined;
    if (chunk && typeof chunk !== 'function') responseBody.add((globalThis as Foreign).Buffer.from(chunk, from));
    head ??= readHead();
    // A client has the whole response once it has this many bytes, however late the app calls `end`.
    if (!head || !(isLast || responseBody.size >= Number(head.headers['content-length']))) return;
    hasWholeResponse = true;
    // A request that was refused is not checked. Otherwise the rest of it is waited for.
    if (hasWholeRequest || head.status >= 400) close();
    if (isOver) return;
    connection.on('close', close);
    outgoing.on('finish', () => {
      // Node has just marked a request that the app never read, so as to drop the rest. `tap` drops it instead.
      if (!isOver && incoming._dumped) Object.assign(incoming, { _dumped: false, [DROPPED]: true });
    });
  }

  if (arrival.hasBody) tap(incoming, 'push', noteReceived);
  tap(outgoing, 'write', (chunk, encoding) => noteSent(chunk, encoding, false));
  tap(outgoing, 'end', (chunk, encoding) => noteSent(chunk, encoding, true));
  outgoing.on('close', () => hasWholeResponse || close());
  return close;
}

function contentOf(bytes: Uint8Array | undefined, { headers }: Head, hasEnded: boolean): Content {
  if (bytes === undefined) return TOO_LARGE;
  const length = Number(headers['content-length'] ?? bytes.length);
  if (!hasEnded || bytes.length < length) return cutContent(bytes, headers);
  // A client reads no more than the length says, as when an app has counted characters and not bytes.
  return { bytes: bytes.length > length ? bytes.subarray(0, length) : bytes, asSent: true };
}

/** Has `see` called after each call of a stream's method that does not throw. */
function tap(stream: Foreign, name: string, see: (chunk: Foreign, encoding: unknown) => void): void {
  const own = Object.hasOwn(stream, name) ? stream[name] : undefined;
  const value = function (this: unknown, ...args: unknown[]): unknown {
    const isDropped = !own && stream[DROPPED] && args[0] !== null;
    // Express gives a response another prototype, so the method is looked up late.
    const result = isDropped || (own ?? Object.getPrototypeOf(stream)[name]).apply(this, args);
    see(args[0], args[1]);
    return result;
  };
  Object.defineProperty(stream, name, { value, writable: true, configurable: true });
}
