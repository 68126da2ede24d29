import type { Judgement } from '@ratify/core/adapter';

export type Caller = (...args: never[]) => unknown;

type ErrorClass = new (message: string, properties: object, stackAbove: Caller | undefined) => Error;

/**
 * The error for a failed assertion. chai's own `assert` will not do: it fills in any `#{this}` in the message, even
 * one that came from the data, and puts the whole value on the error.
 */
export function assertionError(
  chai: Chai.ChaiStatic,
  judgement: Judgement,
  custom: string | undefined,
  caller: Caller,
): Error {
  const message = custom ? `${custom}: ${judgement.message()}` : judgement.message();
  const diff = judgement.diff();
  const properties = { ...diff, showDiff: diff !== undefined && chai.config.showDiff };
  const error = new (chai.AssertionError as ErrorClass)(
    message,
    properties,
    chai.config.includeStack ? undefined : caller,
  );
  return keptWholeByMocha(error);
}

/**
 * Above a diff, Mocha cuts a message at its first colon if "expected" follows, as it does after the first path. It reads
 * `inspect()` in preference, so that gives it the same text behind a colon that it will not cut at.
 */
function keptWholeByMocha(error: Error): Error {
  const inspect = (): string => `${error.message.startsWith('expected') ? '' : error.name}: ${error.message}`;
  return Object.defineProperty(error, 'inspect', { value: inspect, configurable: true, writable: true });
}
