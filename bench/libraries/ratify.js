import { conforms, nullable, optional, ratify, schema } from 'ratify-schema';
import { wideShape } from '../payloads.js';

export const schemas = {
  orders: (fourth = 'void') => ({
    page: Number,
    orders: [
      {
        id: Number,
        reference: /^ORD-\d{4}$/,
        status: ['new', 'paid', 'shipped', fourth],
        total: Number,
        gift: Boolean,
        note: nullable(String),
        address: { street: String, city: String, zip: String },
        lines: [{ sku: String, quantity: Number, price: Number }],
      },
    ],
  }),
  wide: () => wideShape(String, Number, Boolean),
  events: () => [
    [
      { type: 'click', x: Number, y: Number },
      { type: 'key', code: String, repeat: optional(Boolean) },
      { type: 'view', path: String, tags: [String] },
    ],
  ],
};

export const once = (literal, value) => conforms(value, literal);

export function reused(literal) {
  const compiled = schema(literal);
  return (value) => conforms(value, compiled);
}

export function explainer(literal) {
  const compiled = schema(literal);
  return (value) => {
    const report = ratify(value, compiled);
    return { count: report.total, text: report.message };
  };
}
