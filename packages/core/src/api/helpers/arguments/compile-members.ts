import type { Node } from '../../../schema/node';
import { SchemaError } from '../../../schema/schema-error';
import { compileArgument } from './compile-argument';

export function compileMembers(owner: string, members: readonly unknown[]): Node[] {
  if (members.length === 0) throw new SchemaError(`${owner} needs at least one schema.`);
  return members.map((member, index) => compileArgument(owner, `argument ${index + 1}`, member));
}
