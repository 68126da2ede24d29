import { passes } from '../../check/passes';
import { nullableNode, optionalNode } from '../../schema/build';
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

/**
 * A value that may be null. As the schema of a key, it still needs the key to be there.
 *
 * @example
 * expect({ deletedAt: null }).toConformToSchema({ deletedAt: nullable(String) });
 */
export function nullable<const S extends Literal>(schema: S): Schema<Infer<S> | null, Sanitized<S> | null>;
export function nullable(schema: unknown, ...surplus: unknown[]): Schema {
  refuseSurplus('nullable(schema)', surplus, 'For alternatives, write nullable(anyOf(a, b)).');
  return makeSchema(nullableNode(compileArgument('nullable()', 'the schema', schema)));
}

/**
 * A value that may be missing or null.
 *
 * @example
 * expect([{ note: 'a' }, { note: null }, {}]).toConformToSchema([{ note: nullish(String) }]);
 */
export function nullish<const S extends Literal>(
  schema: S,
): Schema<OrMissing<Infer<S> | null>, OrMissing<Sanitized<S> | null>>;
export function nullish(schema: unknown, ...surplus: unknown[]): Schema {
  refuseSurplus('nullish(schema)', surplus, 'For a default, write optional(nullable(schema), { default }).');
  return makeSchema(optionalNode(nullableNode(compileArgument('nullish()', 'the schema', schema))));
}
