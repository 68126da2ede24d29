import { runSanitize } from '../convert/run-sanitize';
import { compile } from '../schema/compile';
import { checkOptions, type Options } from '../schema/options';
import { throwFailure } from './throw-failure';
import type { Literal } from './types/literal';
import type { Sanitized } from './types/type-of';

/**
 * A converted copy of a conforming value, with defaults filled in. Throws `ConformanceError` for any other value.
 * Undeclared keys are mismatches, unless `extraKeys: 'allow'` lets them through to be dropped.
 *
 * @example
 * const query = { page: coerce.integer(), sort: optional(String, { default: 'name' }) };
 * expect(sanitize({ page: '2', utm: 'x' }, query, { extraKeys: 'allow' })).toEqual({ page: 2, sort: 'name' });
 */
export function sanitize<const S extends Literal>(value: unknown, schema: S, options?: Options): Sanitized<S> {
  const outcome = runSanitize(compile(schema), value, checkOptions(options), false);
  return 'value' in outcome ? (outcome.value as Sanitized<S>) : throwFailure(outcome.failure, sanitize);
}

/**
 * Converts the value itself, and keeps the undeclared keys that `extraKeys` allows. On any failure the value is
 * untouched. It returns the value, or what replaces it when the root is itself converted.
 *
 * @example
 * const query = { page: '2', utm: 'x' };
 * sanitizeInPlace(query, { page: coerce.integer() }, { extraKeys: 'allow' });
 * expect(query).toEqual({ page: 2, utm: 'x' });
 */
export function sanitizeInPlace<const S extends Literal>(value: unknown, schema: S, options?: Options): Sanitized<S> {
  const outcome = runSanitize(compile(schema), value, checkOptions(options), true);
  return 'value' in outcome ? (outcome.value as Sanitized<S>) : throwFailure(outcome.failure, sanitizeInPlace);
}
