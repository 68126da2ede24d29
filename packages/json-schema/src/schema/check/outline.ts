import { anyOf, anything, array, equal, integer, not, number, type Schema, schema, string } from '@ratify/core';
import { unlessThrown } from '@ratify/core/engine';
import { isCoreFormat } from '../rules/formats';
import { memoize } from '../rules/memoize';
import { type Assertions, type JsonType, listedValues, pooled, type Rule } from '../rules/rule';

export function either(members: readonly unknown[]): Schema {
  const distinct = [...new Set(members)] as Schema[];
  if (distinct.length === 0) return not(anything);
  return distinct.length === 1 ? schema(distinct[0]) : anyOf(...distinct);
}

export function oneOfValues(values: readonly unknown[]): Schema {
  return either(values.map((value) => (typeof value === 'object' && value !== null ? equal(value) : value)));
}

/** A Ratify schema for what a rule asks of a value's top level. It accepts all that the rule does, and often more. */
export const outline: (rule: Rule) => Schema = memoize((rule) => either(alternatives(rule)));

function alternatives(rule: Rule): unknown[] {
  const layers = pooled(rule);
  const orNull = admitsNull(rule) ? [null] : [];
  const values = listedValues([rule]);
  if (values) return [...values.map((value) => (Object(value) === value ? equal(value) : value)), ...orNull];
  const types = layers.find(({ own }) => own.type)?.own.type;
  const own: Assertions = Object.assign({}, ...layers.map((layer) => layer.own));
  if (types) return [...types.map((type) => ofType(type, own)), ...orNull];
  const union = layers.find((layer) => layer.unions)?.unions?.[0];
  return union ? [...union.members.flatMap(alternatives), ...orNull] : [anything];
}

function admitsNull(rule: Rule): boolean {
  return rule.nullable === true || (!rule.asserts && rule.allOf.length > 0 && rule.allOf.every(admitsNull));
}

function ofType(type: JsonType, own: Assertions): unknown {
  const { minimum: min, maximum: max, exclusiveMinimum: greaterThan, exclusiveMaximum: lessThan, multipleOf } = own;
  const { minLength, maxLength, pattern, format, minItems, maxItems } = own;
  const limited = <Limits extends object>(make: (limits: Limits) => Schema, limits: Limits): Schema | undefined => {
    if (Object.values(limits).every((limit) => limit === undefined)) return undefined;
    // The core refuses limits that nothing can meet, which JSON Schema allows.
    return unlessThrown(() => make(limits));
  };
  const bounds = { min, max, greaterThan, lessThan, multipleOf };
  const lengths = { minLength: minItems, maxLength: maxItems };
  const ofText = { minLength, maxLength, pattern, format: isCoreFormat(format) ? format : undefined };
  if (type === 'integer') return limited(integer, bounds) ?? integer();
  if (type === 'number') return limited(number, bounds) ?? Number;
  if (type === 'string') return limited(string, ofText) ?? String;
  if (type === 'array') return limited((limits) => array(anything, limits), lengths) ?? Array;
  return { null: null, boolean: Boolean, object: Object }[type];
}
