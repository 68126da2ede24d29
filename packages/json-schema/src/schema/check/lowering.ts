import {
  ALWAYS,
  areDistinctPrimitives,
  branch,
  type Enclosing,
  every,
  NEVER,
  type Shape,
  some,
  unlessThrown,
} from '@ratify/core/engine';
import { formatTest } from '../rules/formats';
import { memoize, memoizeByRules } from '../rules/memoize';
import {
  allowsType,
  checksSomething,
  impliedTypes,
  type JsonType,
  mayApply,
  namesType,
  pooled,
  type Rule,
  type Union,
} from '../rules/rule';
import { type AssertionName, holds } from './assertions';
import { prefixLength, rulesForItem } from './check-containers';
import { Evaluation } from './evaluation';
import { mayHold, narrowUnion } from './narrow-union';
import { ObjectKeys } from './object-keys';
import { EXACT_KEYS, Part } from './part';
import { NO_POLICY, type Policy } from './policy';

const TYPES = ['string', 'integer', 'array', 'object'] as const;

/** `integer` stands for all numbers here, as no `type` allows a fraction and refuses a whole number. */
type Lowered = (typeof TYPES)[number];

/** The unions and conditions that have been decided, each with the rules that it brought into force. */
type Settled = ReadonlyMap<object, readonly Rule[]>;

const is = (type: 'array' | 'object'): Shape => ({ kind: 'is', type: type === 'array' ? type : 'record' });
const negate = (shape: Shape): Shape => branch(shape, NEVER, ALWAYS);
const partOf = (value: unknown, parent?: Enclosing): Part => new Part(value, EXACT_KEYS, parent);

/**
 * Turns rules into the shapes from which the core generates code. A shape has the very verdict of the walk, since one
 * under `not` or `oneOf` must be right when it says no. For a rare keyword, the shape is a call of the walk.
 */
export class Lowering {
  static readonly under = memoize((policy: Policy) => new Lowering(policy));

  private constructor(private readonly policy: Policy) {}

  readonly shapeOf: (rules: readonly Rule[]) => Shape = memoizeByRules((rules) => {
    if (!rules.some(checksSomething)) return ALWAYS;
    const isUntyped = this.policy.impliesTypes && !rules.flatMap(pooled).some(namesType);
    const [implied, other] = isUntyped ? impliedTypes(mayApply(rules)) : [];
    if (other) return this.walk(rules, false);
    const ofContainer = (type: Lowered): Shape => later(() => this.settle(rules, type));
    if (implied === 'array' || implied === 'object') {
      return branch(is(implied), ofContainer(implied), this.walk(rules, false));
    }
    const listed = rules.flatMap(pooled).find(({ own }) => own.enum)?.own.enum;
    // Where there are few values to ask about, the walk is asked now.
    const scalars = [...new Set([null, true, false, ...(listed ?? [])])].filter((value) => Object(value) !== value);
    const values = scalars.filter((value) => new Evaluation(NO_POLICY).check(rules, partOf(value)));
    const types = TYPES.filter(
      (type) => (!listed || isContainerType(type)) && rules.every((rule) => mayHold(rule, type)),
    );
    const ofTypes = types.map((type) =>
      isContainerType(type) ? every([is(type), ofContainer(type)]) : this.settle(rules, type),
    );
    return some(values.length > 0 ? [...ofTypes, { kind: 'listed', values }] : ofTypes);
  });

