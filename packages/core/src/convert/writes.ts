import { builtInName } from '../values/kind';
import { defineProperty } from '../values/property';
import { show } from '../values/show';

/** One change that `sanitizeInPlace` has to make. */
export interface Write {
  readonly target: object;
  readonly key: unknown;
  readonly value: unknown;
}

export function put(target: object, key: unknown, value: unknown): void {
  if (target instanceof Map) target.set(key, value);
  else defineProperty(target, key as PropertyKey, value);
}

/** Makes every change, or none. They are all taken back unless `isSound` then says yes. */
export function applyWrites(writes: readonly Write[], isSound: () => boolean): void {
  const undo: (() => void)[] = [];
  try {
    for (const write of writes) {
      try {
        undo.push(apply(write));
      } catch (cause) {
        throw new TypeError(
          `sanitizeInPlace(): cannot write the key ${show(write.key)}, so nothing was changed. For a frozen or read-only value, use sanitize.`,
          { cause },
        );
      }
    }
    if (isSound()) undo.length = 0;
  } finally {
    for (const step of undo.reverse()) step();
  }
}

/** Gives the function that takes the change back. */
function apply({ target, key, value }: Write): () => void {
  if (builtInName(target) === 'Map') {
    const map = target as Map<unknown, unknown>;
    const [had, before] = [map.has(key), map.get(key)];
    map.set(key, value);
    return () => (had ? map.set(key, before) : map.delete(key));
  }
  const object = target as Record<PropertyKey, unknown>;
  const name = key as PropertyKey;
  // A key that the object's class provides goes through its setter.
  if (Object.hasOwn(object, name) || (name in object && !(name in Object.prototype))) {
    const before = object[name];
    object[name] = value;
    return () => Reflect.set(object, name, before);
  }
  const length = Array.isArray(target) ? target.length : undefined;
  defineProperty(object, name, value);
  return () => {
    delete object[name];
    if (length !== undefined) object.length = length;
  };
}
