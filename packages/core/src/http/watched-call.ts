import { SchemaError } from '../schema/schema-error';
import { holderOf } from '../values/client-marks';
import { type Capture, keepCapture, keptCapture } from './capture';
import { readerOf } from './clients';
import type { Sighting, Witness } from './clients/client';
import { noteFailedCall } from './failed-calls';
import { judgeEventsAsRead } from './judge-events';
import { type Failure, judgeWatched, type Watching } from './judge-watched';
import { notAClient } from './not-a-client';
import { hasWebStream, isEndless, readWatched } from './read-watched';
import { takeCapture } from './take-capture';

let callsBegun = 0;

/** For each response, the number of the last call that read it. */
const lastReader = new WeakMap<object, number>();

/**
 * One call of a watched client. Its exchanges are read as they come, but are judged only once the client has done all
 * it would have done unwatched. So there is no retry or interceptor left to swallow a failure.
 */
export class WatchedCall implements Witness {
  readonly responses: object[] = [];
  readonly #readings: Promise<void>[] = [];
  readonly #captures = new Map<object, Capture>();
  readonly #number = ++callsBegun;
  #unreadable: Failure;
  #hadNetworkError = false;

  constructor(private readonly watching: Watching | undefined) {}

  see(response: object, sighting: Sighting = {}): Promise<void> {
    if (!sighting.onlyRead && !this.responses.includes(response)) this.responses.push(response);
    const reading = this.#read(response, sighting).catch((error) => {
      this.#unreadable ??= { error };
    });
    this.#readings.push(reading);
    return reading;
  }

  async #read(response: object, sighting: Sighting): Promise<void> {
    const kept = keptCapture(response);
    const reader = readerOf(response);
    // A mock may give one response to many calls. But where a client is watched twice over, the inner call, which
    // began later, has seen the request as it was sent.
    const isReused = reader?.readBody && (lastReader.get(response) ?? Infinity) < this.#number;
    if (kept && !isReused) return;
    lastReader.set(response, this.#number);
    const again = kept && reader && { ...reader.capture(response), content: kept.content };
    const shown = sighting.captured ?? again ?? takeCapture(response);
    const hasEvents = !kept && !sighting.onlyRead && isEndless(response, shown) && hasWebStream(response);
    const reading = readWatched(response, shown, sighting);
    if (hasEvents && this.watching) judgeEventsAsRead(response as Response, reading, this.watching);
    const captured = await reading;
    // Plain data is left as it is, and so is a response that shows all that there is to know.
    if (!reader?.readBody && !sighting.captured && !sighting.upload) return;
    this.#captures.set(response, captured);
    keepCapture(response, captured);
  }

  refuse(what: string): void {
    if (this.watching === undefined) return;
    throw new SchemaError(
      `watch(): ${what} hides the response, which would go unchecked. Await the call instead, or use watchServers().`,
    );
  }

  seeNetworkError(): void {
    this.#hadNetworkError = true;
  }

  async settle(pending: unknown, onUnseen: (response: object) => unknown): Promise<unknown> {
    let result: unknown;
    let rejection: Failure;
    try {
      result = await pending;
    } catch (error) {
      rejection = { error };
    }
    // Some clients reject for a status such as 404, which has a response to check all the same.
    const last = rejection ? (rejection.error as { response?: unknown } | undefined)?.response : result;
    await Promise.all(this.#readings);
    if (!rejection && this.responses.length === 0 && !this.#hadNetworkError) {
      // The result is all there is to check, so it has to be a response.
      if (holderOf(result) === 'sdk result') throw notAClient();
      takeCapture(result);
      await onUnseen(result as object);
    } else if (readerOf(last) && !this.responses.includes(last as object)) await onUnseen(last as object);

    if (this.#unreadable) throw this.#unreadable.error;
    this.judge();
    // A network error passes through as the client gave it.
    if (rejection && last === undefined) throw rejection.error;
    // Without a schema, the caller meets a body that is cut off where it would have anyway: on reading it.
    const cutOff = this.watching && this.responses.map((response) => keptCapture(response)?.readFailure).find(Boolean);
    const failure = cutOff ?? rejection;
    if (failure) throw failure.error;
    return result;
  }

  judge(): void {
    const { watching } = this;
    if (watching === undefined) return;
    // Another call that is in progress may have been given the same response.
    for (const [response, captured] of this.#captures) keepCapture(response, captured);
    const whole = this.responses.filter((response) => !keptCapture(response)?.readFailure);
    // Every exchange is judged, though one failure is enough, since coverage counts them all.
    const failure = whole.map((response) => judgeOnce(response, watching)).find(Boolean);
    if (failure === undefined) return;
    noteFailedCall(failure.error);
    throw failure.error;
  }
}

/** One exchange belongs to two calls where an interceptor retries through the watched client. */
const verdicts = new WeakMap<object, Map<Watching, Failure>>();

function judgeOnce(response: object, watching: Watching): Failure {
  const exchange = keptCapture(response) ?? response;
  const known = verdicts.get(exchange) ?? new Map<Watching, Failure>();
  verdicts.set(exchange, known);
  if (!known.has(watching)) known.set(watching, judgeWatched(response, watching));
  return known.get(watching);
}
