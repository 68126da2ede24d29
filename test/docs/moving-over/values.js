// Examples that tell Ratify from more than one of the others.

export const string = { type: 'string' };
export const number = { type: 'number' };
export const object = (properties, rest) => ({ type: 'object', properties, ...rest });

class Row {
  get id() {
    return 7;
  }
}

const nested = (depth) => (depth === 0 ? [] : [nested(depth - 1)]);

export const getterOfWrongType = { schema: object({ id: string }), value: new Row(), remedy: { value: { id: 7 } } };
export const requiredGetter = {
  schema: object({}, { required: ['id'] }),
  value: new Row(),
  remedy: { value: { id: 7 } },
};
export const undefinedKey = { schema: object({}, { additionalProperties: false }), value: { id: undefined } };
export const absentConstructor = { schema: object({ constructor: string }), value: {} };
export const notJson = [new Date(0), new Set()].map((value) => ({ schema: { type: 'object' }, value }));
export const tooDeep = ($ref) => ({ schema: { type: 'array', items: { $ref } }, value: nested(1100) });

export const untyped = [
  { schema: { required: ['id'] }, value: 'oops', remedy: { schema: { type: ['object', 'string'], required: ['id'] } } },
  { schema: { properties: { id: number } }, value: [] },
];
export const untypedMember = { schema: { oneOf: [{ required: ['id'] }, number] }, value: 7 };

export const misspelt = { schema: object({}, { requried: ['id'] }), value: {} };
export const unknownKeyword = {
  schema: { ...string, unit: 'kg' },
  value: 'a',
  remedy: { schema: { ...string, 'x-unit': 'kg' } },
};
export const unknownFormat = {
  schema: { ...string, format: 'sku' },
  value: 'a',
  remedy: { options: { formats: { sku: false } } },
};

/** Two schemas that `{ kind: 'Cat' }` fits, and a discriminator that picks one. `at` is where the document keeps them. */
export const pets = (at) => ({
  named: { Cat: object({ kind: string }), Dog: object({ kind: string }) },
  schema: { oneOf: [{ $ref: `${at}/Cat` }, { $ref: `${at}/Dog` }], discriminator: { propertyName: 'kind' } },
});
