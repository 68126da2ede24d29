import { asMistake } from '../../schema/rules/mistake';
import type { Context } from '../context/context';
import type { Result } from '../context/result';

/** The check behind `api` and its three methods. It hands its result to the listener, if there is one. */
export function checkDocument<Given extends Context>(context: Given, check: (context: Given) => boolean): Result {
  const { result, run, document } = context;
  try {
    if (!check(context)) result.verdict = 'failed';
  } catch (error) {
    asMistake(error);
    // A check that throws has no end at which it would be counted. Nothing passes, so nothing was let pass.
    document.listener?.record(Object.assign(result, { verdict: 'unreadable', newDrift: undefined, fields: undefined }));
    throw error;
  }
  const isExcused = result.needed !== undefined || result.newDrift !== undefined;
  if (isExcused && result.verdict === 'passed') result.verdict = 'drifted';
  if (document.drift && (isExcused || result.verdict === 'failed')) run?.expectExcuses();
  document.listener?.record(result, run);
  return result;
}
