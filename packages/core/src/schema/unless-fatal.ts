import { LimitError, withoutOverflow } from '../values/limit';
import { SchemaError } from './schema-error';

/** Gives back what the user's code threw, but throws again what must always reach the caller. */
export function unlessFatal(thrown: unknown): unknown {
  const error = withoutOverflow(thrown);
  if (error instanceof SchemaError || error instanceof LimitError) throw error;
  return error;
}
