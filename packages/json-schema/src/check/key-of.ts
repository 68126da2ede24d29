import type { Rule } from '../rules/rule';

const ids = new WeakMap<Rule, number>();
let count = 0;

/** Text that is the same for the same list of rules. */
export function keyOf(rules: readonly Rule[]): string {
  for (const rule of rules) if (!ids.has(rule)) ids.set(rule, count++);
  return rules.map((rule) => ids.get(rule)).join();
}
