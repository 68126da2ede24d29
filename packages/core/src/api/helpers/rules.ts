import { compileBlockOrSchema } from '../../schema/compile';
import { makeSchema } from '../make-schema';
import type { Unchecked } from '../types/literal';
import type { Schema } from '../types/schema';
import type { BlockOrSchema } from '../types/scope';
import { badArgument, refuseSurplus } from './arguments/check-arguments';

/**
 * A rule block as a schema, to nest in a literal or to pass where a bare function would be a predicate.
 *
 * @example
 * const payment = rules((r) => {
 *   r.choiceOf(1, ['card', 'iban']);
 * });
 * expect({ payment: { iban: 'FR76' } }).toConformToSchema({ payment });
 */
export function rules<T = Unchecked>(block: BlockOrSchema<T, Unchecked>): Schema<unknown>;
export function rules(block: unknown, ...surplus: unknown[]): Schema {
  refuseSurplus('rules(block)', surplus, 'To run several, write allOf(rules(a), rules(b)).');
  if (block === undefined) throw badArgument('rules()', 'the block', 'a function or a schema', block);
  return makeSchema(compileBlockOrSchema(block));
}
