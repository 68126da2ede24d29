import {
  cached,
  type Engine,
  type ExternalSettings,
  generateJsonCheck,
  type Run,
  type ShapeCheck,
  withoutOverflow,
} from '@ratify/core/engine';
import { memoizeByRules } from '../rules/memoize';
import { checksSomething, type Forbidden, mayApply, type Rule } from '../rules/rule';
import { Evaluation, Progress } from './evaluation';
import type { Hooks } from './hooks';
import { Lowering } from './lowering';
import { markedTexts } from './marked-texts';
import { type KeyMode, Part } from './part';
import { type Policy, policyOf } from './policy';

/** After this many parts of values have been walked, generating code for their rules has paid for itself. */
export const HOT = 10_000;
/** Starting a walk costs about as much as this many parts. */
export const START_COST = 10;

/** Generated code for some rules, once they have been used enough. */
export class Shortcut {
  /** `null` where code generation is forbidden. */
  code: ShapeCheck | null | undefined = undefined;
  private parts = 0;

  constructor(
    private readonly rules: readonly Rule[],
    private readonly policy: Policy,
  ) {}

  /** Only `true` is a verdict. `undefined` means that the code gave up on the value. */
  vouches(value: unknown, parent: Part | undefined): boolean | undefined {
    return this.code ? this.code(value, parent) : false;
  }

  /** Counts the parts of values that had to be walked. */
  warm(parts: number): void {
    this.parts += parts;
    if (this.parts < HOT || this.code !== undefined) return;
    this.code = generateJsonCheck({ kind: 'later', get: () => Lowering.under(this.policy).shapeOf(this.rules) });
  }
}

const shortcuts = memoizeByRules(() => new Map<Policy, Shortcut>());

function shortcutFor(rules: readonly Rule[], policy: Policy): Shortcut {
  return cached(shortcuts(rules), policy, () => new Shortcut(rules, policy));
}

function needsWalk({ indifferentAccess, ignoreKeyCase, sent, readsContent }: KeyMode): boolean {
  return indifferentAccess || ignoreKeyCase || sent !== undefined || readsContent === true;
}

/** The engine of a rule. It needs little of a run, and a document's check gives it hooks. */
export interface Evaluator extends Engine {
  check(
    value: unknown,
    run: Pick<Run, 'faults'> & { readonly settings: ExternalSettings & KeyMode },
    hooks?: Hooks,
  ): boolean;
}

interface EngineOptions {
  readonly forbidden?: Forbidden | undefined;
  readonly impliesTypes?: boolean;
  /** `false` if no rule that may apply marks a secret. */
  readonly marksSecrets?: boolean;
  /** It holds unless the assertion has its own. */
  readonly extraKeys?: ExternalSettings['extraKeys'];
}

/** Checks values against a rule: by generated code if that can vouch for them, and else by a walk. */
export function engineFor(rule: Rule, options: EngineOptions = {}): Evaluator {
  const { forbidden, impliesTypes = false, marksSecrets = true, extraKeys } = options;
  const rules = [rule];
  const [open, closed] = [false, true].map((rejectsExtra) => policyOf(rejectsExtra, forbidden, impliesTypes));
  // Code for a rule that checks nothing would pass what is not JSON, which always fails at the root.
  const [openCode, closedCode] = checksSomething(rule)
    ? [open, closed].map((policy) => shortcutFor(rules, policy))
    : [];

  const engine: Evaluator = {
    generated: undefined,
    namedKeys: () =>
      mayApply(rules).flatMap(({ properties, required = [] }) => [...(properties?.keys() ?? []), ...required]),
    check(value, { settings, faults }, hooks) {
      if (marksSecrets) faults?.markSecrets(() => markedTexts(rule, value));
      const rejectsExtra = (settings.extraKeys ?? extraKeys) === 'reject';
      const shortcut =
        needsWalk(settings) || hooks?.observers.length ? undefined : rejectsExtra ? closedCode : openCode;
      const vouched = shortcut?.vouches(value, undefined);
      if (openCode?.code && extraKeys !== 'reject') engine.generated ??= { passes: openCode.code };
      if (vouched) return true;

      const progress = new Progress(vouched === undefined ? undefined : shortcutFor);
      const run = new Evaluation(rejectsExtra ? closed : open, faults, progress, hooks);
      try {
        const part = new Part(value, settings, undefined, '', settings.ignoreKeyCase ? rules : undefined);
        const verdict = part.problem ? run.refuseStray(rule, part) : run.check(rules, part);
        shortcut?.warm(START_COST + progress.parts);
        if (!verdict && !progress.keyTypesMatter) faults?.ruleOutKeyTypes();
        return verdict || run.isExcused;
      } catch (error) {
        throw withoutOverflow(error);
      }
    },
  };
  return engine;
}
