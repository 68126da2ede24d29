import type { ExternalSettings } from '@ratify/core/engine';
import { type Evaluator, engineFor } from '../../schema/check/engine-for';
import { KeptMistakes } from '../../schema/link/kept-mistakes';
import { Linker, type LinkOptions } from '../../schema/link/linker';
import type { Location } from '../../schema/link/location';
import type { Mistake } from '../../schema/rules/mistake';
import { checksSomething, mayApply, type Rule } from '../../schema/rules/rule';
import { refuseSample } from '../../schema/vet/refuse-sample';
import type { ApiDocument } from './api-document';
import { TypeGuide } from './type-guide';

/** In a large API one schema often leads to all the others, and preparing them would take longer than parsing. */
const UP_FRONT = 100;

/** Whoever needs a schema, and decides what becomes of the mistakes in it. */
export interface Reader {
  /** Throws unless each mistake is accepted. `throwAsUsual` throws only if a run with no drift would. */
  meet(mistakes: readonly Mistake[], throwAsUsual?: () => void): void;
}

/** A schema of the document, ready to check a value. */
export interface LinkedSchema {
  readonly rule: Rule;
  readonly guide: TypeGuide;
  readonly engine: Evaluator;
  /** The mistakes that the linker has read past. The engine leaves out the keywords that have them. */
  readonly mistakes: readonly Mistake[];
  throwAsUsual(): void;
}

/** The schemas of a document as one side sees them: a request, a response, or neither. */
export class Schemas {
  private readonly linker: Linker;
  private readonly mistakes: KeptMistakes | undefined;
  /** Where the rules that have mistakes were linked from. */
  private readonly locations = new Map<Rule, Location>();

  /** If `keepsMistakes`, schemas are read to their ends and past their mistakes, so that every run meets the same ones. */
  constructor(
    readonly api: ApiDocument,
    readonly options: LinkOptions,
    private readonly extraKeys?: ExternalSettings['extraKeys'],
    keepsMistakes = false,
  ) {
    this.mistakes = keepsMistakes ? new KeptMistakes() : undefined;
    this.linker = this.mistakes
      ? new Linker(api.registry, { ...options, mistakes: this.mistakes })
      : this.usualLinker();
  }

  /** Where the document gives no schema, any value will do. */
  ruleAt(location: Location, reader?: Reader): Rule {
    const given = location.value === undefined ? { ...location, value: {} } : location;
    const rule = this.linker.link(given);
    const mistakes = this.mistakes?.under(rule) ?? [];
    if (mistakes.length > 0) {
      this.locations.set(rule, given);
      reader?.meet(mistakes, () => this.usualLinker().link(given));
      // If the mistakes leave no keyword to check, the whole schema counts as unreadable.
      if (!checksSomething(rule)) throw mistakes[0].error;
    }
    refuseSample(given, rule);
    return rule;
  }

  linked(rule: Rule): LinkedSchema {
    return {
      rule,
      guide: new TypeGuide([rule]),
      engine: engineFor(rule, {
        forbidden: this.linker.forbiddenInUse,
        impliesTypes: this.linker.impliesTypes,
        extraKeys: this.extraKeys,
      }),
      mistakes: this.mistakes?.under(rule) ?? [],
      throwAsUsual: () => {
        const reached = mayApply([rule]);
        for (const [other, location] of this.locations) if (reached.includes(other)) this.usualLinker().link(location);
      },
    };
  }

  private usualLinker(): Linker {
    return new Linker(this.api.registry, { ...this.options, upFront: UP_FRONT });
  }
}
