import {
  type JsonType,
  pooled,
  type Rule,
  requiredBy,
  ruleForItem,
  rulesForKey,
  tagsOf,
  type Union,
} from '../rules/rule';
import type { Evaluation } from './evaluation';
import { mayHold } from './narrow-union';
import type { Place } from './place';

/** The member that was meant, or the key whose value names none of them, or else those that are equally likely. */
export type Choice =
  | { readonly member: Rule }
  | { readonly key: string; readonly tags: readonly unknown[] }
  | { readonly candidates: readonly Rule[] };

/**
 * Which member of a union a value that conforms to none was meant for: by type, then by tag, then by likeness.
 * `lacks` tells whether a key is missing though a rule around the union requires it.
 */
export function chooseMember(union: Union, place: Place, run: Evaluation, lacks: (key: string) => boolean): Choice {
  const discriminator = union.discriminator?.key;
  if (union.withoutTag !== undefined && place.type === 'object' && !place.fields.has(discriminator as string)) {
    return { member: union.members[union.withoutTag] };
  }
  let candidates = (union.tagged ?? union.members).filter((member) => mayHold(member, place.type as JsonType));
  if (place.type === 'object' && (candidates.length > 1 || discriminator !== undefined)) {
    for (const key of discriminator === undefined ? tagKeys(candidates) : [discriminator]) {
      const tags = candidates.map((member) => tagsOf(member, key));
      const named = candidates.filter((_, index) => tags[index]?.includes(place.fields.get(key)));
      const untagged = candidates.filter((_, index) => !tags[index]);
      const isDemanded = place.fields.has(key) || candidates.every((member) => requiredBy(member).includes(key));
      if (named.length > 0) candidates = named;
      else if (isDemanded && untagged.length > 0) candidates = untagged;
      else if (isDemanded && candidates.length > 0) return { key, tags: tags.flat() };
      if (candidates.length === 1) break;
    }
  }
  if (candidates.length === 1) return { member: candidates[0] };
  const key = missingTag(candidates, lacks);
  if (key !== undefined) return { key, tags: candidates.flatMap((member) => tagsOf(member, key) ?? []) };
  const scores = candidates.map((member) => likeness(member, place, run));
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  return best > 0 ? { member: candidates[scores.indexOf(best)] } : { candidates };
}

/** A key that would tell all of some members apart, were it there. */
export function missingTag(members: readonly Rule[], lacks: (key: string) => boolean): string | undefined {
  return tagKeys(members).find((key) => lacks(key) && members.every((member) => tagsOf(member, key)));
}

/** The keys for which members list different values, those that most members list first. */
function tagKeys(members: readonly Rule[]): string[] {
  const keys = new Set(members.flatMap(pooled).flatMap((part) => [...(part.properties?.keys() ?? [])]));
  const variety = (key: string): number =>
    new Set(members.map((member) => JSON.stringify(tagsOf(member, key))).filter(Boolean)).size;
  return [...keys]
    .map((key) => ({ key, count: variety(key) }))
    .filter(({ count }) => count > 1)
    .sort((a, b) => b.count - a.count)
    .map(({ key }) => key);
}

/** Above zero when a value has something of the rule's shape. It looks `reach` levels into the value. */
function likeness(rule: Rule, place: Place, run: Evaluation, reach = 2): number {
  const parts = pooled(rule);
  const partLikeness = (rules: readonly Rule[], open: () => Place): number => {
    if (rules.length === 0) return 0;
    const part = open();
    if (rules.every((one) => run.accepts(one, part))) return 1;
    const inner = reach > 0 ? Math.max(0, likeness(rules[0], part, run, reach - 1)) : 0;
    return inner / (inner + 1);
  };

  let score = 0;
  const required = new Set(place.type === 'object' ? requiredBy(rule) : []);
  for (const key of place.fields.keys()) {
    if (required.delete(key) || parts.some((part) => part.properties?.has(key))) score += 1;
    const rules = parts.flatMap((part) => rulesForKey(part, key));
    score += partLikeness(rules, () => place.field(key));
  }
  // Missing keys only break ties.
  score -= required.size / (required.size + 1) / 100;
  for (const index of place.items.slice(0, 20).keys()) {
    const rules = parts.flatMap((part) => ruleForItem(part, index) ?? []);
    score += partLikeness(rules, () => place.item(index));
  }
  const nested = parts.flatMap(({ unions }) => unions ?? []).flatMap(({ members }) => members);
  return score + nested.reduce((most, member) => Math.max(most, likeness(member, place, run, reach)), 0);
}
