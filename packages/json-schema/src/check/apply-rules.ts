import { conforms } from '@ratify/core';
import type { Rule, Union } from '../rules/rule';
import { accepts } from './accepts';
import { chooseMember } from './choose-member';
import { breaks, type Fault, fails, type Visit } from './fault';
import { isRecord, sourceOf } from './json';
import { mention, oneOfValues, outline } from './outline';
import { perRule } from './per-rule';

/** The rules in force for one value, once each union and condition has been settled. */
export interface Applied {
  /** Base schemas come first. */
  readonly rules: Rule[];
  readonly faults: Fault[];
  /** Keys whose value names no member of a union, with what it could be. */
  readonly badTags: Map<string, unknown>;
  /** No member of some union applies, so nobody can say which keys are extra. */
  undecided: boolean;
}

export function applyRules(visit: Visit): Applied {
  const { value } = visit;
  const applied: Applied = { rules: [], faults: [], badTags: new Map(), undecided: false };
  const seen = new Set<Rule>();

  const apply = (rule: Rule): void => {
    if (seen.has(rule) || (rule.nullable && value === null)) return;
    seen.add(rule);
    rule.allOf.forEach(apply);
    applied.rules.push(rule);
    for (const union of rule.unions ?? []) settle(rule, union);
    if (rule.not && accepts(rule.not, value)) {
      applied.faults.push(breaks(visit, { code: 'not', keyword: 'not', schema: mention(rule.not) }));
    }
    if (rule.condition) {
      const { test, met, unmet } = rule.condition;
      for (const branch of accepts(test, value) ? [test, met] : [unmet]) if (branch) apply(branch);
    }
    for (const [key, dependent] of rule.dependentSchemas ?? []) if (isRecord(value) && key in value) apply(dependent);
  };

  const settle = (rule: Rule, union: Union): void => {
    const passing = union.members.filter((member) => accepts(member, value));
    passing.forEach(apply);
    if (passing.length > 1 && union.exactlyOne) {
      applied.faults.push(breaks(visit, { code: 'alternatives', keyword: 'oneOf', members: passing.map(mention) }));
    }
    if (passing.length > 0) return;

    const { member, tag } = chooseMember(union.tagged ?? union.members, value, union.discriminator?.key);
    if (member) {
      apply(member);
      return;
    }
    applied.undecided = true;
    if (tag) applied.badTags.set(tag.key, tagSchema(rule, tag.values));
    else if (!conforms(sourceOf(value), outline(rule))) applied.faults.push(fails(visit, outline(rule)));
    else
      applied.faults.push(
        breaks(visit, { code: 'alternatives', keyword: 'anyOf', members: union.members.map(mention) }),
      );
  };

  visit.rules.forEach(apply);
  return applied;
}

const tagSchemas = perRule(() => new Map<string, unknown>());

/** One object for one list of tags, so that alike faults fold. */
function tagSchema(rule: Rule, values: readonly unknown[]): unknown {
  const schemas = tagSchemas(rule);
  const key = JSON.stringify(values);
  if (!schemas.has(key)) schemas.set(key, oneOfValues(values));
  return schemas.get(key);
}
