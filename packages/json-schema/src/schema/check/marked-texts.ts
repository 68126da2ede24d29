import { cached, entriesOf } from '@ratify/core/engine';
import { asMistake } from '../rules/mistake';
import { mayApply, type Rule, ruleForItem, rulesForKey } from '../rules/rule';

/** The rules that may apply at a place, and the same for its parts as they are met. Rows share theirs. */
interface Place {
  readonly rules: readonly Rule[];
  readonly isMarked: boolean;
  readonly parts: Map<unknown, Place>;
}

/** The texts in a value that a rule marks as secrets, by `format: password` or `writeOnly`, in any member of a union. */
export function markedTexts(rule: Rule, value: unknown): string[] {
  const texts: string[] = [];
  const holders = new Map<object, Place>();
  const meet = (part: unknown, place: Place): void => {
    if (typeof part === 'string' && place.isMarked) texts.push(part);
    if (typeof part === 'object' && part !== null && place.rules.length > 0) holders.set(part, place);
  };
  meet(value, placeFor([rule]));
  for (const [holder, place] of holders) {
    const byPosition = Math.max(...place.rules.map(({ prefixItems }) => prefixItems?.length ?? 0));
    const within = (key: unknown): Place => (place.isMarked ? place : placeFor(rulesWithin(place.rules, key)));
    for (const [key, part] of entriesOf(holder))
      meet(part, cached(place.parts, typeof key === 'number' ? Math.min(key, byPosition) : key, within));
  }
  return texts;
}

function placeFor(given: readonly Rule[]): Place {
  const rules = mayApply(given);
  return { rules, isMarked: rules.some(({ isSecret }) => isSecret), parts: new Map() };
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
