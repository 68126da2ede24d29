// For `ignoreKeyCase`: how keys are spelled by the rules that may apply to one part of a value.

import { addTo, foldCase } from '@ratify/core/engine';
import { memoizeByRules } from '../rules/memoize';
import { mayApply, type Rule, ruleForItem, rulesForKey } from '../rules/rule';

const inReach = memoizeByRules(mayApply);

/** The keys that some rules name, by their folded case. */
export const spellingsOf = memoizeByRules((rules): ReadonlyMap<string, readonly string[]> => {
  const names = new Map<string, string[]>();
  for (const name of new Set(inReach(rules).flatMap(namesIn))) addTo(names, foldCase(name), name);
  return names;
});

/** The rules that may apply to an item or a property of a value that has these. */
export function mayApplyWithin(rules: readonly Rule[], name: string | number): Rule[] {
  const within = (rule: Rule): (Rule | undefined)[] =>
    typeof name === 'number'
      ? [ruleForItem(rule, name) ?? rule.unevaluatedItems, rule.contains?.rule]
      : [...rulesForKey(rule, name), rule.unevaluatedProperties];
  return inReach(rules).flatMap((rule) => within(rule).filter((held) => held !== undefined));
}

function namesIn({ properties, required = [], dependentRequired, dependentSchemas }: Rule): string[] {
  const dependent = [...(dependentRequired ?? [])].flat(2);
  return [...(properties?.keys() ?? []), ...required, ...dependent, ...(dependentSchemas?.keys() ?? [])];
}
