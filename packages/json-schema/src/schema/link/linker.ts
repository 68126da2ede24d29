import { isRounded, quote, show, withoutOverflow } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import type { Formats } from '../rules/formats';
import { Properties } from '../rules/properties';
import type { Forbidden, JsonType, Rule } from '../rules/rule';
import { DynamicScope } from './dynamic-scope';
import { finishGroup } from './finish-group';
import { mapOfProperties } from './follow';
import { followAll } from './follow-all';
import { demandsType, typesDescribed } from './implied-types';
import type { KeptMistakes, ReadPast } from './kept-mistakes';
import { child, invalid, type Location } from './location';
import { readApplicator } from './read-applicators';
import { readAssertion, readEncoding } from './read-assertions';
import { readUnions } from './read-unions';
import { isNamespace, refuseModule } from './refuse-module';
import { refuseMisplaced, refuseUnknownFormat, refuseUnknownKey } from './refuse-slips';
import type { Registry } from './registry';
import { relaxRequired } from './relax-required';
import { schemaTarget } from './schema-target';
import { nameIn, resolveUri } from './uri';

export interface LinkOptions {
  readonly formats: Formats;
  readonly forbidden?: Forbidden;
  /** For how many properties rules are made before any value is seen. All, unless given. */
  readonly upFront?: number;
  /** Given this, a keyword with a mistake is left out, and the mistake is kept here in place of being thrown. */
  readonly mistakes?: KeptMistakes;
  /** The main document is known to have none, which spares a search through all of it. */
  readonly lacksDynamicAnchors?: boolean;
  /**
   * Throws if what a keyword holds breaks the metaschema, and else gives it as JSON that nobody else holds, or as
   * `undefined` if it is to be ignored.
   */
  readonly vet: (schema: Location, keyword: string, value: unknown) => unknown;
}

interface Unread {
  readonly rule: Rule;
  readonly location: Location;
  readonly scope: DynamicScope;
}

const NONE: readonly Rule[] = [];
const FLAG_IN_DRAFT_04 = /\/additional(?:Items|Properties)$/;
const SHARED_TYPES = new Set<JsonType>(['string', 'number', 'boolean']);
const REFERENCES = new Set(['$ref', '$dynamicRef', '$recursiveRef']);
const KEPT_BESIDE_REF = new Set(['$ref', 'definitions', '$defs']);

const readPlainly: ReadPast = (step) => step();

/** Turns schemas into rules. */
export class Linker {
  /** `options.forbidden`, once some schema is known to have that flag. */
  forbiddenInUse: Forbidden | undefined;
  /** Whether some schema is known to demand a type that it does not name. Checking for that takes time. */
  impliesTypes = false;
  /** Whether some schema that has been read marks a secret. Looking for those in a value takes time. */
  marksSecrets = false;
  private outermost = new DynamicScope();
  private followed = new Set<object>();
  private queue: Unread[] = [];
  private postponed: Properties[] = [];
  private readonly bareTypes: Partial<Record<JsonType, Rule>> = {};

  constructor(
    private readonly registry: Registry,
    private readonly options: LinkOptions,
  ) {}

  /**
   * A mistake throws at once, with one exception: past `options.upFront` properties only references are checked, and
   * the rest when a value first needs the rule.
   */
  link(location: Location): Rule {
    const { upFront = Number.POSITIVE_INFINITY } = this.options;
    this.postponed = [];
    try {
      const rule = this.linkGroup(location, this.outermost);
      let count = 0;
      for (const properties of this.postponed) {
        for (const key of properties.keys()) if (++count <= upFront) properties.peek(key);
      }
      if (count > upFront) followAll(this.registry, location, this.followed, (schema) => this.foresee(schema));
      if (this.forbiddenInUse) relaxRequired(rule);
      return rule;
    } catch (error) {
      // Asking again must throw again, and not come upon the part that was made.
      this.outermost = new DynamicScope();
      this.followed = new Set();
      throw withoutOverflow(error);
    }
  }

  /** Notes what checks must look out for in a schema that has no rule yet. */
  private foresee(schema: JsonObject): void {
    const { forbidden } = this.options;
    // The subtypes of a discriminator and the target of `properties: { $ref }` are not followed, so they may have anything.
    const leadsFurther = schema.discriminator !== undefined || (schema.properties as JsonObject)?.$ref !== undefined;
    if (leadsFurther || (forbidden && schema[forbidden] === true)) this.forbiddenInUse = forbidden;
    if (this.registry.main.grammar.asMeant) this.impliesTypes ||= leadsFurther || typesDescribed(schema) !== undefined;
  }

