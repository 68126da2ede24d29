import { type Rule, ruleForItem } from '../rules/rule';
import { accepts } from './accepts';
import { type Applied, applyRules } from './apply-rules';
import { breaks, type Fault, type Visit } from './fault';
import type { Json } from './json';
import { mention } from './outline';

/** An array's own faults and the visits to its items. */
export function explainArray(visit: Visit, items: Json[], { rules, undecided }: Applied): (Fault | Visit)[] {
  const steps: (Fault | Visit)[] = [];
  for (const { contains } of rules) {
    if (!contains) continue;
    const { rule, min, max = Number.POSITIVE_INFINITY } = contains;
    const count = items.filter((item) => accepts(rule, item)).length;
    if (count >= min && count <= max) continue;
    const limit = count < min ? min : max;
    steps.push(breaks(visit, { code: 'length', keyword: 'contains', schema: mention(rule), count, limit }));
  }

  const leftovers = (undecided ? [] : rules).flatMap((owner) => {
    const rule = owner.unevaluatedItems;
    return rule ? { owner, rule, evaluators: applyRules({ ...visit, rules: [owner] }).rules } : [];
  });
  for (const [index, value] of items.entries()) {
    const held = rules.flatMap((rule) => ruleForItem(rule, index) ?? []);
    for (const { owner, rule, evaluators } of leftovers) {
      const evaluates = (other: Rule): unknown =>
        ruleForItem(other, index) ||
        (other !== owner && other.unevaluatedItems) ||
        (other.contains?.evaluates && accepts(other.contains.rule, value));
      if (!evaluators.some(evaluates)) held.push(rule);
    }
    if (held.length > 0) steps.push({ value, path: [...visit.path, index], rules: held });
  }
  return steps;
}
