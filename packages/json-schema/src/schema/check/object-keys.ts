import type { ExtraKeyReason } from '@ratify/core/engine';
import { checksSomething, type Rule, rulesForKey } from '../rules/rule';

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

  /** `rejectsExtra` is for `extraKeys: 'reject'`. A key is not extra if one of `unsettled`, which may apply, has it. */
  constructor(
    private readonly rules: readonly Rule[],
    private readonly leftovers: readonly Leftover[],
    rejectsExtra: boolean,
    alsoRequired: Iterable<string> = [],
    private readonly unsettled: readonly Rule[] = [],
  ) {
    this.required = ([] as string[]).concat(...rules.map(({ required }) => required ?? []), [...alsoRequired]);
    this.isClosed = rejectsExtra && rules.some(describesObject);
  }

  /** The keys that the rules name, in the order in which their faults are reported. */
  declared(): Set<string> {
    return new Set(([] as string[]).concat(...this.rules.map((rule) => rule.properties?.keys() ?? []), this.required));
  }

  isDeclared(key: string): boolean {
    return this.rules.some(({ properties }) => properties?.has(key)) || this.required.includes(key);
  }

  /** The rules that `properties`, `patternProperties` and `additionalProperties` give a key. */
  describing(key: string): Rule[] {
    const found: Rule[] = [];
    for (const rule of this.rules) for (const held of rulesForKey(rule, key)) found.push(held);
    return found;
  }

  /** The rules for a key that the object has, or `undefined` if it must not have it. */
  rulesFor(key: string): Rule[] | undefined {
    const held = this.applyingTo(key);
    if (held.length > 0) return held.some(forbidsKey) ? undefined : held;
    const isExtra = this.isClosed && !this.isDeclared(key) && !this.rules.some((rule) => turnsOn(rule, key));
    return isExtra && !this.isUnsettled(key) ? undefined : held;
  }

  /** Why the object must not have a key for which there are no rules. */
  whyExtra(key: string): ExtraKeyReason {
    const naming = this.rules.flatMap((rule) => rulesForKey({ ...rule, additionalProperties: undefined }, key));
    if (naming.some(forbidsKey)) return { bySchema: true, named: 'forbidden' };
    if (this.rules.some(({ properties }) => properties?.has(key))) return { bySchema: true, named: 'elsewhere' };
    return { bySchema: this.applyingTo(key).length > 0 };
  }

  private applyingTo(key: string): Rule[] {
    const held = this.describing(key);
    for (const { owner, rule, evaluators } of this.leftovers) {
      const evaluates = (other: Rule): unknown =>
        (other !== owner && other.unevaluatedProperties) || rulesForKey(other, key).length > 0;
      if (!evaluators.some(evaluates) && !this.isUnsettled(key)) held.push(rule);
    }
    return held;
  }

  private isUnsettled(key: string): boolean {
    return this.unsettled.some(
      (rule) => rule.required?.includes(key) || rulesForKey(rule, key).some((held) => !held.never),
    );
  }
}

/** `{ not: {} }`, which is how draft 04, OpenAPI 3.0 and many generators spell the schema `false`. */
export function negatesAll({ not }: Rule): boolean {
  return not !== undefined && !checksSomething(not);
}

function forbidsKey(rule: Rule): boolean {
  return rule.never || leadsToNegation(rule);
}

function leadsToNegation(rule: Rule): boolean {
  return !rule.nullable && (negatesAll(rule) || rule.allOf.some(leadsToNegation));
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
