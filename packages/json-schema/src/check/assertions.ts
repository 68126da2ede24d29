import { anything, array, conforms, number, type Schema, string } from '@ratify/core';
import type { KeywordProblem } from '@ratify/core/adapter';
import type { Rule } from '../rules/rule';
import { formatTest, isCoreFormat } from './formats';
import type { Json } from './json';
import { oneOfValues } from './outline';
import { perRule } from './per-rule';

/** One keyword that needs no subschema: how the validator checks it, and what a value that fails is said to fail. */
export interface Assertion {
  readonly name: string;
  readonly keywords?: object;
  /** Takes the place of `keywords` where the core has its own idea, so that the two never disagree. */
  readonly test?: (value: Json) => boolean;
  readonly fails?: Schema;
  readonly breaks?: (value: Json) => KeywordProblem;
}

const BOUNDS = {
  minimum: 'min',
  maximum: 'max',
  exclusiveMinimum: 'greaterThan',
  exclusiveMaximum: 'lessThan',
} as const;

/** Lengths past this are the same as no limit, and more than the core's helpers take. */
const LONGEST = Number.MAX_SAFE_INTEGER;

/** A rule's assertions, all but `type`. */
export const assertionsOf = perRule(({ own }: Rule): Assertion[] => {
  const found: Assertion[] = [];
  const add = (name: keyof typeof own, rest: Omit<Assertion, 'name'>): void => {
    found.push({ name, keywords: rest.test ? undefined : { [name]: own[name] }, ...rest });
  };

  if (own.enum?.length === 0) add('enum', { breaks: () => ({ code: 'value', keyword: 'false' }) });
  else if (own.enum) {
    const fails = oneOfValues(own.enum);
    // The validator's own comparison takes `{ length: 0 }` for `[]`.
    const isDeep = own.enum.some((value) => Object(value) === value);
    add('enum', { fails, test: isDeep ? (value) => conforms(value, fails) : undefined });
  }

  for (const name of Object.keys(BOUNDS) as (keyof typeof BOUNDS)[]) {
    if (own[name] !== undefined) add(name, { fails: number({ [BOUNDS[name]]: own[name] }) });
  }
  if (own.multipleOf !== undefined) {
    const fails: Schema = number({ multipleOf: own.multipleOf });
    add('multipleOf', { fails, test: (value) => typeof value !== 'number' || conforms(value, fails) });
  }

  const { format, pattern } = own;
  for (const name of ['minLength', 'maxLength'] as const) {
    if (own[name] !== undefined) add(name, { fails: string({ [name]: Math.min(own[name], LONGEST) }) });
  }
  if (format !== undefined) {
    const test = formatTest(format);
    add('format', {
      test: (value) => typeof value !== 'string' || test(value),
      fails: isCoreFormat(format) ? string({ format }) : undefined,
      breaks: () => ({ code: 'format', keyword: 'format', format }),
    });
  }
  if (pattern) add('pattern', { fails: string({ pattern }) });

  if (own.minItems) add('minItems', { fails: array(anything, { minLength: Math.min(own.minItems, LONGEST) }) });
  if (own.maxItems !== undefined) {
    add('maxItems', { fails: array(anything, { maxLength: Math.min(own.maxItems, LONGEST) }) });
  }
  if (own.uniqueItems) {
    const fails: Schema = array(anything, { unique: true });
    add('uniqueItems', { fails, test: (value) => !Array.isArray(value) || conforms(value, fails) });
  }

  for (const name of ['minProperties', 'maxProperties'] as const) {
    const limit = own[name];
    if (limit === undefined) continue;
    add(name, {
      breaks: (value) => ({
        code: 'length',
        keyword: 'propertyCount',
        limit,
        count: Object.keys(value as object).length,
      }),
    });
  }
  return found;
});
