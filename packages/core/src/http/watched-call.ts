import { keepCapture, keptCapture } from './capture';
import { readerOf } from './clients';
import type { Sighting, Witness } from './clients/client';
import { noteFailedCall } from './failed-calls';
import { type Failure, judgeWatched, type Watching } from './judge-watched';
import { refuseSdkResult } from './not-a-client';
import { readWatched } from './read-watched';
import { takeCapture } from './take-capture';

/**
 * One call of a watched client. Its exchanges are read as they come, but are judged only once the client has done all
 * it would have done unwatched. So there is no retry or interceptor left to swallow a failure.
 */
export class WatchedCall implements Witness {
  readonly responses: object[] = [];
  readonly #readings: Promise<void>[] = [];
  #unreadable: Failure;
  #hadNetworkError = false;

  constructor(private readonly watching: Watching | undefined) {}

  see(response: object, sighting: Sighting = {}): Promise<void> {
    if (!sighting.onlyRead && !this.responses.includes(response)) this.responses.push(response);
    const reading = readWatched(response, sighting).catch((error) => {
      this.#unreadable ??= { error };
    });
    this.#readings.push(reading);
    return reading;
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
      refuseSdkResult(result);
      takeCapture(result);
      await onUnseen(result as object);
    } else if (readerOf(last) && !this.responses.includes(last as object)) await onUnseen(last as object);

    this.judge();
    // A network error passes through as the client gave it.
    if (rejection && last === undefined) throw rejection.error;
    const failure = this.#incomplete() ?? rejection;
    if (failure) throw failure.error;
    return result;
  }

  judge(): void {
    const { watching } = this;
    if (watching === undefined) return;
    const whole = this.responses.filter((response) => !keptCapture(response)?.readFailure);
    // Every exchange is judged, though one failure is enough, since coverage counts them all.
    const failure = whole.map((response) => judgeOnce(response, watching)).find(Boolean);
    if (failure === undefined) return;
    noteFailedCall(failure.error);
    throw failure.error;
  }

  /** Without a schema, the caller meets a body that is cut off where it would have anyway: on reading it. */
  #incomplete(): Failure {
    const cutOff = this.watching && this.responses.map((response) => keptCapture(response)?.readFailure).find(Boolean);
    return this.#unreadable ?? cutOff;
  }
}

/** One exchange belongs to two calls where an interceptor retries through the watched client. */
const verdicts = new WeakMap<object, Map<Watching, Failure>>();

function judgeOnce(response: object, watching: Watching): Failure {
  const known = verdicts.get(response) ?? new Map<Watching, Failure>();
  verdicts.set(response, known);
  if (known.has(watching)) return known.get(watching);
  const kept = readerOf(response)?.readBody && keptCapture(response);
  // No check could ever have an endless or a huge body, so a call that checks itself goes without it.
  if (kept && 'unavailable' in kept.content)
    keepCapture(response, { ...kept, content: { ...kept.content, excused: true } });
  known.set(watching, judgeWatched(response, watching));
  if (kept) keepCapture(response, kept);
  return known.get(watching);
}
