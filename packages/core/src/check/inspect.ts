import type { Node } from '../schema/node';
import type { Options } from '../schema/options';
import type { Path } from '../values/path';
import type { ResponseNote } from '../values/response';
import { reuseEqualNode } from './codegen/literal-cache';
import { Faults } from './faults/faults';
import { passes } from './passes';
import { DEFAULTS, withOptions } from './walk/settings';
import { addTallies, checkNoting, type Tally } from './walk/tally';
import { Walk } from './walk/walk';

const KEPT = 1000;

/** One value checked against one schema, with every fault counted. */
export interface Inspection {
  readonly node: Node;
  readonly value: unknown;
  readonly options: Options;
  /** The part of the value that the faults bear on. */
  readonly part: Path;
  readonly faults: Faults;
  /** Whether the value fails only for want of indifferent access. */
  readonly curable: boolean;
  readonly tallies: readonly Tally[] | undefined;
  readonly responses: ReadonlyMap<unknown, ResponseNote> | undefined;
}

/** The options have been checked. Faults need not be `lasting` unless they are to make a report. */
export function inspect(node: Node, value: unknown, options: Options, lasting = true, counted = true): Inspection {
  const walk = startWalk(node, value, options, lasting);
  const verdict = checkNoting(reuseEqualNode(node), value, walk);
  if (counted) addTallies(walk.tallies, 1);
  const faults = walk.faults as Faults;
  // A failure must never come out as a report with nothing in it.
  if (!verdict && faults.total === 0) walk.unmet('custom', node, value);
  const curable =
    !verdict &&
    walk.keyTypesMatter &&
    options.indifferentAccess === undefined &&
    passes(node, value, { ...options, indifferentAccess: true }, false);
  return { node, value, options, part: [], faults, curable, tallies: walk.tallies, responses: walk.responses };
}

export function startWalk(node: Node, value: unknown, options: Options, lasting = true): Walk {
  return new Walk(value, withOptions(DEFAULTS, options), new Faults(options.maxMismatches ?? ownRoom(node), lasting));
}

function ownRoom(node: Node): number {
  if (node.kind === 'options' && node.options.maxMismatches !== undefined) return node.options.maxMismatches;
  return 'inner' in node ? ownRoom(node.inner) : KEPT;
}
