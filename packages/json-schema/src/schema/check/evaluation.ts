import { conforms } from '@ratify/core';
import { cached, type FaultSink, type KeywordProblem } from '@ratify/core/engine';
import { isJsonObject } from '../../json/is-json-object';
import { memoize, memoizeByRules } from '../rules/memoize';
import {
  allowsType,
  checksSomething,
  type Forbidden,
  impliedTypes,
  inPlace,
  type JsonType,
  mayApply,
  namesType,
  pooled,
  type Rule,
} from '../rules/rule';
import { Applied } from './applied';
import { checkAssertions, holds } from './assertions';
import { checkFields, checkItems } from './check-containers';
import type { Shortcut } from './engine-for';
import type { Hooks } from './hooks';
import { negatesAll } from './object-keys';
import { either, outline } from './outline';
import { type Part, scalarType } from './part';
import { NO_POLICY, type Policy } from './policy';
import { Reporter } from './reporter';

/** What the evaluations of one value share. */
export class Progress {
  parts = 0;
  /** Whether something failed that indifferent access might let pass. */
  keyTypesMatter = false;

  constructor(public shortcutFor?: (rules: readonly Rule[], policy: Policy) => Shortcut) {}
}

/** Past this, an object that the value holds in many places has its faults listed at no more of them. */
const MOST_REVISITS = 100_000;

/** Up to this many parts, a walk is quicker without caches. It is below `MOST_NESTED`, which needs the kept verdicts. */
const SHORT_WALK = 64;

/** A union at each of 1,000 levels would overflow the call stack, so only this many attempts run within each other. */
const MOST_NESTED = 100;

/** A check of a part whose faults are not reported. */
class Attempt {
  constructor(
    readonly rule: Rule,
    readonly part: Part,
  ) {}
}

const identityOf = memoizeByRules((rules) => rules);

/**
 * One walk down a value. Without `faults` it stops at the first fault. All the rules for one part are taken
 * together, which gives one mismatch for one fault and lets `allOf` members pool their keys.
 */
export class Evaluation extends Reporter {
  /** Keeps shared parts and nested unions from taking exponential time. */
  private readonly verdicts = new Map<readonly Rule[], Map<unknown, boolean>>();
  private revisits = 0;
  /** Makes the attempts: with no policy, and for the verdict alone. */
  private readonly attempter: Evaluation;
  private nesting = 0;
  /** Whether every part is walked, for the sake of observers. */
  readonly isObserved: boolean;

  constructor(
    readonly policy: Policy,
    faults?: FaultSink,
    private readonly progress = new Progress(),
    hooks?: Hooks,
  ) {
    super(faults, hooks);
    this.isObserved = hooks !== undefined && hooks.observers.length > 0;
    const isAttempter = !faults && policy === NO_POLICY && !this.isObserved;
    this.attempter = isAttempter ? this : new Evaluation(NO_POLICY, undefined, progress);
  }

  /** The schema's own verdict, with nothing reported. */
  accepts(rule: Rule, part: Part): boolean {
    const { attempter } = this;
    if (!part.isContainer) return attempter.check([rule], part);
    if (attempter.nesting === 0) return attempter.tryInStretches(new Attempt(rule, part));
    if (attempter.nesting >= MOST_NESTED && !attempter.verdictsFor([rule]).has(part.value))
      throw new Attempt(rule, part);
    attempter.nesting++;
    const verdict = attempter.check([rule], part);
    attempter.nesting--;
    return verdict;
  }

  /** An attempt nested too deeply is thrown back here and run first. The one around it then finds that verdict kept. */
  private tryInStretches(outermost: Attempt): boolean {
    const pending = [outermost];
    let verdict = false;
    for (let next = pending.at(-1); next; next = pending.at(-1)) {
      this.nesting = 1;
      try {
        verdict = this.check([next.rule], next.part);
        pending.pop();
      } catch (thrown) {
        if (!(thrown instanceof Attempt)) throw thrown;
        pending.push(thrown);
      }
    }
    this.nesting = 0;
    return verdict;
  }

