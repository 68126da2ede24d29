import type { Rule } from './rule';

/** `make`, run at most once for each rule, or for each of some other object. */
export function perRule<Result, Key extends object = Rule>(make: (rule: Key) => Result): (rule: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (rule) => {
    const known = results.get(rule);
    if (known !== undefined) return known;
    const result = make(rule);
    results.set(rule, result);
    return result;
  };
}

interface ListEntry<Result> {
  result?: Result;
  longer?: WeakMap<Rule, ListEntry<Result>>;
}

/** `make`, run at most once for the same rules in the same order. */
export function perRuleList<Result>(make: (rules: readonly Rule[]) => Result): (rules: readonly Rule[]) => Result {
  const empty: ListEntry<Result> = {};
  return (rules) => {
    let entry = empty;
    for (const rule of rules) {
      entry.longer ??= new WeakMap();
      let next = entry.longer.get(rule);
      if (!next) {
        next = {};
        entry.longer.set(rule, next);
      }
      entry = next;
    }
    entry.result ??= make(rules);
    return entry.result;
  };
}
