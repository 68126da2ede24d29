/** The parts of jest-circus's records that are read here. None of them is public. */
export interface CircusTest {
  readonly type: 'test';
  readonly parent: CircusBlock;
  readonly concurrent: boolean | undefined;
  readonly failing: boolean | undefined;
  readonly status: string | null;
  readonly startedAt?: number | null;
  readonly errors: unknown[];
  /** Made where the test was declared. */
  readonly asyncError?: Error;
}

interface CircusBlock {
  readonly type: 'describeBlock';
  readonly children: readonly (CircusBlock | CircusTest)[];
}

interface CircusState {
  readonly currentlyRunningTest: CircusTest | null;
  readonly rootDescribeBlock: CircusBlock;
}

/** The parts of a matcher's `this` that are read here. */
export interface JestContext {
  readonly isNot?: boolean;
  readonly promise?: string;
  readonly testPath?: string;
  readonly currentTestIdentity?: () => unknown;
  readonly currentConcurrentTestName?: () => string | undefined;
}

/**
 * The test that made an assertion, if that can be told and the test is still running. A held failure goes on that
 * test's own errors, since Jest gives its shared `suppressedErrors` to whichever test ends next, and drops them after
 * the last.
 */
export function owningTest(context: JestContext): CircusTest | undefined {
  const state = circusState();
  if (context.promise || !state) return undefined;
  const test = context.currentTestIdentity ? followedTest(context, state) : onlyRunningTest(context, state);
  // `test.failing` looks only at what the test throws.
  return test && isRunning(test) && !test.failing ? test : undefined;
}

export function isRunning(test: CircusTest): boolean {
  // On a retry the status is still that of the first run.
  return !test.status || circusState()?.currentlyRunningTest === test;
}

/**
 * The test, in a Jest that follows tests through async calls. Jest credits a socket's events to whoever opened the
 * socket, which may be a hook or another test, so its answer is checked here.
 */
function followedTest(context: JestContext, { currentlyRunningTest }: CircusState): CircusTest | undefined {
  const followed = context.currentTestIdentity?.();
  if (isTest(currentlyRunningTest) && !currentlyRunningTest.concurrent) {
    // No other test is running. If Jest names another, the code is left over from that test, unless it is a listener.
    const isOwn = followed === currentlyRunningTest || followed === undefined || isInListener();
    return isOwn ? currentlyRunningTest : undefined;
  }
  if (!isTest(followed)) return undefined;
  const others = testsIn(followed.parent).filter((test) => test !== followed && test.startedAt && isRunning(test));
  if (others.length === 0) return followed;

  // A listener that has awaited no longer has its emitter on the stack, so where the code is written counts too.
  const onStack = testsOnStack(followed.parent, context);
  const isInOwn = onStack.includes(followed);
  const isInAnother = others.some((test) => onStack.includes(test));
  const isOwn = isInListener() ? isInOwn && !isInAnother : isInOwn || !isInAnother;
  return isOwn ? followed : undefined;
}

/** For a Jest that does not follow tests through async calls. There, concurrent tests may run during any other test. */
function onlyRunningTest({ currentConcurrentTestName }: JestContext, state: CircusState): CircusTest | undefined {
  const test = state.currentlyRunningTest;
  if (!isTest(test) || test.concurrent) return undefined;
  const concurrent = testsIn(state.rootDescribeBlock).filter((each) => each.concurrent);
  if (concurrent.length === 0) return test;
  if (!currentConcurrentTestName || currentConcurrentTestName() !== undefined) return undefined;
  return concurrent.some(isRunning) && isInListener() ? undefined : test;
}

function isInListener(): boolean {
  return /\bnode:(events|internal\/event_target):/.test(new Error().stack ?? '');
}

/** The tests of a block that have a line on the stack. A test's lines run from its declaration to the next one's. */
function testsOnStack(block: CircusBlock, { testPath }: JestContext): CircusTest[] {
  const linesOf = (error: Error | undefined): number[] =>
    (error?.stack ?? '')
      .split(`${testPath}:`)
      .slice(1)
      .map((position) => Number.parseInt(position, 10));
  const startOf = (test: CircusTest): number => linesOf(test.asyncError)[0] ?? Infinity;

  const lines = linesOf(new Error());
  const tests = testsIn(block);
  const starts = tests.map(startOf);
  return tests.filter((test) => {
    const start = startOf(test);
    const end = Math.min(...starts.filter((next) => next > start));
    return lines.some((line) => line >= start && line < end);
  });
}

function testsIn(block: CircusBlock): CircusTest[] {
  return block.children.flatMap((child) => (child.type === 'test' ? [child] : testsIn(child)));
}

/** If Jest's records have another shape, no test is found and each failure is thrown at once, so none can be lost. */
function isTest(candidate: unknown): candidate is CircusTest {
  const test = Object(candidate);
  const hasFields = ['status', 'concurrent', 'failing'].every((field) => field in test);
  return hasFields && Array.isArray(test.errors) && Array.isArray(test.parent?.children);
}

function circusState(): CircusState | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL');
  const state = key && Reflect.get(globalThis, key);
  return state?.currentlyRunningTest !== undefined && Array.isArray(state.rootDescribeBlock?.children)
    ? state
    : undefined;
}
