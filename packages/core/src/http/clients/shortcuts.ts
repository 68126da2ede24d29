import { ConformanceError } from '../../report/conformance-error';
import { SchemaError } from '../../schema/schema-error';
import { hasMethods } from '../../values/client-marks';
import { isThenable } from '../../values/kind';
import type { Foreign } from './client';

/** Gives the promise of a watched call the methods of the client's own, such as the `.json()` of ky and got. */
export function withShortcuts(watched: Promise<unknown>, original: Foreign): Promise<unknown> {
  if (!isThenable(original)) return watched;
  // got has `cancel` on a prototype. Under an async handler it has a `then` of its own, which would skip the check.
  const names = [...Object.keys(original), 'cancel'].filter((name) => hasMethods(original, name) && !(name in watched));
  for (const name of names) {
    Reflect.set(watched, name, (...args: unknown[]) => {
      const result = (original as Foreign)[name](...args);
      // got's `on` is for chaining too, but gives the promise beneath any handler or shortcut.
      if (result === original || /^(?:on|once|off)$/.test(name)) return watched;
      return isThenable(result) ? withShortcuts(afterCheck(watched, result), result) : result;
    });
  }
  return watched;
}

/** A mismatch says more than the shortcut's own failure. Of any other failure, the shortcut's account is the client's. */
async function afterCheck(watched: Promise<unknown>, shortcut: PromiseLike<unknown>): Promise<unknown> {
  shortcut.then(undefined, () => {});
  try {
    await watched;
  } catch (error) {
    if (!(error instanceof ConformanceError || error instanceof SchemaError)) await shortcut;
    throw error;
  }
  return shortcut;
}
