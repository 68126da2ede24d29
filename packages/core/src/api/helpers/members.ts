import { allOfNode, anyOfNode } from '../../schema/build';
import type { Node } from '../../schema/node';
import { SchemaError } from '../../schema/schema-error';
import { makeSchema } from '../make-schema';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import type { Either, Primitive, Side, TypeOf } from '../types/type-of';
import { compileArgument } from './arguments/check-arguments';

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

type Every<Members, Of extends Side, SoFar = unknown> = Members extends readonly [infer First, ...infer Others]
  ? Every<Others, Of, SoFar & TypeOf<First, Of>>
  : Merged<SoFar>;

type Merged<T> = T extends Primitive ? T : T extends Record<string, unknown> ? { [Key in keyof T]: T[Key] } : T;

/**
 * A value that conforms to all of these. A key is extra only if none of the object members declares it.
 *
 * @example
 * expect({ id: 7, name: 'Ada' }).toConformToSchema(allOf({ id: Number }, { name: String }));
 */
export function allOf<const Members extends readonly Literal[]>(
  ...members: Members
): Schema<Every<Members, 'input'>, Every<Members, 'output'>>;
export function allOf(...members: unknown[]): Schema {
  const [first] = members;
  if (members.length === 1 && Array.isArray(first) && first.length > 1) {
    throw new SchemaError('allOf(): [a, b] means any one of these. To demand them all, write allOf(a, b).');
  }
  return makeSchema(allOfNode(compileMembers('allOf()', members)));
}

function compileMembers(owner: string, members: readonly unknown[]): Node[] {
  if (members.length === 0) throw new SchemaError(`${owner} needs at least one schema.`);
  return members.map((member, index) => compileArgument(owner, `argument ${index + 1}`, member));
}
