import { FEW_MEMBERS } from '../../schema/build';
import type { AnyOfNode, Node } from '../../schema/node';
import { cached } from '../../values/collect';
import { type Keyed, openKeyed } from '../../values/keyed';
import { isObject } from '../../values/kind';
import { attemptCounter } from '../../values/matching';
import { toStep } from '../../values/path';
import { sortKeys } from '../../values/show';
import { pairLookalikes } from '../../values/spelling';
import { missing } from '../object/field-values';
import { checker, plainlyPasses, probe } from '../walk/checker';
import { refuseUnawaited } from '../walk/refuse-promise';
import { Visits } from '../walk/visits';
import type { Walk } from '../walk/walk';
import { meantBranch } from './closest';
import { type Candidates, equalBranches, forType, narrow, planOf, type Tag } from './union-plan';

/** An object that is not in a Set is compared with each member. Against more than this many, that counts to a limit. */
const MANY_VALUES = 100;

const searches = /* @__PURE__ */ new WeakMap<Walk, (attempts: number) => void>();

export function checkAnyOf(node: AnyOfNode, value: unknown, walk: Walk): boolean {
  if (!isObject(value)) return checkPrimitive(node, value, walk);
  const candidates = narrow(node, value, walk);
  const { possible } = candidates;
  if (possible.length === 1 && !(node.bracketed && Array.isArray(value)))
    return checker(possible[0])(possible[0], value, walk);

  if (possible.length > FEW_MEMBERS) {
    if (equalBranches(node, value).some((branch) => probe(branch, value, walk))) return true;
    if (possible.length > MANY_VALUES && planOf(node).isSetOfValues) {
      cached(searches, walk, () => attemptCounter('Looking for the closest members of a Set', 0))(possible.length);
    }
  }

  const { faults } = walk;
  walk.faults = undefined;
  const visit = walk.unionDepth++ > 0 ? Visits.open(walk, node, value) : undefined;
  let verdict = visit === true;
  try {
    try {
      for (let index = 0; typeof visit !== 'boolean' && index < possible.length && !verdict; index++) {
        verdict = checker(possible[index])(possible[index], value, walk);
      }
    } finally {
      if (typeof visit === 'object') Visits.close(walk, visit, value, verdict);
      walk.faults = faults;
    }
    if (!verdict && walk.unionDepth === 1 && walk.depth > 0) refuseUnawaited(node, value, walk);
    const branch = verdict || faults === undefined ? undefined : blame(node, candidates, value, walk);
    return branch ? checker(branch)(branch, value, walk) : verdict;
  } finally {
    walk.unionDepth--;
  }
}

function checkPrimitive(node: AnyOfNode, value: unknown, walk: Walk): boolean {
  if (node.members.length <= FEW_MEMBERS && node.members.some((member) => plainlyPasses(member, value))) return true;
  const { all: possible, naming, others } = forType(node, value);
  if (naming.has(value)) return true;
  if (possible.length === 1 && others.length === 1) return checker(others[0])(others[0], value, walk);
  if (others.some((branch) => probe(branch, value, walk))) return true;
  return possible.length > 0 && others.length === 0
    ? walk.unmet('value', node, value)
    : fitsNone(node, possible, value, walk);
}

/** Gives the branch whose faults are to be shown, or else reports one fault for the whole union. */
function blame(node: AnyOfNode, candidates: Candidates, value: object, walk: Walk): Node | undefined {
  const { possible, unknownTag } = candidates;
  const branch = meantBranch(candidates, value, walk);
  if (walk.faults && node.bracketed && Array.isArray(value) && (!branch || value.length === node.members.length)) {
    walk.faults.tupleMeant = true;
  }
  if (branch) return branch;
  if (unknownTag) blameTag(unknownTag, value, walk);
  else fitsNone(node, possible, value, walk);
  return undefined;
}

function blameTag({ key, allowed }: Tag, value: object, walk: Walk): void {
  const keyed = openKeyed(value, walk.settings) as Keyed;
  const held = keyed.read(keyed.spell(key));
  const slot = walk.enter(value);
  walk.keys[slot] = toStep(keyed.spell(key));
  if (held === undefined) missing(allowed, key, walk, pairLookalikes([key], sortKeys(keyed.keys())).get(key));
  else walk.unmet('value', allowed, held);
  walk.depth = slot;
}

function fitsNone(node: AnyOfNode, possible: readonly Node[], value: unknown, walk: Walk): false {
  if (walk.faults === undefined) return false;
  return walk.unmet(possible.length > 0 ? 'alternatives' : planOf(node).isEnum ? 'value' : 'type', node, value);
}
