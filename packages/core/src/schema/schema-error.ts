import { brandError } from '../values/brand-error';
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

/** Gives back what the user's code threw, but throws again what must always reach the caller. */
export function unlessFatal(thrown: unknown): unknown {
  const error = withoutOverflow(thrown);
  if (error instanceof SchemaError || error instanceof LimitError) throw error;
  return error;
}
