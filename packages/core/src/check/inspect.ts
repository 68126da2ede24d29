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
  return conclude(node, options, walk, checkNoting(reuseEqualNode(node), value, walk), counted);
}

/**
 * The same for an assertion that is not negated. Under the `drift` command a document excuses all its mismatches here.
 * That stands only if nothing else is wrong and they have been recorded. Otherwise the value is judged as always.
 */
export function inspectAsserted(
  node: Node,
  value: unknown,
  options: Options,
  lasting = true,
  counted = true,
): Inspection {
  const walk = startWalk(node, value, options, lasting);
  walk.isAssertion = true;
  const verdict = checkNoting(reuseEqualNode(node), value, walk);
  const records = walk.excuses?.records;
  const stands = !records?.size || (verdict && walk.faults?.total === 0 && [...records].every((write) => write()));
  return stands ? conclude(node, options, walk, verdict, counted) : inspect(node, value, options, lasting, counted);
}

function conclude(node: Node, options: Options, walk: Walk, verdict: boolean, counted: boolean): Inspection {
  const value = walk.root;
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
