import type { Schema, SchemaError } from '@ratify/core';
import { type ExternalEngine, type ExternalSettings, externalSchema } from '@ratify/core/engine';
import { engineFor } from '../../schema/check/engine-for';
import type { Hooks, Observer } from '../../schema/check/hooks';
import { outline } from '../../schema/check/outline';
import { withExtraKeys } from '../../schema/check/with-extra-keys';
import { KeptMistakes } from '../../schema/link/kept-mistakes';
import { Linker, type LinkOptions } from '../../schema/link/linker';
import type { Location } from '../../schema/link/location';
import { asMistake } from '../../schema/rules/mistake';
import { checksSomething, mayApply, type Rule } from '../../schema/rules/rule';
import { refuseSample } from '../../schema/vet/refuse-sample';
import type { ApiDocument } from './api-document';
import type { Irregularity, Leniency, Side } from './leniency';
import { TypeGuide } from './type-guide';

/** In a large API one schema often leads to all the others, and preparing them would take longer than parsing. */
const UP_FRONT = 100;

/** The schemas of a document as one side sees them: a request, a response, or neither. */
export class Schemas {
  private readonly linker: Linker;
  private readonly hooks: Hooks = { observers: [], excuser: undefined };
  /** Set where mistakes may be accepted. Schemas are then read to their ends, so that every run meets the same ones. */
  private readonly mistakes: KeptMistakes | undefined;
  /** Where the rules that have mistakes were linked from. */
  private readonly locations = new Map<Rule, Location>();

  constructor(
    readonly api: ApiDocument,
    readonly options: LinkOptions,
    private readonly extraKeys: ExternalSettings['extraKeys'],
    private readonly leniency?: Leniency,
  ) {
    this.mistakes = leniency?.passesMistakes ? new KeptMistakes() : undefined;
    this.linker = this.mistakes
      ? new Linker(api.registry, { ...options, mistakes: this.mistakes })
      : this.usualLinker();
    if (leniency) this.hooks.excuser = (breach, report) => leniency.excuses(this.side, breach, report);
    if (leniency?.observe) this.hooks.observers = [(part) => leniency.observe?.(this.side, part)];
  }

  /** A named schema counts as a response's. */
  get side(): Side {
    return this.options.forbidden === 'readOnly' ? 'request' : 'response';
  }

  /** Whether the check at hand has had a mismatch excused. */
  get hasExcused(): boolean {
    return this.leniency?.hasExcused === true;
  }

  /** Where the document gives no schema, any value will do. */
  ruleAt(location: Location): Rule {
    const given = location.value === undefined ? { ...location, value: {} } : location;
    const rule = this.linker.link(given);
    const mistakes = this.mistakes?.under(rule) ?? [];
    if (mistakes.length > 0) this.locations.set(rule, given);
    this.leniency?.meet(this.side, mistakes, () => this.usualLinker().link(given));
    // With nothing left to check, the whole part is unreadable.
    if (mistakes.length > 0 && !checksSomething(rule)) throw mistakes[0].error;
    refuseSample(given, rule);
    return rule;
  }

  engine(rule: Rule): ExternalEngine {
    const { strict } = this.api.root.resource.grammar;
    const engine = withExtraKeys(engineFor(rule, this.linker.forbiddenInUse, strict, this.hooks), this.extraKeys);
    const mistakes = this.mistakes?.under(rule) ?? [];
    if (mistakes.length === 0) return engine;
    const throwAsUsual = (): void => {
      const reached = mayApply([rule]);
      for (const [other, location] of this.locations) if (reached.includes(other)) this.usualLinker().link(location);
    };
    return {
      namedKeys: engine.namedKeys,
      check: (...given) => {
        this.leniency?.meet(this.side, mistakes, throwAsUsual);
        return engine.check(...given);
      },
    };
  }

  /** Runs the check of the part at a place. Where an accepted mistake keeps it from running, it gives `undefined`. */
  within<Result>(at: (() => string) | undefined, check: () => Result): Result | undefined {
    return this.leniency ? this.leniency.within(this.side, at, check) : check();
  }

  /** Likewise for reading a part of the document. */
  attempt<Result>(read: () => Result): Result | undefined {
    return this.within(undefined, read);
  }

  /** Throws a mistake in the document, unless it is accepted. */
  meet(error: SchemaError): void {
    if (!this.leniency) throw error;
    this.leniency.meet(this.side, [asMistake(error)]);
  }

  /** Reports a fault that an engine has found by itself, unless that is accepted drift. Tells whether it was. */
  excuses(fault: Irregularity, report: () => void): boolean {
    const isExcused = this.leniency?.excuses(this.side, fault, report) === true;
    if (!isExcused) report();
    return isExcused;
  }

  /** Has an observer told of what this side's schemas check while `check` runs. */
  observing<Result>(observer: Observer, check: () => Result): Result {
    const { observers } = this.hooks;
    this.hooks.observers = [...observers, observer];
    try {
      return check();
    } finally {
      this.hooks.observers = observers;
    }
  }

  part(rule: Rule): PartSchema {
    return new PartSchema(rule, this.engine(rule));
  }

  private usualLinker(): Linker {
    return new Linker(this.api.registry, { ...this.options, upFront: UP_FRONT });
  }
}

/** The schema of one part of a response or a request. */
export class PartSchema {
  readonly guide: TypeGuide;
  private readonly whole: Schema;

  constructor(
    readonly rule: Rule,
    engine: ExternalEngine,
  ) {
    this.guide = new TypeGuide([rule]);
    this.whole = externalSchema({ engine, source: rule.at, label: 'a value that conforms', identity: engine });
  }

  /** The schema to check a value with. For one that is missing, it is a schema that a message can describe. */
  for(value: unknown): Schema {
    return value === undefined ? outline(this.rule) : this.whole;
  }
}
