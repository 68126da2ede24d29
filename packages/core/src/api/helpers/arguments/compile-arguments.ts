import { compile } from '../../../schema/compile';
import type { Node } from '../../../schema/node';
import { SchemaError } from '../../../schema/schema-error';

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
