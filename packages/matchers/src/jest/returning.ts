import type { Chain } from '../claim';

export interface Result {
  readonly pass: boolean;
  message(): string;
}

/**
 * A matcher's result that makes the assertion return a chain. Jest discards a plain result, but for a thenable it
 * returns `result.then(report).catch(…)`. This one calls `report` at once, so a failure is still thrown in step.
 *
 * `settle` is given the call that counts the assertion and throws if `result` fails it.
 */
export function returning(result: Result, settle: (report: () => void) => Chain): Result {
  const thenable = {
    ...result,
    // biome-ignore lint/suspicious/noThenProperty: being taken for a promise is the point
    then(report: (result: Result) => void) {
      const chain = settle(() => report(result));
      // A test may return only a promise or nothing, and `() => expect(…).toConformToSchema(…)` returns this.
      return { catch: () => Object.assign(Promise.resolve(), chain) };
    },
  };
  return thenable;
}
