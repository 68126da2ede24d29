import type { Tally } from '@ratify/core/engine';
import type { Gap } from '../openapi/context/result';
import type { RecordFolder } from '../platform/node';
import type { DriftCountKey } from './drift-format';

/**
 * Counts a response as checked, with what could not be looked at. An assertion counts each `response` once, by the last
 * schema that judged it.
 */
export function checkedTally(
  folder: RecordFolder,
  listing: string,
  response: unknown,
  operation: string,
  gaps: readonly Gap[],
): Tally {
  const add = (change: number): void => {
    for (const kind of ['response', ...gaps])
      folder.counter([listing, kind, operation] satisfies DriftCountKey)(change);
  };
  return { passed: true, key: response, add };
}
