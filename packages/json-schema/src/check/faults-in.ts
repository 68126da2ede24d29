import { type Forbidden, pooled, type Rule } from '../rules/rule';
import { accepts } from './accepts';
import { applyRules } from './apply-rules';
import { explainArray } from './explain-array';
import { explainObject } from './explain-object';
import { explainStray, explainValue, wrongKind } from './explain-value';
import { breaks, type Fault, type Visit } from './fault';
import { isRecord, type Json, NotJson, origins } from './json';
import { keyOf } from './key-of';

/** What is asked of a value beyond the validator's verdict. */
export interface Policy {
  /** `extraKeys: 'reject'`. */
  readonly strict: boolean;
  readonly forbidden: Forbidden | undefined;
}

/** Past this, an object that the value holds in many places has its faults listed at no more of them. */
const MOST_REVISITS = 100_000;

/**
 * Finds where a value goes wrong. All the rules for one part of it are taken together, which is what gives one
 * mismatch for one fault, and lets `allOf` members pool their keys.
 */
export function* faultsIn(value: Json, rule: Rule, policy: Policy): Generator<Fault> {
  const pending: (Fault | Visit)[] = [{ value, path: [], rules: [rule] }];
  const visited = new Map<object, Set<string>>();
  let revisits = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (typeof next === 'function') {
      yield next;
      continue;
    }
    const { value, rules } = next;
    const isContainer = typeof value === 'object' && value !== null;
    const mayBreakPolicy = policy.forbidden || (policy.strict && isContainer);
    if (!mayBreakPolicy && rules.every((one) => accepts(one, value))) continue;
    if (isContainer && origins.get(value)?.isShared) {
      const keys = visited.get(value) ?? new Set();
      if (keys.has(keyOf(rules)) && ++revisits > MOST_REVISITS) continue;
      visited.set(value, keys.add(keyOf(rules)));
    }
    for (const step of explain(next, policy).reverse()) pending.push(step);
  }
}

function explain(visit: Visit, { strict, forbidden }: Policy): (Fault | Visit)[] {
  const { value } = visit;
  const applied = value instanceof NotJson ? undefined : applyRules(visit);
  if (
    forbidden &&
    visit.isProperty &&
    [...visit.rules.flatMap(pooled), ...(applied?.rules ?? [])].some((rule) => rule[forbidden])
  ) {
    return [breaks(visit, { code: 'extra-key', keyword: forbidden })];
  }
  if (!applied) {
    const rule = visit.rules.find((one) => !accepts(one, value));
    return rule ? [explainStray({ ...visit, value: value as NotJson }, rule)] : [];
  }

  const wrong = wrongKind(visit, applied.rules);
  if (wrong) return [wrong];
  const faults = [...explainValue(visit, applied.rules), ...applied.faults];
  if (Array.isArray(value)) return [...faults, ...explainArray(visit, value, applied)];
  return isRecord(value) ? [...faults, ...explainObject(visit, value, applied, strict)] : faults.slice(0, 1);
}
