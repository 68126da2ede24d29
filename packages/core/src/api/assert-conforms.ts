import { inspect } from '../check/inspect';
import { compile } from '../schema/compile';
import { checkOptions, type Options } from '../schema/options';
import { throwFailure } from './throw-failure';
import type { Infer } from './types/infer';
import type { Literal } from './types/literal';

/**
 * Narrows a value to the schema's type, or throws `ConformanceError`.
 *
 * @example
 * const body: unknown = { id: 7 };
 * assertConforms(body, { id: Number });
 * expect(body.id + 1).toBe(8);
 */
export function assertConforms<const S extends Literal>(
  value: unknown,
  schema: S,
  options?: Options,
): asserts value is Infer<S> {
  const inspection = inspect(compile(schema), value, checkOptions(options));
  if (inspection.faults.total > 0) throwFailure(inspection, assertConforms);
}
