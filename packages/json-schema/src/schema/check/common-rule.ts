import { memoizeByRules } from '../rules/memoize';
import { Properties } from '../rules/properties';
import { type JsonType, pooled, type Rule, rulesForKey } from '../rules/rule';
import { prefixLength, rulesForItem } from './check-containers';
import { missingKeys } from './choose-member';
import { mayHold, unionsIn } from './narrow-union';
import type { Part } from './part';

const NOTHING_ASKED: Rule = { at: '', own: {}, allOf: [] };

const allOf = memoizeByRules((rules): Rule => (rules.length === 1 ? rules[0] : { ...NOTHING_ASKED, allOf: rules }));

const anyOf = memoizeByRules((members): Rule => {
  const unions = [{ exactlyOne: false, members }];
  return members.length === 1 ? members[0] : { ...NOTHING_ASKED, asserts: true, unions };
});

/**
 * What the parts of a container must be, whichever of some members it is meant for: a list of strings or a list of
 * booleans is a list of strings and booleans. A fault against that is certain, and has a path.
 */
export function commonRule(candidates: readonly Rule[], part: Part): Rule {
  const members = candidates.flatMap((member) => alternatives(member, part.type as JsonType));
  const shared = (rulesIn: (layers: readonly Rule[]) => Rule[]): Rule => {
    const lists = members.map((member) => rulesIn(pooled(member)));
    const open = lists.filter((rules) => !rules.some(({ never }) => never));
    const isAsked = open.length > 0 && open.every((rules) => rules.length > 0);
    return isAsked ? anyOf([...new Set(open.map(allOf))]) : NOTHING_ASKED;
  };

  if (part.type === 'array') {
    const at = (index: number): Rule => shared((layers) => rulesForItem(layers, index));
    const length = prefixLength(members.flatMap(pooled));
    return { ...NOTHING_ASKED, prefixItems: Array.from({ length }, (_, index) => at(index)), items: at(length) };
  }
  // If one member lacks more keys than another, the keys that both lack would be only half of the story.
  const lacking = members.map((member) => new Set(missingKeys(member, part)));
  const [first = new Set<string>()] = lacking;
  const isAgreed = lacking.every((keys) => keys.size === first.size && [...keys].every((key) => first.has(key)));
  const required = isAgreed ? [...first] : [];
  const at = (key: string): Rule => shared((layers) => layers.flatMap((layer) => rulesForKey(layer, key)));
  return {
    ...NOTHING_ASKED,
    required,
    properties: new Properties([...required, ...[...part.fields.keys()].sort()], at),
  };
}

/** The members of a rule that says nothing of a container's parts but through a union, and else the rule. */
function alternatives(rule: Rule, type: JsonType): Rule[] {
  const [union] = unionsIn(rule);
  if (!union || pooled(rule).some((layer) => layer.required || layer.properties || layer.items)) return [rule];
  return union.members.filter((member) => mayHold(member, type)).flatMap((member) => alternatives(member, type));
}
