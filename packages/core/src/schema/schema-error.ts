import { brandError } from '../values/brand-error';
import { isError } from '../values/kind';
import { LimitError, withoutOverflow } from '../values/limit';

/**
 * Thrown, under `.not` too, for a mistake in a schema or an option. It says where the mistake is and how to mend it.
 *
 * @example
 * expect(() => conforms({ id: 1 }, { id: undefined })).toThrow(SchemaError);
 */
export class SchemaError extends Error {
  static {
    brandError(SchemaError, 'SchemaError');
  }
}

/**
 * Gives back what the user's code threw, but throws again what must always reach the caller. That includes a
 * `ReferenceError`, which comes from a mistyped name and says nothing about the value.
 */
export function unlessFatal(thrown: unknown): unknown {
  const error = withoutOverflow(thrown);
  if (error instanceof SchemaError || error instanceof LimitError || isReferenceError(error)) throw error;
  return error;
}

/** By its name, since Jest runs tests in a realm with other classes of error. */
export function isReferenceError(thrown: unknown): boolean {
  return isError(thrown) && thrown.name === 'ReferenceError';
}
