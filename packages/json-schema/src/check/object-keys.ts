import { type Rule, rulesForKey } from '../rules/rule';

/** An `unevaluatedProperties` or `unevaluatedItems`, with the rules whose keys or items it leaves alone. */
export interface Leftover {
  readonly owner: Rule;
  readonly rule: Rule;
  readonly evaluators: readonly Rule[];
}

/** What the rules in force for an object say of its keys, taken together. */
export class ObjectKeys {
  /** A key may be here more than once. */
  readonly required: readonly string[];
  private readonly isClosed: boolean;

  /** `rejectsExtra` is for `extraKeys: 'reject'`. */
  constructor(
    private readonly rules: readonly Rule[],
    private readonly leftovers: readonly Leftover[],
    rejectsExtra: boolean,
    alsoRequired: Iterable<string> = [],
  ) {
    this.required = ([] as string[]).concat(...rules.map(({ required }) => required ?? []), [...alsoRequired]);
    this.isClosed = rejectsExtra && rules.some(describesObject);
  }

  /** The keys that the rules name, in the order in which their faults are reported. */
  declared(): Set<string> {
    const keys = new Set<string>();
    for (const { properties } of this.rules) for (const key of properties?.keys() ?? []) keys.add(key);
    for (const key of this.required) keys.add(key);
    return keys;
  }

  isDeclared(key: string): boolean {
    return this.rules.some(({ properties }) => properties?.has(key)) || this.required.includes(key);
  }

  /** The rules that `properties`, `patternProperties` and `additionalProperties` give a key. */
  describing(key: string): Rule[] {
    const { rules } = this;
    return rules.length === 1 ? rulesForKey(rules[0], key) : rules.flatMap((rule) => rulesForKey(rule, key));
  }

  /** The rules for a key that the object has, or `undefined` if it must not have it. */
  rulesFor(key: string): Rule[] | undefined {
    const held = this.describing(key);
    for (const { owner, rule, evaluators } of this.leftovers) {
      const evaluates = (other: Rule): unknown =>
        (other !== owner && other.unevaluatedProperties) || rulesForKey(other, key).length > 0;
      if (!evaluators.some(evaluates)) held.push(rule);
    }
    if (held.length > 0) return held.some((rule) => rule.never) ? undefined : held;
    const isExtra = this.isClosed && !this.isDeclared(key) && !this.rules.some((rule) => turnsOn(rule, key));
    return isExtra ? undefined : held;
  }
}

/** A schema such as `{}` stands for any value, and so leaves no key undocumented. */
function describesObject({ own, properties, patternProperties, required }: Rule): boolean {
  return Boolean(own.type?.includes('object') || properties || patternProperties || required);
}

/** A key that an `enum`, a condition or a dependency turns on is documented by that. */
function turnsOn({ own, condition, dependentRequired, dependentSchemas }: Rule, key: string): boolean {
  const isDependent = [...(dependentRequired ?? [])].flat(2).includes(key) || dependentSchemas?.has(key);
  return Boolean(own.enum || isDependent || condition?.test.properties?.has(key));
}
