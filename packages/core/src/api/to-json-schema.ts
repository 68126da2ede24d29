import { exportJsonSchema } from '../convert/json-schema/export';
import { compile } from '../schema/compile';
import type { Literal } from './types/literal';

/**
 * The options of `toJsonSchema`.
 *
 * @example
 * const options: ToJsonSchemaOptions = { target: 'draft-07', unrepresentable: 'any' };
 * expect(toJsonSchema({ at: Date }, options).properties).toEqual({ at: {} });
 */
export interface ToJsonSchemaOptions {
  /** The draft to write: `'draft-2020-12'` by default. */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'draft-03' | undefined;
  /** For a check that JSON Schema cannot express: `'throw'`, the default, or `'any'` to leave the check out. */
  readonly unrepresentable?: 'throw' | 'any' | undefined;
}

/**
 * A JSON Schema document for the values that conform. What JSON Schema cannot express throws `SchemaError` with its
 * path, so that the export never silently accepts more than the schema does.
 *
 * @example
 * expect(toJsonSchema({ age: integer({ min: 18 }) })).toEqual({
 *   $schema: 'https://json-schema.org/draft/2020-12/schema',
 *   type: 'object',
 *   properties: { age: { type: 'integer', minimum: 18 } },
 *   required: ['age'],
 *   additionalProperties: false,
 * });
 */
export function toJsonSchema(schema: Literal, options?: ToJsonSchemaOptions): Record<string, unknown> {
  return exportJsonSchema(compile(schema), options, 'input');
}
