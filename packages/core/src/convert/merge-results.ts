import { deepEqual } from '../values/deep-equal';
import { isObject, isPlain } from '../values/kind';
import { defineProperty, enumerableKeys, readProperty } from '../values/property';

/** Joins what the members of an `allOf` made of one value, part by part. Where two convert a part, the later wins. */
export function mergeResults(value: unknown, results: readonly unknown[]): unknown {
  const areLists = Array.isArray(value) && results.every(Array.isArray);
  if (results.length === 1 || !isObject(value) || !(areLists || results.every(isPlain))) {
    return results.reduce((chosen, result) => (deepEqual(result, value) ? chosen : result));
  }
  const merged = areLists ? [] : {};
  const parts = results as readonly object[];
  for (const key of new Set(parts.flatMap(enumerableKeys))) {
    const before = readProperty(value, key);
    const versions = parts.filter((part) => Object.hasOwn(part, key)).map((part) => Reflect.get(part, key));
    const changed = versions.filter((version) => !deepEqual(version, before));
    defineProperty(merged, key, changed.length === 0 ? versions[0] : mergeResults(before, changed));
  }
  return merged;
}
