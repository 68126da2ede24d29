import { HELPER } from './brand';

/**
 * Marks functions that make schemas, so that `compile` refuses one passed uncalled instead of taking it for a predicate.
 * Call it in the module that defines the function: a bundler may drop a module that is only there for its side effects.
 */
export function markHelpers(...helpers: object[]): void {
  for (const helper of helpers) Object.defineProperty(helper, HELPER, { value: true });
}
