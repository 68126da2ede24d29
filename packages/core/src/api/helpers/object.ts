import { copyRegExp, objectNode } from '../../schema/build';
import { compile } from '../../schema/compile';
import type { ExtraKeys, KeyPattern } from '../../schema/node';
import { type Demand, readOptions } from '../../schema/read-options';
import { builtInName } from '../../values/kind';
import { makeSchema } from '../make-schema';
import type { Literal } from '../types/literal';
import type { Schema } from '../types/schema';
import type { Infer, Sanitized } from '../types/type-of';
import { badArgument, compileArgument, refuseSurplus } from './arguments/check-arguments';

export interface ObjectOptions {
  /** Whether undeclared keys are allowed at this level, whatever the caller's option says. */
  readonly extraKeys?: ExtraKeys | undefined;
  /** Pairs of a regexp and a schema. A key that matches is allowed, and its value must conform. */
  readonly patterns?: readonly (readonly [RegExp, Literal])[] | undefined;
}

type Opened<T, IsOpen> = IsOpen extends true
  ? T extends ReadonlyMap<unknown, unknown>
    ? T
    : Flat<T & Record<string, unknown>>
  : T;

type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type HasPatterns<Given> = Given extends { readonly patterns: readonly unknown[] } ? true : false;

type AdmitsMore<Given> = Given extends { readonly extraKeys: 'allow' } ? true : HasPatterns<Given>;

const OPTIONS: Record<keyof ObjectOptions, Demand> = {
  extraKeys: ['"allow" or "reject"', (value) => value === 'allow' || value === 'reject'],
  patterns: ['an array of [regexp, schema] pairs', Array.isArray],
};

/**
 * An object with these keys, and its own rule for other keys. Without options it is the same as the bare shape.
 *
 * @example
 * expect({ id: 7, debug: true }).toConformToSchema(object({ id: Number }, { extraKeys: 'allow' }));
 * expect({ id: 7, 'x-trace': 'a1' }).toConformToSchema(object({ id: Number }, { patterns: [[/^x-/, String]] }));
 */
export function object<const S extends Literal, const Given extends ObjectOptions = ObjectOptions>(
  shape: S,
  options?: Given & Record<Exclude<keyof Given, keyof ObjectOptions>, never>,
): Schema<Opened<Infer<S>, AdmitsMore<Given>>, Opened<Sanitized<S>, HasPatterns<Given>>>;
export function object(shape: unknown, options?: ObjectOptions, ...surplus: unknown[]): Schema {
  refuseSurplus('object(shape, options)', surplus, 'To merge shapes, write { ...a, ...b }.');
  const base = shape === undefined ? undefined : compile(shape);
  if (base?.kind !== 'object') {
    throw badArgument('object()', 'the shape', 'an object of schemas, as in object({ id: Number })', shape);
  }
  const { extraKeys = base.extraKeys, patterns = [] } = readOptions('object()', options, OPTIONS);
  const allPatterns = [...base.patterns, ...Array.from(patterns, compilePattern)];
  return makeSchema(objectNode(base.fields, { ...base, patterns: allPatterns, extraKeys }));
}

function compilePattern(pair: unknown, index: number): KeyPattern {
  if (!Array.isArray(pair) || pair.length !== 2 || builtInName(pair[0]) !== 'RegExp') {
    throw badArgument('object()', `patterns[${index}]`, 'a [regexp, schema] pair', pair);
  }
  return {
    regexp: copyRegExp(pair[0]),
    node: compileArgument('object()', `the schema of patterns[${index}]`, pair[1]),
  };
}
