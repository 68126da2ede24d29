import { splitUrl } from '../../values/url';
import { ByteLog } from '../byte-log';
import { type Capture, NOTHING, TOO_LARGE } from '../capture';
import type { Foreign } from '../clients/client';
import type { Content } from '../decode/body';
import { cutContent } from '../decode/cut-content';
import { nodeModule } from '../node-module';
import { routeOf } from './express-route';
import type { Arrival, Head } from './protocols';

/** On a request whose chunks each watcher is to see, and the app is not. */
const DROPPED = Symbol.for('ratify.dropped');

/**
 * Copies the bytes of one exchange as they pass between Node and the app. It is in place before any middleware, so it
 * sees a response after compression, and a request before any parser.
 */
export class ServedExchange {
  readonly #requestBody = new ByteLog();
  readonly #responseBody = new ByteLog();
  #head: Head | undefined;
  #hasWholeRequest: boolean;
  #hasWholeResponse = false;
  #isOver = false;

  /** `onOver` is called once, with nothing if the server never answered. */
  constructor(
    private readonly arrival: Arrival,
    private readonly onOver: (capture: Capture | undefined) => void,
  ) {
    const { incoming, outgoing, hasBody } = arrival;
    this.#hasWholeRequest = !hasBody;
    if (hasBody) tap(incoming, 'push', (chunk) => this.#received(chunk));
    tap(outgoing, 'write', (chunk, encoding) => this.#sent(chunk, encoding, false));
    tap(outgoing, 'end', (chunk, encoding) => this.#sent(chunk, encoding, true));
    outgoing.on('close', () => this.#hasWholeResponse || this.close());
  }

  /** Ends the exchange with as much as there is of it. */
  readonly close = (): void => {
    if (this.#isOver) return;
    this.#isOver = true;
    const { method, url, origin, headers, incoming, connection, head } = this.arrival;
    connection.off('close', this.close);
    this.#head ??= head();
    const uploaded = this.#hasWholeRequest ? this.#requestBody.bytes() : undefined;
    this.onOver(
      this.#head && {
        method,
        url,
        origin,
        route: routeOf(incoming, splitUrl(url).path),
        status: this.#head.status,
        headers: this.#head.headers,
        content: this.#content(this.#head),
        requestHeaders: headers,
        requestContent: uploaded && (uploaded.length > 0 ? { bytes: uploaded, asSent: true } : NOTHING),
      },
    );
  };

  #received(chunk: Uint8Array | null): void {
    if (this.#isOver) return;
    // The app may change a chunk that it is given, so the log keeps a copy.
    if (chunk !== null) this.#requestBody.add(new Uint8Array(chunk));
    this.#hasWholeRequest = chunk === null;
    if (this.#hasWholeRequest && this.#hasWholeResponse) this.close();
  }

  #sent(chunk: unknown, encoding: unknown, isLast: boolean): void {
    const { outgoing, head } = this.arrival;
    // Node ends a stream of HTTP/2 itself when the client gives up on it.
    if (this.#isOver || this.#hasWholeResponse || outgoing.aborted) return;
    if (chunk && typeof chunk !== 'function') this.#responseBody.add(copyOf(chunk, encoding));
    this.#head ??= head();
    // A client has the whole response once it has this many bytes, however late the app calls `end`.
    if (!this.#head || !(isLast || this.#responseBody.size >= lengthOf(this.#head))) return;
    this.#hasWholeResponse = true;
    // A request that was refused is not checked.
    if (this.#hasWholeRequest || this.#head.status >= 400) this.close();
    else this.#awaitRequest();
  }

  /** The app has answered before the whole of the request has come. */
  #awaitRequest(): void {
    const { incoming, outgoing, connection } = this.arrival;
    connection.on('close', this.close);
    outgoing.on('finish', () => {
      // Node has just marked a request that the app never read, so as to drop the rest. `tap` drops it instead.
      if (!this.#isOver && incoming._dumped) Object.assign(incoming, { _dumped: false, [DROPPED]: true });
    });
  }

  #content(head: Head): Content {
    const bytes = this.#responseBody.bytes();
    if (bytes === undefined) return TOO_LARGE;
    const length = lengthOf(head);
    if (!this.#hasWholeResponse || bytes.length < length) return cutContent(bytes, head.headers);
    // A client reads no more than the length says, as when an app has counted characters and not bytes.
    return { bytes: bytes.length > length ? bytes.subarray(0, length) : bytes, asSent: true };
  }
}

/** `NaN` if none is stated. */
function lengthOf({ headers }: Head): number {
  return Number(headers['content-length']);
}

/** The app may use a buffer again once it has been sent. Text may be in any of Node's encodings, such as `hex`. */
function copyOf(chunk: unknown, encoding: unknown): Uint8Array {
  return nodeModule<Foreign>('buffer').Buffer.from(chunk, typeof encoding === 'string' ? encoding : undefined);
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
