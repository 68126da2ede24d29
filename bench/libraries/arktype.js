import { type } from 'arktype';
import { wideShape } from '../payloads.js';

export const schemas = {
  orders: (fourth = 'void') =>
    type({
      '+': 'reject',
      page: 'number',
      orders: [
        {
          '+': 'reject',
          id: 'number',
          reference: /^ORD-\d{4}$/,
          status: `'new' | 'paid' | 'shipped' | '${fourth}'`,
          total: 'number',
          gift: 'boolean',
          note: 'string | null',
          address: { '+': 'reject', street: 'string', city: 'string', zip: 'string' },
          lines: [{ '+': 'reject', sku: 'string', quantity: 'number', price: 'number' }, '[]'],
        },
        '[]',
      ],
    }),
  wide: () => type({ '+': 'reject', ...wideShape('string', 'number', 'boolean') }),
  events: () =>
    type
      .or(
        { '+': 'reject', type: "'click'", x: 'number', y: 'number' },
        { '+': 'reject', type: "'key'", code: 'string', 'repeat?': 'boolean' },
        { '+': 'reject', type: "'view'", path: 'string', tags: 'string[]' },
      )
      .array(),
};

export const once = (schema, value) => schema.allows(value);
export const reused = (schema) => (value) => schema.allows(value);

export function explainer(schema) {
  return (value) => {
    const errors = schema(value);
    return { count: errors.count, text: errors.summary };
  };
}
