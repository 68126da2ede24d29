const HINT =
  'Hint: to have this fail its test, load the entry for your runner (ratify-schema/vitest, /jest or /mocha), or call assertCallsConformed after each test.';

/**
 * Makes the run fail as the test file or the process ends, unless the function that this gives is called first.
 * Runners ignore a worker's exit status, and with no entry loaded only Mocha has a public hook within reach. So this
 * uses the unpublished record that Vitest and Jest keep of a test file, and Playwright's message for a worker's errors.
 */
export function failUnlessTaken(failure: string): () => void {
  const { name, message, stack } = new Error(`${failure}\n\n${HINT}`);
  const error = { name, message, stack };
  // biome-ignore lint/suspicious/noExplicitAny: the core has no types for Node or the runners
  const { process, after, __vitest_worker__: vitest } = globalThis as any;
  const file = vitest?.current?.file;
  if (file) file.result = { ...file.result, state: 'fail', errors: file.result?.errors ?? [] };
  const jest = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL');
  const errors: object[] = file?.result.errors ?? (jest && Reflect.get(globalThis, jest).unhandledErrors) ?? [];
  errors.push(error);

  if (process.env.MOCHA_WORKER_ID) after?.((done: (error?: Error) => void) => done(errors[0] && new Error(message)));
  const onExit = (): void => {
    const toPlaywright = { method: 'teardownErrors', params: { fatalErrors: [error] } };
    if (process.env.TEST_WORKER_INDEX && process.connected)
      process.send({ method: '__dispatch__', params: toPlaywright });
    else console.error(message);
    process.exit(1);
  };
  if (!file && !jest) process.on('exit', onExit);

  return () => {
    process.off('exit', onExit);
    if (errors.includes(error)) errors.splice(errors.indexOf(error), 1);
    if (file && errors.length === 0) file.result = { ...file.result, state: 'run', errors: undefined };
  };
}
