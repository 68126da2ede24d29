import * as v from 'valibot';
import { wideShape } from '../payloads.js';

export const schemas = {
  orders: (fourth = 'void') =>
    v.strictObject({
      page: v.number(),
      orders: v.array(
        v.strictObject({
          id: v.number(),
          reference: v.pipe(v.string(), v.regex(/^ORD-\d{4}$/)),
          status: v.picklist(['new', 'paid', 'shipped', fourth]),
          total: v.number(),
          gift: v.boolean(),
          note: v.nullable(v.string()),
          address: v.strictObject({ street: v.string(), city: v.string(), zip: v.string() }),
          lines: v.array(v.strictObject({ sku: v.string(), quantity: v.number(), price: v.number() })),
        }),
      ),
    }),
  wide: () => v.strictObject(wideShape(v.string(), v.number(), v.boolean())),
  events: () =>
    v.array(
      v.variant('type', [
        v.strictObject({ type: v.literal('click'), x: v.number(), y: v.number() }),
        v.strictObject({ type: v.literal('key'), code: v.string(), repeat: v.optional(v.boolean()) }),
        v.strictObject({ type: v.literal('view'), path: v.string(), tags: v.array(v.string()) }),
      ]),
    ),
};

export const once = (schema, value) => v.is(schema, value);
export const reused = (schema) => (value) => v.is(schema, value);

export function explainer(schema) {
  return (value) => {
    const { issues } = v.safeParse(schema, value);
    return { count: issues.length, text: v.summarize(issues) };
  };
}
