import { SchemaError } from '@ratify/core';
import { addTo } from '@ratify/core/engine';
import { asMistake, blameDocument, type Mistake } from '../rules/mistake';
import { inPlace, type Rule } from '../rules/rule';

/** Runs one step in reading a rule. It gives `undefined` if the step met a mistake, and that was kept. */
export type Attempt = <Result>(step: () => Result) => Result | undefined;

/** The mistakes that a linker has read past, each under the rule that lacks a keyword for it. */
export class KeptMistakes {
  private readonly byRule = new Map<Rule, Mistake[]>();

  attempt<Result>(rule: Rule, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      addTo(this.byRule, rule, asMistake(blameDocument(error, rule.at)));
      return undefined;
    }
  }

  /** A pattern that cannot be read throws only when it is tested, which would end the check of a whole body. */
  dropBadPatterns(rule: Rule): void {
    const isGood = (pattern: RegExp): boolean => this.attempt(rule, () => pattern.test('')) !== undefined;
    if (rule.own.pattern && !isGood(rule.own.pattern)) delete rule.own.pattern;
    rule.patternProperties &&= rule.patternProperties.filter(([pattern]) => isGood(pattern));
  }

  /** Those of a rule and of all that it leads to, nearest first. */
  under(start: Rule): Mistake[] {
    const reached = new Set(this.byRule.size > 0 ? [start] : []);
    for (const rule of reached) for (const next of [...inPlace(rule), ...partsOf(rule)]) if (next) reached.add(next);
    return [...reached].flatMap((rule) => this.byRule.get(rule) ?? []);
  }
}

function partsOf({ properties, patternProperties = [], prefixItems = [], ...rule }: Rule): (Rule | undefined)[] {
  return [
    ...(properties?.keys().map((key) => properties.peek(key)) ?? []),
    ...patternProperties.map(([, held]) => held),
    ...prefixItems,
    ...[rule.additionalProperties, rule.unevaluatedProperties, rule.propertyNames],
    ...[rule.items, rule.unevaluatedItems, rule.contains?.rule],
  ];
}
