import type { Properties } from './properties';

export type JsonType = 'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object';

export const TYPE_NAMES: ReadonlySet<unknown> = new Set('null boolean integer number string array object'.split(' '));

/** A format of OpenAPI's or of the user's. A value of a type that it has no test for passes. */
export interface AddedFormat {
  readonly name: string;
  readonly text?: (text: string) => boolean;
  readonly number?: (number: number | bigint) => boolean;
}

/** The keywords that need no subschema, as draft 2020-12 spells them. A `const` is an `enum` of one. */
export interface Assertions {
  type?: readonly JsonType[];
  enum?: readonly unknown[];
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: RegExp;
  /** One of JSON Schema's own formats. */
  format?: string;
  addedFormat?: AddedFormat;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  minProperties?: number;
  maxProperties?: number;
}

export interface Union {
  readonly exactlyOne: boolean;
  members: readonly Rule[];
  /** The key that tells the members apart. */
  readonly discriminator?: { readonly key: string };
  /** The discriminator decides the verdict. Under `asSpecified` it only guides the message. */
  readonly binds?: boolean;
  /** The index of the member for an object that lacks the tag, if the document has one. */
  withoutTag?: number;
  /** The members, each also demanding its tag: what a failure is explained by. */
  tagged?: readonly Rule[];
}

/** One schema object with its references resolved and the differences between dialects ironed out. */
export interface Rule {
  /** Where the schema stands in its document. */
  readonly at: string;
  /** The document has this schema. Other rules are made up, as for a discriminator's demand of a tag. */
  readonly isWritten?: boolean;
  /** The last part of its `$ref`. */
  name?: string;
  /** The whole of that `$ref`, as written. */
  reference?: string;
  /** The schema `false`. */
  never?: boolean;
  /** It has a keyword, other than a reference or `allOf`, that some value can fail. */
  asserts?: boolean;
  nullable?: boolean;
  readOnly?: boolean;
  writeOnly?: boolean;
  /** It has `format: password` or `writeOnly`, so its text is kept out of messages. */
  isSecret?: boolean;
  /** It names no type, but describes the keys of an object or the items of an array. */
  describes?: readonly JsonType[];
  /** A value must have a type that it describes, unless another rule in force there names a type. */
  demandsType?: boolean;
  readonly own: Assertions;
  /** Set if it has an integer past 2^53. Gives the schema with a string of digits for each, if its file is at hand. */
  withDigits?: () => Readonly<Record<string, unknown>> | undefined;
  /** A string here holds JSON, and this gives the rule for that. It is a mere note, except in an event stream. */
  content?: () => Rule;

  /** References count among these. */
  allOf: readonly Rule[];
  unions?: readonly Union[];
  not?: Rule;
  condition?: { readonly test: Rule; readonly met?: Rule; readonly unmet?: Rule };
  dependentSchemas?: ReadonlyMap<string, Rule>;

  required?: readonly string[];
  dependentRequired?: ReadonlyMap<string, readonly string[]>;
  properties?: Properties;
  patternProperties?: readonly (readonly [pattern: RegExp, rule: Rule, source: string])[];
  additionalProperties?: Rule;
  unevaluatedProperties?: Rule;
  propertyNames?: Rule;

  prefixItems?: readonly Rule[];
  items?: Rule;
  /** Those two are written as `items` and `additionalItems`. */
  hasOldTuple?: boolean;
  unevaluatedItems?: Rule;
  contains?: { readonly rule: Rule; readonly min: number; readonly max?: number; readonly evaluates: boolean };
}

/** The flag that forbids a property in the body at hand: `writeOnly` in a response, `readOnly` in a request. */
export type Forbidden = 'readOnly' | 'writeOnly';

/** The layers of a rule: itself and all that always apply with it, base schemas first. */
export function pooled(rule: Rule): readonly Rule[] {
  if (rule.allOf.length === 0) return [rule];
  const seen = new Set<Rule>();
  const found: Rule[] = [];
  const visit = (next: Rule): void => {
    if (seen.has(next)) return;
    seen.add(next);
    for (const member of next.allOf) visit(member);
    found.push(next);
  };
  visit(rule);
  return found;
}

