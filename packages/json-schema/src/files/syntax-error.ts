import { SchemaError } from '@ratify/core';
import { quote } from '@ratify/core/adapter';

/** `line` and `column` count from zero. */
export function syntaxError(
  name: string,
  place: { line: number; column: number } | undefined,
  why: string,
): SchemaError {
  const where = place ? ` at line ${place.line + 1}, column ${place.column + 1}` : '';
  return new SchemaError(`Syntax error in ${quote(name)}${where}: ${why}`);
}
