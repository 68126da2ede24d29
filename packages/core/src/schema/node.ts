import type { Coercion } from '../values/coercions';
import type { Path } from '../values/path';
import type { Wording } from './mismatch';
import type { Options } from './options';

/**
 * A compiled schema. Nodes are plain data, so that another copy of the package can run them. Only the fields that are
 * not `readonly` ever change, and those are caches.
 */
export type Node =
  | { readonly kind: 'anything' }
  | { readonly kind: 'absent' }
  /** One primitive. */
  | { readonly kind: 'const'; readonly value: unknown }
  /** A value compared whole: an instance, a function, or a number with a tolerance. */
  | { readonly kind: 'same'; readonly value: unknown; readonly floatTolerance?: number }
  | { readonly kind: 'type'; readonly type: TypeName }
  | { readonly kind: 'instance'; readonly of: Class }
  /** `regexp` is a private copy with the user's flags. Test it with `matches`. */
  | { readonly kind: 'pattern'; readonly regexp: RegExp }
  | StringNode
  | NumberNode
  | RangeNode
  | CoerceNode
  | ArrayNode
  | TupleNode
  | UnorderedNode
  | ObjectNode
  | RecordNode
  | AnyOfNode
  | AllOfNode
  /** Made by `notNode`. */
  | { readonly kind: 'not'; readonly inner: Node }
  | LazyNode
  /** `nullish(s)` is an optional nullable. */
  | { readonly kind: 'optional'; readonly inner: Node; readonly fallback: { readonly value: unknown } | undefined }
  | { readonly kind: 'nullable'; readonly inner: Node }
  | ExampleNode
  | TransformNode
  | { readonly kind: 'doc'; readonly inner: Node; readonly doc: string | false }
  | { readonly kind: 'message'; readonly inner: Node; readonly message: Wording }
  /** From `schema(literal, options)` and `withIndifferentAccess()`. Within it, these options beat the caller's. */
  | { readonly kind: 'options'; readonly inner: Node; readonly options: Options }
  | PredicateNode
  | RulesNode
  | AsymmetricNode
  | StandardNode
  | ExternalNode;

export type NodeOf<Kind extends Node['kind']> = Extract<Node, { kind: Kind }>;

/** A table with a function for every kind of node. The compiler names any kind that one leaves out. */
export type ByKind<Rest extends unknown[], Result> = {
  [Kind in Node['kind']]: (node: NodeOf<Kind>, ...rest: Rest) => Result;
};

export type ExtraKeys = 'allow' | 'reject';

export interface Lengths {
  /** The exact length. */
  readonly length?: number | undefined;
  /** The least length. */
  readonly minLength?: number | undefined;
  /** The greatest length. */
  readonly maxLength?: number | undefined;
}

export interface Bounds {
  /** The least value, included. */
  readonly min?: number | undefined;
  /** The greatest value, included. */
  readonly max?: number | undefined;
  /** A lower bound, excluded. */
  readonly greaterThan?: number | undefined;
  /** An upper bound, excluded. */
  readonly lessThan?: number | undefined;
  /** A step above 0. Decimal steps work as written: 0.3 is a multiple of 0.1. */
  readonly multipleOf?: number | undefined;
}

/** Where a predicate's value stands. */
export interface Place<Data = unknown> {
  /** The keys and indexes that lead from the root to the value. */
  readonly path: Path;
  /** The object or array that holds the value. */
  readonly parent: Data;
  /** The whole value being checked. */
  readonly root: Data;
}

/** A container counts its checks, and keeps the code generated for it once there have been enough. */
export interface Heat {
  uses: number;
  generated: unknown;
}

export type TypeName = 'String' | 'Number' | 'Boolean' | 'BigInt' | 'Symbol' | 'Function' | 'Object' | 'Array';

export type Class = abstract new (...args: never[]) => unknown;

export interface StringNode extends Lengths {
  readonly kind: 'string';
  readonly pattern?: RegExp;
  readonly format?: string;
  readonly nonBlank?: boolean;
}

export interface NumberNode {
  readonly kind: 'number';
  readonly integer: boolean;
  readonly bounds: Bounds;
}

export type RangeEnd = number | bigint | string | Date;

/** At least one end is given, and both are of one type. */
export interface RangeNode {
  readonly kind: 'range';
  readonly min: RangeEnd | undefined;
  readonly max: RangeEnd | undefined;
}

export interface CoerceNode {
  readonly kind: 'coerce';
  readonly to: Coercion;
  /** Those of a date are its times, in milliseconds. */
  readonly bounds: Bounds;
}

