import type { Place } from '../../schema/node';

/** Data whose shape is still to be checked. Predicates and blocks read it freely, as what they throw is a mismatch. */
// biome-ignore lint/suspicious/noExplicitAny: `unknown` would need a cast in every predicate and block.
export type Unchecked = any;

export type Predicate = (value: Unchecked, place: Place<Unchecked>) => boolean;

/**
 * Anything but `undefined`. The index signature is there to type the predicates nested in objects and arrays. Naming
 * `string` or `Literal[]` as well would undo that for keys such as `link` and `filter`, which are methods of theirs.
 */
export type LiteralData = { readonly [key: string | symbol]: Literal } | NonNullable<unknown> | null;

/**
 * Whatever can be written as a schema. As the constraint of a `const` type parameter it keeps a literal's exact type.
 *
 * @example
 * const page = <const Item extends Literal>(item: Item) => schema({ items: array(item), total: Number });
 * expect({ items: ['a'], total: 1 }).toConformToSchema(page(String));
 */
export type Literal = Predicate | LiteralData;