  /** Makes a schema's rule and those that it reaches, down to the next `properties`. */
  private linkGroup(start: Location, outerScope: DynamicScope): Rule {
    const outer = this.queue;
    const queue: Unread[] = [];
    this.queue = queue;
    try {
      const rule = this.ruleAt(start, outerScope);
      for (const unread of queue) this.read(unread);
      finishGroup(queue, this.registry);
      return rule;
    } catch (error) {
      // Half-read rules would accept too much.
      for (const { location, scope } of queue) scope.rulesIn(location.resource).delete(location.value);
      throw error;
    } finally {
      this.queue = outer;
    }
  }

  private ruleAt(found: Location, outer: DynamicScope): Rule {
    const location = this.registry.enter(found);
    const { value, resource, at } = location;
    const { dialect, takesAnySpelling } = resource.grammar;
    if (typeof value === 'boolean' && (dialect !== 'draft-04' || takesAnySpelling || FLAG_IN_DRAFT_04.test(at))) {
      return { at, own: {}, allOf: NONE, never: !value, asserts: !value };
    }
    if (!isJsonObject(value) || isValidator(value))
      throw invalid(location, `expected a JSON Schema, got ${show(value)}`);
    if (isJsonObject(value.default)) refuseModule(value, `Invalid schema at ${quote(at)}`);

    // Looking for anchors would mean reading the whole of an OpenAPI document.
    const isMain = (resource.host ?? resource) === this.registry.main;
    const isApi = resource.grammar.openApi && value !== resource.root;
    const isStatic = isMain && (isApi || this.options.lacksDynamicAnchors);
    const own = isApi ? outer.withinSchema(location) : outer;
    const scope = isStatic ? own : own.within(resource, this.registry.anchorsOf(resource).dynamic);
    const rules = scope.rulesIn(resource);
    const known = rules.get(value);
    if (known) return known;
    const rule: Rule = { at, own: {}, allOf: NONE, isWritten: true };
    rules.set(value, rule);
    this.queue.push({ rule, location, scope });
    return rule;
  }

  /** Goes by the keys that a schema has. Asking it for each keyword that it might have would take far longer. */
  private read({ rule, location, scope }: Unread): void {
    const { keywords, refStandsAlone, nullable, asMeant, strict } = location.resource.grammar;
    const { mistakes, formats, forbidden, vet } = this.options;
    const readPast: ReadPast = mistakes ? (step) => mistakes.readPast(rule, step) : readPlainly;
    const written = location.value as JsonObject;
    if (strict) readPast(() => refuseUnknownFormat(location, formats));
    const alone = refStandsAlone && written.$ref !== undefined;
    const schema: Record<string, unknown> = {};
    const assertions: string[] = [];
    const applicators: string[] = [];
    for (const name of Object.keys(written)) {
      const keyword = keywords.get(name);
      const value = written[name];
      if (value === undefined) continue;
      if (value === true && nullable?.includes(name)) rule.nullable = true;
      if (value === true && name === 'writeOnly') rule.isSecret = true;
      if (value === true && name === forbidden) [rule[forbidden], this.forbiddenInUse] = [true, forbidden];
      if ((name === 'contentMediaType' || name === 'contentSchema') && holdsJson(written))
        rule.content = () => this.contentOf(location, scope);
      if (name === 'discriminator') applicators.push(name);
      if (!keyword) readPast(() => refuseUnknownKey(location, name));
      if (!keyword || (alone && !KEPT_BESIDE_REF.has(name))) continue;
      const held = keyword.holds === 'data' ? readPast(() => vet(location, name, value)) : value;
      if (held === undefined || (keyword.role === 'note' && keyword.holds === 'data')) continue;
      schema[name] = held;
      if (name === 'enum' ? (held as unknown[]).some(isRounded) : isRounded(held))
        rule.withDigits = () => this.registry.withDigits(rule.at);
      (keyword.holds !== 'data' || name === 'dependentRequired' ? applicators : assertions).push(name);
      if (keyword.role === 'validation' || keyword.role === 'applicator') rule.asserts = true;
    }

    for (const name of assertions) {
      readPast(() => {
        if (name === '$schema') this.registry.grammarNamed(schema[name]);
        else if (REFERENCES.has(name)) this.readReference(rule, name, schema[name], location, scope);
        else readAssertion(rule, name, schema, location, formats);
      });
    }
    if (location.resource.grammar.openApi) readEncoding(rule, written.contentEncoding, formats);
    const describes = asMeant && rule.asserts && typesDescribed(schema);
    if (describes) Object.assign(rule, { describes, demandsType: demandsType(location) });
    if (describes && rule.demandsType) this.impliesTypes = true;
    if (rule.isSecret) this.marksSecrets = true;
    if (applicators.length > 0) {
      if (asMeant) readPast(() => refuseMisplaced(location));
      const ruleAt = (inner: Location): Rule => this.orAnything(inner, () => this.ruleAt(inner, scope));
      for (const name of applicators) readPast(() => readApplicator(rule, name, schema, location, ruleAt));
      readPast(() => readUnions(rule, schema, location, ruleAt, this.registry));
      if (schema.properties !== undefined)
        rule.properties = readPast(() => this.readProperties(child(location, 'properties'), scope));
    }
    mistakes?.dropBadPatterns(rule);
  }

