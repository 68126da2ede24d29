import { anything, array, number, type Schema, string } from '@ratify/core';
import {
  cached,
  codePoints,
  deepEqual,
  duplicates,
  isMultiple,
  type KeywordProblem,
  printedInteger,
  sentInteger,
} from '@ratify/core/engine';
import { tryParseJson } from '../../json/try-parse-json';
import { formatTest, hasFormat, isCoreFormat } from '../rules/formats';
import { judgeDigits } from '../rules/judge-digits';
import { memoize } from '../rules/memoize';
import type { Assertions, Rule } from '../rules/rule';
import type { Evaluation } from './evaluation';
import { oneOfValues } from './outline';
import { Part } from './part';

export type AssertionName = Exclude<keyof Assertions, 'type'>;

/** One keyword that needs no subschema. A failure is worded as that of a Ratify schema, or else as a problem. */
interface Assertion<Limit> {
  holds(limit: Limit, part: Part): boolean;
  fails?(limit: Limit): Schema | undefined;
  breaks?(limit: Limit, part: Part): KeywordProblem;
}

/** Lengths past this are the same as no limit, and more than the core's helpers take. */
const LONGEST = Number.MAX_SAFE_INTEGER;
/** Up to this many values are compared one by one, and more are looked up. */
const MOST_COMPARED = 16;

type Comparison = (value: number | bigint, limit: number | bigint) => boolean;

const bound = (option: string, holds: Comparison): Assertion<number> => ({
  holds(limit, part) {
    const { value } = part;
    if (typeof value !== 'number') return true;
    const digits = value === limit ? digitsOf(part) : undefined;
    if (digits === undefined) return holds(value, limit);
    // The limit was rounded too. It may have been written as the integer that it holds, or as the one that it prints as.
    const verdict = holds(digits, BigInt(limit));
    return verdict === holds(digits, printedInteger(limit)) ? verdict : holds(value, limit);
  },
  fails: (limit) => number({ [option]: limit }),
});

const propertyCount = (holds: (count: number, limit: number) => boolean): Assertion<number> => ({
  holds: (limit, { type, fields }) => type !== 'object' || holds(fields.size, limit),
  breaks: (limit, { fields }) => ({ code: 'length', keyword: 'propertyCount', limit, count: fields.size }),
});

/** In the order in which their faults are reported. */
const ASSERTIONS: { [Name in AssertionName]: Assertion<NonNullable<Assertions[Name]>> } = {
  enum: {
    holds: isListed,
    fails: (values) => (values.length > 0 ? oneOfValues(values) : undefined),
    breaks: () => ({ code: 'value', keyword: 'false' }),
  },
  minimum: bound('min', (value, limit) => value >= limit),
  maximum: bound('max', (value, limit) => value <= limit),
  exclusiveMinimum: bound('greaterThan', (value, limit) => value > limit),
  exclusiveMaximum: bound('lessThan', (value, limit) => value < limit),
  multipleOf: {
    holds: (step, part) => typeof part.value !== 'number' || isMultiple(digitsOf(part) ?? part.value, step),
    fails: (multipleOf) => number({ multipleOf }),
  },
  minLength: {
    holds: (limit, { value }) => typeof value !== 'string' || codePoints(value) >= limit,
    fails: (limit) => string({ minLength: Math.min(limit, LONGEST) }),
  },
  maxLength: {
    holds: (limit, { value }) => typeof value !== 'string' || codePoints(value) <= limit,
    fails: (limit) => string({ maxLength: Math.min(limit, LONGEST) }),
  },
  format: {
    holds: (format, { value }) => typeof value !== 'string' || formatTest(format)(value),
    fails: (format) => (isCoreFormat(format) ? string({ format }) : undefined),
    breaks: (format) => ({ code: 'format', keyword: 'format', format }),
  },
  addedFormat: {
    holds: (format, part) => hasFormat(format, digitsOf(part) ?? part.value),
    breaks: ({ name }, { type }) => ({
      code: 'format',
      keyword: 'format',
      format: name,
      ofIntegers: type !== 'string',
    }),
  },
  pattern: {
    holds: (pattern, { value }) => typeof value !== 'string' || pattern.test(value),
    fails: (pattern) => string({ pattern }),
  },
  minItems: {
    holds: (limit, { type, items }) => type !== 'array' || items.length >= limit,
    fails: (limit) => array(anything, { minLength: Math.min(limit, LONGEST) }),
  },
  maxItems: {
    holds: (limit, { items }) => items.length <= limit,
    fails: (limit) => array(anything, { maxLength: Math.min(limit, LONGEST) }),
  },
  uniqueItems: {
    holds: (isAsked, part) => !isAsked || part.items.length < 2 || areUnique(part),
    fails: () => array(anything, { unique: true }),
  },
  minProperties: propertyCount((count, limit) => count >= limit),
  maxProperties: propertyCount((count, limit) => count <= limit),
};

