import { objectNode } from '../../schema/build';
import type { AllOfNode, Node } from '../../schema/node';
import { MOST_COMBINATIONS, pool, poolingOf } from '../../schema/pool';
import { mergePieces } from '../../schema/pool-merge';
import { type Piece, pushDown, withKeyOptions } from '../../schema/pool-pieces';
import { groupKeys, openKeyed } from '../../values/keyed';
import { admits } from '../walk/admits';
import { checker, probe } from '../walk/checker';
import { withOptions } from '../walk/settings';
import type { Walk } from '../walk/walk';
import { prune } from './prune';

/** Up to this many combinations of alternatives, trying them all is quicker than ruling some out first. */
const FEW_COMBINATIONS = 16;

export function checkAllOf(node: AllOfNode, value: unknown, walk: Walk): boolean {
  const { combinations } = poolingOf(node);
  if (combinations > FEW_COMBINATIONS && combinations <= MOST_COMBINATIONS) {
    const pruned = prune(node, value, walk, false);
    const verdict = pruned !== undefined && probe(pruned, value, walk);
    // To report a failure, the unpruned form is checked below, as it still has the branch that was meant.
    if (verdict || walk.faults === undefined) return verdict;
  }
  const pooled = poolFor(node, value, walk);
  if (pooled === undefined) return false;
  if (pooled !== node) return checker(pooled)(pooled, value, walk);

  let verdict = true;
  for (let index = 0; index < node.members.length; index++) {
    const member = node.members[index];
    if (checker(member)(member, value, walk)) continue;
    // A value of the wrong type has one fault, however many members would trip over it.
    if (walk.faults === undefined || !admits(member, value)) return false;
    verdict = false;
  }
  return verdict;
}

/** The pooled form that gives the verdict on one value. `undefined` if the value fails, and its faults are reported. */
export function poolFor(node: AllOfNode, value: unknown, walk: Walk): Node | undefined {
  const { pieces, combinations, mixesKeyOptions } = poolingOf(node);
  if (combinations > MOST_COMBINATIONS) return prune(node, value, walk, walk.faults !== undefined);
  return (mixesKeyOptions && respell(pieces, value, walk)) || pool(node);
}

/**
 * Merges objects that read keys in different ways, by first spelling the keys of each as it finds them in the value.
 * `undefined` if the caller's options make them all read alike.
 */
function respell(pieces: readonly Piece[], value: unknown, walk: Walk): Node | undefined {
  const respelt: Piece[] = [];
  const modes = new Set<number>();
  let allIndifferent = true;
  for (const piece of pieces) {
    const { node, keyOptions } = piece;
    if (node.kind !== 'object' && node.kind !== 'record') {
      respelt.push(piece);
      continue;
    }
    const settings = withOptions(walk.settings, keyOptions);
    const { indifferentAccess, ignoreKeyCase } = settings;
    modes.add(settings.mode);
    allIndifferent &&= indifferentAccess;

    const keyed = openKeyed(value, settings, node.kind === 'object' && node.isMap);
    const keys = node.kind === 'object' ? node.fields.map(({ key }) => key) : [];
    if (!keyed || keyed.clashes.length > 0 || groupKeys(keys, settings).size < keys.length) {
      // This member fails by itself, and says why.
      return withKeyOptions(
        node.kind === 'object' ? objectNode(node.fields, { ...node, extraKeys: 'allow' }) : node,
        keyOptions,
      );
    }

    const spelt =
      node.kind === 'object' && settings.loose
        ? objectNode(
            node.fields.map((field) => ({ key: keyed.spell(field.key), node: field.node, declaredAs: field.key })),
            node,
          )
        : node;
    respelt.push({
      node: pushDown(spelt, (inner) => withKeyOptions(inner, { indifferentAccess, ignoreKeyCase })),
      keyOptions,
    });
  }
  if (modes.size < 2) return undefined;
  const asSpelt = { indifferentAccess: allIndifferent, ignoreKeyCase: false };
  // A record may skip a key only if the value has it in the field's own spelling. Otherwise neither would check it.
  const held = new Set(openKeyed(value, { indifferentAccess: true, ignoreKeyCase: false })?.keys());
  return mergePieces(respelt, asSpelt, (key) => held.has(key));
}
