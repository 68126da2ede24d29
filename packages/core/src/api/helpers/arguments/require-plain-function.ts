import { compile } from '../../../schema/compile';
import { SchemaError } from '../../../schema/schema-error';
import { badArgument } from './bad-argument';

/** A constructor or an ArkType schema can be called too, but what it returns is no verdict. */
export function requirePlainFunction(owner: string, name: string, given: unknown, advice: string): void {
  if (typeof given !== 'function') throw badArgument(owner, name, 'a function', given);
  if (compile(given).kind === 'predicate') return;
  throw new SchemaError(`${owner}: ${name} must be a plain function, not a class or a schema. ${advice}`);
}
