import { SchemaError } from '../schema/schema-error';
import { clientOf, holderOf } from '../values/client-marks';
import { cached } from '../values/collect';
import { type Capture, keepCapture, keptCapture } from './capture';
import { READERS } from './clients';
import type { Foreign } from './clients/client';
import { noteFailedCall } from './failed-calls';
import { judgeEventsAsRead } from './judge-events';
import { type Failure, judgeWatched, type Watching } from './judge-watched';
import { isEndless, readWatched, withUpload } from './read-watched';
import type { SentRequest } from './sent-request';
import { takeCapture } from './take-capture';

export const NOT_A_CLIENT =
  "watch(): expected a client, such as fetch, Hono's app.request or Playwright's request. For an SDK, watch the fetch " +
  'that it sends with, as in createClient({ fetch: watch(fetch, api) }). See docs/recipes.md in ratify-schema.';

/** What is known of an exchange besides its response. */
interface Sighting {
  /** The response as it came, where the client is about to change it. */
  readonly captured?: Capture;
  readonly request?: SentRequest | undefined;
  /** The response is read, for the test's own assertions, but is not an exchange to judge. */
  readonly onlyRead?: boolean;
}

let callsBegun = 0;

/** For each response, the number of the last call that read it. */
const lastReader = new WeakMap<object, number>();

/** One exchange belongs to two calls where an interceptor retries through the watched client. It is judged once. */
const verdicts = new WeakMap<object, Map<Watching, Failure>>();

/**
 * One call of a watched client, which has several exchanges if the client retries. They are read as they come, but are
 * judged only once the client has done all it would have done unwatched. So no retry or interceptor can swallow a failure.
 */
export class WatchedCall {
  /** The responses so far, in order. */
  readonly responses: Foreign[] = [];
  /** The client may make any result of a network error, and there is nothing in it to judge. */
  hadNetworkError = false;
  readonly #readings: Promise<void>[] = [];
  readonly #captures = new Map<object, Capture>();
  readonly #number = ++callsBegun;
  #unreadable: Failure;

  constructor(
    private readonly watching: Watching | undefined,
    private readonly upload?: FormData,
  ) {}

  /** Settles once the exchange has been read. It never rejects, so that the client has no failure to retry or swallow. */
  see(response: object, sighting: Sighting = {}): Promise<void> {
    if (!sighting.onlyRead && !this.responses.includes(response)) this.responses.push(response);
    const reading = this.#read(response, sighting).catch((error) => {
      this.#unreadable ??= { error };
    });
    this.#readings.push(reading);
    return reading;
  }

  async #read(response: Foreign, { captured, request, onlyRead }: Sighting): Promise<void> {
    const kept = keptCapture(response);
    const client = clientOf(response);
    // A mock may give one response to many calls. But where a client is watched twice over, the inner call, which
    // began later, has seen the request as it was sent.
    if (kept && !(kept.readBody && (lastReader.get(response) ?? Infinity) < this.#number)) return;
    lastReader.set(response, this.#number);
    const again = kept && client && { ...READERS[client](response), content: kept.content };
    const shown = captured ?? again ?? takeCapture(response);
    const reading = readWatched(response, shown, request).then((read) => withUpload(read, this.upload));
    const hasEvents = !kept && !onlyRead && isEndless(response, shown) && response.body?.getReader;
    if (hasEvents && this.watching) judgeEventsAsRead(response, reading, this.watching);
    const read = await reading;
    // Plain data is left as it is.
    if (!client && !captured) return;
    this.#captures.set(response, read);
    keepCapture(response, read);
  }

  /** Throws if there is a schema, since this way of calling the client shows no response to judge. */
  refuse(what: string, mend = 'Await the call instead'): void {
    if (!this.watching) return;
    const error = new SchemaError(
      `watch(): ${what} hides the response, which would go unchecked. ${mend}, or use watchServers().`,
    );
    noteFailedCall(error);
    throw error;
  }

  /** The call's own outcome, unless an exchange fails. `onUnseen` gets the call's last response if `see` did not. */
  async settle(pending: unknown, onUnseen: (response: Foreign) => unknown): Promise<unknown> {
    let rejection: Failure;
    const result = await Promise.resolve(pending).catch((error) => {
      rejection = { error };
    });
    // Some clients reject for a status such as 404, which has a response to check all the same.
    const last = rejection ? (rejection.error as Foreign)?.response : result;
    await Promise.all(this.#readings);
    if (!rejection && this.responses.length === 0 && !this.hadNetworkError) {
      // The result is all there is to check, so it has to be a response.
      if (holderOf(result) === 'sdk result') throw new SchemaError(NOT_A_CLIENT);
      takeCapture(result);
      await onUnseen(result);
    } else if (holderOf(last) === 'response' && !this.responses.includes(last)) await onUnseen(last);

    if (this.#unreadable && this.watching) noteFailedCall(this.#unreadable.error);
    // Without a schema, the caller meets a body that is cut off where it would have anyway: on reading it.
    const cutOff = this.watching && this.responses.map((response) => keptCapture(response)?.readFailure).find(Boolean);
    // A network error, which has no response, passes through as the client gave it.
    const failure =
      this.#unreadable ?? this.judge() ?? (last === undefined && rejection ? rejection : (cutOff ?? rejection));
    if (failure) throw failure.error;
    return result;
  }

  /** The first failure of the exchanges so far. Each is judged, since coverage counts them all. */
  judge(): Failure {
    const { watching } = this;
    if (watching === undefined) return undefined;
    // Another call that is in progress may have been given the same response.
    for (const [response, captured] of this.#captures) keepCapture(response, captured);
    const judgeOnce = (response: object): Failure => {
      const known = cached(verdicts, keptCapture(response) ?? response, () => new Map());
      return cached(known, watching, () => judgeWatched(response, watching));
    };
    const whole = this.responses.filter((response) => !keptCapture(response)?.readFailure);
    return whole.map(judgeOnce).find(Boolean);
  }
}
