import { asMistake } from '../../schema/rules/mistake';
import type { Context } from '../context/context';
import type { Result } from '../context/result';

/**
 * The check behind `api` and its three methods. It hands its result to the listener, if there is one. `check` gives the
 * verdict, or `undefined` if an accepted mistake in the document left the body unchecked.
 */
export function checkDocument(context: Context, check: () => boolean | undefined): Result {
  const { result, run, document } = context;
  let conforms: boolean | undefined;
  try {
    conforms = check();
  } catch (error) {
    asMistake(error);
    // A check that throws has no end at which it would be counted. Nothing passes, so nothing was let pass.
    document.listener?.record(Object.assign(result, { verdict: 'unreadable', newDrift: undefined, fields: undefined }));
    throw error;
  }
  const isExcused = result.needed !== undefined || result.newDrift !== undefined;
  if (conforms === undefined) result.verdict = 'unreadable';
  else result.verdict = conforms ? (isExcused ? 'drifted' : 'passed') : 'failed';
  if (document.drift && (isExcused || conforms === false)) run?.expectExcuses();
  document.listener?.record(result, run);
  return result;
}
