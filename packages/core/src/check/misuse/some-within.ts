import { isObject } from '../../values/kind';

/**
 * Whether some part of `root` passes `test`. It goes only into the objects that `opens` allows, stops after about
 * `most` parts, and runs no getter.
 */
export function someWithin(
  root: unknown,
  test: (part: unknown) => boolean,
  opens: (part: object) => boolean,
  most: number,
): boolean {
  const parts = new Set([root]);
  for (const part of parts) {
    if (part !== root && test(part)) return true;
    if (!isObject(part) || parts.size > most || ArrayBuffer.isView(part) || !opens(part)) continue;
    const keys = Array.isArray(part) ? part.slice(0, most).keys() : Object.getOwnPropertyNames(part).slice(0, most);
    for (const key of keys) parts.add(Object.getOwnPropertyDescriptor(part, key)?.value);
  }
  return false;
}
