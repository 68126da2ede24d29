/** Data whose shape is still to be checked. Predicates and blocks read it freely, as what they throw is a mismatch. */
// biome-ignore lint/suspicious/noExplicitAny: `unknown` would need a cast in every predicate and block.
export type Unchecked = any;
