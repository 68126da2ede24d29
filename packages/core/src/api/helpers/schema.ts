import { checkOptions, type Options } from '../../schema/options';
import { makeSchema } from '../make-schema';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import type { Infer, Sanitized } from '../types/type-of';
import { compileArgument, refuseSurplus } from './arguments/check-arguments';

/**
 * Compiles a literal once, for reuse. Within it, its options beat the caller's.
 *
 * @example
 * const user = schema({ id: Number, role: ['admin', 'guest'] }, { extraKeys: 'allow' });
 * expect([{ id: 7, role: 'admin', name: 'Ada' }]).toConformToSchema([user]);
 */
export function schema<const S extends Literal>(literal: S, options?: Options): Schema<Infer<S>, Sanitized<S>>;
export function schema(literal: unknown, given?: Options, ...surplus: unknown[]): Schema {
  refuseSurplus('schema(literal, options)', surplus);
  const inner = compileArgument('schema()', 'the literal', literal);
  const options = checkOptions(given);
  return makeSchema(Object.keys(options).length === 0 ? inner : { kind: 'options', inner, options });
}
