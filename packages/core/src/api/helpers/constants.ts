import { ABSENT, ANYTHING } from '../../schema/build';
import { makeSchema } from '../make-schema';
import type { Schema } from '../types/schema';

/**
 * A key that is missing or null.
 *
 * @example
 * expect({ id: 7 }).toConformToSchema({ id: Number, password: absent });
 */
export const absent: Schema<null | undefined> = /* @__PURE__ */ makeSchema(ABSENT);

/**
 * Any value. As the schema of a key, it still needs the key to be there.
 *
 * @example
 * expect({ id: 7, meta: null }).toConformToSchema({ id: Number, meta: anything });
 */
export const anything: Schema<unknown> = /* @__PURE__ */ makeSchema(ANYTHING);
