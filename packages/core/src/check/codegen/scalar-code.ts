import type { NumberNode, StringNode } from '../../schema/node';
import { FORMATS, type Format } from '../../values/formats';
import { isMultiple } from '../../values/numbers';
import { codePoints, matches, quote } from '../../values/text';
import type { CodeBuilder } from './code-builder';

/** Up to this many values or keys are compared one by one, and more are looked up. */
export const MOST_COMPARED = 16;

export function stringCode(node: StringNode, v: string, builder: CodeBuilder): string {
  const { length, nonBlank, format, pattern } = node;
  const [minLength, maxLength] = [length ?? node.minLength, length ?? node.maxLength];
  const tests = [`typeof ${v}==="string"`];
  // A code point is one or two code units, so most texts need no counting.
  const count = (): string => `${builder.ref(codePoints)}(${v})`;
  if (minLength) tests.push(`(${v}.length>=${minLength * 2 - 1}||${count()}>=${minLength})`);
  if (maxLength !== undefined) tests.push(`(${v}.length<=${maxLength}||${count()}<=${maxLength})`);
  if (nonBlank) tests.push(patternCode(/\S/, v, builder));
  if (format !== undefined) tests.push(`${builder.ref(FORMATS[format as Format])}(${v})`);
  if (pattern) tests.push(patternCode(pattern, v, builder));
  return `(${tests.join('&&')})`;
}

export function patternCode(regexp: RegExp, v: string, builder: CodeBuilder): string {
  const name = builder.ref(regexp);
  return regexp.global || regexp.sticky ? `${builder.ref(matches)}(${name},${v})` : `${name}.test(${v})`;
}

export function numberCode({ integer, bounds }: NumberNode, v: string, builder: CodeBuilder): string {
  const { min, max, greaterThan, lessThan, multipleOf } = bounds;
  const tests = [`${integer ? 'isInteger' : 'isFinite'}(${v})`];
  for (const [sign, bound] of Object.entries({ '>=': min, '<=': max, '>': greaterThan, '<': lessThan })) {
    if (bound !== undefined) tests.push(`${v}${sign}${Number(bound)}`);
  }
  if (multipleOf !== undefined) tests.push(`${builder.ref(isMultiple)}(${v},${Number(multipleOf)})`);
  return `(${tests.join('&&')})`;
}

/** Whether `v` is one of some primitives. */
export function listedCode(values: readonly unknown[], v: string, builder: CodeBuilder): string {
  if (values.length > MOST_COMPARED || values.includes(Number.NaN)) return `${builder.ref(new Set(values))}.has(${v})`;
  return `(${values.map((value) => `${v}===${constantCode(value, builder)}`).join('||') || 'false'})`;
}

export function constantCode(value: unknown, builder: CodeBuilder): string {
  if (typeof value === 'string') return quote(value);
  return value === null || value === undefined || typeof value === 'boolean' ? String(value) : builder.ref(value);
}

export function positionsOf(values: readonly unknown[]): Map<unknown, number> {
  return new Map(values.map((value, index) => [value, index]));
}
