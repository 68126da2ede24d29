import type { Node } from '../schema/node';
import type { Options } from '../schema/options';
import type { Path } from '../values/path';
import type { ResponseNote } from '../values/response';
import type { Secrets } from '../values/secrets';
import { reuseEqualNode } from './codegen/literal-cache';
import { Faults } from './faults/faults';
import { passes } from './passes';
import { DEFAULTS, withOptions } from './walk/settings';
import { addTallies, checkRoot, saveTallies } from './walk/tally';
import { type Occasion, Walk } from './walk/walk';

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
  readonly occasion: Occasion | undefined;
  readonly tallies: Walk['tallies'];
  readonly responses: ReadonlyMap<unknown, ResponseNote> | undefined;
  secrets(): Secrets;
}

/** The options have been checked. */
export function inspect(node: Node, value: unknown, options: Options, occasion?: Occasion): Inspection {
  const walk = startWalk(node, value, options, occasion);
  const verdict = checkRoot(reuseEqualNode(node), value, walk);
  const { tallies, responses } = walk;
  const faults = walk.faults as Faults;
  const isCounted = occasion?.isCounted !== false;
  // Under the `drift` command, an engine lets faults pass an assertion in order to record them. That stands only if
  // nothing else is wrong and they have been written down. Otherwise the value is judged as always.
  const isProvisional = tallies && occasion?.isAssertion && [...tallies.values()].some(({ save }) => save);
  if (isProvisional && (!verdict || faults.total > 0 || (isCounted && !saveTallies(tallies)))) {
    return inspect(node, value, options, { ...occasion, isAssertion: false });
  }
  if (isCounted) addTallies(tallies, 1);
  // A failure must never come out as a report with nothing in it.
  if (!verdict && faults.total === 0) walk.unmet('custom', node, value);
  const curable =
    !verdict &&
    walk.keyTypesMatter &&
    options.indifferentAccess === undefined &&
    (occasion?.isCured?.() ?? passes(node, value, { ...options, indifferentAccess: true }, asRepeat(occasion)));
  return { node, value, options, part: [], faults, curable, occasion, tallies, responses, secrets: () => walk.secrets };
}

/** For checking a value again, in order to say more of a failure. */
export function asRepeat(occasion: Occasion | undefined): Occasion {
  return { isWatched: occasion?.isWatched, isCounted: false };
}

export function startWalk(node: Node, value: unknown, options: Options, occasion?: Occasion): Walk {
  const faults = new Faults(options.maxMismatches ?? ownRoom(node), occasion?.isLasting !== false);
  return new Walk(value, withOptions(DEFAULTS, options), faults, occasion);
}

function ownRoom(node: Node): number {
  if (node.kind === 'options' && node.options.maxMismatches !== undefined) return node.options.maxMismatches;
  return 'inner' in node ? ownRoom(node.inner) : KEPT;
}
