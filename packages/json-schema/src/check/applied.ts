import { conforms } from '@ratify/core';
import type { KeywordProblem } from '@ratify/core/adapter';
import { perRule } from '../rules/cache';
import type { JsonType, Rule, Union } from '../rules/rule';
import { chooseMember } from './choose-member';
import type { Evaluation } from './evaluation';
import { narrowUnion } from './narrow-union';
import { mention, oneOfValues, outline } from './outline';
import type { Place } from './place';

/** The rules in force for one part of a value, once each union and condition has been settled. */
export class Applied {
  /** Base schemas come first. */
  readonly rules: Rule[] = [];
  /** Whether a `not` or a union has failed. */
  failed = false;
  /** What to say of that, when faults are wanted: a schema that the value fails, or a problem. */
  faults: ({ schema: unknown } | { problem: KeywordProblem })[] | undefined = undefined;
  /** Keys whose value names no member of a union, with what it could be. */
  badTags: Map<string, unknown> | undefined = undefined;
  /** No member of some union applies, so nobody can say which keys are extra. */
  undecided = false;
  /** More than one member of a `oneOf` accepts the value. */
  overlaps = false;
  private seen: Set<Rule> | undefined = undefined;

  /** Unless `keepsPassed`, a rule that was tried and passed is left out, as it can add nothing to the verdict. */
  constructor(
    given: readonly Rule[],
    private readonly place: Place,
    private readonly run: Evaluation,
    private readonly keepsPassed: boolean,
  ) {
    if (given.length > 1) this.seen = new Set();
    for (const rule of given) this.apply(rule);
  }

  private apply(rule: Rule): void {
    const { place, run } = this;
    if (this.seen?.has(rule) || (rule.nullable && place.value === null) || (this.failed && !run.findings)) return;
    this.seen?.add(rule);
    if (rule.allOf.length > 1 || rule.unions || rule.condition || rule.dependentSchemas) this.seen ??= new Set();
    for (const base of rule.allOf) this.apply(base);
    this.rules.push(rule);
    if (rule.unions) for (const union of rule.unions) this.settle(rule, union);
    if (rule.not && run.accepts(rule.not, place)) {
      this.fail()?.push({ problem: { code: 'not', keyword: 'not', schema: mention(rule.not) } });
    }
    if (rule.condition) {
      const { test, met, unmet } = rule.condition;
      const isMet = run.accepts(test, place);
      if (isMet && this.keepsPassed) this.apply(test);
      const branch = isMet ? met : unmet;
      if (branch) this.apply(branch);
    }
    if (rule.dependentSchemas) {
      for (const [key, dependent] of rule.dependentSchemas) if (place.fields.has(key)) this.apply(dependent);
    }
  }

  private settle(rule: Rule, union: Union): void {
    const { place, run } = this;
    let { members } = union;
    if (place.isContainer) {
      const { members: ofType, tag } = narrowUnion(union, place.type as JsonType);
      members = tag ? (tag.byValue.get(place.fields.get(tag.key)) ?? tag.untagged) : ofType;
      // The only member left needs no trial, unless its failure could be blamed on another.
      if (members.length === 1 && (!run.findings || (ofType.length === 1 && !union.discriminator))) {
        this.apply(members[0]);
        return;
      }
    }

    const passing: Rule[] = [];
    for (const member of members) {
      if (run.accepts(member, place)) passing.push(member);
      if (passing.length > 0 && !union.exactlyOne && !this.keepsPassed) return;
    }
    if (this.keepsPassed) for (const member of passing) this.apply(member);
    if (passing.length > 1 && union.exactlyOne) {
      this.overlaps = true;
      this.fail()?.push({ problem: { code: 'alternatives', keyword: 'oneOf', members: passing.map(mention) } });
    }
    if (passing.length === 0) this.blame(rule, union);
  }

  /** Deals with a union that no member accepts. */
  private blame(rule: Rule, union: Union): void {
    const faults = this.fail();
    if (!faults) return;
    const { member, tag } = chooseMember(union, this.place, this.run);
    if (member) {
      this.apply(member);
      return;
    }
    this.undecided = true;
    if (tag) this.badTags = (this.badTags ?? new Map()).set(tag.key, tagSchema(rule, tag.values));
    else if (!conforms(this.place.value, outline(rule))) faults.push({ schema: outline(rule) });
    else faults.push({ problem: { code: 'alternatives', keyword: 'anyOf', members: union.members.map(mention) } });
  }

  /** Notes a failure, and gives the list for its fault if faults are wanted. */
  private fail(): Applied['faults'] {
    this.failed = true;
    if (this.run.findings) this.faults ??= [];
    return this.faults;
  }
}

const tagSchemas = perRule(() => new Map<string, unknown>());

/** One object for one list of tags, so that alike faults fold. */
function tagSchema(rule: Rule, values: readonly unknown[]): unknown {
  const schemas = tagSchemas(rule);
  const key = JSON.stringify(values);
  if (!schemas.has(key)) schemas.set(key, oneOfValues(values));
  return schemas.get(key);
}
