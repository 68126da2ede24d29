import type { TypeOf } from './type-of';

/**
 * The type of the values that conform to a schema or a literal.
 *
 * @example
 * const user = schema({ id: Number, role: ['admin', 'guest'], tags: optional([String]) });
 * const ada: Infer<typeof user> = { id: 1, role: 'admin' };
 * expect(ada).toConformToSchema(user);
 */
export type Infer<S> = TypeOf<S, 'input'>;

/**
 * The type that sanitizing with a schema or a literal gives.
 *
 * @example
 * const query = schema({ page: optional(coerce.integer(), { default: 1 }) });
 * const clean: Sanitized<typeof query> = sanitize({ page: '2' }, query);
 * expect(clean.page + 1).toBe(3);
 */
export type Sanitized<S> = TypeOf<S, 'output'>;
