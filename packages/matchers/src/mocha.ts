import { watchedCalls } from '@ratify/core/adapter';

// The parts of Mocha's API that are used here, so that the entry needs no types of Mocha's.
interface Test {
  fn(this: unknown, done?: (error?: unknown) => void): unknown;
  readonly state?: string;
  readonly err?: Error;
}

interface Suite {
  readonly file?: string;
  readonly suites: readonly Suite[];
  readonly tests: readonly Test[];
  beforeAll(hook: () => void): void;
  beforeEach(hook: (this: HookContext) => void): void;
  afterEach(hook: (this: HookContext) => void): void;
  afterAll(hook: () => void): void;
}

interface HookContext {
  readonly currentTest: Test;
  /** The hook itself. Its `error` fails the test, where a throw would also skip all the tests after it. */
  readonly test: { readonly parent: Suite; error(error: unknown): void };
}

let currentTest: Test | undefined;

/**
 * Mocha's root hooks, which `--require ratify-schema/mocha` loads. They make a watched call or server that does not
 * conform fail its test. A set-up file that is itself given to `--require` can export them again.
 *
 * @example
 * export { mochaHooks } from 'ratify-schema/mocha';
 */
export function mochaHooks(): object {
  // Mocha calls this once it has loaded every `--require` file. What those watch must guard every spec file.
  for (const watch of watchedCalls.watches) watch.isLasting = true;
  watchedCalls.setRunner({ beforeAssert: explainFailedTest });
  return {
    // Hooks that are added from here run after the user's own.
    beforeAll(this: HookContext): void {
      const root = this.test.parent;
      root.beforeAll(() => endSuitesOf(root, new Set(watchedCalls.watches)));
      root.beforeEach(startTest);
      root.afterEach(endTest);
      root.afterAll(watchedCalls.endFile);
    },
  };
}

/** Mocha reports a test's verdict before any `afterEach`, so the check has to be part of the test's own function. */
function startTest(this: HookContext): void {
  currentTest = this.currentTest;
  const { fn } = currentTest;
  // Mocha counts the parameters to see whether a test takes `done`.
  currentTest.fn =
    fn.length > 0
      ? function (done) {
          return fn.call(this, (error) => (error ? done?.(error) : void watchedCalls.endTest().then(done, done)));
        }
      : function () {
          return Promise.resolve(fn.call(this)).then(() => watchedCalls.endTest());
        };
}

function endTest(this: HookContext): void {
  explainFailedTest();
  currentTest = undefined;
  const failure = watchedCalls.takeFailure();
  // A test has no state if it is to be retried, or if a hook has failed in its place.
  if (failure && this.currentTest.state) this.test.error(failure);
}

/** Mocha would count a second error as a second failed test, so a call's failure becomes the cause of the first. */
function explainFailedTest(): void {
  const error = currentTest?.err;
  if (!error) return;
  watchedCalls.forgetTold(() => [error]);
  const cause = error.cause === undefined && watchedCalls.takeFailure();
  if (cause) Reflect.set(error, 'cause', cause);
}

/** Adds a last hook to each suite. The last suite of a spec file stops what that file's hooks and tests have watched. */
function endSuitesOf({ suites }: Suite, startedBefore?: ReadonlySet<unknown>): void {
  for (const [index, suite] of suites.entries()) {
    endSuitesOf(suite);
    suite.afterAll(() => {
      if (startedBefore && suites[index + 1]?.file !== suite.file) watchedCalls.stopWatches(startedBefore);
      // A `before` hook has failed, and the next suite's test is not to blame for its calls.
      if (!hasRun(suite)) watchedCalls.takeFailure();
    });
  }
}

const hasRun = ({ tests, suites }: Suite): boolean => tests.some(({ state }) => state) || suites.some(hasRun);
