import { infer } from '../convert/infer';
import { SchemaError } from '../schema/schema-error';
import { withoutOverflow } from '../values/limit';
import { makeSchema } from './make-schema';
import type { Schema } from './types/schema';

/**
 * A schema of types that every sample conforms to. A key that some samples lack is optional, a null among other values
 * is nullable, and mixed types are alternatives. Keys that look generated, such as ids, make a map. The other keys are
 * sorted, so the result suits a snapshot.
 *
 * @example
 * const user = inferSchema({ name: 'Ada', id: 1 }, { id: 2, name: null, admin: true });
 * expect(user.equals({ admin: optional(Boolean), id: Number, name: nullable(String) })).toBe(true);
 */
export function inferSchema(...samples: unknown[]): Schema {
  if (samples.length === 0) throw new SchemaError('inferSchema() needs at least one sample.');
  try {
    return makeSchema(infer(samples));
  } catch (error) {
    throw withoutOverflow(error);
  }
}
