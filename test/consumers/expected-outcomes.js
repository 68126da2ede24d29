const literalFailure = `Value does not conform to the schema (3 mismatches)

  /id: expected Number, got "1"
  /name: missing key, expected String
  /tags/1: expected String, got 7`;

const jsonSchemaFailure = `Value does not conform to the schema (2 mismatches)

  /id: expected an integer, got "1"
  /name: missing key, expected String`;

const mapFailure = `Value does not conform to the schema (1 mismatch)

  (root): expected an object, got Map { "id" => 1, "name" => "Ada", "tags" => [] }

Hint: the value conforms with { indifferentAccess: true }.`;

const responseFailure = `Response does not conform to the schema (3 mismatches)

  /body/id: expected Number, got "1"
  /body/name: missing key, expected String
  /body/tags/1: expected String, got 7`;

/** The failures of each test in `fixtures/`, which are the same in every runner. */
export const expectedOutcomes = {
  conforms: [],
  'does not conform': [literalFailure],
  'conforms to JSON Schema': [],
  'does not conform to JSON Schema': [jsonSchemaFailure],
  'conforms with indifferent access': [],
  'does not conform without indifferent access': [mapFailure],
  'does not conform as a response': [responseFailure],
};
