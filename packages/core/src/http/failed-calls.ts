import { keepWholeInMocha } from '../runners/mocha';

/** The failures of watched calls since `assertCallsConformed` last ran. */
interface FailedCalls {
  /** Only one error is kept, as its report holds a whole body. */
  readonly first: unknown;
  readonly messages: Set<string>;
  hasMore: boolean;
}

/** A suite may never ask for them, so their number has a limit. */
const MOST_MESSAGES = 10;

// A set-up file and a test may load different copies of the package, as ESM and as CommonJS.
const FAILED: unique symbol = Symbol.for('ratify.failedCalls');
const shared = globalThis as { [FAILED]?: FailedCalls | undefined };

export function noteFailedCall(error: unknown): void {
  shared[FAILED] ??= { first: error, messages: new Set(), hasMore: false };
  const failed = shared[FAILED];
  const message = String((error as Error | undefined)?.message ?? error);
  if (failed.messages.size < MOST_MESSAGES) failed.messages.add(message);
  else failed.hasMore ||= !failed.messages.has(message);
}

/**
 * Throws if a watched call has rejected for its schema since this was last called, and then forgets those calls. Run it
 * as `afterEach(assertCallsConformed)`, so that no `catch` or `rejects.toThrow()` can swallow a failure.
 *
 * @example
 * const fetch = watch(globalThis.fetch, httpResponse({ status: 201 }));
 * await fetch('data:,').catch(() => {});
 * expect(assertCallsConformed).toThrow('/status: expected 201, got 200');
 */
export function assertCallsConformed(): void {
  // It must declare no parameter: Jest and Mocha would take one for `done`, and Playwright for a list of fixtures.
  const failed = shared[FAILED];
  shared[FAILED] = undefined;
  if (failed === undefined) return;
  const { first, messages, hasMore } = failed;
  if (messages.size === 1) throw first;
  // Calls made at once are answered in any order, and the message must not depend on it.
  const heading = `Watched calls failed in ${hasMore ? 'more than ' : ''}${messages.size} ways`;
  throw keepWholeInMocha(new Error([heading, ...[...messages].sort()].join('\n\n')));
}
