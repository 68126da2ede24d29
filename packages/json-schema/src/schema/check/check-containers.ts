import { anything } from '@ratify/core';
import { listedValues, type Rule, ruleForItem } from '../rules/rule';
import { Applied } from './applied';
import type { Evaluation } from './evaluation';
import { mention } from './mention';
import { type Leftover, ObjectKeys } from './object-keys';
import { oneOfValues, outline } from './outline';
import { Part } from './part';

/** Checks an object's keys and what they hold: those that the rules name in the schema's order, then the rest sorted. */
export function checkFields(applied: Applied, part: Part, run: Evaluation): boolean {
  const { rules, badTags } = applied;
  const { fields } = part;
  const { faults } = run;
  const leftovers = leftoversOf('unevaluatedProperties', applied, part, run);
  const rejectsExtra = run.policy.rejectsExtra && !applied.undecided;
  const keys = new ObjectKeys(rules, leftovers, rejectsExtra, badTags?.keys(), applied.unsettled);
  if (!faults) for (const key of keys.required) if (!fields.has(key)) return false;

  const order = faults ? inReportOrder(keys, fields) : [...fields.keys()];
  const held = order.map((key) => (fields.has(key) ? keys.rulesFor(key) : []));
  const unwanted = order.filter((_, index) => !held[index]);
  const missing: { key: string; schema: unknown }[] = [];
  const reportKeys = (lacking: typeof missing, spare: readonly string[]): void => {
    const reasons = new Map(spare.map((key) => [part.spell(key) as string, keys.whyExtra(key)]));
    faults?.keys(part.path, part.value as object, lacking, reasons);
  };
  const extra = unwanted.filter(
    (key) => !faults || !run.excuses({ keyword: 'additionalProperties', part, key }, () => reportKeys([], [key])),
  );
  let verdict = unwanted.length === 0;
  for (let index = 0; index < order.length && (verdict || faults); index++) {
    const key = order[index];
    const own = held[index];
    if (!fields.has(key)) {
      verdict = false;
      const lacking = { key, schema: badTags?.get(key) ?? expectedAt(keys, key, applied.missingTags?.get(key)) };
      const keyword = badTags?.has(key) ? 'discriminator' : 'required';
      if (run.excuses({ keyword, part, key }, () => reportKeys([lacking], []))) continue;
      missing.push(lacking);
      // The core can pair a missing key with an extra one only if it is given both at once.
      if (extra.length === 0) reportKeys(missing.splice(0), []);
      continue;
    }
    if (own && badTags?.has(key)) verdict = run.fails(part.field(key), badTags.get(key), 'discriminator');
    else if (own?.length && !run.checkPart(own, part, key, !keys.isDeclared(key))) verdict = false;
    if (!checkName(rules, part, key, run)) verdict = false;
  }

  for (const [key, by] of missingDependents(rules, part)) {
    verdict = false;
    if (!faults || keys.required.includes(key)) continue;
    const problem = { code: 'missing-key', keyword: 'dependentRequired', by } as const;
    run.report({ keyword: problem.keyword, part, key }, () => faults.breaks([...part.path, key], undefined, problem));
  }
  if (faults && extra.length > 0) reportKeys(missing, extra);
  return verdict;
}

function inReportOrder(keys: ObjectKeys, fields: Part['fields']): string[] {
  const [declared, required] = [keys.declared(), new Set(keys.required)];
  const named = [...declared].filter((key) => fields.has(key) || required.has(key));
  return named.concat([...fields.keys()].filter((key) => !declared.has(key)).sort());
}

/** `tags` are the values that conditions and members of unions look for there. */
function expectedAt(keys: ObjectKeys, key: string, tags?: ReadonlySet<unknown>): unknown {
  const describing = keys.describing(key);
  const listing = tags && describing.find((rule) => listedValues([rule]));
  if (tags && tags.size > 1 && !listing) return oneOfValues([...tags]);
  const first = listing ?? describing[0];
  return first && !first.never ? outline(first) : anything;
}

function checkName(rules: readonly Rule[], part: Part, key: string, run: Evaluation): boolean {
  for (const { propertyNames } of rules) {
    if (!propertyNames || run.accepts(propertyNames, new Part(key))) continue;
    const problem = { code: 'invalid-key', keyword: 'propertyNames', schema: mention(propertyNames) } as const;
    const report = (): void => run.faults?.breaks([...part.path, part.spell(key)], key, problem);
    run.report({ keyword: problem.keyword, part, key }, report);
    return false;
  }
  return true;
}

/** Each key that is missing though another demands it, with that other. */
function missingDependents(rules: readonly Rule[], { fields }: Part): Iterable<[string, string]> {
  if (!rules.some((rule) => rule.dependentRequired)) return [];
  const missing = new Map<string, string>();
  for (const [by, keys] of rules.flatMap((rule) => [...(rule.dependentRequired ?? [])])) {
    for (const key of fields.has(by) ? keys : []) if (!fields.has(key) && !missing.has(key)) missing.set(key, by);
  }
  return missing;
}

/** Checks what an array contains, and then its items. */
export function checkItems(applied: Applied, part: Part, run: Evaluation): boolean {
  const { rules } = applied;
  let verdict = true;
  for (const { contains } of rules) {
    if (!contains) continue;
    const { rule, min, max = Number.POSITIVE_INFINITY } = contains;
    const count = part.items.filter((_, index) => run.accepts(rule, part.item(index))).length;
    if (count >= min && count <= max) continue;
    const limit = count < min ? min : max;
    verdict = run.breaks(part, { code: 'length', keyword: 'contains', schema: mention(rule), count, limit });
  }

  const leftovers = leftoversOf('unevaluatedItems', applied, part, run);
  const alikeFrom = leftovers.length > 0 ? part.items.length : prefixLength(rules);
  let held: Rule[] = [];
  for (let index = 0; index < part.items.length && (verdict || run.faults); index++) {
    if (index <= alikeFrom) held = rulesForItem(rules, index);
    if (index >= alikeFrom) index = run.skipVouched(held, part, index);
    if (index === part.items.length) break;
    for (const leftover of leftovers) if (!isEvaluated(leftover, part, index, run)) held.push(leftover.rule);
    if (held.length > 0 && !run.checkPart(held, part, index, true)) verdict = false;
  }
  return verdict;
}

/** From this index on, every item has the same rules. */
export function prefixLength(rules: readonly Rule[]): number {
  return rules.reduce((most, { prefixItems }) => Math.max(most, prefixItems?.length ?? 0), 0);
}

export function rulesForItem(rules: readonly Rule[], index: number): Rule[] {
  return rules.map((rule) => ruleForItem(rule, index)).filter((rule) => rule !== undefined);
}

function isEvaluated({ owner, evaluators }: Leftover, part: Part, index: number, run: Evaluation): boolean {
  return evaluators.some(
    (other) =>
      ruleForItem(other, index) ||
      (other !== owner && other.unevaluatedItems) ||
      (other.contains?.evaluates && run.accepts(other.contains.rule, part.item(index))),
  );
}

function leftoversOf(
  keyword: 'unevaluatedProperties' | 'unevaluatedItems',
  { rules, undecided }: Applied,
  part: Part,
  run: Evaluation,
): Leftover[] {
  const leftovers: Leftover[] = [];
  for (const owner of rules) {
    const rule = owner[keyword];
    if (rule && !undecided) leftovers.push({ owner, rule, evaluators: new Applied([owner], part, run, true).rules });
  }
  return leftovers;
}
