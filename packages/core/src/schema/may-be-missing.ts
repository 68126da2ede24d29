import { cached } from '../values/collect';
import { FEW_MEMBERS } from './build';
import type { AnyOfNode, Lengths, Node, TupleNode } from './node';
import { resolve } from './resolve';

/** Whether a key with this schema may be left out. `ask` answers for Standard Schemas, which only running can tell. */
export function mayBeMissing(node: Node, ask?: (standard: Node) => boolean): boolean {
  switch (node.kind) {
    case 'optional':
    case 'absent':
      return true;
    case 'standard':
      return ask?.(node) ?? false;
    case 'anyOf':
      return undecidedMembers(node).some((member) => mayBeMissing(member, ask));
    case 'allOf':
      return node.members.every((member) => mayBeMissing(member, ask));
    case 'lazy':
      return mayBeMissing(resolve(node), ask);
    default:
      return 'inner' in node && node.kind !== 'not' && mayBeMissing(node.inner, ask);
  }
}

const undecided = /* @__PURE__ */ new WeakMap<AnyOfNode, readonly Node[]>();

/** Spares each missing key a pass through all the members of a long enum. */
function undecidedMembers(node: AnyOfNode): readonly Node[] {
  if (node.members.length <= FEW_MEMBERS) return node.members;
  return cached(undecided, node, ({ members }) => members.filter((member) => mayBeMissing(member, () => true)));
}

/** The lengths that a tuple allows: the last items may be left out if their schemas say so. */
export function tupleLengths({ items, rest, lengths }: TupleNode, mayLack = mayBeMissing): Lengths {
  if (lengths) return lengths;
  let minLength = items.length;
  while (minLength > 0 && mayLack(items[minLength - 1])) minLength--;
  if (rest) return { minLength };
  return minLength === items.length ? { length: minLength } : { minLength, maxLength: items.length };
}
