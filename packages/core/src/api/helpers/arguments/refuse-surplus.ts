import { SchemaError } from '../../../schema/schema-error';

/** An argument that nothing reads is a check that is never made. `usage` is the call with its parameters. */
export function refuseSurplus(usage: string, surplus: readonly unknown[], advice?: string): void {
  if (surplus.length === 0) return;
  const count = surplus.length === 1 ? '1 argument' : `${surplus.length} arguments`;
  throw new SchemaError(`${usage} was given ${count} too many.${advice ? ` ${advice}` : ''}`);
}