  check(given: readonly Rule[], part: Part, isProperty = false): boolean {
    this.progress.parts++;
    const { forbidden } = this.policy;
    const { found, reported } = this;
    const isForbidden = forbidden !== undefined && isProperty && this.isFlagged(given, part, forbidden);
    if (isForbidden) {
      this.breaks(part, { code: 'extra-key', keyword: forbidden });
      if (!this.faults || this.reported > reported) return false;
    }
    if (part.problem) {
      const rule = given.find(checksSomething);
      return !rule || this.refuseStray(rule, part);
    }
    if (part.isRow && this.readsKeys(given)) return this.breaks(part, { code: 'type', keyword: 'ormRow' });

    const verdicts = part.isContainer && this.progress.parts > SHORT_WALK ? this.verdictsFor(given) : undefined;
    const known = verdicts?.get(part.value);
    if (known !== undefined && (known || !this.faults || ++this.revisits > MOST_REVISITS)) {
      if (!known) this.found++;
      return known && !isForbidden;
    }

    const applied = new Applied(given, part, this, this.attempter !== this);
    if (this.hooks && this.attempter !== this) part.inForce = applied.rules;
    let verdict = (!applied.failed || this.faults !== undefined) && this.checkType(given, applied.rules, part);
    if (verdict) {
      verdict = this.checkWhole(applied, part);
      if (part.isContainer && (verdict || this.faults)) {
        verdict = (part.type === 'array' ? checkItems : checkFields)(applied, part, this) && verdict;
      }
    }
    verdicts?.set(part.value, verdict);
    if (!verdict && part.isContainer && mayTurnOnKeyTypes(applied, part)) this.progress.keyTypesMatter = true;
    // A failure that no fault explains must not pass because the faults of other parts were excused.
    if (!verdict && this.found === found) this.reported++;
    if (isForbidden) verdict = false;
    if (this.isObserved) for (const observe of (this.hooks as Hooks).observers) observe(part, applied, verdict);
    return verdict;
  }

  /**
   * Checks an item or a property. Generated code is tried only on one of many, as in an array or a dictionary: a named
   * property was covered by the try on its object, and one fault would have the same rows read again at each level.
   */
  checkPart(rules: readonly Rule[], parent: Part, key: string | number, isOneOfMany: boolean): boolean {
    const isProperty = typeof key === 'string';
    const { progress } = this;
    const value = isProperty ? parent.fields.get(key) : parent.items[key];
    if (rules.length === 1 && plainlyPasses(rules[0], value) && !(this.isObserved && this.hooks?.mayExcuse)) {
      progress.parts++;
      return true;
    }
    const isLong = progress.parts + parent.items.length + parent.fields.size > SHORT_WALK;
    const shortcut =
      isOneOfMany && isLong && !(isProperty && this.policy.forbidden) ? this.shortcutFor(rules) : undefined;
    const vouched = shortcut?.vouches(value, parent);
    if (vouched) return true;
    // What made the code give up, such as great depth, would do so again at each level.
    if (shortcut && vouched === undefined) progress.shortcutFor = undefined;
    const before = progress.parts;
    const verdict = this.check(rules, isProperty ? parent.field(key) : parent.item(key), isProperty);
    shortcut?.warm(progress.parts - before);
    return verdict;
  }

  /** The first index from this one on whose item generated code does not vouch for. */
  skipVouched(rules: readonly Rule[], array: Part, from: number): number {
    const { items } = array;
    const code = items.length > SHORT_WALK ? this.shortcutFor(rules)?.code : undefined;
    const parent = { value: array.value, parent: array.parent };
    let index = from;
    while (code && index < items.length && code(items[index], parent)) index++;
    return index;
  }

  /** Fails a value that JSON cannot hold: by the type that was wanted, if it is plainly not that. */
  refuseStray(rule: Rule, part: Part): false {
    this.progress.keyTypesMatter = true;
    const problem = part.problem as KeywordProblem;
    // `conforms` would refuse a promise, and could not say where it lies.
    const mayBeSaid = this.faults && problem.keyword === 'notJson' && !('then' in Object(part.value));
    const isSayable = mayBeSaid && !conforms(part.value, outline(rule));
    return isSayable ? this.fails(part, outline(rule), 'type') : this.breaks(part, problem);
  }

