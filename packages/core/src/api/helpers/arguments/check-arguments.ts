import { compile } from '../../../schema/compile';
import type { Node } from '../../../schema/node';
import { SchemaError } from '../../../schema/schema-error';
import { show } from '../../../values/show';

/** The error for an argument or option of the wrong kind. */
export function badArgument(owner: string, name: string, wanted: string, found: unknown): SchemaError {
  return new SchemaError(`${owner}: ${name} must be ${wanted}, got ${show(found)}.`);
}

/** An argument that nothing reads is a check that is never made. `usage` is the call with its parameters. */
export function refuseSurplus(usage: string, surplus: readonly unknown[], advice?: string): void {
  if (surplus.length === 0) return;
  const count = surplus.length === 1 ? '1 argument' : `${surplus.length} arguments`;
  throw new SchemaError(`${usage} was given ${count} too many.${advice ? ` ${advice}` : ''}`);
}

/** A constructor or an ArkType schema can be called too, but what it returns is no verdict. */
export function requirePlainFunction(owner: string, name: string, given: unknown, advice: string): void {
  if (typeof given !== 'function') throw badArgument(owner, name, 'a function', given);
  if (compile(given).kind === 'predicate') return;
  throw new SchemaError(`${owner}: ${name} must be a plain function, not a class or a schema. ${advice}`);
}

/** Compiles a schema given to a helper, naming the helper if the schema is not there. */
export function compileArgument(owner: string, name: string, literal: unknown): Node {
  if (literal !== undefined) return compile(literal);
  throw new SchemaError(
    `${owner}: ${name} is undefined. Check for a mistyped name, or write anything to accept any value.`,
  );
}
