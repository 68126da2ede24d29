import { SchemaError } from '@ratify/core';
import type { Tally } from '@ratify/core/engine';
import type { Listener } from '../openapi/context/context';
import type { Result } from '../openapi/context/result';
import { coveredBy } from './fields/covered-by';

/** What one command keeps of a document's results. */
export interface Recorder {
  readonly wantsFields?: boolean;
  /** `hasValue` is false if no value was checked to the end. */
  talliesOf(result: Result, hasValue: boolean): Tally[];
}

/** The one listener to a document's results. There is none unless the tests run under a command. */
export function listenerFor(...given: (Recorder | undefined)[]): Listener | undefined {
  const recorders = given.filter((recorder) => recorder !== undefined);
  if (recorders.length === 0) return undefined;
  return {
    coveredBy: recorders.some(({ wantsFields }) => wantsFields) ? coveredBy : undefined,
    record(result, run) {
      for (const recorder of recorders) {
        for (const tally of recorder.talliesOf(result, run !== undefined)) {
          if (run) run.emit(tally);
          else if (!tally.save) tally.add(1);
          // With no value, the only drift is a mistake in the document, which may not pass unrecorded.
          else if (!tally.save()) throw new SchemaError([...(result.newDrift?.keys() ?? [])][0].line);
        }
      }
    },
  };
}
