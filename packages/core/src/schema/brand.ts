import type { Node } from './node';

/** The key under which a `Schema` holds its node. Every copy of the package gets the same symbol. */
export const NODE: unique symbol = Symbol.for('ratify.node');

/** Marks a report, so that one returned where a verdict belongs is not taken for `true`. */
export const REPORT: unique symbol = Symbol.for('ratify.report');

/** Marks a function that makes schemas, so that one left uncalled is not taken for a predicate. */
export const HELPER: unique symbol = Symbol.for('ratify.helper');

export function nodeOf(value: unknown): Node | undefined {
  return (value as { [NODE]?: Node } | null | undefined)?.[NODE];
}

/** A node in the form that `compile` takes. */
export function asLiteral(node: Node): object {
  return Object.create({ [NODE]: node });
}

/**
 * Marks functions that make schemas, so that `compile` refuses one passed uncalled instead of taking it for a predicate.
 * Call it in the entry, or where the function is defined: a bundler may drop a module that only has side effects.
 */
export function markHelpers(...helpers: object[]): void {
  for (const helper of helpers) Object.defineProperty(helper, HELPER, { value: true });
}
