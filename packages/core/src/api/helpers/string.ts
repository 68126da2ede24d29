import { copyRegExp } from '../../schema/build';
import type { Lengths } from '../../schema/node';
import { type Demand, FLAG, readOptions } from '../../schema/read-options';
import { SchemaError } from '../../schema/schema-error';
import { FORMATS, type Format } from '../../values/formats';
import { builtInName } from '../../values/kind';
import { show } from '../../values/show';
import { makeSchema } from '../make-schema';
import type { Schema } from '../types/schema';
import { refuseSurplus } from './arguments/check-arguments';
import { LENGTHS, settleLengths } from './arguments/limits';

export interface StringOptions extends Lengths {
  /** A regexp that must match somewhere in the text. Anchor it to match the whole. */
  readonly pattern?: RegExp | undefined;
  /** A format that the whole text must have. */
  readonly format?: Format | undefined;
  /** Whether the text must hold something other than white space. */
  readonly nonBlank?: boolean | undefined;
}

const OPTIONS: Record<keyof StringOptions, Demand> = {
  ...LENGTHS,
  pattern: ['a regexp', (value) => builtInName(value) === 'RegExp'],
  format: ['the name of a format', (value) => typeof value === 'string'],
  nonBlank: FLAG,
};

/**
 * A string. Lengths are counted in code points.
 *
 * @example
 * expect('ada@example.com').toConformToSchema(string({ format: 'email', maxLength: 254 }));
 */
export function string(options?: StringOptions): Schema<string>;
export function string(options?: StringOptions, ...surplus: unknown[]): Schema {
  refuseSurplus('string(options)', surplus);
  const demands = readOptions('string()', options, OPTIONS);
  settleLengths('string()', demands);
  if (demands.format !== undefined && !Object.hasOwn(FORMATS, demands.format)) {
    throw new SchemaError(
      `string(): unknown format ${show(demands.format)}. The formats are ${Object.keys(FORMATS).join(', ')}.`,
    );
  }
  if (demands.nonBlank && (demands.length ?? demands.maxLength) === 0) {
    throw new SchemaError('string(): a string of length 0 is blank, so with nonBlank nothing can conform.');
  }
  if (demands.nonBlank === false) delete demands.nonBlank;
  if (demands.pattern) demands.pattern = copyRegExp(demands.pattern);
  return makeSchema({ kind: 'string', ...demands });
}
