import { cached, entriesOf } from '@ratify/core/engine';
import { ifReadable } from '../rules/mistake';
import { mayApply, type Rule } from '../rules/rule';
import { prefixLength } from './check-containers';
import { mayApplyWithin } from './spellings';

/** The rules that may apply at a place, and the same for its parts as they are met. Rows share theirs. */
interface Place {
  readonly rules: readonly Rule[];
  readonly isMarked: boolean;
  readonly parts: Map<string | number, Place>;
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
    const byPosition = prefixLength(place.rules);
    // A property's schema is read when it is first needed. A mistake in it is the check's to tell, and marks nothing.
    const within = (name: string | number): Place =>
      place.isMarked ? place : placeFor(ifReadable(() => mayApplyWithin(place.rules, name)) ?? []);
    for (const [key, part] of entriesOf(holder))
      meet(part, cached(place.parts, typeof key === 'number' ? Math.min(key, byPosition) : String(key), within));
  }
  return texts;
}

function placeFor(given: readonly Rule[]): Place {
  const rules = mayApply(given);
  return { rules, isMarked: rules.some(({ isSecret }) => isSecret), parts: new Map() };
}
