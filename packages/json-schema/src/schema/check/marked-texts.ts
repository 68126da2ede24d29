import { entriesOf } from '@ratify/core/engine';
import { asMistake } from '../rules/mistake';
import { mayApply, type Rule, ruleForItem, rulesForKey } from '../rules/rule';

/** The texts in a value that a rule marks as secrets, by `format: password` or `writeOnly`, in any member of a union. */
export function markedTexts(rule: Rule, value: unknown): string[] {
  const texts: string[] = [];
  const seen = new Set<unknown>();
  const parts: [value: unknown, rules: readonly Rule[]][] = [[value, [rule]]];
  for (const [part, given] of parts) {
    if (given.length === 0 || seen.has(part)) continue;
    const rules = mayApply(given);
    const mark = rules.find(({ isSecret }) => isSecret);
    if (typeof part === 'string' && mark) texts.push(part);
    if (typeof part !== 'object' || part === null) continue;
    seen.add(part);
    for (const [key, held] of entriesOf(part)) parts.push([held, mark ? [mark] : rulesWithin(rules, key)]);
  }
  return texts;
}

/** A property's schema is read when it is first needed. A mistake in it is the check's to tell, and marks nothing. */
function rulesWithin(rules: readonly Rule[], key: unknown): Rule[] {
  try {
    return rules.flatMap((rule) =>
      typeof key === 'number' ? (ruleForItem(rule, key) ?? []) : rulesForKey(rule, String(key)),
    );
  } catch (error) {
    asMistake(error);
    return [];
  }
}
