import { show } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import type { Rule } from '../rules/rule';
import type { Grammar } from './grammar';
import { child, children, invalid, type Location } from './location';
import { toRegExp } from './to-regexp';

/** Gives the rule for a subschema. It is filled in later. */
export type RuleAt = (location: Location) => Rule;

/** Reads a keyword into a rule, if it holds subschemas, but for `properties` and unions. `schema` holds only keywords that are in force. */
export function readApplicator(rule: Rule, name: string, schema: JsonObject, at: Location, ruleAt: RuleAt): void {
  const { grammar } = at.resource;
  const one = (keyword: string): Rule | undefined =>
    schema[keyword] === undefined ? undefined : ruleAt(child(at, keyword));
  const list = (): Rule[] => itemsOf(child(at, name)).map(ruleAt);

  switch (name) {
    case 'allOf':
      rule.allOf = [...rule.allOf, ...list()];
      break;
    case 'if':
    case 'then':
    case 'else': {
      const [test, met, unmet] = [one('if'), one('then'), one('else')];
      rule.condition = test && { test, met, unmet };
      break;
    }
    case 'patternProperties': {
      const map = child(at, name);
      rule.patternProperties = entriesOf(map).map(([source, held]) => [toRegExp(source, map), ruleAt(held), source]);
      break;
    }
    case 'dependencies':
    case 'dependentRequired':
    case 'dependentSchemas':
      readDependencies(rule, child(at, name), ruleAt, name !== 'dependentSchemas');
      break;
    case 'prefixItems':
      rule.prefixItems = list();
      if (schema.items === undefined) rule.items = one('additionalItems');
      break;
    case 'items':
      if (Array.isArray(schema.items) && takesTuple(schema, grammar)) {
        const rest = child(at, 'additionalItems');
        // Generators write the empty tuple so, though no metaschema allows it.
        rule.prefixItems = schema.items.length > 0 ? list() : [];
        rule.hasOldTuple = true;
        rule.items = rest.value === undefined ? undefined : ruleAt(rest);
      } else if (Array.isArray(schema.items)) {
        throw invalid(child(at, name), 'expected a schema, got an array. In draft 2020-12 a tuple is "prefixItems"');
      } else rule.items = one(name);
      break;
    case 'contains': {
      const { minContains: min = 1, maxContains: max } = schema as Record<string, number | undefined>;
      const evaluates = grammar.dialect === 'draft-2020-12';
      rule.contains = { rule: ruleAt(child(at, name)), min, max, evaluates };
      break;
    }
    case 'not':
    case 'additionalProperties':
    case 'unevaluatedProperties':
    case 'propertyNames':
    case 'unevaluatedItems':
      rule[name] = one(name);
      break;
    // These apply to nothing here, but a mistake in them is still a mistake.
    case 'additionalItems':
    case 'contentSchema':
      one(name);
      break;
    case '$defs':
    case 'definitions':
      for (const [, held] of entriesOf(child(at, name))) if (!isRemark(held.value)) ruleAt(held);
  }
}

function takesTuple(schema: JsonObject, { dialect, takesAnySpelling }: Grammar): boolean {
  return schema.prefixItems === undefined && (takesAnySpelling === true || dialect !== 'draft-2020-12');
}

/** Authors put comments among their definitions. Only a reference to one is a mistake. */
function isRemark(value: unknown): boolean {
  return value === null || typeof value === 'string' || typeof value === 'number' || Array.isArray(value);
}

function readDependencies(rule: Rule, location: Location, ruleAt: RuleAt, mayList: boolean): void {
  const required = new Map(rule.dependentRequired);
  const schemas = new Map(rule.dependentSchemas);
  for (const [key, held] of entriesOf(location)) {
    const { value } = held;
    if (mayList && Array.isArray(value)) {
      if (value.some((name) => typeof name !== 'string')) throw invalid(held, `expected keys, got ${show(value)}`);
      required.set(key, [...(required.get(key) ?? []), ...value]);
    } else {
      const earlier = schemas.get(key);
      schemas.set(key, earlier ? { at: held.at, own: {}, allOf: [earlier, ruleAt(held)] } : ruleAt(held));
    }
  }
  if (required.size > 0) rule.dependentRequired = required;
  if (schemas.size > 0) rule.dependentSchemas = schemas;
}

export function itemsOf(location: Location): Location[] {
  const { value } = location;
  if (Array.isArray(value) && value.length > 0) return [...value.keys()].map((index) => child(location, index));
  throw invalid(location, `expected an array of one or more schemas, got ${show(value)}`);
}

function entriesOf(location: Location): [string, Location][] {
  if (isJsonObject(location.value)) return children(location);
  throw invalid(location, `expected an object, got ${show(location.value)}`);
}