  /** The shape for a value of one type, given the unions and conditions whose outcome is among the rules already. */
  settle(rules: readonly Rule[], type: Lowered, settled: Settled = new Map()): Shape {
    const layers = [...new Set(rules.flatMap(pooled))];
    if (layers.some((layer) => layer.never || !allowsType(layer, type))) return NEVER;
    if (isContainerType(type) && layers.some((layer) => needsWalk(layer, type))) return this.walk(rules, false);

    // A policy and `unevaluatedProperties` look at all the rules in force together, so each outcome needs code of its own.
    const hasLeftovers = type === 'object' && mayApply(rules).some((rule) => rule.unevaluatedProperties);
    const pools = hasLeftovers || (isContainerType(type) && this.policy !== NO_POLICY);
    const apart: Shape[] = [];
    const after = (choice: object, outcome: readonly Rule[]): Shape =>
      later(() => this.settle([...rules, ...outcome], type, new Map(settled).set(choice, outcome)));

    for (const { unions, condition, not } of layers) {
      for (const union of unions?.filter((one) => !settled.has(one)) ?? []) {
        const { members, tag } = narrowUnion(union, type);
        const among = (left: readonly Rule[]): Shape => {
          if (pools) return pooling(union, left, [], (passing) => after(union, passing));
          const verdicts = left.map((rule) => verdictOf(rule, type));
          const tried: Shape = { kind: union.exactlyOne ? 'one' : 'some', members: verdicts };
          if (!tag) return tried;
          // The member that a tag names is checked along with the other rules, in one pass over the keys.
          return left.length === 1 ? after(union, left) : every([tried, after(union, [])]);
        };
        if (members.length === 1)
          return this.settle([...rules, members[0]], type, new Map(settled).set(union, members));
        const choice: Shape = tag
          ? {
              kind: 'tagged',
              key: tag.key,
              cases: new Map([...tag.byValue].map(([value, left]) => [value, later(() => among(left))])),
              otherwise: among(tag.untagged),
            }
          : among(members);
        if (pools || tag) return choice;
        apart.push(choice);
      }
      if (condition && !settled.has(condition)) {
        const { test, met, unmet } = condition;
        const outcomes = [met ? [test, met] : [test], unmet ? [unmet] : []];
        if (pools) return branch(verdictOf(test, type), after(condition, outcomes[0]), after(condition, outcomes[1]));
        apart.push(branch(verdictOf(test, type), verdictOf(met, type), verdictOf(unmet, type)));
      }
      if (not) apart.push(negate(verdictOf(not, type)));
    }
    if (type === 'object')
      return every([...apart, this.object(layers, settled), ...dependents(layers), ...asked(layers, OF_OBJECTS)]);
    if (type !== 'array') return every([...scalar(layers, type), ...apart]);
    const unique = asked(layers, ['uniqueItems']).map((shape) => some([PLAINLY_UNIQUE, shape]));
    return every([...apart, this.array(layers), ...unique, ...containing(layers), ...asked(layers, ['enum'])]);
  }

  private object(layers: readonly Rule[], settled: Settled): Shape {
    const leftovers = layers.flatMap((owner) => {
      const rule = owner.unevaluatedProperties;
      return rule ? { owner, rule, evaluators: inForce(owner, settled) } : [];
    });
    const keys = new ObjectKeys(layers, leftovers, this.policy.rejectsExtra);
    const [declared, required] = [keys.declared(), new Set(keys.required)];
    const names = layers.flatMap(({ propertyNames }) => propertyNames ?? []);
    const shapeAt = (key: string): Shape => {
      const rules = keys.rulesFor(key);
      return rules && new Evaluation(NO_POLICY).check(names, partOf(key)) ? this.property(rules) : NEVER;
    };
    // A mistake in a property's schema is thrown only when a value has that property.
    const whenReached = (key: string): Shape => unlessThrown(() => shapeAt(key)) ?? later(() => shapeAt(key));
    const varies = ({ patternProperties, condition, dependentRequired }: Rule): unknown =>
      patternProperties || ((condition || dependentRequired) && this.policy.rejectsExtra);
    return {
      kind: 'fields',
      fields: [...declared].map((key) => ({ key, required: required.has(key), shape: whenReached(key) })),
      others: names.length > 0 || layers.some(varies) ? shapeAt : shapeAt(keyOutside(declared)),
    };
  }

  private property(rules: readonly Rule[]): Shape {
    const { forbidden } = this.policy;
    return forbidden && mayApply(rules).some((rule) => rule[forbidden]) ? this.walk(rules, true) : this.shapeOf(rules);
  }

  private array(layers: readonly Rule[]): Shape {
    const shapeAt = (index: number): Shape => this.shapeOf(rulesForItem(layers, index));
    const length = prefixLength(layers);
    return {
      kind: 'items',
      first: Array.from({ length }, (_, index) => shapeAt(index)),
      rest: shapeAt(length),
      minLength: layers.reduce((most, { own }) => Math.max(most, own.minItems ?? 0), 0),
      maxLength: layers.reduce((least, { own }) => Math.min(least, own.maxItems ?? least), Number.POSITIVE_INFINITY),
    };
  }

  private walk(rules: readonly Rule[], isProperty: boolean): Shape {
    const test = (value: unknown, parent?: Enclosing): boolean =>
      new Evaluation(this.policy).check(rules, partOf(value, parent), isProperty);
    return { kind: 'call', test };
  }
}

const PLAIN = Lowering.under(NO_POLICY);
const ofContainers = memoize((rule: Rule) => ({
  array: later(() => PLAIN.settle([rule], 'array')),
  object: later(() => PLAIN.settle([rule], 'object')),
}));

