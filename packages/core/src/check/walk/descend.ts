import { builtInName, isObject } from '../../values/kind';
import { toStep } from '../../values/path';
import { readProperty } from '../../values/property';
import { unlessThrown } from '../../values/unless-thrown';
import type { Walk } from './walk';

/** Follows a path that another library reported, and runs `report` there with the value found. */
export function descend(walk: Walk, value: unknown, path: readonly unknown[], report: (found: unknown) => void): void {
  const { depth } = walk;
  let found = value;
  for (const key of path) {
    walk.parents[walk.depth] = found;
    walk.keys[walk.depth++] = toStep(key);
    found = unlessThrown(() => partOf(found, key));
  }
  try {
    report(found);
  } finally {
    walk.depth = depth;
  }
}

function partOf(container: unknown, key: unknown): unknown {
  if (builtInName(container) === 'Map') return (container as Map<unknown, unknown>).get(key);
  return isObject(container) ? readProperty(container, toStep(key)) : undefined;
}
