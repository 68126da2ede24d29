import { addTo } from '@ratify/core/engine';
import { unlessMistaken } from '../../json/unless-mistaken';
import { asMistake, blameDocument, type Mistake } from '../rules/mistake';
import { inPlace, type Rule, rulesWithin } from '../rules/rule';

/** Runs one step in reading a rule. If the step meets a mistake and mistakes are being kept, it gives `undefined`. */
export type ReadPast = <Result>(step: () => Result) => Result | undefined;

/** The mistakes that a linker has read past, each under the rule whose keyword was left out because of it. */
export class KeptMistakes {
  private readonly byRule = new Map<Rule, Mistake[]>();

  readPast<Result>(rule: Rule, read: () => Result): Result | undefined {
    return unlessMistaken(read, (error) => addTo(this.byRule, rule, asMistake(blameDocument(error, rule.at))));
  }

  /** A pattern that cannot be read throws only when it is tested, which would end the check of a whole body. */
  dropBadPatterns(rule: Rule): void {
    const isGood = (pattern: RegExp): boolean => this.readPast(rule, () => pattern.test('')) !== undefined;
    if (rule.own.pattern && !isGood(rule.own.pattern)) delete rule.own.pattern;
    rule.patternProperties &&= rule.patternProperties.filter(([pattern]) => isGood(pattern));
  }

  /** Those of a rule and of all that it leads to, nearest first. */
  under(start: Rule): Mistake[] {
    const reached = new Set(this.byRule.size > 0 ? [start] : []);
    for (const rule of reached) {
      const declared = rule.properties?.keys().map((key) => rule.properties?.peek(key) as Rule) ?? [];
      for (const next of [...inPlace(rule), ...declared, ...rulesWithin(rule)]) reached.add(next);
    }
    return [...reached].flatMap((rule) => this.byRule.get(rule) ?? []);
  }
}
