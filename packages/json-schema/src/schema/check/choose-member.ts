import {
  type JsonType,
  mayApply,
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
  // A tag that is missing or unknown is a weak reason to rule a member out, so `possible` keeps those.
  let possible = candidates;
  if (place.type === 'object' && (candidates.length > 1 || discriminator !== undefined)) {
    for (const key of discriminator === undefined ? tagKeys(candidates) : [discriminator]) {
      const tags = candidates.map((member) => tagsOf(member, key));
      const named = candidates.filter((_, index) => tags[index]?.includes(place.fields.get(key)));
      const untagged = candidates.filter((_, index) => !tags[index]);
      const isDemanded = place.fields.has(key) || candidates.every((member) => requiredBy(member).includes(key));
      if (named.length > 0) candidates = named;
      else if (isDemanded && untagged.length > 0) candidates = untagged;
      else if (isDemanded && candidates.length > 0) return { key, tags: tags.flat() };
      if (named.length > 0) possible = named;
      if (candidates.length === 1) break;
    }
  }
  const key = missingTag(candidates, lacks);
  if (key !== undefined) return { key, tags: candidates.flatMap((member) => tagsOf(member, key) ?? []) };
  const member = candidates.length === 1 ? candidates[0] : mostAlike(candidates, place, run);
  if (!member) return { candidates };
  const isFar = possible.length > 1 && place.fields.size > 0 && keysAmiss(member, place, run).size > 1;
  return { member: (isFar && possible.find((other) => lacksOneKey(other, place, run))) || member };
}

function mostAlike(members: readonly Rule[], place: Place, run: Evaluation): Rule | undefined {
  const scores = members.map((member) => likeness(member, place, run));
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  return best > 0 ? members[scores.indexOf(best)] : undefined;
}

/** The keys of an object at which a rule finds fault, going by the member of each of its unions that finds least. */
function keysAmiss(rule: Rule, place: Place, run: Evaluation): Set<string> {
  const parts = pooled(rule);
  const isWrong = (key: string): boolean =>
    parts.some((part) => rulesForKey(part, key).some((held) => !run.accepts(held, place.field(key))));
  const nested = parts
    .flatMap(({ unions }) => unions ?? [])
    .map(({ members }) => members.map((member) => keysAmiss(member, place, run)).sort((a, b) => a.size - b.size))
    .flatMap(([least]) => [...least]);
  return new Set([...missingKeys(rule, place), ...[...place.fields.keys()].filter(isWrong), ...nested]);
}

/** Whether a rule names and takes all that an object has, and wants just one key more. */
function lacksOneKey(rule: Rule, place: Place, run: Evaluation): boolean {
  const parts = pooled(rule);
  const namesAll = [...place.fields.keys()].every((key) => parts.some(({ properties }) => properties?.has(key)));
  return namesAll && missingKeys(rule, place).length === 1 && keysAmiss(rule, place, run).size === 1;
}

/** The keys that a rule always requires and an object does not have. */
export function missingKeys(rule: Rule, { type, fields }: Place): string[] {
  return type === 'object' ? [...new Set(requiredBy(rule))].filter((key) => !fields.has(key)) : [];
}

/** A key that would tell all of some members apart, were it there. */
export function missingTag(members: readonly Rule[], lacks: (key: string) => boolean): string | undefined {
  return tagKeys(members).find((key) => lacks(key) && members.every((member) => tagsOf(member, key)));
}

/** Whether each of some members narrows a key in a way of its own: by a pattern, or by values that it takes or refuses. */
export function mayTellApart(members: readonly Rule[], key: string): boolean {
  const narrowings = members.map((member) =>
    mayApply([member])
      .flatMap(({ properties }) => (properties?.has(key) ? mayApply([properties.peek(key)]) : []))
      .filter(({ own, not }) => own.enum || own.pattern || not)
      .map(({ own, not }) => JSON.stringify([own.enum, own.pattern?.source, not !== undefined]))
      .join(),
  );
  return !narrowings.includes('') && new Set(narrowings).size === members.length;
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
