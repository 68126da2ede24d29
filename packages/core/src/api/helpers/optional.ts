import { passes } from '../../check/passes';
import { optionalNode } from '../../schema/build';
import { readOptions, UNCHECKED } from '../../schema/read-options';
import { SchemaError } from '../../schema/schema-error';
import { copy } from '../../values/copy';
import { show } from '../../values/show';
import { makeSchema } from '../make-schema';
import { ratify } from '../ratify';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import type { Infer, OrMissing, Present, Sanitized } from '../types/type-of';
import { compileArgument, refuseSurplus } from './arguments/check-arguments';

type DeepReadonly<T> = T extends readonly unknown[] | Record<string, unknown>
  ? { readonly [Key in keyof T]: DeepReadonly<T[Key]> }
  : T;

/**
 * A value that may be missing, and that sanitizing replaces with a copy of the default when it is.
 *
 * @example
 * expect(sanitize({}, { page: optional(Number, { default: 1 }) })).toEqual({ page: 1 });
 */
export function optional<const S extends Literal>(
  schema: S,
  options: { readonly default: NoInfer<DeepReadonly<Infer<S>>> & (NonNullable<unknown> | null) },
): Schema<OrMissing<Infer<S>>, Present<Sanitized<S>>>;
/**
 * A value that may be missing. To allow null as well, use `nullish`.
 *
 * @example
 * expect({ id: 7 }).toConformToSchema({ id: Number, nickname: optional(String) });
 */
export function optional<const S extends Literal>(
  schema: S,
  options?: { readonly default?: NoInfer<DeepReadonly<Infer<S>>> | undefined },
): Schema<OrMissing<Infer<S>>, OrMissing<Sanitized<S>>>;
export function optional(schema: unknown, options?: { readonly default?: unknown }, ...surplus: unknown[]): Schema {
  refuseSurplus('optional(schema, options)', surplus);
  const inner = compileArgument('optional()', 'the schema', schema);
  const given = readOptions('optional()', options, { default: UNCHECKED }).default;
  if (given === undefined) return makeSchema(optionalNode(inner));
  if (!passes(inner, given, undefined, { isCounted: false })) {
    const { messages } = ratify(given, makeSchema(inner));
    throw new SchemaError(
      `optional(): the default ${show(given)} does not conform to its own schema.\n\n  ${messages[0]}`,
    );
  }
  return makeSchema(optionalNode(inner, { value: copy(given) }));
}
