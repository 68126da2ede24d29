/** The type of a JSON value, as JSON itself has them: a whole number is a `number`. */
export function typeOf(value: unknown): string {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}
