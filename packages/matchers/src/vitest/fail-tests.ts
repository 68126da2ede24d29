import { watchedCalls } from '@ratify/core/adapter';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, type RunnerTask, type TestContext } from 'vitest';

// Under `--no-isolate` this module runs once for many test files, though a hook belongs to the file that added it. So
// `watchServers`, which a set-up file calls for each, adds the hooks again, and a failure adds its own to its test.

const currentFile = (): string | undefined => expect.getState().testPath;

/** The file that was last given hooks. */
let hookedFile: string | undefined;
/** The file whose hooks are sure to run. Those added once a file's tests have started do not. */
let guardedFile: string | undefined;
let currentTest: RunnerTask | undefined;

/** Makes a watched call that does not conform fail its test, and stops `watchServers` as each test file ends. */
export function failTestsForWatchedCalls(): void {
  addHooks();
  guardedFile = hookedFile;
  watchedCalls.setRunner({
    beforeAssert(context) {
      const { result } = (context as TestContext | undefined)?.task ?? currentTest ?? {};
      // A test that is being retried still has the errors of its earlier attempts.
      if (result?.state === 'fail') watchedCalls.forgetTold(() => result.errors ?? []);
    },
    onWatch() {
      if (hookedFile === currentFile()) return;
      // A file whose tests were all skipped has run no hook, and so has left its watches.
      watchedCalls.stopWatches();
      addHooks();
    },
    onFailure() {
      try {
        if (!currentTest) onTestFinished(endTest);
      } catch {
        // No test is running. With no hook to come either, an unhandled rejection still fails the run.
        if (guardedFile !== currentFile()) void Promise.resolve().then(watchedCalls.assert);
      }
    },
  });
}

function addHooks(): void {
  hookedFile = currentFile();
  beforeAll(() => {
    guardedFile = currentFile();
  });
  beforeEach(({ task, onTestFinished }) => {
    currentTest = task;
    watchedCalls.forgetTold(() => suiteErrors(task.file));
    onTestFinished(endTest);
  });
  afterAll(function endFile() {
    hookedFile = guardedFile = undefined;
    watchedCalls.stopWatches();
    // biome-ignore lint/complexity/noArguments: the suite comes last, and from Vitest 4.1 a context comes before it
    watchedCalls.forgetTold(() => suiteErrors(arguments[arguments.length - 1]));
    watchedCalls.assert();
  });
}

function endTest(context: TestContext): Promise<void> {
  currentTest = undefined;
  return watchedCalls.endTest(context);
}

/** What has been thrown by `beforeAll` and `afterAll` hooks. */
function suiteErrors(task: RunnerTask): unknown[] {
  return 'tasks' in task ? [...(task.result?.errors ?? []), ...task.tasks.flatMap(suiteErrors)] : [];
}
