/** Above a diff, Mocha prints only the start of a message that matches this, as most of ours do at their first path. */
const CUT_BY_MOCHA = /^[^:]+: expected/;

/** Makes Mocha print the whole of an error's message, without changing the message. */
export function keepWholeInMocha<Thrown extends Error>(error: Thrown): Thrown {
  if (!CUT_BY_MOCHA.test(error.message)) return error;
  // Under `--parallel` only the error's data reaches the reporter, so the one way left is to do without the diff.
  const { process } = globalThis as { process?: { env?: Record<string, unknown> } };
  if (process?.env?.MOCHA_WORKER_ID !== undefined) return Object.assign(error, { showDiff: false });

  // Mocha prefers `inspect()` to the message, so that gives the same text behind a colon that it does not cut at.
  const inspect = (): string => `${error.message.startsWith('expected') ? '' : error.name}: ${error.message}`;
  return Object.defineProperty(error, 'inspect', { value: inspect, configurable: true, writable: true });
}
