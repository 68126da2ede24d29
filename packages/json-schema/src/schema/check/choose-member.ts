import {
  type JsonType,
  listedValues,
  mayApply,
  pooled,
  type Rule,
  requiredBy,
  ruleForItem,
  rulesForKey,
  tagsOf,
  type Union,
} from '../rules/rule';
import { offeredTags, possibleTags } from '../rules/tags';
import type { Evaluation } from './evaluation';
import { mayHold, unionsIn } from './narrow-union';
import type { Part } from './part';

const NOT_NULL: readonly JsonType[] = ['boolean', 'integer', 'string', 'array', 'object'];

/** The member that was meant, or the key whose value names none of them, or else those that are equally likely. */
export type Choice =
  | { readonly member: Rule }
  | { readonly key: string; readonly tags: readonly unknown[] }
  | { readonly candidates: readonly Rule[] };

/**
 * Which member of a union a value that conforms to none was meant for: by type, then by tag, then by likeness.
 * `lacks` tells whether a key is missing though a rule around the union requires it.
 */
export function chooseMember(union: Union, part: Part, run: Evaluation, lacks: (key: string) => boolean): Choice {
  const discriminator = union.discriminator?.key;
  if (union.withoutTag !== undefined && part.type === 'object' && !part.fields.has(discriminator as string)) {
    return { member: union.members[union.withoutTag] };
  }
  let candidates = (union.tagged ?? union.members).filter((member) => mayHold(member, part.type as JsonType));
  // A tag that is missing or unknown is a weak reason to rule a member out, so `possible` keeps those.
  let possible = candidates;
  if (part.type === 'object' && (candidates.length > 1 || discriminator !== undefined)) {
    for (const key of discriminator === undefined ? tagKeys(candidates) : [discriminator]) {
      const untagged = candidates.filter((member) => !tagsOf(member, key));
      // A default member refuses every tag of the others, so beside one even a tag that is not offered names its member.
      const tags = candidates.map((member) => (untagged.length > 0 ? tagsOf : offeredTags)(member, key));
      const named = candidates.filter((_, index) => tags[index]?.includes(part.fields.get(key)));
      const isDemanded = part.fields.has(key) || candidates.every((member) => requiredBy(member).includes(key));
      if (named.length > 0) candidates = named;
      else if (isDemanded && untagged.length > 0) candidates = untagged;
      else if (isDemanded && candidates.length > 0) return { key, tags: tags.flat() };
      if (named.length > 0) possible = named;
      if (candidates.length === 1) break;
    }
  }
  const key = missingTag(candidates, lacks);
  if (key !== undefined) return { key, tags: candidates.flatMap((member) => offeredTags(member, key) ?? []) };
  const unknown = discriminator === undefined ? unknownTag(possible, part) : undefined;
  if (unknown) return unknown;
  const alike = candidates.length === 1 ? candidates[0] : mostAlike(candidates, part, run);
  if (!alike) return { candidates };
  const isFar = possible.length > 1 && part.fields.size > 0 && keysAmiss(alike, part, run).size > 1;
  const member = (isFar && possible.find((other) => lacksOneKey(other, part, run))) || alike;
  return { member: (discriminator === undefined && namedInstead(member, possible, part)) || member };
}

/** A tag that names no member, where some list their tags through a union, which `tagKeys` does not look into. */
function unknownTag(members: readonly Rule[], { fields }: Part): Choice | undefined {
  for (const [key, value] of members.length > 1 ? fields : []) {
    if (Object(value) === value || members.every((member) => tagsOf(member, key))) continue;
    const lists = members.map((member) => possibleTags(member, key));
    const isUnknown = lists.every((tags) => tags && !tags.includes(value));
    if (isUnknown && new Set(lists.map((tags) => JSON.stringify(tags))).size > 1) return { key, tags: lists.flat() };
  }
  return undefined;
}

/**
 * A catch-all has much in common with any object. It gives way to the one member that lists the value of one of the
 * object's keys, unless the object has a key that only the catch-all names.
 */
function namedInstead(catchAll: Rule, members: readonly Rule[], { fields }: Part): Rule | undefined {
  const keys = members.length > 1 ? [...fields.keys()] : [];
  const namedBy = (key: string): Rule[] =>
    members.filter((member) => possibleTags(member, key)?.includes(fields.get(key)));
  const [named, ...others] = new Set(keys.map(namedBy).flatMap((some) => (some.length === 1 ? some : [])));
  if (!named || others.length > 0) return undefined;
  return keys.every((key) => namesKey(named, key) || !namesKey(catchAll, key)) ? named : undefined;
}

function namesKey(rule: Rule, key: string): boolean {
  return mayApply([rule]).some(({ properties, required }) => properties?.has(key) || required?.includes(key));
}

