import { SchemaError } from '../../schema/schema-error';
import { isThenable } from '../../values/kind';
import { showPath } from '../../values/path';
import type { Walk } from '../walk/walk';

/** A mistake in the schema that shows only when it runs. */
export function misuse(walk: Walk, text: string): SchemaError {
  return new SchemaError(`Invalid schema for the value at ${showPath(walk.keys.slice(0, walk.depth))}: ${text}.`);
}

export function refusePromise(answer: unknown, who: string, walk: Walk): void {
  if (!isThenable(answer)) return;
  // Nothing will await it, so a rejection would be reported as unhandled.
  Promise.resolve(answer).catch(() => {});
  throw misuse(walk, `the ${who} returned a promise, but checks are synchronous. Await what it needs beforehand`);
}
