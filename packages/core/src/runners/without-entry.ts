// A server's failure is thrown at nobody, so a suite that loads no runner's entry and never asks for it would pass.

/** The unpublished records of a test file that are used here. Without an entry, no public API is within reach. */
interface VitestFile {
  result?: object | undefined;
}
interface JestState {
  readonly unhandledErrors: unknown[];
}

const platform = globalThis as {
  process?: { env: Record<string, unknown>; on?(event: 'exit', listener: () => void): void; exit(code: number): void };
  after?(hook: () => void): void;
  __vitest_worker__?: { current?: { file?: VitestFile } };
};

/** jest-circus's record of the running test file, which is not public. */
export function jestState(): unknown {
  const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL');
  return key && Reflect.get(globalThis, key);
}

/**
 * Fails the run with `message`, unless the failure is taken in time. `assert` throws it if it has not been taken, and
 * whoever takes it calls the function that this gives.
 */
export function failUnlessTaken(message: string, assert: () => void): () => void {
  const text = `${message}\n\nHint: no test was failed for this. Load the entry for your test runner, such as "ratify-schema/vitest", or call assertCallsConformed after each test.`;
  const error = Object.assign(new Error(text), { stack: `Error: ${text}` });

  // These three runners ignore the exit status of a worker.
  const file = platform.__vitest_worker__?.current?.file;
  if (file) {
    const before = file.result;
    file.result = { ...before, state: 'fail', errors: [{ name: error.name, message: text, stack: error.stack }] };
    return () => Object.assign(file, { result: before });
  }
  const errors = (jestState() as JestState | undefined)?.unhandledErrors;
  if (errors) {
    errors.push(error);
    return () => errors.splice(errors.indexOf(error), 1);
  }
  let isTaken = false;
  if (platform.process?.env.MOCHA_WORKER_ID) platform.after?.(assert);
  platform.process?.on?.('exit', () => {
    if (isTaken) return;
    console.error(text);
    platform.process?.exit(1);
  });
  return () => (isTaken = true);
}
