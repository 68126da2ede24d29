import { hasPrivateState } from './is-class';
import { builtInName, isObject, isPlain, timeOf } from './kind';
import { limitDepth } from './limit';
import { defineProperty, enumerableKeys } from './property';

/**
 * A deep copy, cycles and all. An instance of a user's class is shared, unless `instances` asks for it to be copied
 * and it has no private state that the copy would lack.
 */
export function copy<Value>(value: Value, instances = false, depth = 0): Value {
  return isObject(value) ? (copyPart(value, instances, depth, new Map()) as Value) : value;
}

function copyPart(value: unknown, instances: boolean, depth: number, copies: Map<object, unknown>): unknown {
  limitDepth(depth);
  if (!isObject(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const result = emptyLike(value, instances);
  if (result === undefined) return copyWhole(value);
  copies.set(value, result);
  if (result instanceof Map) {
    for (const [key, item] of value as Map<unknown, unknown>)
      result.set(key, copyPart(item, instances, depth + 1, copies));
  } else if (result instanceof Set) {
    for (const item of value as Set<unknown>) result.add(copyPart(item, instances, depth + 1, copies));
  } else {
    for (const key of enumerableKeys(value)) {
      defineProperty(result, key, copyPart(Reflect.get(value, key), instances, depth + 1, copies));
    }
  }
  return result;
}

function emptyLike(value: object, instances: boolean): object | undefined {
  if (Array.isArray(value)) return new Array(value.length);
  const prototype: object | null = Object.getPrototypeOf(value);
  if (isPlain(value)) return prototype === null ? Object.create(null) : {};
  const name = builtInName(value);
  if (name === undefined) return instances && !hasPrivateState(value) ? Object.create(prototype) : undefined;
  if (name !== value.constructor.name) return undefined;
  return name === 'Map' ? new Map() : name === 'Set' ? new Set() : undefined;
}

function copyWhole(value: object): object {
  const name = builtInName(value);
  if (ArrayBuffer.isView(value) && name !== 'DataView')
    return Object.getPrototypeOf(Uint8Array.prototype).slice.call(value);
  if (name === 'Date' && (value.constructor === Date || value.constructor.name === name))
    return new Date(timeOf(value));
  const copiesItself = name === 'RegExp' || name === 'URL' || name === 'URLSearchParams' || name === 'Headers';
  return copiesItself && value.constructor.name === name ? Reflect.construct(value.constructor, [value]) : value;
}
