import fc from 'fast-check';

const key = fc.constantFrom('a', 'b', 'c');
const count = fc.nat(2);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, true, 0, 1, 1.5, '', 'a', 'bb'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
  ),
}));

const type = fc.constantFrom('null', 'boolean', 'integer', 'number', 'string', 'array', 'object');
const keys = fc.uniqueArray(key);
const LEAVES = {
  type,
  const: value,
  enum: fc.uniqueArray(fc.constantFrom(null, 0, 1, 'a', 'bb'), { minLength: 1 }),
  minimum: count,
  maxLength: count,
  minItems: count,
  required: keys,
  maxProperties: count,
};

/** An object with up to three of these keywords. */
function withSome(keywords) {
  const entries = Object.entries(keywords).map(([name, held]) => fc.tuple(fc.constant(name), held));
  return fc.array(fc.oneof(...entries), { minLength: 1, maxLength: 3 }).map(Object.fromEntries);
}

/** Documents with the keywords that `applicators` makes of a subschema, and of one for a property or an item. */
export function documents(applicators) {
  const leaf = fc.oneof(fc.boolean(), withSome(LEAVES));
  const schemas = (references) =>
    fc.letrec((tie) => {
      const below = fc.oneof({ arbitrary: tie('schema'), weight: 4 }, fc.constant({ $ref: '#/$defs/root' }));
      const keywords = withSome({ ...LEAVES, ...references, ...applicators(tie('schema'), below) });
      return { schema: fc.oneof({ maxDepth: 3 }, leaf, { arbitrary: keywords, weight: 4 }) };
    }).schema;
  return fc
    .record({ root: schemas({ $ref: fc.constant('#/$defs/base') }), base: schemas({}) })
    .map(($defs) => ({ $ref: '#/$defs/root', $defs }));
}

const listOf = (schema) => fc.array(schema, { minLength: 1, maxLength: 3 });

const common = (inner, below) => ({
  ...Object.fromEntries(['not', 'if', 'then', 'else'].map((name) => [name, inner])),
  ...Object.fromEntries(['allOf', 'anyOf', 'oneOf'].map((name) => [name, listOf(inner)])),
  items: below,
  additionalProperties: below,
  properties: fc.dictionary(key, below),
  patternProperties: fc.dictionary(fc.constant('^[ab]'), below),
  propertyNames: inner,
  dependentSchemas: fc.dictionary(key, inner),
  dependentRequired: fc.dictionary(key, keys),
  uniqueItems: fc.boolean(),
});

// Ajv goes wrong on `contains` beside `prefixItems`, and on `unevaluated*` beside branches that can fail, so those are kept apart.
export const KEYWORDS = {
  contains: (inner, below) => ({ ...common(inner, below), contains: below, maxContains: count }),
  prefixItems: (inner, below) => ({ ...common(inner, below), prefixItems: listOf(below) }),
  unevaluated: (inner, below) => ({
    allOf: listOf(inner),
    properties: fc.dictionary(key, below),
    patternProperties: fc.dictionary(fc.constant('^[ab]'), below),
    prefixItems: listOf(below),
    unevaluatedProperties: inner,
    unevaluatedItems: inner,
  }),
};

export const values = fc.array(value, { minLength: 30, maxLength: 30 });

/** `properties` on an array is a mistake, except under `asSpecified`. */
const hasSlip = (part) =>
  Object(part) === part && ((part.type === 'array' && part.properties) || Object.values(part).some(hasSlip));

export const allDocuments = documents((inner, below) =>
  Object.assign({}, ...Object.values(KEYWORDS).map((of) => of(inner, below))),
).filter((document) => !hasSlip(document));
