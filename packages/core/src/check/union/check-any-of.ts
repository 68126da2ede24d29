import type { AnyOfNode, Node } from '../../schema/node';
import { type Keyed, openKeyed } from '../../values/keyed';
import { isObject } from '../../values/kind';
import { toStep } from '../../values/path';
import { sortKeys } from '../../values/show';
import { pairLookalikes } from '../../values/spelling';
import { missing } from '../object/field-values';
import { typeBit } from '../walk/admits';
import { checker, plainlyPasses, probe } from '../walk/checker';
import { Visits } from '../walk/visits';
import type { Walk } from '../walk/walk';
import { closest } from './closest';
import { type Candidates, constantsOf, narrow, planOf, type Tag } from './union-plan';

export function checkAnyOf(node: AnyOfNode, value: unknown, walk: Walk): boolean {
  if (!isObject(value)) return checkPrimitive(node, value, walk);
  const candidates = narrow(node, value, walk);
  const { possible } = candidates;
  if (possible.length === 1 && !(node.bracketed && Array.isArray(value)))
    return checker(possible[0])(possible[0], value, walk);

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
    const branch = verdict || faults === undefined ? undefined : blame(node, candidates, value, walk);
    return branch ? checker(branch)(branch, value, walk) : verdict;
  } finally {
    walk.unionDepth--;
  }
}

function checkPrimitive(node: AnyOfNode, value: unknown, walk: Walk): boolean {
  for (const member of node.members) {
    if (member.kind === 'const' ? member.value === value : plainlyPasses(member, value)) return true;
  }
  const { branches, types } = planOf(node);
  const possible = branches.filter((_, index) => types[index] & typeBit(value));
  if (possible.length === 1 && !constantsOf(possible[0])) return checker(possible[0])(possible[0], value, walk);
  return possible.some((branch) => probe(branch, value, walk)) || fitsNone(node, possible, value, walk);
}

/** Gives the branch whose faults are to be shown, or else reports one fault for the whole union. */
function blame(
  node: AnyOfNode,
  { possible, meant, unknownTag }: Candidates,
  value: object,
  walk: Walk,
): Node | undefined {
  const branch = meant.length === 1 && !unknownTag ? meant[0] : closest(meant, value, walk);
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
  const isEnum = (possible.length > 0 ? possible : node.members).every(constantsOf);
  return walk.unmet(isEnum ? 'value' : possible.length === 0 ? 'type' : 'alternatives', node, value);
}
