import { inspect } from '../check/inspect';
import { createReport } from '../report/create-report';
import type { Report } from '../report/report';
import { compileBlockOrSchema } from '../schema/compile';
import { checkOptions, type Options } from '../schema/options';
import type { BlockOrSchema } from './types/scope';

/**
 * Checks a value against a schema or a rule block, and reports every mismatch.
 *
 * @example
 * const report = ratify({ id: '2', tags: [] }, { id: Number, tags: [String] });
 * expect(report.messages).toEqual(['/id: expected Number, got "2"']);
 */
export function ratify<T>(value: T, schemaOrBlock: BlockOrSchema<T>, options?: Options): Report {
  return createReport(inspect(compileBlockOrSchema(schemaOrBlock), value, checkOptions(options)));
}
