import type { MismatchCode } from '../../schema/mismatch';
import type { Bounds, Lengths, NodeOf, RangeEnd, RangeNode, StringNode, TypeName } from '../../schema/node';
import { isRounded, sentInteger } from '../../values/as-sent';
import { COERCIONS } from '../../values/coercions';
import { deepEqual } from '../../values/deep-equal';
import { FORMATS, type Format } from '../../values/formats';
import { isInstance, isObject, timeOf } from '../../values/kind';
import { isMultiple, samePrimitive } from '../../values/numbers';
import { codePoints, matches } from '../../values/text';
import { isPromise } from './refuse-promise';
import type { Walk } from './walk';

/** A node that judges a value whole, and by nothing but the value. */
export type Leaf = NodeOf<
  'anything' | 'absent' | 'const' | 'same' | 'type' | 'instance' | 'pattern' | 'string' | 'number' | 'range' | 'coerce'
>;

export function checkLeaf(node: Leaf, value: unknown, walk: Walk): boolean {
  const code = leafFault(node, value, isRounded(value) ? sentInteger(value, walk.sent()) : undefined);
  return code === undefined || walk.unmet(code, node, value);
}

/** `digits` settle only `multipleOf` and a bigint. A schema's other numbers are rounded as the value is, and often come from a body. */
export function leafFault(node: Leaf, value: unknown, digits?: bigint): MismatchCode | undefined {
  switch (node.kind) {
    case 'type':
      return hasType(value, node.type) ? undefined : 'type';
    case 'const':
      return samePrimitive(value, node.value) || (digits !== undefined && digits === node.value) ? undefined : 'value';
    case 'pattern':
      if (typeof value !== 'string') return 'type';
      return matches(node.regexp, value) ? undefined : 'pattern';
    case 'string':
      return typeof value === 'string' ? stringFault(node, value) : 'type';
    case 'number':
      if (!(node.integer ? Number.isInteger(value) : Number.isFinite(value))) return 'type';
      return isWithin(value as number, node.bounds, digits) ? undefined : 'range';
    case 'anything':
      return undefined;
    case 'absent':
      return value === undefined || value === null ? undefined : 'value';
    case 'same':
      return deepEqual(value, node.value, node.floatTolerance) ? undefined : 'value';
    case 'instance':
      return isInstance(value, node.of) ? undefined : 'type';
    case 'range':
      return rangeFault(node, value);
    case 'coerce': {
      const converted = COERCIONS[node.to](value);
      if (converted === undefined) return 'type';
      const amount = node.to === 'date' ? timeOf(converted) : converted;
      return typeof amount !== 'number' || isWithin(amount, node.bounds, digits) ? undefined : 'range';
    }
  }
}

function hasType(value: unknown, type: TypeName): boolean {
  if (type === 'String') return typeof value === 'string';
  if (type === 'Number') return Number.isFinite(value);
  if (type === 'Array') return Array.isArray(value);
  if (type === 'Object') return isObject(value) && !Array.isArray(value) && !isPromise(value);
  return typeof value === type.toLowerCase();
}

function stringFault(node: StringNode, text: string): MismatchCode | undefined {
  const isLimited = (node.length ?? node.minLength ?? node.maxLength) !== undefined;
  if (isLimited && !fitsLength(codePoints(text), node)) return 'length';
  if (node.nonBlank && !/\S/.test(text)) return 'pattern';
  if (node.format !== undefined && !FORMATS[node.format as Format](text)) return 'format';
  return node.pattern === undefined || matches(node.pattern, text) ? undefined : 'pattern';
}

export function fitsLength(size: number, { length = size, minLength = 0, maxLength = size }: Lengths): boolean {
  return size === length && size >= minLength && size <= maxLength;
}

function isWithin(value: number, { min, max, greaterThan, lessThan, multipleOf }: Bounds, digits?: bigint): boolean {
  return (
    (min === undefined || value >= min) &&
    (max === undefined || value <= max) &&
    (greaterThan === undefined || value > greaterThan) &&
    (lessThan === undefined || value < lessThan) &&
    (multipleOf === undefined || isMultiple(digits ?? value, multipleOf))
  );
}

function rangeFault({ min, max }: RangeNode, value: unknown): MismatchCode | undefined {
  const rank = (end: unknown): RangeEnd => (isObject(end) ? timeOf(end) : (end as RangeEnd));
  const ranked = rank(value);
  if (typeof value !== typeof (min ?? max) || value === null) return 'type';
  if (typeof ranked === 'number' && !Number.isFinite(ranked)) return 'type';
  return (min === undefined || ranked >= rank(min)) && (max === undefined || ranked <= rank(max)) ? undefined : 'range';
}
