import { brandError } from '../values/brand-error';

/**
 * Thrown, under `.not` too, for a mistake in a schema or an option. It says where the mistake is and how to mend it.
 *
 * @example
 * expect(() => conforms({ id: 1 }, { id: undefined })).toThrow(SchemaError);
 */
export class SchemaError extends Error {
  static {
    brandError(SchemaError, 'SchemaError');
  }
}
