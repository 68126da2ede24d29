import { mayBeMissing } from '../../schema/may-be-missing';
import type { ObjectNode } from '../../schema/node';
import { isObject, isPlain } from '../../values/kind';
import { MAX_DEPTH } from '../../values/limit';
import { generatedFor } from '../codegen/generated-cache';
import { plainlyPasses } from '../walk/checker';
import type { Walk } from '../walk/walk';

/** The fields of an object that the walk still has to check, one bit for each. 0 means that the object conforms. */
type FieldMask = number;

/** The fields from this index on share one bit. */
const LAST_BIT = 28;
/** For a value that is no ordinary object, or has keys that the schema does not declare. */
export const EVERYTHING: FieldMask = -1;

const bitFor = (index: number): FieldMask => 1 << Math.min(index, LAST_BIT);

/** The first field to check from this index on, or `count` if there is none. */
export function nextField(toCheck: FieldMask, from: number, count: number): number {
  const rest = toCheck >> Math.min(from, LAST_BIT);
  return rest === 0 ? count : from + 31 - Math.clz32(rest & -rest);
}

const { hasOwnProperty: owns, propertyIsEnumerable: lists } = Object.prototype;

/** Up to this many fields, a key out of its turn is searched for. With more it is looked up. */
const MOST_SEARCHED = 16;

/** Finds the fields that are plainly right, so that the walk can skip them. It never reports a fault. */
export function scanFields(node: ObjectNode, value: unknown, walk: Walk): FieldMask {
  if (walk.depth >= MAX_DEPTH || !isObject(value) || Array.isArray(value)) return EVERYTHING;
  if (generatedFor(node, walk, 1)?.passes(value, walk)) return 0;
  if (walk.settings.loose || node.isMap || node.ordered || node.patterns.length > 0) return EVERYTHING;
  try {
    return scanKeys(node, value as Record<string, unknown>, (node.extraKeys ?? walk.settings.extraKeys) === 'allow');
  } catch {
    return EVERYTHING;
  }
}

/** `for … in` reads a value much faster than a lookup by key does. */
function scanKeys(node: ObjectNode, object: Record<string, unknown>, lenient: boolean): FieldMask {
  const { fields } = node;
  let toCheck = 0;
  let next = 0;
  let count = 0;
  for (const key in object) {
    if (!owns.call(object, key)) return EVERYTHING;
    const index = next < fields.length && fields[next].key === key ? next : indexOf(node, key);
    if (index < 0 && !lenient) return EVERYTHING;
    if (index < 0) continue;
    const child = object[key];
    if (child === undefined && lenient) return EVERYTHING;
    if (child === undefined || !plainlyPasses(fields[index].node, child)) toCheck |= bitFor(index);
    next = index + 1;
    count++;
  }
  // Asking for the prototype is slow. An iterator's `constructor` is `Object` too, but it has no keys.
  if ((count === 0 || object.constructor !== Object) && !isPlain(object)) return EVERYTHING;
  for (let index = 0; count < fields.length && index < fields.length; index++) {
    const { key, node: field } = fields[index];
    if (typeof key !== 'string') return EVERYTHING;
    if (lists.call(object, key)) continue;
    // The key may be there but hidden, or be among the undeclared ones, misspelt.
    if (key in object || (lenient && !mayBeMissing(field))) return EVERYTHING;
    if (field.kind !== 'optional') toCheck |= bitFor(index);
  }
  return toCheck;
}

function indexOf(node: ObjectNode, key: string): number {
  if (node.fields.length > MOST_SEARCHED) return indexesOf(node).get(key) ?? -1;
  let index = node.fields.length - 1;
  while (index >= 0 && node.fields[index].key !== key) index--;
  return index;
}

/** The index of each declared key. */
export function indexesOf(node: ObjectNode): Map<unknown, number> {
  node.declared ??= new Map(node.fields.map(({ key }, index) => [key, index]));
  return node.declared;
}
