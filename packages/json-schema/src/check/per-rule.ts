import type { Rule } from '../rules/rule';

/** `make`, run at most once for each rule. */
export function perRule<Result>(make: (rule: Rule) => Result): (rule: Rule) => Result {
  const results = new WeakMap<Rule, Result>();
  return (rule) => {
    const known = results.get(rule);
    if (known !== undefined) return known;
    const result = make(rule);
    results.set(rule, result);
    return result;
  };
}
