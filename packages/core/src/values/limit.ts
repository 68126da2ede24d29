import { brandError } from './brand-error';

/** How many containers may enclose a value. */
export const MAX_DEPTH = 1000;

/**
 * Thrown, under `.not` too, when a value or a schema is nested more than 1,000 levels deep.
 *
 * @example
 * let deep = [];
 * for (let level = 0; level < 2000; level++) deep = [deep];
 * const nested = lazy(() => [nested]);
 * expect(() => conforms(deep, nested)).toThrow(LimitError);
 */
export class LimitError extends Error {
  static {
    brandError(LimitError, 'LimitError');
  }
}

export function tooDeep(): LimitError {
  return new LimitError('Nesting goes past the limit of 1,000 levels');
}

/** Throws when `depth` containers are more than may enclose a value. */
export function limitDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw tooDeep();
}

/** The error to pass on: a stack overflow becomes a `LimitError`, and any other stays as it is. */
export function withoutOverflow(error: unknown): unknown {
  try {
    const { name, message } = error as Error;
    if (name !== 'RangeError' || !message.startsWith('Maximum call stack')) return error;
  } catch {
    return error;
  }
  return new LimitError(
    'The call stack ran out: a function in the schema calls itself without end, or the value is too deep for this schema',
  );
}
