import { ABSENT } from '../../schema/build';
import { makeSchema } from '../make-schema';
import type { Schema } from '../types/schema';

/**
 * A key that is missing or null.
 *
 * @example
 * expect({ id: 7 }).toConformToSchema({ id: Number, password: absent });
 */
export const absent: Schema<null | undefined> = /* @__PURE__ */ makeSchema(ABSENT);
