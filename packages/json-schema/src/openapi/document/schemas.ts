import type { Schema } from '@ratify/core';
import { type ExternalEngine, type ExternalSettings, externalSchema } from '@ratify/core/adapter';
import { engineFor } from '../../schema/check/engine-for';
import type { Hooks, Observer } from '../../schema/check/hooks';
import { outline } from '../../schema/check/outline';
import { withExtraKeys } from '../../schema/check/with-extra-keys';
import { Linker, type LinkOptions } from '../../schema/link/linker';
import type { Location } from '../../schema/link/location';
import type { Rule } from '../../schema/rules/rule';
import { refuseSample } from '../../schema/vet/refuse-sample';
import type { ApiDocument } from './api-document';
import { TypeGuide } from './type-guide';

/** In a large API one schema often leads to all the others, and preparing them would take longer than parsing. */
const UP_FRONT = 100;

/** The schemas of a document as one side sees them: a request, a response, or neither. */
export class Schemas {
  private readonly linker: Linker;
  private readonly hooks: Hooks = { observers: [], excuser: undefined };

  constructor(
    readonly api: ApiDocument,
    options: LinkOptions,
    private readonly extraKeys: ExternalSettings['extraKeys'],
  ) {
    this.linker = new Linker(api.registry, { ...options, upFront: UP_FRONT });
  }

  /** Where the document gives no schema, any value will do. */
  ruleAt(location: Location): Rule {
    const given = location.value === undefined ? { ...location, value: {} } : location;
    const rule = this.linker.link(given);
    refuseSample(given, rule);
    return rule;
  }

  engine(rule: Rule): ExternalEngine {
    return withExtraKeys(
      engineFor(rule, this.linker.forbiddenInUse, this.api.root.resource.grammar.strict, this.hooks),
      this.extraKeys,
    );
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
