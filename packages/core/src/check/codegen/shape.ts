import type { NumberNode, StringNode } from '../../schema/node';

/** The containers around a value, innermost first. */
export interface Enclosing {
  readonly value: unknown;
  readonly parent?: Enclosing | undefined;
}

/**
 * What another package's engine asks of a JSON value, in a form that code can be generated from. Unlike a node, a
 * shape has no walk and no wording. An object's keys are its own, enumerable ones that do not hold `undefined`.
 */
export type Shape =
  | StringNode
  | NumberNode
  /** A container that encloses itself has no type. */
  | { readonly kind: 'is'; readonly type: 'string' | 'number' | 'array' | 'object' }
  | { readonly kind: 'listed'; readonly values: readonly unknown[] }
  | { readonly kind: 'every' | 'some' | 'one'; readonly members: readonly Shape[] }
  | { readonly kind: 'branch'; readonly test: Shape; readonly met: Shape; readonly unmet: Shape }
  | { readonly kind: 'call'; readonly test: (value: unknown, parent?: Enclosing) => boolean }
  /** Its code is generated when a value first reaches it, so a schema may be recursive, or of any size. */
  | { readonly kind: 'later'; readonly get: () => Shape }
  | TaggedShape
  | FieldsShape
  | ItemsShape;

/** For a value that is known to be an object. What it holds at `key` picks the shape. */
export interface TaggedShape {
  readonly kind: 'tagged';
  readonly key: string;
  readonly cases: ReadonlyMap<unknown, Shape>;
  readonly otherwise: Shape;
}

/** For a value that is known to be an object. */
export interface FieldsShape {
  readonly kind: 'fields';
  readonly fields: readonly { readonly key: string; readonly shape: Shape; readonly required: boolean }[];
  readonly others: Shape | ((key: string) => Shape);
}

/** For a value that is known to be an array. */
export interface ItemsShape {
  readonly kind: 'items';
  readonly first: readonly Shape[];
  readonly rest: Shape;
  readonly minLength: number;
  readonly maxLength: number;
}