/** Whether giving a tag could help: one of these members requires it, or has a tag that the others lack. */
export function tagCouldHelp(members: readonly Rule[], key: string): boolean {
  const lists = members.map((member) => offeredTags(member, key));
  const isOwn = (tag: unknown): boolean => lists.filter((tags) => tags?.includes(tag)).length === 1;
  const isRequired = members.some((member) => requiredBy(member).includes(key));
  return !lists.includes(undefined) && (isRequired || lists.flat().some(isOwn));
}

/**
 * Whether blaming a member would hide the others. A few listed values, as in `enum: ['']`, are no sign that any other
 * value of their type was meant for them. A member that only makes the union nullable is not worth telling of.
 */
export function hidesOthers(member: Rule, { members }: Union, { type, isContainer }: Part): boolean {
  const onlyLists = (rule: Rule): boolean =>
    listedValues([rule]) !== undefined ||
    unionsIn(rule).some((union) =>
      union.members.every((inner) => !mayHold(inner, type as JsonType) || onlyLists(inner)),
    );
  const takesMoreThanNull = (rule: Rule): boolean => NOT_NULL.some((other) => mayHold(rule, other));
  const others = members.filter((other) => !mayHold(other, type as JsonType));
  return !isContainer && others.some(takesMoreThanNull) && onlyLists(member);
}

function mostAlike(members: readonly Rule[], part: Part, run: Evaluation): Rule | undefined {
  const scores = members.map((member) => likeness(member, part, run));
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  return best > 0 ? members[scores.indexOf(best)] : undefined;
}

/** The keys of an object at which a rule finds fault, going by the member of each of its unions that finds least. */
function keysAmiss(rule: Rule, part: Part, run: Evaluation): Set<string> {
  const layers = pooled(rule);
  const isWrong = (key: string): boolean =>
    layers.some((layer) => rulesForKey(layer, key).some((held) => !run.accepts(held, part.field(key))));
  const nested = unionsIn(rule)
    .map(({ members }) => members.map((member) => keysAmiss(member, part, run)).sort((a, b) => a.size - b.size))
    .flatMap(([least]) => [...least]);
  return new Set([...missingKeys(rule, part), ...[...part.fields.keys()].filter(isWrong), ...nested]);
}

/** Whether a rule names and takes all that an object has, and wants just one key more. */
function lacksOneKey(rule: Rule, part: Part, run: Evaluation): boolean {
  const layers = pooled(rule);
  const namesAll = [...part.fields.keys()].every((key) => layers.some(({ properties }) => properties?.has(key)));
  return namesAll && missingKeys(rule, part).length === 1 && keysAmiss(rule, part, run).size === 1;
}

/** The keys that a rule always requires and an object does not have. */
export function missingKeys(rule: Rule, { type, fields }: Part): string[] {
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
  const keys = new Set(members.flatMap(pooled).flatMap((layer) => [...(layer.properties?.keys() ?? [])]));
  const variety = (key: string): number =>
    new Set(members.map((member) => JSON.stringify(tagsOf(member, key))).filter(Boolean)).size;
  const counted = [...keys].map((key) => ({ key, count: variety(key) })).filter(({ count }) => count > 1);
  return counted.sort((a, b) => b.count - a.count).map(({ key }) => key);
}

/** Above zero when a value has something of the rule's shape. It looks `reach` levels into the value. */
function likeness(rule: Rule, part: Part, run: Evaluation, reach = 2): number {
  const layers = pooled(rule);
  const partLikeness = (rules: readonly Rule[], open: () => Part): number => {
    if (rules.length === 0) return 0;
    const part = open();
    if (rules.every((one) => run.accepts(one, part))) return 1;
    const inner = reach > 0 ? Math.max(0, likeness(rules[0], part, run, reach - 1)) : 0;
    return inner / (inner + 1);
  };

  let score = 0;
  const required = new Set(part.type === 'object' ? requiredBy(rule) : []);
  for (const key of part.fields.keys()) {
    if (required.delete(key) || layers.some((layer) => layer.properties?.has(key))) score += 1;
    const rules = layers.flatMap((layer) => rulesForKey(layer, key));
    score += partLikeness(rules, () => part.field(key));
  }
  // Missing keys only break ties.
  score -= required.size / (required.size + 1) / 100;
  for (const index of part.items.slice(0, 20).keys()) {
    const rules = layers.flatMap((layer) => ruleForItem(layer, index) ?? []);
    score += partLikeness(rules, () => part.item(index));
  }
  const nested = unionsIn(rule).flatMap(({ members }) => members);
  return score + nested.reduce((most, member) => Math.max(most, likeness(member, part, run, reach)), 0);
}
