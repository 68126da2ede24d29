import Type from 'typebox';
import { Compile } from 'typebox/compile';
import { Settings } from 'typebox/system';
import { Check } from 'typebox/value';
import { wideShape } from '../payloads.js';

Settings.Set({ maxErrors: Infinity });

const object = (properties) => Type.Object(properties, { additionalProperties: false });

export const schemas = {
  orders: (fourth = 'void') =>
    object({
      page: Type.Number(),
      orders: Type.Array(
        object({
          id: Type.Number(),
          reference: Type.String({ pattern: /^ORD-\d{4}$/ }),
          status: Type.Enum(['new', 'paid', 'shipped', fourth]),
          total: Type.Number(),
          gift: Type.Boolean(),
          note: Type.Union([Type.String(), Type.Null()]),
          address: object({ street: Type.String(), city: Type.String(), zip: Type.String() }),
          lines: Type.Array(object({ sku: Type.String(), quantity: Type.Number(), price: Type.Number() })),
        }),
      ),
    }),
  wide: () => object(wideShape(Type.String(), Type.Number(), Type.Boolean())),
  events: () =>
    Type.Array(
      Type.Union([
        object({ type: Type.Literal('click'), x: Type.Number(), y: Type.Number() }),
        object({ type: Type.Literal('key'), code: Type.String(), repeat: Type.Optional(Type.Boolean()) }),
        object({ type: Type.Literal('view'), path: Type.String(), tags: Type.Array(Type.String()) }),
      ]),
    ),
};

export const once = (type, value) => Check(type, value);
export const onceCompiled = (type, value) => Compile(type).Check(value);

export function reused(type) {
  const validator = Compile(type);
  return (value) => validator.Check(value);
}

export function explainer(type) {
  const validator = Compile(type);
  return (value) => {
    const errors = validator.Errors(value);
    return { count: errors.length, text: errors.map((error) => `${error.instancePath} ${error.message}`).join('\n') };
  };
}
