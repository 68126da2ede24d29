import type { Node, NumberNode, StringNode } from '../../schema/node';

/** The containers around a value, innermost first. */
export interface Enclosing {
  readonly value: unknown;
  readonly parent?: Enclosing | undefined;
}

/**
 * What a schema asks of a value, in the one form that code is generated from. Nodes and JSON Schemas are both lowered
 * to it. Unlike a node, a shape has no walk and no wording. A key that holds `undefined` is not there.
 */
export type Shape =
  | StringNode
  | NumberNode
  /** A `record` is any object that holds data by key. A `plain` one has `Object.prototype` for its prototype. */
  | { readonly kind: 'is'; readonly type: 'string' | 'number' | 'boolean' | 'array' | 'record' | 'plain' }
  | { readonly kind: 'listed'; readonly values: readonly unknown[] }
  | { readonly kind: 'every' | 'some' | 'one'; readonly members: readonly Shape[] }
  | { readonly kind: 'branch'; readonly test: Shape; readonly met: Shape; readonly unmet: Shape }
  | { readonly kind: 'test'; readonly test: (value: never) => boolean }
  /** Like `test`, for a function that goes into the value and must know what lies around it. */
  | { readonly kind: 'call'; readonly test: (value: unknown, parent?: Enclosing) => boolean }
  /** Its code may be left until a value first reaches it, so a schema may be recursive, or of any size. `get` gives one shape. */
  | { readonly kind: 'later'; readonly get: () => Shape }
  /** For nodes: a shape that may hold itself. `levels` is how many containers lie between it and the last such shape. */
  | { readonly kind: 'recursive'; readonly target: { readonly shape: Shape }; readonly levels: number }
  /** For nodes: like `some`, where a member may be recursive. */
  | { readonly kind: 'choice'; readonly members: readonly Shape[] }
  /** For nodes: a field or an item that only the walk can check. The code for the shape passes anything here. */
  | { readonly kind: 'walked'; readonly node: Node }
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

export interface FieldShape {
  readonly key: string;
  readonly shape: Shape;
  readonly required: boolean;
}

/** For a value that is known to be an object. */
export interface FieldsShape {
  readonly kind: 'fields';
  readonly fields: readonly FieldShape[];
  /** For what the other keys hold. */
  readonly others: Shape | ((key: string) => Shape);
  /** For nodes: what an undeclared key holds if it matches a pattern. Such a key is not one of the `others`. */
  readonly patterned?: readonly { readonly regexp: RegExp; readonly shape: Shape }[];
  /** For the other keys themselves. */
  readonly otherKeys?: Shape | undefined;
}

/** For a value that is known to be an array. */
export interface ItemsShape {
  readonly kind: 'items';
  readonly first: readonly Shape[];
  readonly rest: Shape;
  readonly minLength: number;
  readonly maxLength: number;
}

export const ALWAYS: Shape = { kind: 'every', members: [] };
export const NEVER: Shape = { kind: 'some', members: [] };

export const every = (members: readonly Shape[]): Shape =>
  members.length > 1 ? { kind: 'every', members } : (members[0] ?? ALWAYS);
export const some = (members: readonly Shape[]): Shape =>
  members.length > 1 ? { kind: 'some', members } : (members[0] ?? NEVER);
export const branch = (test: Shape, met: Shape, unmet: Shape): Shape => ({ kind: 'branch', test, met, unmet });
