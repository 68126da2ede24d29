import { pooled, type Rule, ruleForItem, rulesForKey, tagsOf } from '../rules/rule';
import { accepts } from './accepts';
import { hasType } from './has-type';
import { isRecord, type Json, type JsonRecord } from './json';

/** The member that was meant, or the key whose value names none of them, or neither. */
export interface Choice {
  readonly member?: Rule;
  readonly tag?: { readonly key: string; readonly values: readonly unknown[] };
}

/** Which member of a union a value that conforms to none was meant for: by type, then by tag, then by likeness. */
export function chooseMember(members: readonly Rule[], value: Json, discriminator?: string): Choice {
  let candidates = members.filter((member) => mayHold(member, value));
  if (isRecord(value) && (candidates.length > 1 || discriminator !== undefined)) {
    for (const key of discriminator === undefined ? tagKeys(candidates) : [discriminator]) {
      const tags = candidates.map((member) => tagsOf(member, key));
      const named = candidates.filter((_, index) => tags[index]?.includes(value[key]));
      const untagged = candidates.filter((_, index) => !tags[index]);
      const isDemanded = key in value || candidates.every((member) => requiredBy(member).includes(key));
      if (named.length > 0) candidates = named;
      else if (isDemanded && untagged.length > 0) candidates = untagged;
      else if (isDemanded && candidates.length > 0) return { tag: { key, values: tags.flat() } };
      if (candidates.length === 1) break;
    }
  }
  if (candidates.length === 1) return { member: candidates[0] };
  const scores = candidates.map((member) => likeness(member, value));
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  return best > 0 ? { member: candidates[scores.indexOf(best)] } : {};
}

function mayHold(rule: Rule, value: Json): boolean {
  const kind = (item: unknown): string => (Array.isArray(item) ? 'array' : item === null ? 'null' : typeof item);
  return pooled(rule).every(
    (part) =>
      !part.never &&
      hasType(part, value) &&
      (part.own.enum?.some((item) => kind(item) === kind(value)) ?? true) &&
      (part.unions ?? []).every(({ members }) => members.some((member) => mayHold(member, value))),
  );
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

function requiredBy(rule: Rule): string[] {
  return pooled(rule).flatMap(({ required }) => required ?? []);
}

/** Above zero when a value has something of the rule's shape. It looks `reach` levels into the value. */
function likeness(rule: Rule, value: Json, reach = 2): number {
  const parts = pooled(rule);
  let score = 0;
  if (isRecord(value)) score = objectLikeness(parts, value, reach);
  else if (Array.isArray(value)) {
    for (const [index, item] of value.slice(0, 20).entries()) {
      score += partLikeness(
        parts.flatMap((part) => ruleForItem(part, index) ?? []),
        item,
        reach,
      );
    }
  }
  const nested = parts.flatMap(({ unions }) => unions ?? []).flatMap(({ members }) => members);
  return score + nested.reduce((most, member) => Math.max(most, likeness(member, value, reach)), 0);
}

function objectLikeness(parts: readonly Rule[], value: JsonRecord, reach: number): number {
  const required = new Set(parts.flatMap((part) => part.required ?? []));
  let score = 0;
  for (const key in value) {
    if (required.delete(key) || parts.some((part) => part.properties?.has(key))) score += 1;
    score += partLikeness(
      parts.flatMap((part) => rulesForKey(part, key)),
      value[key],
      reach,
    );
  }
  // Missing keys only break ties.
  return score - required.size / (required.size + 1) / 100;
}

function partLikeness(rules: readonly Rule[], value: Json, reach: number): number {
  if (rules.length === 0) return 0;
  if (rules.every((rule) => accepts(rule, value))) return 1;
  const inner = reach > 0 ? Math.max(0, likeness(rules[0], value, reach - 1)) : 0;
  return inner / (inner + 1);
}
