import { typeOf } from '../../json/type-of';
import { engineFor } from '../../schema/check/engine-for';
import { memoize } from '../../schema/rules/memoize';
import { inPlace, type JsonType, pooled, type Rule, ruleForItem, rulesForKey } from '../../schema/rules/rule';

const AS_WRITTEN = {
  settings: { extraKeys: undefined, indifferentAccess: false, ignoreKeyCase: false },
  faults: undefined,
};

const engineOf = memoize((rule: Rule) => engineFor(rule));

/** What some schemas expect at one place, as far as is needed to read text as a value. It never gives the verdict. */
export class TypeGuide {
  /** The types that are named or implied. There are none if the schemas do not say. */
  readonly types: ReadonlySet<JsonType>;
  /** The rules that may apply here, every member of every union among them. */
  private readonly parts: readonly Rule[];

  constructor(private readonly rules: readonly Rule[]) {
    const parts = new Set(rules);
    for (const part of parts) for (const inner of inPlace(part)) if (inner !== part.not) parts.add(inner);
    this.parts = [...parts];
    const named = this.parts.flatMap(namedTypes);
    const implied = named.every((type) => type === 'null') ? this.parts.flatMap(impliedTypes) : [];
    this.types = new Set([...named, ...implied]);
  }

  /** Whether it takes something other than an array or an object. */
  get takesScalar(): boolean {
    const { types } = this;
    const isStructured = types.has('array') || types.has('object');
    return !isStructured || types.has('string') || types.has('number') || types.has('boolean');
  }

  /** Whether it cares what a string holds. */
  get limitsText(): boolean {
    return this.parts.some((rule) => readsText(rule) || rule.own.minLength || rule.own.maxLength);
  }

  /** Whether a string could get another verdict than this one does, though it is as long. */
  dependsOnText(sample: string): boolean {
    if (this.rules.flatMap(pooled).some(readsText)) return true;
    return this.parts.some(readsText) && !this.accepts(sample);
  }

  /** Whether an object is meant to have keys besides those that it names. */
  get takesAnyKey(): boolean {
    const isOpen = ({ additionalProperties, patternProperties }: Rule): unknown =>
      patternProperties || (additionalProperties && !additionalProperties.never);
    return this.parts.some(isOpen) || !this.parts.some(({ properties }) => properties);
  }

  /** Whether it takes this type and no other, `null` aside. */
  isOnly(type: JsonType): boolean {
    return this.types.has(type) && this.types.size === (this.types.has('null') ? 2 : 1);
  }

  keys(): string[] {
    return [...new Set(this.parts.flatMap(({ properties }) => properties?.keys() ?? []))];
  }

  names(key: string): boolean {
    return this.parts.some(({ properties }) => properties?.has(key));
  }

  forKey(key: string): TypeGuide {
    return new TypeGuide(this.parts.flatMap((part) => rulesForKey(part, key)));
  }

  forItem(index: number): TypeGuide {
    return new TypeGuide(this.parts.flatMap((part) => ruleForItem(part, index) ?? []));
  }

  /** The guide if only one member of its unions applied, for each member. */
  alternatives(): TypeGuide[] {
    const always = this.rules.flatMap(pooled);
    const common = always.map((rule) => ({ ...rule, allOf: [], unions: undefined }));
    const members = always.flatMap(({ unions = [] }) => unions.flatMap((union) => union.members));
    return members.map((member) => new TypeGuide([...common, member]));
  }

  accepts(value: unknown): boolean {
    return this.rules.every((rule) => accepts(rule, value));
  }

  /** The reading that the most rules accept. Where they accept none, it is the first, for the message to show. */
  choose(readings: readonly unknown[]): unknown {
    if (readings.length < 2) return readings[0];
    const scores = readings.map((value) => this.rules.filter((rule) => accepts(rule, value)).length);
    return readings[scores.indexOf(Math.max(...scores))];
  }
}

function readsText({ own }: Rule): unknown {
  return own.pattern || own.format || own.addedFormat?.text || own.enum;
}

function accepts(rule: Rule, value: unknown): boolean {
  return engineOf(rule).check(value, AS_WRITTEN);
}

/** An integer is read as any number is, so both are `number` here. */
function namedTypes({ own, nullable }: Rule): JsonType[] {
  const types = own.type ?? (own.enum?.map(typeOf) as JsonType[] | undefined) ?? [];
  return [...types.map((type) => (type === 'integer' ? 'number' : type)), ...(nullable ? ['null' as const] : [])];
}

function impliedTypes(rule: Rule): JsonType[] {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf, pattern, minLength, maxLength } = rule.own;
  if (rule.properties || rule.additionalProperties || rule.patternProperties || rule.required) return ['object'];
  if (rule.items || rule.prefixItems) return ['array'];
  if ((minimum ?? maximum ?? exclusiveMinimum ?? exclusiveMaximum ?? multipleOf) !== undefined) return ['number'];
  return (pattern ?? minLength ?? maxLength) === undefined ? [] : ['string'];
}