  /** Where mistakes are kept, a subschema that cannot be read at all takes any value. */
  private orAnything({ at }: Location, link: () => Rule): Rule {
    if (!this.options.mistakes) return link();
    const anything: Rule = { at, own: {}, allOf: NONE };
    return this.options.mistakes.readPast(anything, link) ?? anything;
  }

  private readReference(rule: Rule, keyword: string, reference: unknown, from: Location, scope: DynamicScope): void {
    if (typeof reference !== 'string') throw invalid(child(from, '$ref'), `expected String, got ${show(reference)}`);
    let target = schemaTarget(this.registry, reference, from);
    if (keyword !== '$ref') {
      const { fragment } = resolveUri(reference, from.resource.uri);
      if (this.registry.anchorsOf(target.resource).dynamic.has(fragment))
        target = scope.anchors.get(fragment) ?? target;
    }
    rule.name = nameIn(reference);
    rule.reference = reference;
    rule.allOf = [...rule.allOf, this.ruleAt(target, scope)];
  }

  private contentOf(owner: Location, scope: DynamicScope): Rule {
    const location = child(owner, 'contentSchema');
    if (location.value === undefined) return { at: owner.at, own: {}, allOf: NONE };
    const rule = this.linkGroup(location, scope);
    if (this.forbiddenInUse) relaxRequired(rule);
    return rule;
  }

  /** Most properties only name a type. No message tells two such rules apart, so one serves for all. */
  private bareType(schema: unknown, { at, resource }: Location): Rule | undefined {
    const type = (schema as JsonObject | undefined)?.type as JsonType;
    if (!SHARED_TYPES.has(type) || !isJsonObject(schema) || !resource.grammar.keywords.has('type')) return undefined;
    for (const name of Object.getOwnPropertyNames(schema)) {
      if (name !== 'type' && (name !== 'description' || typeof schema[name] !== 'string')) return undefined;
    }
    this.bareTypes[type] ??= { at, own: { type: [type] }, allOf: NONE, asserts: true };
    return this.bareTypes[type];
  }

  private readProperties(written: Location, scope: DynamicScope): Properties {
    const location = mapOfProperties(this.registry, written);
    if (!isJsonObject(location.value)) throw invalid(location, `expected an object, got ${show(location.value)}`);
    const schemas = location.value;
    if (schemas.default && isNamespace(schemas)) refuseModule(schemas, `Invalid schema at ${quote(location.at)}`);
    const link = (property: Location): Rule => this.orAnything(property, () => this.linkGroup(property, scope));
    const properties = new Properties(
      Object.keys(location.value),
      (key) => this.bareType(schemas[key], location) ?? link(child(location, key)),
      (rule) => this.forbiddenInUse && relaxRequired(rule),
    );
    this.postponed.push(properties);
    return properties;
  }
}

function holdsJson({ contentMediaType, contentSchema, contentEncoding }: JsonObject): boolean {
  if (contentMediaType === undefined) return contentSchema !== undefined && contentEncoding === undefined;
  return contentEncoding === undefined && /[/+]json\s*(?:;|$)/i.test(String(contentMediaType));
}

/** A Standard Schema, such as Valibot's. The JSON Schema that Zod gives has that key too, but hidden. */
function isValidator(value: JsonObject): boolean {
  return value['~standard'] !== undefined && Object.getOwnPropertyDescriptor(value, '~standard')?.enumerable !== false;
}
