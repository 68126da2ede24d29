/** The failures of each test in `fixtures/`, which are the same in every runner. */
export const expectedOutcomes = {
  conforms: [],
  'does not conform': [
    `Value does not conform to the schema (3 mismatches)

  /id: expected Number, got "1"
  /name: missing key
  /tags/1: expected String, got 7`,
  ],
  'conforms to JSON Schema': [],
  'does not conform to JSON Schema': [
    `Value does not conform to the schema (2 mismatches)

  /id: expected Number, got "1"
  /name: missing key`,
  ],
  'conforms with indifferent access': [],
  'does not conform without indifferent access': [`Value does not conform to the schema (1 mismatch)`],
};
