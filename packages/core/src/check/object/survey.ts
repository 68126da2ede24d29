import type { ObjectNode } from '../../schema/node';
import { isObject, isPlain } from '../../values/kind';
import { MAX_DEPTH } from '../../values/limit';
import { generatedFor } from '../codegen/fast';
import { plainlyPasses } from '../walk/checker';
import type { Walk } from '../walk/walk';

/**
 * What a first look at an object leaves to be checked: a bit for each field that is not plainly right. 0 is a pass.
 * A survey never finds a fault. It only spares the walk the fields that have none.
 */
export type Doubts = number;

/** The fields from this index on share one bit. */
const LAST_BIT = 28;
/** Set when a field may be missing, or be held other than as an own enumerable key. */
export const ANY_ABSENT = 1 << 29;
/** For a value that is no ordinary object, or has keys that the schema does not declare. */
export const EVERYTHING: Doubts = -1;

const { hasOwnProperty: owns } = Object.prototype;

/** Up to this many fields, a key out of its turn is searched for. With more it is looked up. */
const MOST_SEARCHED = 16;

export function bitFor(index: number): Doubts {
  return 1 << Math.min(index, LAST_BIT);
}

/** The first field in doubt from this index on, or `count` if there is none. */
export function nextDoubt(doubts: Doubts, from: number, count: number): number {
  const rest = (doubts & (ANY_ABSENT - 1)) >> Math.min(from, LAST_BIT);
  return rest === 0 ? count : from + 31 - Math.clz32(rest & -rest);
}

export function survey(node: ObjectNode, value: unknown, walk: Walk): Doubts {
  const isSpecial = walk.settings.loose || node.isMap || node.ordered || node.patterns.length > 0;
  if (isSpecial || walk.depth >= MAX_DEPTH || !isObject(value)) return EVERYTHING;
  const doubts = generatedFor(node, walk, 1)?.survey(value) ?? EVERYTHING;
  if (doubts !== EVERYTHING) return doubts;
  try {
    return surveyKeys(node, value as Record<string, unknown>, (node.extraKeys ?? walk.settings.extraKeys) === 'allow');
  } catch {
    return EVERYTHING;
  }
}

/** `for … in` reads a value much faster than a lookup by key does. */
function surveyKeys(node: ObjectNode, object: Record<string, unknown>, lenient: boolean): Doubts {
  const { fields } = node;
  let doubts = 0;
  let next = 0;
  let count = 0;
  for (const key in object) {
    if (!owns.call(object, key)) return EVERYTHING;
    const index = next < fields.length && fields[next].key === key ? next : indexOf(node, key);
    if (index < 0 && !lenient) return EVERYTHING;
    if (index < 0) continue;
    if (!plainlyPasses(fields[index].node, object[key])) doubts |= bitFor(index);
    next = index + 1;
    count++;
  }
  // Asking for the prototype is slow. An iterator's `constructor` is `Object` too, but it has no keys.
  if ((count === 0 || object.constructor !== Object) && !isPlain(object)) return EVERYTHING;
  return count === fields.length ? doubts : doubts | absences(node, object);
}

function absences({ fields }: ObjectNode, object: object): Doubts {
  let doubts = ANY_ABSENT;
  for (let index = 0; index < fields.length; index++) {
    if (
      !Object.prototype.propertyIsEnumerable.call(object, fields[index].key as string) ||
      typeof fields[index].key !== 'string'
    ) {
      doubts |= bitFor(index);
    }
  }
  return doubts;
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
