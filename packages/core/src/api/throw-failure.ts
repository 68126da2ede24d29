import type { Inspection } from '../check/inspect';
import { ConformanceError } from '../report/conformance-error';
import { createReport } from '../report/create-report';
import { diff } from '../report/diff';
import { showFaults } from '../report/message';
import { keepWholeInMocha } from '../runners/mocha';

/** Throws the error for a failure, with its stack starting where the user called `entry`. */
export function throwFailure(inspection: Inspection, entry: unknown): never {
  const shown = showFaults(inspection);
  const error = Object.assign(new ConformanceError(createReport(inspection, shown)), diff(shown));
  (Error as { captureStackTrace?(error: Error, entry: unknown): void }).captureStackTrace?.(error, entry);
  throw keepWholeInMocha(error);
}