/** The shape of one rule for a value that is known to be of this type. */
function verdictOf(rule: Rule | undefined, type: Lowered): Shape {
  if (!rule) return ALWAYS;
  return isContainerType(type) ? ofContainers(rule)[type] : PLAIN.settle([rule], type);
}

const PLAINLY_UNIQUE: Shape = {
  kind: 'test',
  test: (list: unknown[]) => list.length < 2 || areDistinctPrimitives(list),
};
const OF_OBJECTS = ['enum', 'minProperties', 'maxProperties'] as const;

function later(make: () => Shape): Shape {
  let shape: Shape | undefined;
  return { kind: 'later', get: () => (shape ??= make()) };
}

function isContainerType(type: JsonType): type is 'array' | 'object' {
  return type === 'array' || type === 'object';
}

function needsWalk({ contains, unevaluatedItems, dependentSchemas }: Rule, type: 'array' | 'object'): boolean {
  if (type === 'object') return dependentSchemas !== undefined;
  return Boolean(unevaluatedItems || (contains && (contains.min !== 1 || contains.max !== undefined)));
}

/** A rule, and those that apply to the same value through it. */
function inForce(owner: Rule, settled: Settled): Rule[] {
  const reached = new Set([owner]);
  for (const { allOf, unions = [], condition } of reached) {
    const chosen = [...unions, condition].flatMap((choice) => (choice && settled.get(choice)) ?? []);
    for (const rule of [...allOf, ...chosen]) reached.add(rule);
  }
  return [...reached];
}

function dependents(layers: readonly Rule[]): Shape[] {
  const has = (keys: readonly string[]): Shape => ({
    kind: 'fields',
    fields: [...new Set(keys)].map((key) => ({ key, required: true, shape: ALWAYS })),
    others: ALWAYS,
  });
  return layers.flatMap(({ dependentRequired = [] }) =>
    [...dependentRequired].map(([by, keys]) => branch(has([by]), has(keys), ALWAYS)),
  );
}

/** A list contains a fitting item unless every item fails. */
function containing(layers: readonly Rule[]): Shape[] {
  return layers.flatMap(({ contains }) => {
    if (!contains) return [];
    const rest = negate(PLAIN.shapeOf([contains.rule]));
    return negate({ kind: 'items', first: [], rest, minLength: 0, maxLength: Number.POSITIVE_INFINITY });
  });
}

/** Tries the members in turn, and goes on with those that passed. Only the outcomes that occur are ever made. */
function pooling(
  union: Union,
  left: readonly Rule[],
  passing: readonly Rule[],
  next: (passing: readonly Rule[]) => Shape,
): Shape {
  if (passing.length === 0 && left.length === 1) return next(left);
  if (left.length === 0) return passing.length > 0 ? next(passing) : NEVER;
  const [member, ...rest] = left;
  const isSurplus = union.exactlyOne && passing.length > 0;
  return branch(
    PLAIN.shapeOf([member]),
    isSurplus ? NEVER : later(() => pooling(union, rest, [...passing, member], next)),
    later(() => pooling(union, rest, passing, next)),
  );
}

/** The shapes for a string or a number. They test its type too, before any that relies on it. */
function scalar(layers: readonly Rule[], type: 'string' | 'integer'): Shape[] {
  return layers.flatMap((layer): Shape[] => {
    const { own } = layer;
    const shapes: Shape[] = [];
    const test = type === 'string' ? own.addedFormat?.text : own.addedFormat?.number;
    if (own.enum) shapes.push({ kind: 'listed', values: own.enum });
    if (type === 'string') {
      shapes.push({ kind: 'string', minLength: own.minLength, maxLength: own.maxLength, pattern: own.pattern });
      if (own.format) shapes.push({ kind: 'test', test: formatTest(own.format) });
    } else {
      const { minimum: min, maximum: max, exclusiveMinimum: greaterThan, exclusiveMaximum: lessThan, multipleOf } = own;
      const bounds = { min, max, greaterThan, lessThan, multipleOf };
      shapes.push({ kind: 'number', integer: !allowsType(layer, 'number'), bounds });
    }
    return test ? [...shapes, { kind: 'test', test }] : shapes;
  });
}

/** Leaves some keywords to the walk's own tests. */
function asked(layers: readonly Rule[], names: readonly AssertionName[]): Shape[] {
  return layers.flatMap((layer) =>
    names
      .filter((name) => layer.own[name] !== undefined)
      .map((name): Shape => ({ kind: 'call', test: (value, parent) => holds(layer, name, partOf(value, parent)) })),
  );
}

/** A key that stands for all the undeclared ones. */
function keyOutside(declared: ReadonlySet<string>): string {
  let key = '';
  while (declared.has(key)) key += '_';
  return key;
}
