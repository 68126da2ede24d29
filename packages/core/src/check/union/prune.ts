import { ANYTHING, allOfNode, anyOfNode, objectNode, optionalNode } from '../../schema/build';
import type { AllOfNode, AnyOfNode, Node } from '../../schema/node';
import { isUnion, MOST_COMBINATIONS, pool, poolingOf } from '../../schema/pool';
import { declaresKeys, pushDown, withKeyOptions } from '../../schema/pool-pieces';
import { resolve } from '../../schema/resolve';
import { unwrap } from '../../schema/unwrap';
import { cached } from '../../values/collect';
import { openKeyed } from '../../values/keyed';
import { isObject } from '../../values/kind';
import { LimitError } from '../../values/limit';
import { checker, probe } from '../walk/checker';
import type { Walk } from '../walk/walk';
import { meantBranch } from './closest';
import { narrow } from './union-plan';

/** Each union goes through all the keys of the value, so the work grows as their product. */
const MOST_UNIONS = 500;

/**
 * The pooled form of an `allOf`, without the union branches that this value rules out. `undefined` if a union has no
 * branch left. With `explain`, such a union keeps the branch that was meant, or else is reported as a fault.
 */
export function prune(node: AllOfNode, value: unknown, walk: Walk, explain: boolean): Node | undefined {
  const { pieces } = poolingOf(node);
  if (pieces.filter(isUnion).length > MOST_UNIONS) {
    throw new LimitError('allOf(): its members go past the limit of 500 unions of objects');
  }
  const members: Node[] = [];
  let fails = false;
  for (const piece of pieces) {
    if (!isUnion(piece)) {
      members.push(withKeyOptions(piece.node, piece.keyOptions));
      continue;
    }
    const candidates = narrow(piece.node as AnyOfNode, value, walk);
    const viable = candidates.possible.filter((branch) => probe(lenient(branch), value, walk));
    if (viable.length > 0) {
      const useful = withoutRedundant(viable, value, walk);
      members.push(useful.length === 1 ? useful[0] : anyOfNode(useful));
      continue;
    }
    if (!explain) return undefined;
    const meant = isObject(value) ? meantBranch(candidates, value, walk) : undefined;
    if (meant) members.push(meant);
    else {
      const union = lenient(piece.node);
      checker(union)(union, value, walk);
      if (!isObject(value)) return undefined;
      fails = true;
    }
  }
  if (fails) return undefined;

  const pruned = allOfNode(members);
  const { combinations } = poolingOf(pruned);
  const before = poolingOf(node).combinations;
  // A branch may hold unions of its own, which the next round prunes.
  if (combinations < before) return pruned;
  if (combinations <= MOST_COMBINATIONS) return pool(pruned);
  // Where other keys are allowed, any of the branches that are left will do.
  const first = allOfNode(
    members.map((member) => (isUnion({ node: member }) ? (member as AnyOfNode).members[0] : member)),
  );
  if (probe(first, value, walk)) return first;
  throw new LimitError(
    'allOf(): the value leaves open more than the limit of 1,024 combinations of alternatives. Give each alternative a required key of its own',
  );
}

const lenientForms = /* @__PURE__ */ new WeakMap<Node, Node>();

/** The node with extra keys allowed at every depth. If a branch fails even then, no other member can make it pass. */
function lenient(node: Node): Node {
  return cached(lenientForms, node, () => allowOthers(node, false));
}

function allowOthers(node: Node, isNested: boolean): Node {
  if (!declaresKeys(node)) return node;
  // A recursive schema has no end, and what lies under it is left to the pooled form.
  if (node.kind === 'lazy') return isNested ? optionalNode(ANYTHING) : allowOthers(resolve(node), false);
  if ('inner' in node) return { ...node, inner: allowOthers(node.inner, isNested) };
  if ('members' in node) {
    return (node.kind === 'anyOf' ? anyOfNode : allOfNode)(node.members.map((member) => allowOthers(member, isNested)));
  }
  const container = pushDown(node, (piece) => allowOthers(piece, true));
  return container.kind === 'object' ? objectNode(container.fields, { ...container, extraKeys: 'allow' }) : container;
}

/**
 * Drops a branch if another declares all the same keys of the value, or more. Only objects with no nested keys are
 * compared.
 */
function withoutRedundant(branches: readonly Node[], value: unknown, walk: Walk): readonly Node[] {
  const keyed = branches.length > 1 ? openKeyed(value, walk.settings) : undefined;
  if (!keyed) return branches;
  const covers = branches.map(unwrap).map((node) => {
    if (node.kind !== 'object' || node.patterns.length > 0 || node.ordered || node.isMap) return undefined;
    const held = node.fields.filter(({ key }) => keyed.holds(keyed.spell(key)));
    if (held.some((field) => declaresKeys(field.node))) return undefined;
    return { keys: new Set(held.map(({ key }) => key)), extraKeys: node.extraKeys };
  });
  return branches.filter((_, index) => {
    const own = covers[index];
    return !covers.some(
      (other, at) =>
        own &&
        other &&
        other.extraKeys === own.extraKeys &&
        (other.keys.size > own.keys.size || at < index) &&
        [...own.keys].every((key) => other.keys.has(key)),
    );
  });
}
