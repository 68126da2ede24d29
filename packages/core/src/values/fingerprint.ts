import { cached } from './collect';
import { builtInName, isObject } from './kind';
import { readProperty } from './property';
import { stateOf } from './state';

/** How far into a value its fingerprint looks. The bound is what ends cycles. */
const LEVELS = 16;

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let identified = 0;

/**
 * Makes a function that gives deeply equal values one number, and others nearly always different ones. It remembers
 * the objects it has read, so it serves only while they stay as they are.
 */
export function fingerprinter(ignoreNumbers = false): (value: unknown) => number {
  const byLevel: Map<object, number>[] = [];

  const ofValue = (value: unknown, levels: number): number => {
    if (typeof value === 'function') return identityOf(value);
    if (typeof value === 'number' && ignoreNumbers) return 1;
    if (typeof value === 'number' && value === (value | 0)) return value | 0;
    if (!isObject(value)) return ofText(String(value));
    if (levels === 0) return 2;
    byLevel[levels] ??= new Map();
    return cached(byLevel[levels], value, () => {
      try {
        return ofObject(value, levels - 1);
      } catch {
        // What cannot be read is reported if it comes to a comparison.
        return 3;
      }
    });
  };

  const ofObject = (object: object, levels: number): number => {
    // Keys and members are added up, so that their order does not count.
    let print = 4;
    const name = builtInName(object);
    if (name === 'Map' || name === 'Set') {
      for (const [key, item] of (object as Set<unknown>).entries())
        print = (print + mix(ofValue(key, levels), ofValue(item, levels))) | 0;
      return print;
    }
    const state = stateOf(object);
    if (state === undefined) return identityOf(object);
    for (const key of state.keys) {
      const item = readProperty(object, key);
      if (item !== undefined) print = (print + mix(ofText(String(key)), ofValue(item, levels))) | 0;
    }
    for (let index = 0; index < state.parts.length; index++) print = mix(print, ofValue(state.parts[index], levels));
    return print;
  };

  return (value) => ofValue(value, LEVELS);
}

function identityOf(object: object): number {
  return cached(identities, object, () => ++identified);
}

function ofText(text: string): number {
  let print = 5;
  for (let index = 0; index < text.length; index++) print = mix(print, text.charCodeAt(index));
  return print;
}

function mix(a: number, b: number): number {
  const product = Math.imul(Math.imul(a ^ (a >>> 15), 0x9e3779b1) + b + 1, 0x85ebca6b);
  return product ^ (product >>> 13);
}
