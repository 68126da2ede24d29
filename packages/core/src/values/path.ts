import { show } from './show';
import { clip, reveal } from './text';

/** The keys and indexes that lead from the root to a value. */
export type Path = readonly PropertyKey[];

const MOST_STEPS = 20;

/** The JSON Pointer (RFC 6901) for a path. */
export function toPointer(path: Path): string {
  let pointer = '';
  for (const key of path) pointer += `/${pointerStep(String(key))}`;
  return pointer;
}

/** A key as a JSON Pointer spells it. */
export function pointerStep(key: string): string {
  return /[~/]/.test(key) ? key.replaceAll('~', '~0').replaceAll('/', '~1') : key;
}

export function keyOfStep(step: string): string {
  return step.includes('~') ? step.replaceAll('~1', '/').replaceAll('~0', '~') : step;
}

/** A path as messages print it: its pointer, escaped, and shortened if it is very long. */
export function showPath(path: Path): string {
  if (path.length === 0) return '(root)';
  if (path.length > MOST_STEPS) {
    return `${showPath(path.slice(0, 6))}/…${path.length - 12} more…${showPath(path.slice(-6))}`;
  }
  return reveal(toPointer(path.map((key) => clip(String(key), 80))).replaceAll('\\', '\\\\'));
}

/** A Map's key may be anything, but a step of a path is a property key. */
export function toStep(key: unknown): PropertyKey {
  return isStep(key) ? key : show(key);
}

export function isStep(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
}
