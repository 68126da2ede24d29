import type { Rule } from './rule';

const CACHE = Symbol('cache');

/** Spreading a rule copies its cache too. `owner` lets the copy see that the cache is not its own. */
interface Cache {
  readonly owner: object;
  readonly results: Map<unknown, unknown>;
}

/**
 * `make`, run at most once for each rule, or other object that this package owns. The result is stored on the object
 * itself, because a WeakMap would keep a short-lived document in memory until the next full garbage collection.
 */
export function memoize<Result, Key extends object = Rule>(make: (rule: Key) => Result): (rule: Key) => Result {
  return (rule: Key & { [CACHE]?: Cache }) => {
    if (rule[CACHE]?.owner !== rule) rule[CACHE] = { owner: rule, results: new Map() };
    const { results } = rule[CACHE] as Cache;
    const known = results.get(make);
    if (known !== undefined) return known as Result;
    const result = make(rule);
    results.set(make, result);
    return result;
  };
}

interface ListEntry<Result> {
  result?: Result;
  longer?: Map<Rule, ListEntry<Result>>;
}

/** `make`, run at most once for the same rules in the same order. */
export function memoizeByRules<Result>(make: (rules: readonly Rule[]) => Result): (rules: readonly Rule[]) => Result {
  const startingWith = memoize((): ListEntry<Result> => ({}));
  return (rules) => {
    let entry = rules.length > 0 ? startingWith(rules[0]) : {};
    for (let index = 1; index < rules.length; index++) {
      const next = entry.longer?.get(rules[index]) ?? {};
      entry.longer = (entry.longer ?? new Map()).set(rules[index], next);
      entry = next;
    }
    entry.result ??= make(rules);
    return entry.result;
  };
}
