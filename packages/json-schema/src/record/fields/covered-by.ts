import type { Applied } from '../../schema/check/applied';
import { holdsAll, isListed } from '../../schema/check/assertions';
import { rulesForItem } from '../../schema/check/check-containers';
import type { Observer } from '../../schema/check/hooks';
import type { Place } from '../../schema/check/place';
import { allowsType, type JsonType, pooled, type Rule, rulesForKey } from '../../schema/rules/rule';
import { allowsOnlyNull, memberAt, propertyAt, valuesOf } from './units';

/**
 * An observer that tells of each field that a body covers. In a body that conforms, a part fails only if it has a
 * fault that is accepted as drift, or holds a part that has.
 */
export function coveredBy(cover: (at: string) => void): Observer {
  const coverProperty = (owners: readonly Rule[], key: string, value: unknown): void => {
    for (const owner of owners) {
      if (!owner.isWritten || !owner.properties?.has(key)) continue;
      if (value !== null || allowsOnlyNull(owner.properties.peek(key))) cover(propertyAt(owner, key));
    }
  };

  return (place, applied, conformed) => {
    const { holder, name } = place;
    if (!conformed && !failsOnlyWithin(place, applied)) return;
    if (holder && typeof name === 'string') coverProperty(holder.inForce, name, place.value);
    if (!conformed) return;

    // An object or an array that the body holds twice is walked, and so observed, only once.
    for (const [key, held] of place.fields) if (typeof held === 'object') coverProperty(applied.rules, key, held);
    for (const { owner, union, index } of applied.met ?? []) {
      const at = memberAt(owner, union, index);
      if (at !== undefined) cover(at);
    }
    for (const rule of place.value === null ? rulesForNull(place, applied) : applied.rules) {
      for (const { at, value } of valuesOf(rule)) if (isListed([value], place)) cover(at);
    }
  };
}

/** Whether a container that fails is itself what the document asks for. */
function failsOnlyWithin(place: Place, { rules, faults }: Applied): boolean {
  const isMet = (rule: Rule): boolean => allowsType(rule, place.type as JsonType) && holdsAll(rule, place);
  return place.isContainer && !faults?.length && rules.every(isMet);
}

/** A `nullable` rule is not applied to null, though its `enum` may list it. */
function rulesForNull({ holder, name }: Place, { rules, met = [] }: Applied): Rule[] {
  const owners = holder?.inForce ?? [];
  const given = typeof name === 'number' ? rulesForItem(owners, name) : owners.flatMap((one) => rulesForKey(one, name));
  return [...given, ...rules, ...met.map(({ union, index }) => union.members[index])].flatMap(pooled);
}
