import { type ExternalEngine, generateJsonCheck, type ShapeCheck, withoutOverflow } from '@ratify/core/adapter';
import { perRuleList } from '../rules/cache';
import { checksSomething, type Forbidden, type Rule } from '../rules/rule';
import { Evaluation, type Policy, Progress, policyOf, type Shortcut } from './evaluation';
import { Lowering } from './lowering';
import { Place } from './place';

/** After this many parts of values have been walked, generating code for their rules has paid for itself. */
export const HOT = 1000;

class LazyShortcut implements Shortcut {
  /** `null` where code generation is forbidden. */
  code: ShapeCheck | null | undefined = undefined;
  private parts = 0;

  constructor(
    private readonly rules: readonly Rule[],
    private readonly policy: Policy,
  ) {}

  vouches(value: unknown, parent: Place | undefined): boolean | undefined {
    return this.code ? this.code(value, parent) : false;
  }

  warm(parts: number): void {
    this.parts += parts;
    if (this.parts < HOT || this.code !== undefined) return;
    this.code = generateJsonCheck({ kind: 'later', get: () => Lowering.under(this.policy).shapeOf(this.rules) });
  }
}

const shortcuts = perRuleList(() => new Map<Policy, LazyShortcut>());

function shortcutFor(rules: readonly Rule[], policy: Policy): LazyShortcut {
  const byPolicy = shortcuts(rules);
  const shortcut = byPolicy.get(policy) ?? new LazyShortcut(rules, policy);
  byPolicy.set(policy, shortcut);
  return shortcut;
}

/** Checks values against a rule: by generated code if that can vouch for them, and else by a walk. */
export function engineFor(rule: Rule, forbidden?: Forbidden): ExternalEngine {
  const rules = [rule];
  const [lenient, strict] = [false, true].map((rejectsExtra) => policyOf(rejectsExtra, forbidden));
  // Code for a rule that checks nothing would pass what is not JSON, which always fails at the root.
  const [lenientCode, strictCode] = checksSomething(rule)
    ? [lenient, strict].map((policy) => shortcutFor(rules, policy))
    : [];

  const engine: ExternalEngine = {
    generated: undefined,
    check(value, settings, findings) {
      const isStrict = settings.extraKeys === 'reject';
      const isLoose = settings.indifferentAccess || settings.ignoreKeyCase;
      const shortcut = isLoose ? undefined : isStrict ? strictCode : lenientCode;
      const vouched = shortcut?.vouches(value, undefined);
      if (lenientCode?.code) engine.generated ??= { passes: lenientCode.code };
      if (vouched) return true;

      const progress = new Progress(vouched === undefined ? undefined : shortcutFor);
      const run = new Evaluation(isStrict ? strict : lenient, findings, progress);
      try {
        const place = Place.root(value, settings, rule);
        const verdict = place.problem ? run.refuseStray(rule, place) : run.check(rules, place);
        shortcut?.warm(progress.parts);
        if (!verdict && !progress.keyTypesMatter) findings?.ruleOutKeyTypes();
        return verdict;
      } catch (error) {
        throw withoutOverflow(error);
      }
    },
  };
  return engine;
}
