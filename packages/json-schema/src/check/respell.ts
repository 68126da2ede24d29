import { foldCase } from '@ratify/core/adapter';
import { inPlace, type Rule, ruleForItem, rulesForKey } from '../rules/rule';
import { type Json, type JsonRecord, origins, spell } from './json';
import { keyOf } from './key-of';

/** For `ignoreKeyCase`: a snapshot whose keys are spelled as the rules that may apply to each object spell them. */
export function respell(value: Json, rules: readonly Rule[], done = new Map<object, Map<string, Json>>()): Json {
  if (typeof value !== 'object' || value === null || rules.length === 0) return value;
  const origin = origins.get(value);
  if (!origin) return value;
  const copies = done.get(value) ?? new Map<string, Json>();
  const known = copies.get(keyOf(rules));
  if (known) return known;

  const reached = new Set(rules);
  for (const rule of reached) for (const other of inPlace(rule)) reached.add(other);
  const possible = [...reached];
  const spellings = new Map<string, PropertyKey>();
  let copy: Json[] | JsonRecord;
  if (Array.isArray(value)) {
    copy = [];
    for (let index = 0; index < value.length; index++) copy.push(respell(value[index], forItem(possible, index), done));
  } else {
    const object = value as JsonRecord;
    const names = namesByFold(possible);
    copy = Object.create(null) as JsonRecord;
    for (const key in object) {
      // A key that the rules spell in several ways is given under each, or only one of those rules would see it.
      for (const name of names.get(foldCase(key)) ?? [key]) {
        copy[name] = respell(object[key], forKey(possible, name), done);
        spellings.set(name, spell(object, key));
      }
    }
  }
  origins.set(copy, { ...origin, spellings, verdicts: undefined });
  done.set(value, copies.set(keyOf(rules), copy));
  return copy;
}

function namesByFold(rules: readonly Rule[]): Map<string, Set<string>> {
  const names = new Map<string, Set<string>>();
  for (const name of rules.flatMap(namesIn))
    names.set(foldCase(name), (names.get(foldCase(name)) ?? new Set<string>()).add(name));
  return names;
}

function namesIn({ properties, required = [], dependentRequired, dependentSchemas }: Rule): string[] {
  const dependent = [...(dependentRequired ?? [])].flat(2);
  return [...(properties?.keys() ?? []), ...required, ...dependent, ...(dependentSchemas?.keys() ?? [])];
}

function forItem(rules: readonly Rule[], index: number): Rule[] {
  return rules
    .flatMap((rule) => [ruleForItem(rule, index) ?? rule.unevaluatedItems, rule.contains?.rule])
    .filter((rule) => rule !== undefined);
}

function forKey(rules: readonly Rule[], key: string): Rule[] {
  return rules.flatMap((rule) => rulesForKey(rule, key).concat(rule.unevaluatedProperties ?? []));
}
