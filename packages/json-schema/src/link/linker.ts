import { show, withoutOverflow } from '@ratify/core/adapter';
import { isObject, type JsonObject } from '../is-object';
import type { Barred, Rule } from '../rule';
import { DynamicScope } from './dynamic-scope';
import { excuseBarred } from './excuse-barred';
import { follow } from './follow';
import { child, invalid, type Location } from './location';
import { readApplicators } from './read-applicators';
import { readAssertions } from './read-assertions';
import { refuseLoops } from './refuse-loops';
import type { Registry } from './registry';
import { tagMembers } from './tag-members';
import { resolveUri } from './uri';

export interface LinkOptions {
  readonly formats: boolean;
  readonly barred?: Barred;
  /** Throws if what a keyword holds breaks the metaschema, and else gives it as JSON that nobody else holds. */
  readonly vet: (schema: Location, keyword: string, value: unknown) => unknown;
}

interface Unread {
  readonly rule: Rule;
  readonly location: Location;
  readonly scope: DynamicScope;
}

const NONE: readonly Rule[] = [];
const FLAG_IN_DRAFT_04 = /\/additional(?:Items|Properties)$/;
const KEPT_BESIDE_REF = new Set(['$ref', 'definitions', '$defs']);

/** Turns a schema, and all that it reaches, into rules. A mistake anywhere among them throws at once. */
export class Linker {
  /** `options.barred`, once some rule has that flag. */
  barredInUse: Barred | undefined;
  private outermost = new DynamicScope();
  private queue: Unread[] = [];
  private readonly targets = new Map<unknown, Map<string, Location>>();

  constructor(
    private readonly registry: Registry,
    private readonly options: LinkOptions,
  ) {}

  link(location: Location): Rule {
    try {
      const rule = this.ruleAt(location, this.outermost);
      for (const unread of this.queue) this.read(unread);
      this.finish();
      return rule;
    } catch (error) {
      // Half-read rules would accept too much if a later call came upon them.
      this.outermost = new DynamicScope();
      throw withoutOverflow(error);
    } finally {
      this.queue = [];
    }
  }

  private ruleAt(found: Location, outer: DynamicScope): Rule {
    const location = this.registry.enter(found);
    const { value, resource, at } = location;
    if (typeof value === 'boolean' && (resource.grammar.dialect !== 'draft-04' || FLAG_IN_DRAFT_04.test(at))) {
      return { at, own: {}, allOf: NONE, never: !value, asserts: !value };
    }
    if (!isObject(value) || '~standard' in value) throw invalid(location, `expected a JSON Schema, got ${show(value)}`);

    // Looking for anchors would mean reading the whole of an OpenAPI document.
    const isApi = resource === this.registry.main && resource.grammar.openApi && value !== resource.root;
    const scope = isApi ? outer : outer.within(resource, this.registry.anchorsOf(resource).dynamic);
    const rules = scope.rulesIn(resource);
    const known = rules.get(value);
    if (known) return known;
    const rule: Rule = { at, own: {}, allOf: NONE };
    rules.set(value, rule);
    this.queue.push({ rule, location, scope });
    return rule;
  }

  private read({ rule, location, scope }: Unread): void {
    const { keywords, refStandsAlone, nullable } = location.resource.grammar;
    const written = location.value as JsonObject;
    const alone = refStandsAlone && written.$ref !== undefined;
    const schema: Record<string, unknown> = {};
    for (const name of Object.keys(written)) {
      const keyword = keywords.get(name);
      const value = written[name];
      if (!keyword || value === undefined || (alone && !KEPT_BESIDE_REF.has(name))) continue;
      schema[name] = keyword.holds === 'data' ? this.options.vet(location, name, value) : value;
      if (keyword.role === 'validation' || keyword.role === 'applicator') rule.asserts = true;
    }

    if (nullable && written[nullable] === true) rule.nullable = true;
    const { barred, formats } = this.options;
    if (barred && written[barred] === true) {
      rule[barred] = true;
      this.barredInUse = barred;
    }

    readAssertions(rule, schema, location, formats);
    this.readReference(rule, schema.$ref, location, scope, false);
    this.readReference(rule, schema.$dynamicRef ?? schema.$recursiveRef, location, scope, true);
    readApplicators(rule, schema, location, (inner) => this.ruleAt(inner, scope), this.registry);
    if (schema.$schema !== undefined) this.registry.grammarNamed(schema.$schema);
  }

  private readReference(rule: Rule, reference: unknown, from: Location, scope: DynamicScope, dynamic: boolean): void {
    if (reference === undefined) return;
    if (typeof reference !== 'string') throw invalid(child(from, '$ref'), `expected String, got ${show(reference)}`);
    let target = this.target(reference, from);
    if (dynamic) {
      const { fragment } = resolveUri(reference, from.resource.uri);
      if (this.registry.anchorsOf(target.resource).dynamic.has(fragment))
        target = scope.anchors.get(fragment) ?? target;
    }
    rule.name = /([^/#]+?)(?:\.(?:json|ya?ml))?#?$/.exec(reference.slice(reference.lastIndexOf('/') + 1))?.[1];
    rule.allOf = [...rule.allOf, this.ruleAt(target, scope)];
  }

  private target(reference: string, from: Location): Location {
    const known = this.targets.get(from.resource) ?? new Map<string, Location>();
    const target = known.get(reference) ?? follow(this.registry, reference, from);
    this.targets.set(from.resource, known.set(reference, target));
    return target;
  }

  private finish(): void {
    for (const { rule, location } of this.queue) {
      if (rule.unions) tagMembers(rule, location.resource.grammar.openApi !== undefined);
      // `allOf: [{ $ref }, { nullable: true }]` is another way of putting the flag beside a reference.
      if (rule.allOf.some((member) => member.nullable && !member.asserts && member.allOf.length === 0)) {
        rule.nullable ||= rule.name === undefined;
      }
    }
    const rules = this.queue.map(({ rule }) => rule);
    refuseLoops(rules);
    if (this.barredInUse) for (const rule of rules) excuseBarred(rule);
  }
}
