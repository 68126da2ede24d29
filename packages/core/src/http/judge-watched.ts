import { badArgument, compileArgument } from '../api/helpers/arguments/check-arguments';
import { throwFailure } from '../api/throw-failure';
import { inspect } from '../check/inspect';
import type { Node } from '../schema/node';
import { checkOptionNames } from '../schema/option-names';
import { splitUrl } from '../values/url';
import type { Capture } from './capture';
import { noteFailedCall } from './failed-calls';
import { takeCapture } from './take-capture';

/**
 * The options of `watch` and `watchServers`.
 *
 * @example
 * const options: WatchOptions = { skip: ({ path, status }) => path === '/health' || status === 429 };
 * await watch(fetch, httpResponse({ status: 200 }), options)('data:,');
 */
export interface WatchOptions {
  /** An exchange for which this returns `true` is not judged, counted or recorded. It can still be asserted on. */
  readonly skip?:
    | ((exchange: {
        /** In upper case. */
        readonly method: string;
        /** Without the query. */
        readonly path: string;
        /** Such as `http://127.0.0.1:3000`, where it is known. */
        readonly origin: string | undefined;
        readonly status: number;
      }) => boolean)
    | undefined;
}

/** What watched exchanges are held to. */
export interface Watching extends WatchOptions {
  readonly node: Node;
}

/** Anything may be thrown, `undefined` too. */
export type Failure = { readonly error: unknown } | undefined;

export function readWatching(owner: string, schema: unknown, options: unknown): Watching {
  const node = compileArgument(owner, 'the schema', schema);
  checkOptionNames(owner, options, ['skip']);
  const { skip } = (options ?? {}) as WatchOptions;
  if (skip !== undefined && typeof skip !== 'function') throw badArgument(owner, 'skip', 'a function', skip);
  return { node, skip };
}

/** The one place where a watched exchange meets its schema. A failure is noted for the test, and not thrown. */
export function judgeWatched(response: object, { node, skip }: Watching): Failure {
  try {
    if (skip && isSkipped(takeCapture(response), skip)) return undefined;
    const inspection = inspect(node, response, {}, { isAssertion: true, isWatched: true });
    if (inspection.faults.total > 0) throwFailure(inspection, judgeWatched);
    return undefined;
  } catch (error) {
    noteFailedCall(error);
    return { error };
  }
}

function isSkipped(capture: Capture, skip: NonNullable<WatchOptions['skip']>): boolean {
  const { method = '', url = '', status } = capture;
  const { origin, path } = splitUrl(url);
  const answer = skip({ method: method.toUpperCase(), path: path || '/', origin: origin || capture.origin, status });
  // The promise of an async function would count as true, and skip everything.
  if (typeof answer !== 'boolean') throw badArgument('skip', 'its result', 'true or false', answer);
  return answer;
}
