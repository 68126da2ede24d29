import { anyOfNode } from '../../schema/build';
import { makeSchema } from '../make-schema';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import type { Either } from '../types/type-of';
import { compileMembers } from './arguments/check-arguments';

/**
 * A value that conforms to at least one of these. Unlike `[a, b]`, it means the same with a single member.
 *
 * @example
 * const roles = ['admin'];
 * expect('admin').toConformToSchema(anyOf(...roles));
 */
export function anyOf<const Members extends readonly Literal[]>(
  ...members: Members
): Schema<Either<Members, 'input'>, Either<Members, 'output'>>;
export function anyOf(...members: unknown[]): Schema {
  return makeSchema(anyOfNode(compileMembers('anyOf()', members)));
}
