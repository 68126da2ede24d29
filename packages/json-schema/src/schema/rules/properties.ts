import type { Rule } from './rule';

/** The rules under `properties`. Each is made when first asked for, as one schema may lead to a whole large API. */
export class Properties {
  private readonly rules = new Map<string, Rule | undefined>();

  constructor(
    keys: readonly string[],
    private readonly make: (key: string) => Rule,
    private readonly finish?: (rule: Rule) => void,
  ) {
    for (const key of keys) this.rules.set(key, undefined);
  }

  keys(): string[] {
    return [...this.rules.keys()];
  }

  has(key: string): boolean {
    return this.rules.has(key);
  }

  /** The rule for a key that is declared, ready to check values. */
  get(key: string): Rule {
    const rule = this.peek(key);
    this.finish?.(rule);
    return rule;
  }

  /** The rule as written, without the finishing that would make rules for its own properties in turn. */
  peek(key: string): Rule {
    const known = this.rules.get(key);
    if (known) return known;
    const rule = this.make(key);
    this.rules.set(key, rule);
    return rule;
  }
}