  private shortcutFor(rules: readonly Rule[]): Shortcut | undefined {
    return this.isObserved ? undefined : this.progress.shortcutFor?.(rules, this.policy);
  }

  private verdictsFor(rules: readonly Rule[]): Map<unknown, boolean> {
    return cached(this.verdicts, identityOf(rules), () => new Map());
  }

  /** Whether some rules ask more of an object than that it is one. */
  private readsKeys(given: readonly Rule[]): boolean {
    return mayApply(given).some(
      (rule) => asksOfKeys(rule) || (this.policy.rejectsExtra && rule.own.type?.includes('object')),
    );
  }

  private isFlagged(given: readonly Rule[], part: Part, flag: Forbidden): boolean {
    const hasFlag = (rule: Rule): unknown => rule[flag];
    if (given.some((rule) => pooled(rule).some(hasFlag))) return true;
    return !part.problem && new Applied(given, part, this, true).rules.some(hasFlag);
  }

  /** Nothing more is worth saying of a value that is of the wrong type altogether. */
  private checkType(given: readonly Rule[], rules: readonly Rule[], part: Part): boolean {
    let mistyped: Rule | undefined;
    for (const rule of rules) {
      if (rule.never || negatesAll(rule)) return this.breaks(part, { code: 'value', keyword: 'false' }, 'not', rule);
      if (!allowsType(rule, part.type as JsonType)) mistyped ??= rule;
    }
    const implied = this.policy.impliesTypes && !rules.some(namesType) ? impliedTypes(rules) : undefined;
    if (implied?.length && !implied.includes(part.type as JsonType)) {
      return this.fails(part, either(implied.map((type) => (type === 'array' ? Array : Object))), 'type');
    }
    if (!mistyped || !this.faults) return !mistyped;
    // The outermost description that fails also tells of the other types that would have done.
    const failed = [...given, mistyped].find((rule) => !conforms(part.value, outline(rule)));
    return this.fails(part, outline(failed ?? typeAlone(mistyped)), 'type', mistyped);
  }

  /** Checks the keywords that speak of the value as a whole. A scalar is shown one fault at most. */
  private checkWhole({ rules, failed, complaints }: Applied, part: Part): boolean {
    const { reported } = this;
    const verdict = checkAssertions(rules, part, this);
    for (const report of complaints ?? []) if (part.isContainer || this.reported === reported) report();
    return verdict && !failed;
  }
}

/** Most parts of a value are scalars of which only a type is asked. `false` means only that the walk must look. */
function plainlyPasses(rule: Rule, value: unknown): boolean {
  const type = scalarType(value);
  if (!type || !rule.own.type || !allowsType(rule, type) || rule.never || rule.readOnly || rule.writeOnly) return false;
  for (const name in rule.own) if (name !== 'type') return false;
  return !rule.content && inPlace(rule).length === 0;
}

const typeAlone = memoize(({ at, own }): Rule => ({ at, own: { type: own.type }, allOf: [] }));

function asksOfKeys({ own, required, properties, patternProperties, propertyNames, ...rule }: Rule): unknown {
  const ofOthers = rule.additionalProperties ?? rule.unevaluatedProperties;
  return (
    required?.length ||
    (properties ?? patternProperties ?? propertyNames ?? rule.dependentRequired ?? rule.dependentSchemas) ||
    (ofOthers && checksSomething(ofOthers)) ||
    own.enum?.some(isJsonObject) ||
    (own.minProperties ?? own.maxProperties) !== undefined
  );
}

/** Whether a failed container has symbol keys, or a keyword that a symbol key in a part that passed could sway. */
function mayTurnOnKeyTypes({ rules, overlaps }: Applied, part: Part): boolean {
  const hasAttempt = ({ not, condition, contains }: Rule): unknown => not || condition || contains;
  const comparesWhole = (rule: Rule): boolean =>
    rule.own.enum?.some((value) => Object(value) === value) || !holds(rule, 'uniqueItems', part);
  const hasSymbols = Object.getOwnPropertySymbols(part.value).length > 0;
  return overlaps || hasSymbols || rules.some(hasAttempt) || rules.some(comparesWhole);
}
