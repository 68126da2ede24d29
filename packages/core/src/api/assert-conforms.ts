import { inspect } from '../check/inspect';
import { compile } from '../schema/compile';
import { checkOptions, type Options } from '../schema/options';
import { throwFailure } from './throw-failure';
import type { Literal } from './types/literal';
import type { ResponseSchema, WithBody } from './types/response';
import type { Infer } from './types/type-of';

/**
 * Gives a response's body the type that the schema has for it, or throws `ConformanceError`.
 *
 * @example
 * const response = await readResponse(Response.json({ id: 7 }));
 * assertConforms(response, httpResponse({ body: { id: Number } }));
 * expect(response.body.id + 1).toBe(8);
 */
export function assertConforms<Response, Body>(
  response: Response,
  schema: ResponseSchema<Body>,
  options?: Options,
): asserts response is Extract<WithBody<Response, Body>, Response>;
/**
 * Narrows a value to the schema's type, or throws `ConformanceError`.
 *
 * @example
 * const body: unknown = { id: 7 };
 * assertConforms(body, { id: Number });
 * expect(body.id + 1).toBe(8);
 */
export function assertConforms<const S extends Literal>(
  value: unknown,
  schema: S,
  options?: Options,
): asserts value is Infer<S>;
export function assertConforms(value: unknown, schema: unknown, options?: Options): void {
  const inspection = inspect(compile(schema), value, checkOptions(options), { isAssertion: true });
  if (inspection.faults.total > 0) throwFailure(inspection, assertConforms);
}
