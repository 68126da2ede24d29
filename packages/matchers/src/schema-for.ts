import type { Literal } from '@ratify/core';

/**
 * A schema for a value of this type. It takes exactly what `Literal` takes, and is there only so that an editor
 * completes the value's keys.
 */
export type SchemaFor<Value> = Literal | KeysOf<Value>;

// A list is not written as an array type, whose methods would hide the types of predicates at keys such as `filter`.
type KeysOf<Value> = Value extends readonly (infer Item)[]
  ? { readonly [index: number]: SchemaFor<Item> }
  : Value extends object
    ? { readonly [Key in keyof Value]?: SchemaFor<Value[Key]> }
    : never;