/** The rules that may apply to the very value that `rule` does, one step away. */
export function inPlace(rule: Rule): readonly Rule[] {
  const { allOf, unions, not, condition, dependentSchemas } = rule;
  if (!unions && !not && !condition && !dependentSchemas) return allOf;
  return [
    ...allOf,
    ...(unions ?? []).flatMap((union) => union.members),
    ...(dependentSchemas?.values() ?? []),
    ...[not, condition?.test, condition?.met, condition?.unmet].filter((other) => other !== undefined),
  ];
}

/** The rules that one rule has for keys and items, but for those under `properties`, which are made on demand. */
export function rulesWithin(rule: Rule): Rule[] {
  const { patternProperties = [], prefixItems = [] } = rule;
  const forKeys = [rule.additionalProperties, rule.unevaluatedProperties, rule.propertyNames];
  const forItems = [...prefixItems, rule.items, rule.unevaluatedItems, rule.contains?.rule];
  return [...patternProperties.map(([, held]) => held), ...forKeys, ...forItems].filter((held) => held !== undefined);
}

/** The rules that one rule's `properties`, `patternProperties` and `additionalProperties` give a key. */
export function rulesForKey(rule: Rule, key: string): Rule[] {
  const found = rule.properties?.has(key) ? [rule.properties.get(key)] : [];
  if (rule.patternProperties) {
    for (const [pattern, matched] of rule.patternProperties) if (pattern.test(key)) found.push(matched);
  }
  return found.length === 0 && rule.additionalProperties ? [rule.additionalProperties] : found;
}

/** The rule that one rule's `prefixItems` and `items` give an index. */
export function ruleForItem(rule: Rule, index: number): Rule | undefined {
  return rule.prefixItems?.[index] ?? rule.items;
}

/** The values that the narrowest `enum` among some rules allows. */
export function listedValues(rules: readonly Rule[]): readonly unknown[] | undefined {
  let narrowest: readonly unknown[] | undefined;
  for (const rule of rules) {
    for (const { own } of pooled(rule)) {
      if (own.enum && (!narrowest || own.enum.length < narrowest.length)) narrowest = own.enum;
    }
  }
  return narrowest;
}

/** The rules that the layers of a rule have under `properties` for a key. */
export function declaredAt(rule: Rule, key: string): Rule[] {
  const held: Rule[] = [];
  for (const { properties } of pooled(rule)) if (properties?.has(key)) held.push(properties.peek(key));
  return held;
}

/** The values that a rule allows an object to have at `key`, if it lists them. */
export function tagsOf(rule: Rule, key: string): readonly unknown[] | undefined {
  return listedValues(declaredAt(rule, key));
}

/** Some rules and all that may apply to the very value that they do, however many steps away. */
export function mayApply(rules: readonly Rule[]): Rule[] {
  const reached = new Set(rules);
  for (const rule of reached) for (const other of inPlace(rule)) reached.add(other);
  return [...reached];
}

/** Whether some value can fail a rule. One that no value can fail takes what is not JSON, too. */
export function checksSomething(rule: Rule): boolean {
  return rule.asserts === true || rule.allOf.some(checksSomething);
}

/** Whether the `type` of this one rule allows a value whose narrowest type is given. */
export function allowsType({ own }: Rule, type: JsonType): boolean {
  return !own.type || own.type.includes(type) || (type === 'integer' && own.type.includes('number'));
}

/** The keys that a rule always requires. */
export function requiredBy(rule: Rule): string[] {
  return pooled(rule).flatMap(({ required }) => required ?? []);
}

/** Whether this one rule says of which type a value is, if only by listing values. */
export function namesType({ own }: Rule): boolean {
  return own.type !== undefined || own.enum !== undefined;
}

/** The types that some rules demand without naming them. */
export function impliedTypes(rules: readonly Rule[]): JsonType[] {
  return [...new Set(rules.flatMap(({ describes = [], demandsType }) => (demandsType ? describes : [])))];
}

export function describesKeys({ properties, required }: Rule): boolean {
  return properties !== undefined || required !== undefined;
}
