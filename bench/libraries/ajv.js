import Ajv from 'ajv';
import { wideShape } from '../payloads.js';

const [string, number, boolean] = [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }];
const array = (items) => ({ type: 'array', items });
const object = (properties, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});

export const schemas = {
  orders: (fourth = 'void') =>
    object({
      page: number,
      orders: array(
        object({
          id: number,
          reference: { type: 'string', pattern: '^ORD-\\d{4}$' },
          status: { enum: ['new', 'paid', 'shipped', fourth] },
          total: number,
          gift: boolean,
          note: { type: ['string', 'null'] },
          address: object({ street: string, city: string, zip: string }),
          lines: array(object({ sku: string, quantity: number, price: number })),
        }),
      ),
    }),
  wide: () => object(wideShape(string, number, boolean)),
  events: () =>
    array({
      type: 'object',
      discriminator: { propertyName: 'type' },
      oneOf: [
        object({ type: { const: 'click' }, x: number, y: number }),
        object({ type: { const: 'key' }, code: string, repeat: boolean }, ['type', 'code']),
        object({ type: { const: 'view' }, path: string, tags: array(string) }),
      ],
    }),
};

const quick = new Ajv({ discriminator: true, validateSchema: false });
const thorough = new Ajv({ allErrors: true });

export function once(document, value) {
  const verdict = quick.compile(document)(value);
  quick.removeSchema(document);
  return verdict;
}

export const reused = (document) => quick.compile(document);

export function explainer(document) {
  const validate = thorough.compile(document);
  return (value) => {
    validate(value);
    return { count: validate.errors.length, text: thorough.errorsText(validate.errors) };
  };
}
