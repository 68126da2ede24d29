import type { Literal, Options } from '@ratify/core';

/** What `expect` and `expect.not` gain. */
export interface AsymmetricMatching {
  /**
   * Matches any value that conforms to a schema, and says why when one does not. After `not`, it matches any other.
   *
   * @example
   * expect({ user: { id: 1 } }).toEqual({ user: expect.toConformToSchema({ id: Number }) });
   * expect({ id: 'a' }).toEqual({ id: expect.not.toConformToSchema(Number) });
   */
  // biome-ignore lint/suspicious/noExplicitAny: it stands in for a value of any type, as `expect.anything()` does
  toConformToSchema(schema: Literal, options?: Options): any;
}

/**
 * A schema for a value of this type. It takes exactly what `Literal` takes, and is there only so that an editor
 * completes the value's keys.
 */
export type SchemaFor<Value> = Literal | KeysOf<Awaited<Value>>;

// A list is not written as an array type, whose methods would hide the types of predicates at keys such as `filter`.
type KeysOf<Value> = Value extends readonly (infer Item)[]
  ? { readonly [index: number]: SchemaFor<Item> }
  : Value extends object
    ? { readonly [Key in keyof Value]?: SchemaFor<Value[Key]> }
    : never;
