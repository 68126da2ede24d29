import { failUnlessTaken } from '../runners/fail-unless-taken';
import { keepWholeInMocha } from '../runners/mocha';

/** A running `watchServers`. */
interface ServerWatch {
  /** Where it was started. */
  readonly stack: string;
  /** Whether it is to go on when its test file ends. */
  isLasting?: boolean;
  stop(): void;
  /** A promise if an exchange that is still open may be about to end. */
  settled(): Promise<void> | undefined;
}

/** What the entry for a test runner wants to be told. */
interface Runner {
  /** Takes out the failures that have already failed the test. It gets what the runner passes to a hook. */
  beforeAssert(hookArgument: unknown): void;
  onActivity?(kind: 'request' | 'failure'): void;
  /** It is also told of those that started before the entry was loaded. */
  onWatch?(watch: ServerWatch): void;
}

interface Shared {
  /** The errors that have not been taken yet, by their messages. */
  readonly failures: Map<string, unknown>;
  runner?: Runner;
  /** With no entry, this keeps the failures from failing the run. */
  withdraw?: (() => void) | undefined;
  readonly watches: Set<ServerWatch>;
}

/** A suite may never ask for them, and each holds a whole body, so only one more than are told is kept. */
const MOST_FAILURES = 10;

// A set-up file and a test may load different copies of the package, as ESM and as CommonJS.
const SHARED: unique symbol = Symbol.for('ratify.watchedCalls');
const platform = globalThis as { [SHARED]?: Shared };
platform[SHARED] ??= { failures: new Map(), watches: new Set() };
const shared = platform[SHARED];

const messageOf = (error: unknown): string => String((error as Error | undefined)?.message ?? error);

export function noteFailedCall(error: unknown): void {
  const message = messageOf(error);
  // Anything may be thrown, `undefined` too.
  if (shared.failures.size <= MOST_FAILURES) shared.failures.set(message, error || new Error(message));
  shared.runner?.onActivity?.('failure');
  if (shared.runner || shared.watches.size === 0) return;
  // A server's failure is thrown at nobody, so a suite that has no entry and never asks for it would pass.
  shared.withdraw?.();
  shared.withdraw = failUnlessTaken(messageOf(allFailures()));
}

/**
 * Lets a runner's entry stop a `watchServers`, and wait for its open exchanges as each test ends. The function that it
 * gives is to be called as each request arrives, and says whether the watch is still running.
 */
export function stopWithTestFile(stop: ServerWatch['stop'], settled: ServerWatch['settled']): () => boolean {
  const watch = { stop, settled, stack: new Error().stack ?? '' };
  shared.runner?.onWatch?.(watch);
  shared.watches.add(watch);
  return () => {
    shared.runner?.onActivity?.('request');
    return shared.watches.has(watch);
  };
}

/**
 * Throws if a watched call or server has failed its schema since this was last called, and then forgets those failures.
 * The entries for Vitest, Jest and Mocha do this after each test. Elsewhere, run it as `afterEach(assertCallsConformed)`.
 * Given Playwright's `testInfo`, it leaves out the failures that are among that test's errors already.
 *
 * @example
 * const fetch = watch(globalThis.fetch, httpResponse({ status: 201 }));
 * await fetch('data:,').catch(() => {});
 * expect(assertCallsConformed).toThrow('/status: expected 201, got 200');
 */
export function assertCallsConformed(testInfo: { readonly errors: readonly unknown[] }): void;
export function assertCallsConformed(): void;
export function assertCallsConformed(): void {
  // It must declare no parameter: Jest and Mocha would take one for `done`, and Playwright for a list of fixtures.
  // biome-ignore lint/complexity/noArguments: see above
  const given = [...arguments];
  watchedCalls.forgetTold(() => given.flatMap((each) => each?.errors ?? []));
  shared.runner?.beforeAssert(given[0]);
  const failure = takeFailure();
  if (failure) throw failure;
}

/** One error for all the failures that have not been taken yet. */
function allFailures(): unknown {
  const { failures } = shared;
  if (failures.size <= 1) return [...failures.values()][0];
  // Calls made at once are answered in any order, and the message must not depend on it.
  const messages = [...failures.keys()].slice(0, MOST_FAILURES).sort();
  const heading = `Watched calls failed in ${failures.size > MOST_FAILURES ? 'more than ' : ''}${messages.length} ways`;
  return keepWholeInMocha(new Error([heading, ...messages].join('\n\n')));
}

function takeFailure(): unknown {
  const failure = allFailures();
  shared.failures.clear();
  shared.withdraw?.();
  shared.withdraw = undefined;
  return failure;
}

/** What the entries for test runners use to fail a test whose watched calls failed. */
export const watchedCalls = {
  assert: assertCallsConformed,
  takeFailure,
  watches: shared.watches,

  setRunner(runner: Runner): void {
    shared.runner = runner;
    for (const watch of shared.watches) runner.onWatch?.(watch);
  },

  /** Forgets each failure that one of these errors tells. They are only looked for if there is a failure. */
  forgetTold(errors: () => readonly unknown[]): void {
    const { failures } = shared;
    const told = failures.size > 0 ? errors().map(messageOf) : [];
    for (const message of failures.keys()) if (told.some((text) => text.includes(message))) failures.delete(message);
  },

  /** Waits for exchanges that are about to end, and then asserts. It takes what the runner passes to a hook. */
  async endTest(...hookArguments: unknown[]): Promise<void> {
    await Promise.all([...shared.watches].map((watch) => watch.settled()));
    Reflect.apply(assertCallsConformed, undefined, hookArguments);
  },

  endFile(): void {
    watchedCalls.stopWatches();
    assertCallsConformed();
  },

  /** Stops each `watchServers` that is neither lasting nor among `kept`. */
  stopWatches(kept?: ReadonlySet<unknown>): void {
    const { watches } = shared;
    for (const watch of watches) if (!watch.isLasting && !kept?.has(watch) && watches.delete(watch)) watch.stop();
  },
};
