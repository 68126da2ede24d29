import { compile } from '../../../schema/compile';
import type { Node } from '../../../schema/node';
import { SchemaError } from '../../../schema/schema-error';
import { badArgument, refuseSurplus } from './check-arguments';
import { readOptions, UNCHECKED } from './read-options';

/** Compiles a schema given to a helper, naming the helper if the schema is not there. */
export function compileArgument(owner: string, name: string, literal: unknown): Node {
  if (literal !== undefined) return compile(literal);
  throw new SchemaError(
    `${owner}: ${name} is undefined. Check for a mistyped name, or write anything to accept any value.`,
  );
}

export function compileMembers(owner: string, members: readonly unknown[]): Node[] {
  if (members.length === 0) throw new SchemaError(`${owner} needs at least one schema.`);
  return members.map((member, index) => compileArgument(owner, `argument ${index + 1}`, member));
}

/** The arguments of `tuple` and `unordered`. */
export function compileItems(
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
