import { conforms } from '@ratify/core';
import { type JsonType, mayApply, type Rule, requiredBy, type Union } from '../rules/rule';
import { offeredTags } from '../rules/tags';
import { chooseMember, hidesOthers, mayTellApart, missingTag, tagCouldHelp } from './choose-member';
import { commonRule } from './common-rule';
import type { Evaluation } from './evaluation';
import { mention, mentionEach, mentionUnmet } from './mention';
import { narrowUnion } from './narrow-union';
import { oneOfValues, outline } from './outline';
import type { Part } from './part';

type Condition = NonNullable<Rule['condition']>;

/** The rules in force for one part of a value, once each union and condition has been settled. */
export class Applied {
  /** Base schemas come first. */
  readonly rules: Rule[] = [];
  /** Whether a `not` or a union has failed. */
  failed = false;
  /** When faults are wanted, functions that report those failures. They are called after the value's own keywords. */
  complaints: (() => void)[] | undefined = undefined;
  /** Keys whose value names no member of a union, with what it could be. */
  badTags: Map<string, unknown> | undefined = undefined;
  /** Required keys that are missing and would have chosen a branch, with the values that the branches look for. */
  missingTags: Map<string, Set<unknown>> | undefined = undefined;
  /** The rules in those branches. Their faults would be guesses, so they are not applied. */
  unsettled: Rule[] | undefined = undefined;
  /** No member of some union applies, so nobody can say which keys are extra. */
  undecided = false;
  /** More than one member of a `oneOf` accepts the value. */
  overlaps = false;
  /** For observers: each member of a union that accepts the value, or that is the only one which its type and tag allow. */
  met: { readonly owner: Rule; readonly union: Union; readonly index: number }[] | undefined = undefined;
  private seen: Set<Rule> | undefined = undefined;
  /** For an object whose faults are wanted, the keys that are known so far to be required. */
  private readonly required: Set<string> | undefined;

  /** Unless `keepsPassed`, a rule that was tried and passed is left out, as it can add nothing to the verdict. */
  constructor(
    given: readonly Rule[],
    private readonly part: Part,
    private readonly run: Evaluation,
    private readonly keepsPassed: boolean,
  ) {
    this.required = run.faults && part.type === 'object' ? new Set(given.flatMap(requiredBy)) : undefined;
    if (given.length > 1) this.seen = new Set();
    for (const rule of given) this.apply(rule);
  }

  private apply(rule: Rule): void {
    const { part, run } = this;
    if (this.seen?.has(rule) || (rule.nullable && part.value === null) || (this.failed && !run.faults)) return;
    this.seen?.add(rule);
    if (this.required) for (const key of requiredBy(rule)) this.required.add(key);
    if (rule.allOf.length > 1 || rule.unions || rule.condition || rule.dependentSchemas) this.seen ??= new Set();
    for (const base of rule.allOf) this.apply(base);
    this.rules.push(rule);
    if (rule.unions) for (const union of rule.unions) this.settle(rule, union);
    const { not } = rule;
    if (not && run.accepts(not, part)) {
      this.fail()?.push(() => run.breaks(part, { code: 'not', keyword: 'not', schema: mention(not) }));
    }
    if (rule.condition) this.decide(rule.condition);
    if (rule.dependentSchemas) {
      for (const [key, dependent] of rule.dependentSchemas) if (part.fields.has(key)) this.apply(dependent);
    }
  }

  private decide(condition: Condition): void {
    const { test, met, unmet } = condition;
    const isMet = this.run.accepts(test, this.part);
    const key = this.required && this.keyThatDecides(condition, isMet);
    if (key !== undefined) {
      // Neither branch will be applied, so something else must report the key.
      if (!this.lacks(key)) this.apply({ at: test.at, own: {}, allOf: [], asserts: true, required: [key] });
      const branches = [test, met, unmet].filter((branch) => branch !== undefined);
      this.leaveOpen(key, branches, isMet ? testsFrom(test, unmet) : []);
      return;
    }
    if (isMet && this.keepsPassed) this.apply(test);
    const branch = isMet ? met : unmet;
    if (branch) this.apply(branch);
  }

  /**
   * The required key whose absence alone made an `if` fail or pass. It can pass for that reason, since `properties`
   * accepts an object that lacks the key.
   */
  private keyThatDecides({ test, met, unmet }: Condition, isMet: boolean): string | undefined {
    const tested = mayApply([test]).flatMap(({ properties }) => properties?.keys() ?? []);
    const isDecisive = isMet || (tested.length === 1 && requiredBy(test).includes(tested[0]));
    if (!isDecisive) return undefined;
    const inBoth = (key: string): boolean => [met, unmet].every((one) => one && requiredBy(one).includes(key));
    return tested.find((key) => this.lacks(key) || (!this.part.fields.has(key) && inBoth(key)));
  }

  /** Whether a key is missing though it is required, which is a fault whatever else applies. */
  private lacks(key: string): boolean {
    return !this.part.fields.has(key) && this.required?.has(key) === true;
  }