export interface ArrayNode extends Heat {
  readonly kind: 'array';
  readonly item: Node;
  readonly limits: (Lengths & { readonly unique?: boolean }) | undefined;
}

/** `[]` is the tuple with no items. */
export interface TupleNode {
  readonly kind: 'tuple';
  readonly items: readonly Node[];
  readonly rest: Node | undefined;
  /** The allowed lengths, set when `allOf` merges tuples. The merged items no longer show which may be left out. */
  readonly lengths?: Lengths;
}

export interface UnorderedNode {
  readonly kind: 'unordered';
  readonly items: readonly Node[];
  readonly rest: Node | undefined;
  plan: unknown;
}

/** The key is a string or a symbol, or anything in a Map. */
export interface Field {
  readonly key: unknown;
  readonly node: Node;
  /** The key as the schema spells it. Set when `key` has been changed to the spelling in the value being checked. */
  readonly declaredAs?: unknown;
}

export interface KeyPattern {
  readonly regexp: RegExp;
  readonly node: Node;
}

/** An object or a Map with declared keys. A pattern checks every key that it matches, declared or not. */
export interface ObjectNode extends Heat {
  readonly kind: 'object';
  readonly fields: readonly Field[];
  readonly patterns: readonly KeyPattern[];
  readonly extraKeys: ExtraKeys | undefined;
  readonly isMap: boolean;
  readonly ordered: boolean;
  declared: Map<unknown, number> | undefined;
  /** Set when `trimFields` cut this from an object so wide that no misspelt key is looked for. */
  readonly skipsLookalikes?: boolean;
}

export interface RecordNode {
  readonly kind: 'record';
  readonly item: Node;
  readonly keys: Node | undefined;
  /** The keys that this record skips, because an object in the same `allOf` checks them against both schemas. */
  readonly except?: ReadonlySet<unknown>;
}

export interface AnyOfNode {
  readonly kind: 'anyOf';
  readonly members: readonly Node[];
  /** Written as `[a, b]`, which a user may have meant as a tuple. */
  readonly bracketed: boolean;
  plan: unknown;
}

/** Read it through `pool`, which merges the members that are objects. */
export interface AllOfNode {
  readonly kind: 'allOf';
  readonly members: readonly Node[];
  plan: unknown;
  pooled: Node | undefined;
}

/** Read it through `resolve`. */
export interface LazyNode {
  readonly kind: 'lazy';
  readonly get: () => unknown;
  target: Node | undefined;
}

/** `inner` spells the example out as other nodes. The rest is kept for printing, with each hole as `asLiteral` gives it. */
export interface ExampleNode {
  readonly kind: 'example';
  readonly helper: 'equal' | 'subset' | 'contains' | 'like';
  readonly example: unknown;
  readonly options: { readonly floatTolerance?: number; readonly strictKeyOrder?: boolean };
  readonly inner: Node;
}

export interface TransformNode {
  readonly kind: 'transform';
  readonly inner: Node;
  readonly convert: (value: unknown) => unknown;
}

/** A bare function, or with a `name`, a `rule`. */
export interface PredicateNode {
  readonly kind: 'predicate';
  readonly test: (value: unknown, place: Place) => unknown;
  readonly name?: string;
  readonly message?: Wording;
}

export interface RulesNode {
  readonly kind: 'rules';
  readonly block: (scope: never) => unknown;
}

export interface AsymmetricNode {
  readonly kind: 'asymmetric';
  readonly matcher: { asymmetricMatch(value: unknown): unknown };
  /** It stands in expected data, where the keys and items that it refuses get lines of their own. */
  readonly isHole?: boolean;
}

export interface StandardNode {
  readonly kind: 'standard';
  readonly schema: { readonly '~standard': { readonly vendor: string; validate(value: unknown): unknown } };
}

/** A schema that another package runs. `engine` is an `Engine`. */
export interface ExternalNode {
  readonly kind: 'external';
  readonly engine: unknown;
  /** What `toString()` gives. */
  readonly source: string;
  /** What a message calls it after "expected". */
  readonly label: string;
  /** What stands for `source` on one short line, where that is not just its start. */
  readonly brief?: string;
  /** The schemas that it is made of, which equal schemas have in common too. */
  readonly parts?: Node;
  /** Two with deeply equal identities are equal schemas. */
  readonly identity: unknown;
  /** The schema as JSON Schema for a target draft, or `undefined` if it cannot be given in that draft. */
  readonly toJsonSchema?: (target: string) => unknown;
}
