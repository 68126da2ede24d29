import type { Lengths, Node, TupleNode } from './node';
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
      return node.members.some((member) => mayBeMissing(member, ask));
    case 'allOf':
      return node.members.every((member) => mayBeMissing(member, ask));
    case 'lazy':
      return mayBeMissing(resolve(node), ask);
    case 'nullable':
    case 'transform':
    case 'doc':
    case 'message':
    case 'options':
      return mayBeMissing(node.inner, ask);
    default:
      return false;
  }
}

/** The lengths that a tuple allows: the last items may be left out if their schemas say so. */
export function tupleLengths({ items, rest }: TupleNode): Lengths {
  let minLength = items.length;
  while (minLength > 0 && mayBeMissing(items[minLength - 1])) minLength--;
  if (rest) return { minLength };
  return minLength === items.length ? { length: minLength } : { minLength, maxLength: items.length };
}
