import { SchemaError } from '@ratify/core';

/** Gives `undefined` for a step that meets a mistake, after passing that to `keep`. Any other error is thrown. */
export function unlessMistaken<Value>(step: () => Value, keep?: (error: SchemaError) => void): Value | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    keep?.(error);
    return undefined;
  }
}
