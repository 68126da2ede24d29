import { LimitError, SchemaError } from '@ratify/core';

/** A mistake in a document, as opposed to one in the test that uses it. */
export interface Mistake {
  readonly at: string;
  readonly error: SchemaError;
}

const places = new WeakMap<object, string>();

/** Marks an error as the document's, unless it has a place there already. */
export function blameDocument<Thrown>(error: Thrown, at: string): Thrown {
  if (error instanceof SchemaError && !places.has(error)) places.set(error, at);
  return error;
}

/** For a step that may go without a broken part of a document, which then fails only the tests that use that part. */
export function ifReadable<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SchemaError || error instanceof LimitError) return undefined;
    throw error;
  }
}

/** The mistake that an error is about. Any other error is thrown again. */
export function asMistake(error: unknown): Mistake {
  const at = places.get(error as object);
  if (at === undefined) throw error;
  return { at, error: error as SchemaError };
}
