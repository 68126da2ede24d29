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
    // The report holds the user's values, and runners copy an error's data properties: Jest 29 even the hidden ones.
    Object.defineProperty(this, 'report', { get: () => report, configurable: true });
  }

  static {
    brandError(ConformanceError, 'ConformanceError');
  }
}
