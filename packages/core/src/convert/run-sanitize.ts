import { reuseEqualNode } from '../check/codegen/literal-cache';
import type { Faults } from '../check/faults/faults';
import { type Inspection, inspect, startWalk } from '../check/inspect';
import type { Node } from '../schema/node';
import type { Options } from '../schema/options';
import { builtInName } from '../values/kind';
import { isMultimap } from '../values/multimap';
import { sanitizer } from './sanitize';
import { Sanitizing } from './sanitizing';
import { applyWrites } from './writes';

/** Checks a value and converts it. A transform that throws fails it as any mismatch does. The options have been checked. */
export function runSanitize(
  given: Node,
  value: unknown,
  options: Options,
  inPlace: boolean,
): { value: unknown } | { failure: Inspection } {
  const node = reuseEqualNode(given);
  const inspection = inspect(node, value, options);
  if (inspection.faults.total > 0) return { failure: inspection };
  if (inPlace && isMultimap(builtInName(value))) {
    throw new TypeError(`sanitizeInPlace(): a ${builtInName(value)} object holds only text. Use sanitize.`);
  }
  // Every fault is kept, as checking the value again would not find those of a transform.
  const walk = startWalk(node, value, { ...options, maxMismatches: Infinity });
  const job = new Sanitizing(walk, inPlace);
  let result: unknown;
  try {
    result = sanitizer(node)(node, value, job);
  } catch (error) {
    walk.threw(error, walk.depth, undefined);
  }
  const faults = walk.faults as Faults;
  if (faults.total === 0) applyWrites(job.writes, () => job.checkUniqueLists());
  return faults.total > 0 ? { failure: { ...inspection, faults } } : { value: result };
}
