import type { Applied } from '../../schema/check/applied';
import { holdsAll, isListed } from '../../schema/check/assertions';
import { rulesForItem } from '../../schema/check/check-containers';
import type { Observer } from '../../schema/check/hooks';
import type { Part } from '../../schema/check/part';
import { allowsType, type JsonType, pooled, type Rule, rulesForKey } from '../../schema/rules/rule';
import { allowsOnlyNull, memberAt, propertiesOf, valuesOf } from './units';

/**
 * An observer that tells of each field that a body covers. In a body that conforms, a part fails only if it has a
 * fault that is accepted as drift, or holds a part that has.
 */
export function coveredBy(cover: (at: string) => void): Observer {
  const coverProperties = (owners: readonly Rule[], fields: Iterable<[key: string, value: unknown]>): void => {
    for (const owner of owners) {
      if (!owner.properties) continue;
      const places = propertiesOf(owner);
      for (const [key, value] of fields) {
        const at = places.get(key);
        if (at !== undefined && (value !== null || allowsOnlyNull(owner.properties.peek(key)))) cover(at);
      }
    }
  };

  return (part, applied, conformed) => {
    const { holder, name } = part;
    if (!conformed && !failsOnlyWithin(part, applied)) return;
    // The holder may yet fail by another of its properties.
    if (holder && typeof name === 'string') coverProperties(holder.inForce, [[name, part.value]]);
    if (!conformed) return;

    coverProperties(applied.rules, part.fields);
    for (const { owner, union, index } of applied.met ?? []) {
      const at = memberAt(owner, union, index);
      if (at !== undefined) cover(at);
    }
    for (const rule of part.value === null ? rulesForNull(part, applied) : applied.rules) {
      if (!rule.own.enum) continue;
      for (const { at, value } of valuesOf(rule)) if (isListed([value], part)) cover(at);
    }
  };
}

/** Whether a container that fails is itself what the document asks for. */
function failsOnlyWithin(part: Part, { rules, complaints }: Applied): boolean {
  const isMet = (rule: Rule): boolean => allowsType(rule, part.type as JsonType) && holdsAll(rule, part);
  return part.isContainer && !complaints?.length && rules.every(isMet);
}

/** A `nullable` rule is not applied to null, though its `enum` may list it. */
function rulesForNull({ holder, name }: Part, { rules, met = [] }: Applied): Rule[] {
  const owners = holder?.inForce ?? [];
  const given = typeof name === 'number' ? rulesForItem(owners, name) : owners.flatMap((one) => rulesForKey(one, name));
  return [...given, ...rules, ...met.map(({ union, index }) => union.members[index])].flatMap(pooled);
}
