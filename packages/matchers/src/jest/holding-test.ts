/** The parts of jest-circus's records that are read here. */
export interface CircusTest {
  readonly type: 'test';
  readonly concurrent?: boolean;
  readonly failing?: boolean;
  readonly status?: string | null;
  readonly errors: unknown[];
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
  readonly currentTestIdentity?: () => unknown;
  readonly currentConcurrentTestName?: () => string | undefined;
}

/**
 * The test that made an assertion, if that is certain and the test is still running. A held failure goes on that test's
 * own errors, since Jest gives its shared `suppressedErrors` to whichever test ends next, and drops them after the last.
 */
export function holdingTest(context: JestContext): CircusTest | undefined {
  if (context.promise) return undefined;
  const test = context.currentTestIdentity ? (context.currentTestIdentity() as CircusTest) : onlyRunningTest(context);
  // `test.failing` looks only at what the test throws.
  return test && Array.isArray(test.errors) && isRunning(test) && !test.failing ? test : undefined;
}

export function isRunning(test: CircusTest): boolean {
  // On a retry the status is still that of the first attempt.
  return !test.status || circusState()?.currentlyRunningTest === test;
}

/** For a Jest that does not follow tests through async calls. There, concurrent tests may run during any other test. */
function onlyRunningTest({ currentConcurrentTestName }: JestContext): CircusTest | undefined {
  const state = circusState();
  const test = state?.currentlyRunningTest;
  if (!test || test.concurrent) return undefined;
  const outsideConcurrent = currentConcurrentTestName !== undefined && currentConcurrentTestName() === undefined;
  return outsideConcurrent || !hasConcurrent(state.rootDescribeBlock) ? test : undefined;
}

function hasConcurrent(entry: CircusBlock | CircusTest): boolean {
  return entry.type === 'test' ? entry.concurrent === true : entry.children.some(hasConcurrent);
}

function circusState(): CircusState | undefined {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL');
  return key && Reflect.get(globalThis, key);
}
