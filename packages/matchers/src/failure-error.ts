import type { Failure } from './find-failure';

export type Caller = (...args: never[]) => unknown;

type StackCapture = { captureStackTrace?(error: Error, above: Caller): void };

/** The error for a failure. Its stack starts at the line that called `caller`, which is what a code frame shows. */
export function failureError({ message, diff, cause }: Failure, caller: Caller): Error {
  const error = Object.assign(new Error(message, cause && { cause }), diff);
  (Error as StackCapture).captureStackTrace?.(error, caller);
  return error;
}
