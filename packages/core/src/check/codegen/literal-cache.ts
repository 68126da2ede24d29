import type { Field, Node, NodeOf } from '../../schema/node';

const ROOM = 8;
const MOST_COMPARED = 2000;

const cached: Node[] = [];
let budget = 0;

/**
 * A literal is compiled afresh at each use, so its nodes would never get hot. This swaps a new root for a recent one
 * that is the same in every respect, and that may have generated code by now.
 */
export function reuseEqualNode(node: Node): Node {
  if ((node.kind !== 'object' && node.kind !== 'array') || node.uses > 0) return node;
  budget = MOST_COMPARED;
  for (const earlier of cached) {
    if (!same(earlier, node, 0)) continue;
    // A node that comes again is held by a `Schema`. It is to get hot itself, and not be compared at every use.
    node.uses = 1;
    return earlier;
  }
  if (cached.push(node) > ROOM) cached.shift();
  return node;
}

/** It may miss a likeness, which only costs time, so it knows just the commonest kinds. */
function same(a: Node, b: Node, depth: number): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind || depth > 40 || --budget < 0) return false;
  switch (a.kind) {
    case 'object': {
      const other = b as typeof a;
      const isSimple = (node: NodeOf<'object'>): boolean => !node.isMap && !node.ordered && node.patterns.length === 0;
      return (
        a.extraKeys === other.extraKeys && isSimple(a) && isSimple(other) && sameFields(a.fields, other.fields, depth)
      );
    }
    case 'array':
      return !a.limits && !(b as typeof a).limits && same(a.item, (b as typeof a).item, depth + 1);
    case 'const':
      return Object.is(a.value, (b as typeof a).value);
    case 'pattern':
      return a.regexp.source === (b as typeof a).regexp.source && a.regexp.flags === (b as typeof a).regexp.flags;
    case 'anyOf': {
      const { members, bracketed } = b as typeof a;
      if (a.bracketed !== bracketed || a.members.length !== members.length) return false;
      return a.members.every((member, index) => same(member, members[index], depth + 1));
    }
    case 'nullable':
      return same(a.inner, (b as typeof a).inner, depth + 1);
    case 'optional':
      return !a.fallback && !(b as typeof a).fallback && same(a.inner, (b as typeof a).inner, depth + 1);
    case 'number':
      return a.integer === (b as typeof a).integer && sameSettings(a.bounds, (b as typeof a).bounds);
    case 'string':
      return sameSettings(a, b);
    default:
      return false;
  }
}

function sameFields(a: readonly Field[], b: readonly Field[], depth: number): boolean {
  return (
    a.length === b.length && a.every(({ key, node }, at) => key === b[at].key && same(node, b[at].node, depth + 1))
  );
}

function sameSettings(a: object, b: object): boolean {
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => Object.hasOwn(b, name) && Object.is(Reflect.get(a, name), Reflect.get(b, name)))
  );
}
