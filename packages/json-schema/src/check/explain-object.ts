import { anything } from '@ratify/core';
import { type Rule, rulesForKey } from '../rules/rule';
import { accepts } from './accepts';
import { type Applied, applyRules } from './apply-rules';
import { breaks, type Fault, fails, type Visit } from './fault';
import { type JsonRecord, sourceOf, spell } from './json';
import { mention, outline } from './outline';

/** An object's own faults and the visits to its properties, in the schema's order. */
export function explainObject(visit: Visit, object: JsonRecord, applied: Applied, strict: boolean): (Fault | Visit)[] {
  const { rules, badTags, undecided } = applied;
  const required = new Set<string>();
  const declared = new Set<string>();
  for (const rule of rules) {
    for (const key of rule.required ?? []) required.add(key);
    for (const key of rule.properties?.keys() ?? []) declared.add(key);
  }
  for (const key of badTags.keys()) required.add(key);
  for (const key of required) declared.add(key);
  const leftovers = undecided ? [] : leftoverRules(visit, rules);
  const isClosed = strict && !undecided && rules.some(describesObject);
  const steps: (Fault | Visit)[] = [];
  const missing: { key: string; schema: unknown; step: number }[] = [];
  const extra: string[] = [];

  const undeclared = Object.keys(object).filter((key) => !declared.has(key));
  for (const key of [...declared, ...undeclared.sort()]) {
    if (!(key in object) && !required.has(key)) continue;
    const held: Rule[] = [];
    for (const rule of rules) held.push(...rulesForKey(rule, key));
    if (!(key in object)) {
      const schema = badTags.get(key) ?? (held[0] && !held[0].never ? outline(held[0]) : anything);
      missing.push({ key, schema, step: steps.length });
      continue;
    }
    for (const { rule, evaluators } of leftovers)
      if (!evaluators.some((other) => evaluates(other, key))) held.push(rule);
    const place = { value: object[key], path: [...visit.path, spell(object, key)] };
    const badName = rules.find(({ propertyNames }) => propertyNames && !accepts(propertyNames, key))?.propertyNames;
    const isUndocumented =
      isClosed && held.length === 0 && !declared.has(key) && !rules.some((rule) => tests(rule, key));
    if (held.some((rule) => rule.never) || isUndocumented) extra.push(spell(object, key) as string);
    else if (badTags.has(key)) steps.push(fails(place, badTags.get(key)));
    else if (held.length > 0) steps.push({ ...place, rules: held, isProperty: true });
    if (badName) {
      steps.push(
        breaks({ ...place, value: key }, { code: 'invalid-key', keyword: 'propertyNames', schema: mention(badName) }),
      );
    }
  }

  for (const [key, by] of missingDependents(rules, object)) {
    if (required.has(key)) continue;
    const problem = { code: 'missing-key', keyword: 'dependentRequired', by } as const;
    steps.push((findings) => findings.breaks([...visit.path, key], undefined, problem));
  }

  const report =
    (lacking: typeof missing, surplus: string[]): Fault =>
    (findings) =>
      findings.keys(visit.path, sourceOf(object) as object, lacking, surplus);
  // The core can pair a missing key with an extra one only if it is given both at once.
  if (extra.length > 0) steps.push(report(missing, extra));
  else for (const entry of missing.reverse()) steps.splice(entry.step, 0, report([entry], []));
  return steps;
}

/** Each `unevaluatedProperties`, with the rules whose keys it leaves alone. */
function leftoverRules(visit: Visit, rules: readonly Rule[]): { rule: Rule; evaluators: Rule[] }[] {
  return rules.flatMap((owner) => {
    const rule = owner.unevaluatedProperties;
    if (!rule) return [];
    const own = { ...owner, unevaluatedProperties: undefined };
    return {
      rule,
      evaluators: applyRules({ ...visit, rules: [owner] }).rules.map((other) => (other === owner ? own : other)),
    };
  });
}

function evaluates(rule: Rule, key: string): boolean {
  return rule.unevaluatedProperties !== undefined || rulesForKey(rule, key).length > 0;
}

/** A schema such as `{}` stands for any value, and so leaves no key undocumented. */
function describesObject({ own, properties, patternProperties, required }: Rule): boolean {
  return Boolean(own.type?.includes('object') || properties || patternProperties || required);
}

/** A key that a condition or a dependency turns on is documented by that. */
function tests({ own, condition, dependentRequired, dependentSchemas }: Rule, key: string): boolean {
  const isDependent = [...(dependentRequired ?? [])].flat(2).includes(key) || dependentSchemas?.has(key);
  return Boolean(own.enum || isDependent || condition?.test.properties?.has(key));
}

/** Each key that is missing though another demands it, with that other. */
function missingDependents(rules: readonly Rule[], object: JsonRecord): Map<string, string> {
  const missing = new Map<string, string>();
  for (const [by, keys] of rules.flatMap((rule) => [...(rule.dependentRequired ?? [])])) {
    for (const key of by in object ? keys : []) if (!(key in object) && !missing.has(key)) missing.set(key, by);
  }
  return missing;
}
