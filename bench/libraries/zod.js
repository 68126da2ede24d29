import { z } from 'zod';
import { wideShape } from '../payloads.js';

export const schemas = {
  orders: (fourth = 'void') =>
    z.strictObject({
      page: z.number(),
      orders: z.array(
        z.strictObject({
          id: z.number(),
          reference: z.string().regex(/^ORD-\d{4}$/),
          status: z.enum(['new', 'paid', 'shipped', fourth]),
          total: z.number(),
          gift: z.boolean(),
          note: z.string().nullable(),
          address: z.strictObject({ street: z.string(), city: z.string(), zip: z.string() }),
          lines: z.array(z.strictObject({ sku: z.string(), quantity: z.number(), price: z.number() })),
        }),
      ),
    }),
  wide: () => z.strictObject(wideShape(z.string(), z.number(), z.boolean())),
  events: () =>
    z.array(
      z.discriminatedUnion('type', [
        z.strictObject({ type: z.literal('click'), x: z.number(), y: z.number() }),
        z.strictObject({ type: z.literal('key'), code: z.string(), repeat: z.boolean().optional() }),
        z.strictObject({ type: z.literal('view'), path: z.string(), tags: z.array(z.string()) }),
      ]),
    ),
};

export const once = (schema, value) => schema.validate(value, { jitless: true });
export const onceCompiled = (schema, value) => z.compile(schema, { strict: true }).validate(value);

export function reused(schema) {
  const compiled = z.compile(schema, { strict: true });
  return (value) => compiled.validate(value);
}

export function explainer(schema) {
  return (value) => {
    const { error } = schema.safeParse(value);
    return { count: error.issues.length, text: z.prettifyError(error) };
  };
}
