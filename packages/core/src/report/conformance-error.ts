import { brandError } from '../values/brand-error';
import type { Report } from './report';

/**
 * Thrown by `assertConforms` and `sanitize` for a value that does not conform.
 *
 * @example
 * try {
 *   assertConforms({ id: '2' }, { id: Number });
 * } catch (error) {
 *   if (error instanceof ConformanceError) expect(error.report.total).toBe(1);
 * }
 */
export class ConformanceError extends Error {
  declare readonly report: Report;

  constructor(report: Report) {
    super(report.message);
    // Runners copy an error's enumerable properties between processes, and the report holds the user's values.
    Object.defineProperty(this, 'report', { value: report, configurable: true });
  }

  static {
    brandError(ConformanceError, 'ConformanceError');
  }
}