const NAMES = Object.keys(ASSERTIONS) as AssertionName[];

const setOf = memoize((values: readonly unknown[]) => new Set(values));

export function isListed(values: readonly unknown[], part: Part): boolean {
  if (!part.isContainer) {
    return values.length > MOST_COMPARED ? setOf(values).has(part.value) : values.includes(part.value);
  }
  const containers = values.filter((value) => typeof value === 'object' && value !== null);
  const json = containers.length > 0 && comparable(part);
  return containers.some((value) => deepEqual(json, value));
}

function areUnique(part: Part): boolean {
  return duplicates(comparable(part) as unknown[], part.sent).next().done === true;
}

/** The integer that was sent, if the number here is only the nearest to it. */
function digitsOf(part: Part): bigint | undefined {
  return Number.isSafeInteger(part.value) ? undefined : sentInteger(part.value, part.sent);
}

/** Wraps what is not JSON. It equals no JSON, and another wrapper only if the two hold the same. */
class NotJson {
  constructor(
    readonly value: unknown,
    readonly problem: Part['problem'],
  ) {}
}

function comparable(part: Part): unknown {
  return part.toJson(({ value, problem }) => new NotJson(value, problem));
}

export function holds(rule: Rule, name: AssertionName, part: Part): boolean {
  const limit = rule.own[name];
  if (limit === undefined) return true;
  return byDigits(rule, name, part)?.holds ?? (ASSERTIONS[name] as Assertion<unknown>).holds(limit, part);
}

function byDigits(rule: Rule, name: AssertionName, part: Part): ReturnType<typeof judgeDigits> {
  const digits = rule.withDigits && digitsOf(part);
  return digits === undefined ? undefined : judgeDigits(rule, name, digits);
}

/** One schema for one keyword of one rule, so that alike faults fold. */
const wordings = memoize(() => new Map<AssertionName, Schema | undefined>());

/** Checks the keywords that need no subschema, but for `type`. A container gets a fault for each, and a scalar one in all. */
export function checkAssertions(rules: readonly Rule[], part: Part, run: Evaluation): boolean {
  if (rules.every((rule) => holdsAll(rule, part))) return checkContent(rules, part, run);
  if (!run.faults) return false;
  const broken = new Map<AssertionName, Rule>();
  for (const rule of rules) for (const name of NAMES) if (!holds(rule, name, part)) broken.set(name, rule);
  const { reported } = run;
  for (const [name, rule] of broken) {
    const { fails, breaks } = ASSERTIONS[name] as Assertion<unknown>;
    const schema = cached(wordings(rule), name, () => fails?.(rule.own[name]));
    const keyword = name === 'addedFormat' ? 'format' : name;
    const expected = byDigits(rule, name, part)?.expected;
    const code = name === 'enum' ? 'value' : 'range';
    if (expected !== undefined) run.breaks(part, { code, keyword: 'digits', expected }, keyword, rule);
    else if (schema) run.fails(part, schema, keyword, rule);
    else if (breaks) run.breaks(part, breaks(rule.own[name], part), keyword, rule);
    if (!part.isContainer && run.reported > reported) return false;
  }
  checkContent(rules, part, run);
  return false;
}

/** Checks the JSON within a string against `contentSchema`. Its faults have paths that go on from the string's. */
function checkContent(rules: readonly Rule[], part: Part, run: Evaluation): boolean {
  const { value, mode, parent, name } = part;
  const contents =
    mode.readsContent && rules.flatMap(({ content }) => (typeof value === 'string' && content?.()) || []);
  if (!contents || contents.length === 0) return true;
  const parsed = tryParseJson(value as string);
  if (parsed === undefined) return run.breaks(part, { code: 'format', keyword: 'format', format: 'JSON' });
  return run.check(contents, new Part(parsed, mode, parent, name));
}

export function holdsAll(rule: Rule, part: Part): boolean {
  for (const name in rule.own) {
    if (name !== 'type' && Object.hasOwn(rule.own, name) && !holds(rule, name as AssertionName, part)) return false;
  }
  return true;
}
