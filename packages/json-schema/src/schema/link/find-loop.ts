import { LimitError } from '@ratify/core';
import { quote } from '@ratify/core/engine';
import { inPlace, type Rule } from '../rules/rule';

const MAX_CHAIN = 100;
const MAX_RULES_PER_VALUE = 100_000;

interface Reach {
  readonly rules: number;
  readonly chain: number;
}

const ALONE: Reach = { rules: 1, chain: 0 };

/** A rule that comes back to itself without going into the value. Throws for one that fans out beyond reason. */
export function findLoop(rules: readonly Rule[]): Rule | undefined {
  let looping: Rule | undefined;
  const reaches = new Map<Rule, Reach | 'open'>();

  const measure = (rule: Rule, depth: number): Reach => {
    const others = inPlace(rule);
    if (others.length === 0) return ALONE;
    const known = reaches.get(rule);
    if (known === 'open') looping ??= rule;
    if (looping || known === 'open') return ALONE;
    if (known) return known;
    if (depth > MAX_CHAIN) throw tooLong(rule);
    reaches.set(rule, 'open');
    const reach = { ...ALONE };
    for (const other of others) {
      const inner = measure(other, depth + 1);
      reach.rules += inner.rules;
      reach.chain = Math.max(reach.chain, inner.chain + 1);
    }
    if (reach.chain > MAX_CHAIN) throw tooLong(rule);
    if (reach.rules > MAX_RULES_PER_VALUE) {
      throw new LimitError(`The schema at ${quote(rule.at)} applies more than 100,000 subschemas to one value`);
    }
    reaches.set(rule, reach);
    return reach;
  };

  for (const rule of rules) measure(rule, 0);
  return looping;
}

function tooLong({ at }: Rule): LimitError {
  return new LimitError(`The schema at ${quote(at)} is in a chain of more than 100 subschemas that apply to one value`);
}
