import { compile } from '../../schema/compile';
import { mayBeMissing } from '../../schema/may-be-missing';
import type { Node } from '../../schema/node';
import { readOptions, UNCHECKED } from '../../schema/read-options';
import { SchemaError } from '../../schema/schema-error';
import { makeSchema } from '../make-schema';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import type { Either, Infer, MayBeMissing, Present, Sanitized, Side, Tidy, TypeOf } from '../types/type-of';
import { badArgument, compileArgument, refuseSurplus } from './arguments/check-arguments';

/** Works from the end, as only trailing items can be left out. */
type TupleType<
  Items extends readonly unknown[],
  Of extends Side,
  Trailing extends unknown[] = [],
> = Items extends readonly [...infer Before, infer Last]
  ? MayBeMissing<TypeOf<Last, Of>> extends true
    ? TupleType<Before, Of, [Tidy<TypeOf<Last, Of>>?, ...Trailing]>
    : [...Each<Items, Of>, ...Trailing]
  : [...Each<Items, Of>, ...Trailing];

type Each<Items extends readonly unknown[], Of extends Side> = {
  -readonly [Index in keyof Items]: Tidy<TypeOf<Items[Index], Of>>;
};

/**
 * An array checked by position. Trailing `optional` items may be left out.
 *
 * @example
 * expect([48.8, 2.3]).toConformToSchema(tuple([Number, Number, optional(Number)]));
 */
export function tuple<const Items extends readonly Literal[]>(
  items: Items,
): Schema<TupleType<Items, 'input'>, TupleType<Items, 'output'>>;
/**
 * An array checked by position, in which `rest` checks any further items.
 *
 * @example
 * expect(['sum', 1, 2]).toConformToSchema(tuple([String], { rest: Number }));
 */
export function tuple<const Items extends readonly Literal[], const Rest extends Literal>(
  items: Items,
  options: { readonly rest?: Rest | undefined },
): Schema<
  [...TupleType<Items, 'input'>, ...Tidy<Infer<Rest>>[]],
  [...TupleType<Items, 'output'>, ...Tidy<Sanitized<Rest>>[]]
>;
export function tuple(literals: unknown, options?: { readonly rest?: unknown }, ...surplus: unknown[]): Schema {
  const { items, rest } = compileItems('tuple', literals, options, surplus);
  requireOptionalLast(items);
  return makeSchema({ kind: 'tuple', items, rest });
}

function requireOptionalLast(items: readonly Node[]): void {
  const first = items.findIndex((item) => unwrap(item).kind === 'optional');
  if (first < 0) return;
  // A lazy item may name a schema that is not defined yet, so it cannot be looked into here.
  const required = items.findIndex(
    (item, index) => index > first && unwrap(item).kind !== 'lazy' && !mayBeMissing(item),
  );
  if (required < 0) return;
  throw new SchemaError(
    `tuple(): the item at index ${required} is required, but follows an optional one at index ${first}. Only trailing items can be left out; for an item that may be null, use nullable().`,
  );
}

function unwrap(node: Node): Node {
  return 'inner' in node && node.kind !== 'optional' && node.kind !== 'not' ? unwrap(node.inner) : node;
}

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

/** The arguments of `tuple` and `unordered`. */
function compileItems(
  helper: string,
  literals: unknown,
  options: { readonly rest?: unknown } | undefined,
  surplus: readonly unknown[],
): { items: Node[]; rest: Node | undefined } {
  const owner = `${helper}()`;
  if (!Array.isArray(literals)) throw badArgument(owner, 'the items', `in an array, as in ${helper}([a, b])`, literals);
  refuseSurplus(`${helper}(items, options)`, surplus);
  const items = Array.from(literals, (item, index) => compileArgument(owner, `the item at index ${index}`, item));
  const { rest } = readOptions(owner, options, { rest: UNCHECKED });
  return { items, rest: rest === undefined ? undefined : compile(rest) };
}
