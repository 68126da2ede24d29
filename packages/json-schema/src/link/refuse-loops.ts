import { LimitError } from '@ratify/core';
import { quote } from '@ratify/core/adapter';
import { inPlace, type Rule } from '../rules/rule';
import { invalid } from './location';

const MAX_CHAIN = 100;
const MAX_RULES_PER_VALUE = 100_000;

interface Reach {
  readonly rules: number;
  readonly chain: number;
}

const ALONE: Reach = { rules: 1, chain: 0 };

/** Throws for a rule that comes back to itself, or fans out beyond reason, without going into the value. */
export function refuseLoops(rules: readonly Rule[]): void {
  const reaches = new Map<Rule, Reach | 'open'>();

  const measure = (rule: Rule, depth: number): Reach => {
    const others = inPlace(rule);
    if (others.length === 0) return ALONE;
    const known = reaches.get(rule);
    if (known === 'open') throw invalid(rule, 'it refers to itself without going into a property or an item');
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
}

function tooLong({ at }: Rule): LimitError {
  return new LimitError(`The schema at ${quote(at)} is in a chain of more than 100 subschemas that apply to one value`);
}
