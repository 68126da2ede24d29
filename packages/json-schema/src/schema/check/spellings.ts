import { foldCase } from '@ratify/core/engine';
import { memoizeByRules } from '../rules/memoize';
import { mayApply, type Rule, ruleForItem, rulesForKey } from '../rules/rule';

/** For `ignoreKeyCase`: how keys are spelled by the rules that may apply to one part of a value. */
export class Spellings {
  private readonly rules: readonly Rule[];
  private names: Map<string, Set<string>> | undefined;

  static readonly of = memoizeByRules((rules) => new Spellings(rules));

  private constructor(rules: readonly Rule[]) {
    this.rules = mayApply(rules);
  }

  byFoldedCase(): ReadonlyMap<string, ReadonlySet<string>> {
    if (this.names) return this.names;
    this.names = new Map();
    for (const name of this.rules.flatMap(namesIn)) {
      this.names.set(foldCase(name), (this.names.get(foldCase(name)) ?? new Set<string>()).add(name));
    }
    return this.names;
  }

  forItem(index: number): Spellings {
    const rules = this.rules.flatMap((rule) => [
      ruleForItem(rule, index) ?? rule.unevaluatedItems,
      rule.contains?.rule,
    ]);
    return Spellings.of(rules.filter((rule) => rule !== undefined));
  }

  forKey(key: string): Spellings {
    return Spellings.of(this.rules.flatMap((rule) => rulesForKey(rule, key).concat(rule.unevaluatedProperties ?? [])));
  }
}

function namesIn({ properties, required = [], dependentRequired, dependentSchemas }: Rule): string[] {
  const dependent = [...(dependentRequired ?? [])].flat(2);
  return [...(properties?.keys() ?? []), ...required, ...dependent, ...(dependentSchemas?.keys() ?? [])];
}
