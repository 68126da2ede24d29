import { SchemaError } from '@ratify/core';
import { quote } from '@ratify/core/engine';

/** A place in a file's text. Both numbers count from zero. */
export interface TextPosition {
  readonly line: number;
  readonly column: number;
}

export function positionOf(text: string, offset: number): TextPosition {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length - 1, column: lines[lines.length - 1].length };
}

export function syntaxError(name: string, why: string, position?: TextPosition): SchemaError {
  const where = position ? ` at line ${position.line + 1}, column ${position.column + 1}` : '';
  return new SchemaError(`Syntax error in ${quote(name)}${where}: ${why}`);
}

export function cannotRead(name: string, why: string): SchemaError {
  return new SchemaError(`Cannot read ${quote(name)}: ${why}`);
}

/** For the files that Ratify writes, which two branches may both have changed. */
export function refuseConflict(text: string, name: string, advice: string): void {
  const marker = text.search(/^(?:<{7}|={7}|>{7})/m);
  if (marker < 0) return;
  throw cannotRead(name, `line ${positionOf(text, marker).line + 1} is a marker of a merge conflict. ${advice}`);
}
