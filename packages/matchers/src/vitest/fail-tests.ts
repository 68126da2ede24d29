import { watchedCalls } from '@ratify/core/adapter';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, type RunnerTask, type TestContext } from 'vitest';

// Under `--no-isolate` this module runs once for many test files, though a hook belongs to the file that added it. So
// `watchServers`, which a set-up file calls for each, adds the hooks again, and a request or a failure adds one to its test.

const currentFile = (): string | undefined => expect.getState().testPath;

/** The test file in which this module was last at work. */
let file = currentFile();
/** Whether that file's hooks are sure to run. Those added once its tests have started do not. */
let hasHooks = true;
let currentTest: RunnerTask | undefined;

/** Makes a watched call that does not conform fail its test, and stops `watchServers` as each test file ends. */
export function failTestsForWatchedCalls(): void {
  addHooks();
  watchedCalls.setRunner({
    beforeAssert(context) {
      const { result } = (context as TestContext | undefined)?.task ?? currentTest ?? {};
      // A test that is being retried still has the errors of its earlier runs.
      if (result?.state === 'fail') watchedCalls.forgetTold(() => result.errors ?? []);
    },
    onWatch(watch) {
      if (enterFile()) addHooks();
      watch.isLasting = runsOnceForAllFiles(watch.stack);
    },
    onActivity(kind) {
      enterFile();
      try {
        if (!currentTest) onTestFinished(endTest);
      } catch {
        // No test is running. With no hook to come either, an unhandled rejection still fails the run.
        if (kind === 'failure' && !hasHooks) void Promise.resolve().then(watchedCalls.assert);
      }
    },
  });
}

/** Says whether another test file has started. The last has left its watches running if it ran no hook. */
function enterFile(): boolean {
  if (file === currentFile()) return false;
  [file, hasHooks] = [currentFile(), false];
  watchedCalls.stopWatches();
  return true;
}

/** Whether a stack is that of an imported module as it loads, which without isolation no later file will run again. */
function runsOnceForAllFiles(stack: string): boolean {
  // Vitest gives a test no public way to read these. Vitest 3 also has the option for each pool.
  const { isolate, pool, poolOptions, setupFiles } = Reflect.get(globalThis, '__vitest_worker__')?.config ?? {};
  if (isolate !== false && poolOptions?.[pool]?.isolate !== false) return false;
  const [callers = '', loader] = stack.replaceAll('\\', '/').split(/run\w*Module\b/);
  return loader !== undefined && ![currentFile(), ...setupFiles].some((file) => callers.includes(file));
}

function addHooks(): void {
  beforeAll(() => {
    hasHooks = true;
  });
  beforeEach(({ task, onTestFinished }) => {
    currentTest = task;
    watchedCalls.forgetTold(() => suiteErrors(task.file));
    onTestFinished(endTest);
  });
  afterAll(function endFile() {
    file = undefined;
    // biome-ignore lint/complexity/noArguments: the suite comes last, and from Vitest 4.1 a context comes before it
    watchedCalls.forgetTold(() => suiteErrors(arguments[arguments.length - 1]));
    watchedCalls.endFile();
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
