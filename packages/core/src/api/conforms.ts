import { generatedAlready } from '../check/codegen/generated-cache';
import { passes } from '../check/passes';
import { mayHoldResponse } from '../check/walk/refuse-response';
import { NODE } from '../schema/brand';
import { compile } from '../schema/compile';
import { checkOptions, type Options } from '../schema/options';
import { RatifySchema } from './make-schema';
import type { Literal } from './types/literal';
import type { Infer } from './types/type-of';

/** `never`, unless the schema has nothing to add to the value's type. */
type Known<Value, S> = unknown extends Value ? never : [Value] extends [Infer<S>] ? unknown : never;

/**
 * Whether a value conforms to a schema. One that has the schema's type already keeps it, whatever the answer.
 *
 * @example
 * const text: string = ' ada ';
 * if (!conforms(text, string({ format: 'email' }))) expect(text.trim()).toBe('ada');
 */
export function conforms<Value, const S extends Literal>(
  value: Value & Known<Value, S>,
  schema: S,
  options?: Options,
): boolean;
/**
 * Whether a value conforms to a schema. It is a type guard.
 *
 * @example
 * const body: unknown = { id: 7 };
 * if (conforms(body, { id: Number })) expect(body.id + 1).toBe(8);
 */
export function conforms<const S extends Literal>(value: unknown, schema: S, options?: Options): value is Infer<S>;
export function conforms(value: unknown, schema: unknown, options?: Options): boolean {
  if (options !== undefined) return passes(compile(schema), value, checkOptions(options));
  if (!(schema instanceof RatifySchema)) return passes(compile(schema), value);
  return (generatedAlready(schema[NODE])?.passes(value) && !mayHoldResponse(value)) || passes(schema[NODE], value);
}
