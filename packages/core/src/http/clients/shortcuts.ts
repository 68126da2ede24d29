import { isThenable } from '../../values/kind';
import { type Foreign, hasMethods } from './client';

const BODY_READERS = ['json', 'text', 'buffer', 'bytes', 'arrayBuffer', 'blob', 'formData'];

/** Gives the promise of a watched call the methods of the client's own, such as the `.json()` of ky and got. */
export function withShortcuts(watched: Promise<unknown>, original: Foreign): Promise<unknown> {
  if (!isThenable(original)) return watched;
  // got has `cancel` on a prototype.
  for (const name of [...Object.keys(original), 'cancel'].filter((each) => hasMethods(original, each))) {
    Reflect.set(watched, name, (...args: unknown[]) => {
      const result = (original as Foreign)[name](...args);
      if (!BODY_READERS.includes(name)) return result === original ? watched : result;
      // Its own failure must not hide a mismatch, which says more.
      result.catch(() => {});
      return watched.then(() => result);
    });
  }
  return watched;
}
