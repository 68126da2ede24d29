import { arrayNode } from '../../schema/build';
import type { Lengths } from '../../schema/node';
import { type Demand, FLAG, readOptions } from '../../schema/read-options';
import { SchemaError } from '../../schema/schema-error';
import { isPlain } from '../../values/kind';
import { show } from '../../values/show';
import { makeSchema } from '../make-schema';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import type { Infer, Sanitized, Tidy } from '../types/type-of';
import { compileArgument, refuseSurplus } from './arguments/check-arguments';
import { LENGTHS, settleLengths } from './arguments/limits';

export interface ArrayOptions extends Lengths {
  /** Whether no two items may be deeply equal. */
  readonly unique?: boolean | undefined;
}

const OPTIONS: Record<keyof ArrayOptions, Demand> = { ...LENGTHS, unique: FLAG };

/**
 * An array whose every item conforms. Without options it is the same as `[item]`.
 *
 * @example
 * expect(['a', 'b']).toConformToSchema(array(String, { minLength: 1, unique: true }));
 */
export function array<const S extends Literal>(
  item: S,
  options?: ArrayOptions,
): Schema<Tidy<Infer<S>>[], Tidy<Sanitized<S>>[]>;
export function array(item: unknown, options?: ArrayOptions, ...surplus: unknown[]): Schema {
  refuseSurplus('array(item, options)', surplus, 'For items by position, write tuple([a, b]).');
  if (options === undefined && looksLikeOptions(item)) {
    throw new SchemaError(
      `array(): the schema of the items comes before the options. Write array(anything, ${show(item)}), or wrap it in object() if it is the shape of an item.`,
    );
  }
  const node = compileArgument('array()', 'the schema of the items', item);
  const limits = readOptions('array()', options, OPTIONS);
  settleLengths('array()', limits);
  if (limits.unique === false) delete limits.unique;
  return makeSchema(arrayNode(node, limits));
}

/** Taken as the shape of an item, `{ minLength: 1 }` would let the empty array pass. */
function looksLikeOptions(item: unknown): boolean {
  const entries = isPlain(item) ? Object.entries(item) : [];
  const isOption = ([name, value]: [string, unknown]): boolean =>
    Object.hasOwn(OPTIONS, name) && OPTIONS[name as keyof ArrayOptions][1](value);
  return entries.length > 0 && entries.every(isOption);
}
