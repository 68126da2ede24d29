import { hasPrivateState } from './is-class';
import { isMultimap } from './keyed';
import { builtInName, isObject, isPlain, isRootPrototype, timeOf } from './kind';
import { limitDepth } from './limit';
import { isNear, samePrimitive } from './numbers';
import { enumerableKeys, readProperty } from './property';

interface Comparison {
  readonly tolerance: number | undefined;
  /** Pairs already met. Taking them as equal ends cycles, and any that is not fails the comparison where it was met. */
  met: Map<object, Set<object>>;
}

/** Whether two values hold the same data. A key that holds `undefined` counts as missing. */
export function deepEqual(actual: unknown, expected: unknown, tolerance?: number): boolean {
  return equal(actual, expected, { tolerance, met: new Map() }, 0);
}

function equal(a: unknown, b: unknown, comparison: Comparison, depth: number): boolean {
  limitDepth(depth);
  if (samePrimitive(a, b)) return true;
  if (typeof a === 'number' && typeof b === 'number') {
    return comparison.tolerance !== undefined && isNear(a, b, comparison.tolerance);
  }
  if (!isObject(a) || !isObject(b) || !sameClass(a, b)) return false;
  const partners = comparison.met.get(a) ?? new Set();
  if (partners.has(b)) return true;
  comparison.met.set(a, partners.add(b));

  const name = builtInName(a);
  if (name === 'Map' || name === 'Set') return sameMembers(a as Set<unknown>, b as Set<unknown>, comparison, depth);
  const pairs = pairUp(a, b, name);
  if (pairs === undefined || pairs[0].length !== pairs[1].length) return false;
  for (let index = 0; index < pairs[0].length; index++) {
    if (!equal(pairs[0][index], pairs[1][index], comparison, depth + 1)) return false;
  }
  return true;
}

function sameClass(a: object, b: object): boolean {
  if (Array.isArray(a) || Array.isArray(b)) return Array.isArray(a) && Array.isArray(b);
  if (isPlain(a) || isPlain(b)) return isPlain(a) && isPlain(b);
  const name = builtInName(a);
  return name === undefined ? Object.getPrototypeOf(a) === Object.getPrototypeOf(b) : name === builtInName(b);
}

/** The parts to compare, side by side, or `undefined` for objects that show nothing to compare. */
function pairUp(a: object, b: object, name: string | undefined): [ArrayLike<unknown>, ArrayLike<unknown>] | undefined {
  if (Array.isArray(a)) return [a, b as unknown[]];
  if (name !== undefined && name !== 'Error') {
    const state = builtInState(a, name);
    return state && [state, builtInState(b, name) as ArrayLike<unknown>];
  }
  const keys = [
    ...new Set([...enumerableKeys(a), ...enumerableKeys(b), ...(name ? ['name', 'message', 'cause'] : [])]),
  ];
  const secretive = !isPlain(a) && hasPrivateState(a);
  const parts = (object: object): unknown[] => [
    ...keys.map((key) => readProperty(object, key)),
    ...(secretive ? shownState(object) : []),
  ];
  const first = parts(a);
  return secretive && first.length === keys.length ? undefined : [first, parts(b)];
}

function builtInState(object: object, name: string): ArrayLike<unknown> | undefined {
  if (name === 'Date') return [String(timeOf(object))];
  if (name === 'RegExp' || name === 'URL' || name.startsWith('Temporal.')) return [String(object)];
  if (isMultimap(name)) return [...(object as Iterable<unknown>)];
  if (name.endsWith('ArrayBuffer')) return new Uint8Array(object as ArrayBuffer);
  if (ArrayBuffer.isView(object)) {
    return name === 'DataView'
      ? new Uint8Array(object.buffer, object.byteOffset, object.byteLength)
      : (object as Uint8Array);
  }
  const primitive: unknown = object.valueOf();
  return isObject(primitive) ? undefined : [primitive];
}

/** What an instance with private fields lets others see: its getters and its conversions. */
function shownState(instance: object): unknown[] {
  const state: unknown[] = [];
  for (let link = Object.getPrototypeOf(instance); link && !isRootPrototype(link); link = Object.getPrototypeOf(link)) {
    for (const [key, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(link))) {
      if (get) state.push(get.call(instance));
      else if (key === 'toJSON' || key === 'toString' || key === 'valueOf') state.push(value.call(instance));
    }
  }
  return state;
}

/** Serves Maps and Sets alike: a Set's entries are pairs of one member. */
function sameMembers(a: Set<unknown>, b: Set<unknown>, comparison: Comparison, depth: number): boolean {
  if (a.size !== b.size) return false;
  const unmatched = new Map(b.entries());
  const strays: [unknown, unknown][] = [];
  for (const [key, value] of a.entries()) {
    if (isObject(key) || !unmatched.has(key)) strays.push([key, value]);
    else if (equal(value, unmatched.get(key), comparison, depth + 1)) unmatched.delete(key);
    else return false;
  }
  for (const [key, value] of strays) {
    const before = unmatched.size;
    for (const [otherKey, otherValue] of unmatched) {
      // A trial that fails must not leave its pairs marked as met.
      const trial = { ...comparison, met: new Map([...comparison.met].map(([one, others]) => [one, new Set(others)])) };
      if (!equal(key, otherKey, trial, depth + 1) || !equal(value, otherValue, trial, depth + 1)) continue;
      unmatched.delete(otherKey);
      break;
    }
    if (unmatched.size === before) return false;
  }
  return true;
}
