import { addTo } from './collect';
import { fingerprinter } from './fingerprint';
import { builtInName, isError, isNative, isObject, isPlain } from './kind';
import { limitDepth } from './limit';
import { attemptCounter, Matching } from './matching';
import { isNear, samePrimitive } from './numbers';
import { readProperty } from './property';
import { addedKeys, hasEquals, stateOf } from './state';

interface Comparison {
  readonly tolerance: number | undefined;
  /**
   * The pairs already being compared. One that comes up again counts as equal, which ends cycles. If it is not, the
   * first comparison of it fails.
   */
  readonly met: Map<object, Set<object>>;
  /** The same pairs in order, so that a failed pairing of two members can remove those that it added. */
  readonly trail: [partners: Set<object>, partner: object][];
  fingerprint?: (value: unknown) => number;
}

/** Whether two values hold the same data. A key that holds `undefined` counts as missing. */
export function deepEqual(actual: unknown, expected: unknown, tolerance?: number): boolean {
  return areEqual(actual, expected, { tolerance, met: new Map(), trail: [] }, 0);
}

function areEqual(a: unknown, b: unknown, comparison: Comparison, depth: number): boolean {
  limitDepth(depth);
  if (samePrimitive(a, b)) return true;
  if (typeof a === 'number' && typeof b === 'number') {
    return comparison.tolerance !== undefined && isNear(a, b, comparison.tolerance);
  }
  if (!isObject(a) || !isObject(b) || !sameClass(a, b)) return false;

  const partners = comparison.met.get(a) ?? new Set();
  if (partners.has(b)) return true;
  comparison.met.set(a, partners.add(b));
  comparison.trail.push([partners, b]);

  const name = builtInName(a);
  // The fields that a subclass adds count only between two of its instances. So an ORM's Map can equal a plain Map.
  if (name !== undefined && Object.getPrototypeOf(a) === Object.getPrototypeOf(b)) {
    for (const key of new Set([...addedKeys(a), ...addedKeys(b)])) {
      if (!areEqual(readProperty(a, key), readProperty(b, key), comparison, depth + 1)) return false;
    }
  }
  if (name === 'Map' || name === 'Set') return sameMembers(a as Set<unknown>, b as Set<unknown>, comparison, depth);

  const left = stateOf(a);
  const right = stateOf(b);
  if (!left || !right || left.parts.length !== right.parts.length) return false;
  for (const key of new Set([...left.keys, ...right.keys])) {
    if (!areEqual(readProperty(a, key), readProperty(b, key), comparison, depth + 1)) return false;
  }
  for (let index = 0; index < left.parts.length; index++) {
    if (!areEqual(left.parts[index], right.parts[index], comparison, depth + 1)) return false;
  }
  // An object's own `equals` knows no tolerance, so it is asked under one only if there is nothing else to go by.
  const asksItself = left.isHidden && (comparison.tolerance === undefined || left.parts.length === 0);
  return !asksItself || !hasEquals(a) || a.equals(b) === true;
}

function sameClass(a: object, b: object): boolean {
  if (Array.isArray(a) || Array.isArray(b)) return Array.isArray(a) && Array.isArray(b);
  if (isPlain(a) || isPlain(b)) return isPlain(a) && isPlain(b);
  if (Object.getPrototypeOf(a) === Object.getPrototypeOf(b)) return true;
  if (isError(a) || isError(b)) {
    // The language's own classes count as one across realms.
    const [first, second] = [a.constructor, b.constructor];
    return first === second || (isNative(first) && isNative(second) && first.name === second.name);
  }
  const name = builtInName(a);
  return name !== undefined && name === builtInName(b);
}

/** Serves Maps and Sets alike: a Set's entries are pairs of one member. */
function sameMembers(a: Set<unknown>, b: Set<unknown>, comparison: Comparison, depth: number): boolean {
  if (a.size !== b.size) return false;
  const unmatched = new Map(b.entries());
  const strays: [unknown, unknown][] = [];
  for (const [key, value] of a.entries()) {
    if (isObject(key) || !unmatched.has(key)) strays.push([key, value]);
    else if (areEqual(value, unmatched.get(key), comparison, depth + 1)) unmatched.delete(key);
    else return false;
  }
  if (strays.length === 0) return true;

  comparison.fingerprint ??= fingerprinter(comparison.tolerance !== undefined);
  const { fingerprint, trail } = comparison;
  const others = [...unmatched];
  const byPrint = new Map<number, number[]>();
  for (const [index, entry] of others.entries()) addTo(byPrint, fingerprint(entry), index);

  const countAttempt = attemptCounter('Comparing two Sets or Maps', a.size);
  const matching = new Matching(
    (stray) => [byPrint.get(fingerprint(strays[stray])) ?? []],
    (stray, other) => {
      countAttempt();
      const start = trail.length;
      if (areEqual(strays[stray], others[other], comparison, depth)) return true;
      for (const [partners, partner] of trail.splice(start)) partners.delete(partner);
      return false;
    },
  );
  for (let stray = 0; stray < strays.length; stray++) if (!matching.place(stray)) return false;
  return true;
}