  private leaveOpen(key: string, branches: readonly Rule[], tagged: readonly Rule[]): void {
    this.unsettled = [...(this.unsettled ?? []), ...mayApply(branches)];
    if (tagged.length === 0) return;
    const tags = [...(this.missingTags?.get(key) ?? []), ...tagged.flatMap((rule) => offeredTags(rule, key) ?? [])];
    this.missingTags = (this.missingTags ?? new Map()).set(key, new Set(tags));
  }

  private settle(rule: Rule, union: Union): void {
    const { part, run } = this;
    let { members } = union;
    if (part.isContainer) {
      const { members: ofType, tag } = narrowUnion(union, part.type as JsonType);
      members = tag ? (tag.byValue.get(part.fields.get(tag.key)) ?? tag.untagged) : ofType;
      // The only member left needs no attempt, unless its failure could be blamed on another.
      if (members.length === 1 && (!run.faults || (ofType.length === 1 && !union.discriminator)))
        return void this.meet(rule, union, members[0]);
    }

    const passing: Rule[] = [];
    for (const member of members) {
      if (run.accepts(member, part)) passing.push(member);
      if (passing.length > 0 && !union.exactlyOne && !this.keepsPassed) return;
    }
    if (passing.length > 1 && this.blameKeyThatChooses(union, passing)) return;
    if (this.keepsPassed) for (const member of passing) this.meet(rule, union, member);
    if (passing.length > 1 && union.exactlyOne) {
      this.overlaps = true;
      this.fail()?.push(() =>
        run.breaks(part, { code: 'alternatives', keyword: 'oneOf', members: mentionEach(passing) }),
      );
    }
    if (passing.length === 0) this.blame(rule, union);
  }

  private meet(owner: Rule, union: Union, member: Rule): void {
    if (this.run.isObserved) this.met = [...(this.met ?? []), { owner, union, index: union.members.indexOf(member) }];
    this.apply(member);
  }

  /** If several members accept an object only because it lacks a key, that key is the one fault. Tells whether it is. */
  private blameKeyThatChooses(union: Union, passing: readonly Rule[]): boolean {
    if (!this.required) return false;
    const tag = missingTag(passing, (name) => this.lacks(name));
    if (tag !== undefined) {
      this.leaveOpen(tag, union.members, union.members);
      return true;
    }
    if (!union.exactlyOne) return false;
    if (this.blameOptionalTag(union, passing)) return true;
    const key = [...this.required].find((name) => this.lacks(name) && mayTellApart(passing, name));
    if (key !== undefined) this.leaveOpen(key, union.members, []);
    return key !== undefined;
  }

  /** Deals with a union that no member accepts. */
  private blame(rule: Rule, union: Union): void {
    const complaints = this.fail();
    if (!complaints) return;
    const { part, run } = this;
    const choice = chooseMember(union, part, run, (key) => this.lacks(key));
    if ('member' in choice) {
      const showsAll = hidesOthers(choice.member, union, part) && !conforms(part.value, outline(rule));
      if (showsAll) complaints.push(() => run.fails(part, outline(rule), 'anyOf'));
      else this.apply(choice.member);
      return;
    }
    this.undecided = true;
    if ('key' in choice) this.blameTag(choice.key, choice.tags);
    else if (this.blameOptionalTag(union, choice.candidates)) return;
    else if (!conforms(part.value, outline(rule))) complaints.push(() => run.fails(part, outline(rule), 'anyOf'));
    else {
      const common = part.isContainer ? commonRule(choice.candidates, part) : undefined;
      const members = mentionUnmet(union.members, part);
      if (common && !run.accepts(common, part)) this.apply(common);
      else complaints.push(() => run.breaks(part, { code: 'alternatives', keyword: 'anyOf', members }));
    }
  }

  /** A discriminator's tag may be left out, unless it tells apart some members that nothing else does. */
  private blameOptionalTag({ binds, discriminator, members }: Union, alike: readonly Rule[]): boolean {
    if (!binds || !discriminator || !this.run.faults || this.part.type !== 'object') return false;
    const { key } = discriminator;
    if (this.part.fields.has(key) || !tagCouldHelp(alike, key)) return false;
    const tags = members.flatMap((member) => offeredTags(member, key) ?? []);
    this.fail();
    this.blameTag(key, tags);
    return true;
  }

  private blameTag(key: string, tags: readonly unknown[]): void {
    this.undecided = true;
    this.badTags = (this.badTags ?? new Map()).set(key, oneOfValues(tags));
  }

  /** Notes a failure, and gives the list for its fault if faults are wanted. */
  private fail(): Applied['complaints'] {
    this.failed = true;
    if (this.run.faults) this.complaints ??= [];
    return this.complaints;
  }
}

/** The tests of an `if` and of each `if` that follows in an `else`. */
function testsFrom(test: Rule, unmet: Rule | undefined): Rule[] {
  return [test, ...mayApply(unmet ? [unmet] : []).flatMap(({ condition }) => condition?.test ?? [])];
}
