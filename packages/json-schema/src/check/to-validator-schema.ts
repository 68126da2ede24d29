import { type Rule, rulesForKey } from '../rules/rule';
import { assertionsOf } from './assertions';
import { isRecord, type Json } from './json';
import { perRule } from './per-rule';

export type ValidatorSchema = boolean | Record<string, unknown>;

/**
 * Gives the function that writes a rule as a draft 2020-12 schema for TypeBox. A schema covers one level of a value.
 * For properties and items it calls `descend`, so only the rules that a value reaches are ever prepared.
 */
export function toValidatorSchema(descend: (rule: Rule, value: Json) => boolean): (rule: Rule) => ValidatorSchema {
  const below = (rule: Rule): ValidatorSchema => !rule.never && refinement([(value) => descend(rule, value)]);
  // TypeBox lets the keys seen by `if`, `not` and their kin count as evaluated even when those fail. `allOf` does not.
  const apart = (rule: Rule): ValidatorSchema => ({ allOf: [write(rule)] });

  const write: (rule: Rule) => ValidatorSchema = perRule((rule) => {
    if (rule.never) return false;
    if (!rule.asserts && !rule.nullable && rule.allOf.length === 1) return write(rule.allOf[0]);
    const assertions = assertionsOf(rule);
    const tests = assertions.flatMap(({ test }) => test ?? []);
    const { condition, contains, properties, patternProperties, additionalProperties } = rule;

    const allOf = rule.allOf.map(write);
    for (const { exactlyOne, members } of rule.unions ?? []) {
      allOf.push({ [exactlyOne ? 'oneOf' : 'anyOf']: members.map(write) });
    }
    if (contains) {
      const keywords = defined({
        contains: below(contains.rule),
        minContains: contains.min,
        maxContains: contains.max,
      });
      allOf.push(contains.evaluates ? keywords : { not: { not: { allOf: [keywords] } } });
    }
    for (const [{ source }, held] of patternProperties ?? [])
      allOf.push({ patternProperties: { [source]: below(held) } });
    // TypeBox joins the patterns into one to find the other keys, which breaks those that have back references.
    if (patternProperties && additionalProperties) {
      const isAllowed = (key: string, item: Json): boolean =>
        rulesForKey(rule, key)[0] !== additionalProperties || descend(additionalProperties, item);
      tests.push((value) => !isRecord(value) || Object.keys(value).every((key) => isAllowed(key, value[key])));
      allOf.push({ additionalProperties: true });
    }

    const schema = defined({
      type: rule.own.type,
      ...Object.assign({}, ...assertions.map(({ keywords }) => keywords)),
      ...(tests.length > 0 && refinement(tests)),
      allOf: allOf.length > 0 ? allOf : undefined,
      not: rule.not && apart(rule.not),
      if: condition && apart(condition.test),
      // biome-ignore lint/suspicious/noThenProperty: the keyword has this name
      then: condition?.met && apart(condition.met),
      else: condition?.unmet && apart(condition.unmet),
      dependentSchemas: keyed(rule.dependentSchemas, apart),
      required: rule.required?.length ? rule.required : undefined,
      dependentRequired: keyed(rule.dependentRequired, (keys) => keys),
      properties:
        properties &&
        Object.fromEntries(
          properties.keys().map((key) => [key, refinement([(value) => descend(properties.get(key), value)])]),
        ),
      additionalProperties: patternProperties ? undefined : additionalProperties && below(additionalProperties),
      unevaluatedProperties: rule.unevaluatedProperties && below(rule.unevaluatedProperties),
      propertyNames: rule.propertyNames && below(rule.propertyNames),
      prefixItems: rule.prefixItems?.map(below),
      items: rule.items && below(rule.items),
      unevaluatedItems: rule.unevaluatedItems && below(rule.unevaluatedItems),
    });
    const guarded = rule.unevaluatedProperties ? sparingArrays(schema) : schema;
    return rule.nullable ? { anyOf: [{ type: 'null' }, guarded] } : guarded;
  });
  return write;
}

/** TypeBox takes the items of an array for unevaluated properties. */
function sparingArrays(schema: Record<string, unknown>): ValidatorSchema {
  const forArrays = defined({ ...schema, unevaluatedProperties: undefined });
  return {
    anyOf: [
      { type: 'array', allOf: [forArrays] },
      { type: ['null', 'boolean', 'number', 'string', 'object'], allOf: [schema] },
    ],
  };
}

function refinement(tests: readonly ((value: Json) => boolean)[]): Record<string, unknown> {
  return { '~refine': tests.map((check) => ({ check, error: () => '' })) };
}

function defined(keywords: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined));
}

function keyed<Held>(
  entries: ReadonlyMap<string, Held> | undefined,
  convert: (held: Held) => unknown,
): object | undefined {
  return entries && Object.fromEntries(Array.from(entries, ([key, held]) => [key, convert(held)]));
}
