import { makeSchema } from '../make-schema';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import type { Either, Infer, Present, Sanitized, Side, Tidy } from '../types/type-of';
import { compileItems } from './arguments/check-arguments';

type AnyMember<Members extends readonly unknown[], Of extends Side> = Present<Either<Members, Of>>;

/**
 * An array in any order, in which each member is met by an item of its own. An `optional` member may go unmet.
 *
 * @example
 * expect(['write', 'read']).toConformToSchema(unordered(['read', 'write']));
 */
export function unordered<const Members extends readonly Literal[]>(
  members: Members,
): Schema<AnyMember<Members, 'input'>[], AnyMember<Members, 'output'>[]>;
/**
 * An array in any order, in which `rest` checks the items that meet no member. With `anything`, it means "contains".
 *
 * @example
 * expect([{ id: 1 }, { id: 7 }]).toConformToSchema(unordered([{ id: 7 }], { rest: anything }));
 */
export function unordered<const Members extends readonly Literal[], const Rest extends Literal>(
  members: Members,
  options: { readonly rest?: Rest | undefined },
): Schema<Tidy<AnyMember<Members, 'input'> | Infer<Rest>>[], Tidy<AnyMember<Members, 'output'> | Sanitized<Rest>>[]>;
export function unordered(members: unknown, options?: { readonly rest?: unknown }, ...surplus: unknown[]): Schema {
  return makeSchema({ kind: 'unordered', ...compileItems('unordered', members, options, surplus), plan: undefined });
}
