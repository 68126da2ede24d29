import { HELPER } from '../../schema/brand';
import { SchemaError } from '../../schema/schema-error';
import { makeSchema } from '../make-schema';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import type { Infer, MayBeMissing, OrMissing, Present, Sanitized } from '../types/type-of';
import { badArgument, compileArgument, refuseSurplus } from './arguments/check-arguments';

/**
 * A value that conforms to a schema, and that sanitizing passes through a function. What is missing stays missing.
 *
 * @example
 * const tags = transform(String, (text) => text.split(','));
 * expect(sanitize({ tags: 'a,b' }, { tags })).toEqual({ tags: ['a', 'b'] });
 */
export function transform<const S extends Literal, Out>(
  schema: S,
  convert: (value: Present<Sanitized<S>>) => Out,
): Schema<Infer<S>, MayBeMissing<Sanitized<S>> extends true ? OrMissing<Out> : Out>;
export function transform(schema: unknown, convert: (value: unknown) => unknown, ...surplus: unknown[]): Schema {
  refuseSurplus('transform(schema, convert)', surplus);
  const inner = compileArgument('transform()', 'the schema', schema);
  if (typeof convert !== 'function') throw badArgument('transform()', 'the second argument', 'a function', convert);
  if (HELPER in convert) {
    throw new SchemaError('transform(): the second argument must convert a value, but this helper makes a schema.');
  }
  if (/^class\b/.test(Function.prototype.toString.call(convert))) {
    throw new SchemaError(
      `transform(): a class cannot be called. Write (value) => new ${convert.name || 'Class'}(value).`,
    );
  }
  return makeSchema({ kind: 'transform', inner, convert });
}
