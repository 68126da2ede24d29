import { SchemaError } from '../../../schema/schema-error';
import { show } from '../../../values/show';

/** The error for an argument or option of the wrong kind. */
export function badArgument(owner: string, name: string, wanted: string, found: unknown): SchemaError {
  return new SchemaError(`${owner}: ${name} must be ${wanted}, got ${show(found)}.`);
}
